/* SPDX-License-Identifier: GPL-2.0 */
/* Sets of numbers, with the names that the kernel has for them. Bits past the end stay 0. */
#ifndef SHIM_BITMAP_H
#define SHIM_BITMAP_H

#define WORD_BITS			(8 * sizeof(long))
#define WORDS_FOR(bits)			(((bits) + WORD_BITS - 1) / WORD_BITS)
#define DECLARE_BITMAP(name, bits)	unsigned long name[WORDS_FOR(bits)]

#define for_each_set_bit(bit, map, bits) \
	for ((bit) = 0; ((bit) = find_next_bit(map, bits, bit)) < (bits); (bit)++)

static inline bool test_bit(unsigned int bit, const unsigned long *map)
{
	return map[bit / WORD_BITS] & BIT(bit % WORD_BITS);
}

static inline void __set_bit(unsigned int bit, unsigned long *map)
{
	map[bit / WORD_BITS] |= BIT(bit % WORD_BITS);
}

static inline bool __test_and_set_bit(unsigned int bit, unsigned long *map)
{
	bool was_set = test_bit(bit, map);

	__set_bit(bit, map);
	return was_set;
}

static inline void __assign_bit(unsigned int bit, unsigned long *map, bool value)
{
	map[bit / WORD_BITS] &= ~BIT(bit % WORD_BITS);
	if (value)
		__set_bit(bit, map);
}

static inline unsigned int find_next_bit(const unsigned long *map, unsigned int bits,
					 unsigned int bit)
{
	while (bit < bits && !test_bit(bit, map))
		bit++;
	return bit;
}

static inline void bitmap_set(unsigned long *map, unsigned int first, unsigned int count)
{
	while (count--)
		__set_bit(first++, map);
}

static inline void bitmap_zero(unsigned long *map, unsigned int bits)
{
	memset(map, 0, WORDS_FOR(bits) * sizeof(*map));
}

static inline void bitmap_copy(unsigned long *to, const unsigned long *from, unsigned int bits)
{
	memcpy(to, from, WORDS_FOR(bits) * sizeof(*to));
}

static inline bool bitmap_intersects(const unsigned long *one, const unsigned long *other,
				     unsigned int bits)
{
	for (size_t i = 0; i < WORDS_FOR(bits); i++)
		if (one[i] & other[i])
			return true;
	return false;
}

static inline bool bitmap_empty(const unsigned long *map, unsigned int bits)
{
	return !bitmap_intersects(map, map, bits);
}

static inline bool bitmap_equal(const unsigned long *one, const unsigned long *other,
				unsigned int bits)
{
	return !memcmp(one, other, WORDS_FOR(bits) * sizeof(*one));
}

static inline void bitmap_or(unsigned long *to, const unsigned long *one,
			     const unsigned long *other, unsigned int bits)
{
	for (size_t i = 0; i < WORDS_FOR(bits); i++)
		to[i] = one[i] | other[i];
}

/* This and the next return whether the result has any bit set. */
static inline bool bitmap_and(unsigned long *to, const unsigned long *one,
			      const unsigned long *other, unsigned int bits)
{
	for (size_t i = 0; i < WORDS_FOR(bits); i++)
		to[i] = one[i] & other[i];
	return !bitmap_empty(to, bits);
}

static inline bool bitmap_andnot(unsigned long *to, const unsigned long *one,
				 const unsigned long *other, unsigned int bits)
{
	for (size_t i = 0; i < WORDS_FOR(bits); i++)
		to[i] = one[i] & ~other[i];
	return !bitmap_empty(to, bits);
}

#endif
