// SPDX-License-Identifier: GPL-2.0
/*
 * Preloaded into User-Mode Linux. Before 6.13 it keeps 2696 bytes of a process's
 * floating-point state, but the host takes back only the whole, which is longer on a
 * processor with AMX. Guests never use the rest, so zeros will do.
 */
#include <dlfcn.h>
#include <elf.h>
#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/types.h>
#include <sys/uio.h>

/* The host cuts this down to its own size. */
static unsigned char whole[65536];

long ptrace(enum __ptrace_request request, ...)
{
	static typeof(ptrace) *libc_ptrace;
	struct iovec padded = { whole, sizeof(whole) };
	void *address, *data;
	va_list args;
	pid_t pid;

	va_start(args, request);
	pid = va_arg(args, pid_t);
	address = va_arg(args, void *);
	data = va_arg(args, void *);
	va_end(args);

	if (request == PTRACE_SETREGSET && (uint32_t)(uintptr_t)address == NT_X86_XSTATE) {
		const struct iovec *part = data;

		memcpy(whole, part->iov_base, part->iov_len);
		data = &padded;
	}

	if (!libc_ptrace)
		libc_ptrace = dlsym(RTLD_NEXT, "ptrace");
	return libc_ptrace(request, pid, address, data);
}
