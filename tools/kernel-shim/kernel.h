/* SPDX-License-Identifier: GPL-2.0 */
/* The little of the kernel that the parts without I/O use, so that they run in a program. */
#ifndef SHIM_KERNEL_H
#define SHIM_KERNEL_H

#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <limits.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define u8			unsigned char
#define s8			signed char
#define u16			unsigned short
#define s16			short
#define u32			unsigned int
#define u64			unsigned long long

#define __packed		__attribute((packed))
#define NSEC_PER_USEC		1000L
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((~0ULL >> (63 - (high))) & (~0ULL << (low)))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define WARN_ON_ONCE(wrong)	((wrong) ? abort(), 1 : 0)
#define krealloc_array(old, count, size, ...)	reallocarray(old, count, size)
#define kzalloc(size, ...)	calloc(1, size)
#define container_of(part, type, member)	((type *)((char *)(part) - offsetof(type, member)))
#define hweight16		__builtin_popcount
#define kfree			free

#define min(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)		({ __auto_type c_ = (a); __auto_type d_ = (b); c_ > d_ ? c_ : d_; })
#define clamp_t(type, value, low, high)	clamp((type)(value), (type)(low), (type)(high))
#define min_t(type, a, b)	({ type e_ = (a), f_ = (b); e_ < f_ ? e_ : f_; })
#define max_t(type, a, b)	({ type l_ = (a), m_ = (b); l_ > m_ ? l_ : m_; })
#define clamp(n, low, high)	min(max(n, low), high)
#define swap(a, b)		({ __auto_type g_ = &(a); __auto_type h_ = &(b); \
				   __auto_type i_ = *g_; *g_ = *h_; *h_ = i_; })
#define DIV_ROUND_UP(n, d)	({ __auto_type j_ = (d); ((n) + j_ - 1) / j_; })
#define DIV_ROUND_CLOSEST(n, d)	({ __auto_type k_ = (d); ((n) + k_ / 2) / k_; })

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

/* Any hash will do, for none leaves the program. This one is FNV-1a. */
static inline u32 jhash2(const u32 *words, u32 count, u32 seed)
{
	u32 hash = (2166136261U ^ seed) * 16777619;

	for (size_t i = 0; i < count * sizeof(*words); i++)
		hash = (hash ^ ((const u8 *)words)[i]) * 16777619;
	return hash ^ hash >> 15;
}

static inline u32 jhash_1word(u32 word, u32 seed)
{
	return jhash2(&word, 1, seed);
}

#include "bitmap.h"
#include "list.h"

#endif
