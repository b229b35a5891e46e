// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd core makes one call for each byte or escape, and never says where a write begins or
 * ends. This file finds that out, so that a write to /dev/lcd behaves like one to /dev/lcdN: it
 * keeps its cursor while others write, and the glass never shows half of its frame.
 * Documentation/architecture.md has a drawing of one such write.
 */
#include "calls.h"
#include "pending-write.h"
#include "position.h"

/* Guards calls.display. Take it before the lock of that display's buffer, which guards the rest. */
static DEFINE_MUTEX(display_lock);

static struct {
	struct charlcd *core;
	/* The display behind /dev/lcd, or NULL. */
	struct auxlcd_display *display;
	struct auxlcd_writer writer;
	struct auxlcd_decoder decoder;
	struct auxlcd_pending pending;
	/* In force while the pending write is drawing a new frame. */
	struct auxlcd_hold hold;
	/* The value of writer.positioned when this call began. */
	bool was_positioned;
	/* The core is writing a message of its own, in whose place we show another. */
	bool muted;
	/* While we are muted or have no display, the edits go here, where nobody sees them. */
	struct auxlcd_canvas muted_canvas;
	struct auxlcd_writer muted_writer;
	/* The core moves its cursor home after a clear, when our op has returned already. */
	bool unparked;
} calls;

static struct auxlcd_layer *base(void)
{
	return &calls.display->buffer.compositor.base;
}

/* Another node is about to edit. If our write has ended, tidy up what it left unfinished. */
static void before_other_edit(void)
{
	/* If it goes on, the core may be using its cursor, and a character's rest may follow. */
	if (auxlcd_pending_is_under_way(&calls.pending) && calls.pending.task != current)
		return;
	auxlcd_calls_end_write();

	if (calls.unparked) {
		cmpxchg(&calls.core->addr.x, 0, AUXLCD_PARKED_COLUMN);
		cmpxchg(&calls.core->addr.y, 0, AUXLCD_PARKED_ROW);
		calls.unparked = false;
	}
	if (calls.decoder.count) {
		auxlcd_writer_begin(&calls.writer);
		auxlcd_decoder_finish(&calls.decoder, &calls.writer);
		auxlcd_writer_end(&calls.writer);
		auxlcd_holds_note_edits(base(), NULL);
	}
}

static bool is_writing(void)
{
	if (!auxlcd_pending_is_under_way(&calls.pending))
		auxlcd_hold_end(&calls.hold);
	return calls.hold.layer;
}

static const struct auxlcd_watcher watcher = {
	.before_other_edit = before_other_edit,
	.is_writing = is_writing,
};

/* Locks the display behind /dev/lcd and returns it. Call the unlock even if this gives NULL. */
struct auxlcd_display *auxlcd_calls_lock(void)
{
	mutex_lock(&display_lock);
	if (calls.display)
		auxlcd_buffer_lock(&calls.display->buffer);
	return calls.display;
}

void auxlcd_calls_unlock(void)
{
	if (calls.display) {
		auxlcd_worker_wake(calls.display->worker);
		auxlcd_buffer_unlock(&calls.display->buffer);
	}
	mutex_unlock(&display_lock);
}

void auxlcd_calls_mute(bool muted)
{
	lockdep_assert_held(&display_lock);
	calls.muted = muted;
}

bool auxlcd_calls_are_muted(void)
{
	return calls.muted;
}

/* The core's own messages come from no write(), so only our caller can tell where they end. */
void auxlcd_calls_end_write(void)
{
	auxlcd_pending_end(&calls.pending);
	auxlcd_hold_end(&calls.hold);
}

static void begin_write(void)
{
	auxlcd_pending_begin(&calls.pending);
	auxlcd_hold_end(&calls.hold);
	/* Keep the old frame until this write ends: half a line would restart its marquee. */
	if (base()->marquees.running)
		auxlcd_hold_begin(&calls.hold, base());

	calls.writer.positioned = calls.writer.positioned && auxlcd_position_is_own();
	auxlcd_writer_begin(&calls.writer);
}

/* A write takes the shared cursor only at its first call, so others cannot move it meanwhile. */
static struct auxlcd_writer *begin_call(void)
{
	struct auxlcd_display *display = auxlcd_calls_lock();

	if (!display || calls.muted)
		return &calls.muted_writer;

	if (!auxlcd_pending_is_under_way(&calls.pending) || calls.pending.task != current)
		begin_write();
	calls.pending.calls++;
	calls.writer.modes = base()->canvas.modes;
	calls.was_positioned = calls.writer.positioned;
	return &calls.writer;
}

/* Begins a call that stands for a control character or an escape, which ends any character. */
struct auxlcd_writer *auxlcd_call_begin_control(void)
{
	struct auxlcd_writer *writer = begin_call();

	auxlcd_decoder_finish(&calls.decoder, writer);
	return writer;
}

static void begin_frame(void)
{
	/* A second clear before any text is part of the same frame. */
	if (calls.hold.layer &&
	    auxlcd_cells_are_blank(base()->canvas.screen.cells, AUXLCD_MAX_CELLS))
		return;
	auxlcd_pending_begin(&calls.pending);
	auxlcd_hold_begin(&calls.hold, base());
}

/* Begins a call that clears the screen, and so begins a frame. With @ignored, nobody sees it. */
struct auxlcd_writer *auxlcd_call_begin_clear(bool ignored)
{
	struct auxlcd_writer *writer = &calls.muted_writer;

	if (ignored)
		auxlcd_calls_lock();
	else
		writer = auxlcd_call_begin_control();

	if (writer == &calls.writer)
		begin_frame();
	return writer;
}

static void park_cursor(void)
{
	WRITE_ONCE(calls.core->addr.x, AUXLCD_PARKED_COLUMN);
	WRITE_ONCE(calls.core->addr.y, AUXLCD_PARKED_ROW);
	calls.unparked = false;
}

static void end_call(struct auxlcd_writer *writer)
{
	if (writer == &calls.writer) {
		if (writer->positioned != calls.was_positioned)
			auxlcd_position_set_own(writer->positioned);
		auxlcd_writer_end(writer);
		auxlcd_layer_note_unfinished(base(), writer, &calls.decoder);
		auxlcd_holds_note_edits(base(), &calls.hold);
		auxlcd_buffer_check_encoding(&calls.display->buffer);
	}
	auxlcd_calls_unlock();
}

void auxlcd_call_end(struct auxlcd_writer *writer)
{
	park_cursor();
	end_call(writer);
}

void auxlcd_call_end_clear(struct auxlcd_writer *writer)
{
	calls.unparked = true;
	end_call(writer);
}

static enum auxlcd_encoding encoding(void)
{
	return calls.display ? calls.display->buffer.encoding : AUXLCD_ENCODING_RAW;
}

void auxlcd_call_print(u8 byte)
{
	struct auxlcd_writer *writer = begin_call();

	auxlcd_decoder_put(&calls.decoder, writer, encoding(), byte);
	auxlcd_call_end(writer);
}

void auxlcd_call_newline(void)
{
	struct auxlcd_writer *writer = auxlcd_call_begin_control();

	auxlcd_decoder_newline(writer, encoding());
	auxlcd_call_end(writer);
}

/* Prepares for the calls of @core, which is not registered yet. */
void auxlcd_calls_init(struct charlcd *core)
{
	calls.core = core;
	auxlcd_screen_init(&calls.muted_canvas.screen, 1, 1, 0);
	auxlcd_writer_init(&calls.muted_writer, &calls.muted_canvas, AUXLCD_WRITER_PLAIN);
	park_cursor();
}

/* Sends the core's calls to @display from now on. It takes the cursor's look from @modes. */
void auxlcd_calls_attach(struct auxlcd_display *display, struct auxlcd_writer_modes modes,
			 bool muted)
{
	struct auxlcd_buffer *buffer = &display->buffer;

	mutex_lock(&display_lock);
	auxlcd_buffer_lock(buffer);
	calls.display = display;
	calls.core->height = display->config.layout.height;
	calls.decoder.count = 0;
	calls.muted = muted;
	buffer->watcher = &watcher;

	auxlcd_writer_init(&calls.writer, &base()->canvas, AUXLCD_WRITER_PLAIN);
	auxlcd_writer_begin(&calls.writer);
	calls.writer.modes.cursor = modes.cursor;
	calls.writer.modes.blink = modes.blink;
	auxlcd_writer_end(&calls.writer);
	auxlcd_calls_unlock();
}

void auxlcd_calls_detach(void)
{
	struct auxlcd_buffer *buffer = &auxlcd_calls_lock()->buffer;

	auxlcd_calls_end_write();
	buffer->watcher = NULL;
	calls.display = NULL;
	auxlcd_buffer_unlock(buffer);
	mutex_unlock(&display_lock);
}
