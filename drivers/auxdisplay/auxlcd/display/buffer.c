// SPDX-License-Identifier: GPL-2.0
/* Guards a display's compositor, which all its nodes edit, and gives it the time and the light. */
#include <linux/errno.h>
#include <linux/jiffies.h>

#include "buffer.h"

static void request_light(struct auxlcd_compositor *compositor, enum auxlcd_light_request request)
{
	auxlcd_light_request(&container_of(compositor, struct auxlcd_buffer, compositor)->light,
			     request);
}

void auxlcd_buffer_init(struct auxlcd_buffer *buffer, struct device *dev,
			const struct auxlcd_config *config)
{
	struct auxlcd_compositor *compositor = &buffer->compositor;

	buffer->dev = dev;
	mutex_init(&buffer->write_lock);
	mutex_init(&buffer->lock);
	auxlcd_compositor_init(compositor, &config->layout, config->chip->glyphs);
	auxlcd_compositor_set_long_lines(compositor, config->long_lines);
	compositor->marquee_ms = config->marquee_ms;
	compositor->clear_ms = config->clear_ms;
	compositor->request_light = request_light;
	auxlcd_light_init(&buffer->light, config->chip->is_oled, config->backlight_timeout_s);
}

/*
 * Writes the greeting, before anyone else has the buffer. A module parameter cannot hold a newline,
 * so a backslash and an "n" stand for one.
 */
void auxlcd_buffer_greet(struct auxlcd_buffer *buffer, const char *greeting)
{
	struct auxlcd_canvas *canvas = &buffer->compositor.base.canvas;
	struct auxlcd_parser parser;

	auxlcd_parser_init(&parser, canvas, AUXLCD_WRITER_PLAIN);
	for (const char *next = greeting; *next; next++) {
		u8 byte = *next;

		if (byte == '\\' && next[1] == 'n') {
			byte = '\n';
			next++;
		}
		auxlcd_parser_write(&parser, AUXLCD_ENCODING_AUTO, &byte, 1);
	}
	auxlcd_parser_close(&parser);
	auxlcd_canvas_mark_greeting(canvas);
	auxlcd_holds_note_edits(&buffer->compositor.base, NULL);
}

/**
 * auxlcd_buffer_remove() - make all further edits fail, because the device is going
 * @buffer: the display's buffer
 */
void auxlcd_buffer_remove(struct auxlcd_buffer *buffer)
{
	mutex_lock(&buffer->lock);
	buffer->removed = true;
	mutex_unlock(&buffer->lock);
}

/**
 * auxlcd_buffer_lock() - lock the buffer, and tell its compositor the time
 * @buffer: the display's buffer
 *
 * Return: the compositor.
 */
struct auxlcd_compositor *auxlcd_buffer_lock(struct auxlcd_buffer *buffer)
{
	mutex_lock(&buffer->lock);
	buffer->compositor.now_ms = jiffies64_to_msecs(get_jiffies_64());
	return &buffer->compositor;
}

/**
 * auxlcd_buffer_unlock() - undo auxlcd_buffer_lock() or auxlcd_buffer_begin_edit()
 * @buffer: the display's buffer
 */
void auxlcd_buffer_unlock(struct auxlcd_buffer *buffer)
{
	mutex_unlock(&buffer->lock);
}

/**
 * auxlcd_buffer_begin_edit() - lock the buffer for an edit by any source but its watcher
 * @buffer: the display's buffer
 *
 * Return: 0 with the lock held, or -ENODEV without it if the display has been removed.
 */
int auxlcd_buffer_begin_edit(struct auxlcd_buffer *buffer)
{
	auxlcd_buffer_lock(buffer);
	if (buffer->removed) {
		auxlcd_buffer_unlock(buffer);
		return -ENODEV;
	}
	if (buffer->watcher)
		buffer->watcher->before_other_edit();
	return 0;
}

/**
 * auxlcd_buffer_check_encoding() - tell the user, once, if some text was not UTF-8
 * @buffer: the buffer of a display that has not been removed, after an edit
 */
void auxlcd_buffer_check_encoding(struct auxlcd_buffer *buffer)
{
	lockdep_assert_held(&buffer->lock);
	if (!buffer->compositor.base.canvas.not_utf8 || buffer->told_not_utf8 ||
	    buffer->encoding != AUXLCD_ENCODING_AUTO)
		return;
	buffer->told_not_utf8 = true;
	dev_info(buffer->dev, "bytes that are not UTF-8 are shown as ROM codes: for Windows-1252 or UTF-16, set encoding or use lcdctl print -f\n");
}

/* Lets the watcher end its hold if its frame is complete. Returns whether it is not. */
bool auxlcd_buffer_is_being_written(struct auxlcd_buffer *buffer)
{
	lockdep_assert_held(&buffer->lock);
	return buffer->watcher && buffer->watcher->is_writing();
}

/**
 * auxlcd_buffer_light_level() - tell how bright the light is, after all that has been written
 * @buffer: the display's buffer
 *
 * Return: the level, or 0 if the light is dark.
 */
u8 auxlcd_buffer_light_level(struct auxlcd_buffer *buffer)
{
	const struct auxlcd_compositor *compositor = auxlcd_buffer_lock(buffer);
	u8 level;

	auxlcd_buffer_is_being_written(buffer);
	level = auxlcd_light_level(&buffer->light, auxlcd_compositor_has_new_text(compositor));
	auxlcd_buffer_unlock(buffer);
	return level;
}
