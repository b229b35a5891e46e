// SPDX-License-Identifier: GPL-2.0
/* The shared screen's life, and copies of it. */
#include <linux/errno.h>

#include "buffer.h"

void auxlcd_buffer_init(struct auxlcd_buffer *buffer, u8 width, u8 height, u8 glyph_count)
{
	mutex_init(&buffer->write_lock);
	mutex_init(&buffer->lock);
	auxlcd_screen_init(&buffer->screen, width, height, glyph_count);
}

void auxlcd_buffer_remove(struct auxlcd_buffer *buffer)
{
	mutex_lock(&buffer->lock);
	buffer->removed = true;
	mutex_unlock(&buffer->lock);
}

/* Fails, without the lock, once the display is removed. */
int auxlcd_buffer_lock(struct auxlcd_buffer *buffer)
{
	mutex_lock(&buffer->lock);
	if (!buffer->removed)
		return 0;
	mutex_unlock(&buffer->lock);
	return -ENODEV;
}

void auxlcd_buffer_copy(const struct auxlcd_buffer *buffer, struct auxlcd_screen *copy)
{
	struct auxlcd_decoder unfinished = buffer->unfinished;

	lockdep_assert_held(&buffer->lock);

	*copy = buffer->screen;
	auxlcd_decoder_flush(&unfinished, copy);
}
