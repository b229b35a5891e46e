// SPDX-License-Identifier: GPL-2.0
/*
 * Preloaded into User-Mode Linux. Before 6.13 it forks itself on the host for each fork and
 * each exec of a guest's process. The host would then share KASAN's shadow memory with the
 * child page by page, and take a fault at the kernel's next write to each of them. The
 * child has no use for that memory, so it gets zeros, which to KASAN mean "all is well".
 */
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The kernel maps nothing else in this way. */
#define SHADOW_FLAGS	(MAP_FIXED | MAP_ANONYMOUS | MAP_PRIVATE | MAP_NORESERVE)

void *mmap64(void *start, size_t length, int protection, int flags, int file, off64_t offset)
{
	void *area = (void *)syscall(SYS_mmap, start, length, protection, flags, file, offset);

	if (area != MAP_FAILED && flags == SHADOW_FLAGS)
		madvise(area, length, MADV_WIPEONFORK);
	return area;
}
