// SPDX-License-Identifier: GPL-2.0
/*
 * Passes I2C messages to the decoder, and chooses when the display's worker hears of the result.
 *
 * A program sends a character every few milliseconds. The worker would send each by itself, which
 * costs several times the bytes of a whole frame. So it is woken only when the program pauses.
 */
#include <linux/delay.h>
#include <linux/string.h>

#include "../compat.h"
#include "../unicode/unicode.h"
#include "virtual-backpack.h"

/* The longest that a change waits for a pause. With the real bus's time, it shows within 0.3 s. */
#define DEADLINE_MS	200
#define GLYPH_CODES	16

/* A byte takes nine clocks of a real bus at 100 kHz. */
#define BYTE_US			90
/* This is less than any pause that ends a frame. */
#define LONGEST_TRANSFER_US	10000
/* How far a program may get ahead of a real bus. That is enough for two whole frames. */
#define HEAD_START_US		250000
#define SHORTEST_SLEEP_US	2000

static bool is_our_address(u16 address)
{
	/* A PCF8574, or a PCF8574A. */
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/*
 * Nine shapes of ROM A00 are no character of Unicode, such as a "g" with a long tail. Another
 * ROM shows the nearest letter for them. The other codes that have no character are blank.
 */
static u32 nameless_shape(u8 code, bool has_rom_a00)
{
	static const char codes[] = "\xe7\xe9\xea\xeb\xed\xf0\xf1\xf8\xf9";
	static const u16 nearest[] = { 'g', 0xb9, 'j', 'x', 0xa3, 'p', 'q', 'x', 'y' };
	const char *found = strchr(codes, code);

	if (!found)
		return ' ';
	return has_rom_a00 ? AUXLCD_RAW | code : nearest[found - codes];
}

static void list_meanings(u32 meanings[AUXLCD_CODES], const struct auxlcd_rom *rom)
{
	const struct auxlcd_rom *a00 = auxlcd_rom_find("a00");

	for (unsigned int code = 0; code < AUXLCD_CODES; code++) {
		meanings[code] = auxlcd_rom_character(a00, code);
		if (code < GLYPH_CODES)
			meanings[code] = AUXLCD_USER_GLYPH + code % AUXLCD_VIRTUAL_GLYPHS;
		else if (meanings[code] == AUXLCD_UNKNOWN_CHARACTER)
			meanings[code] = nameless_shape(code, rom == a00);
	}
}

/* Locks the backpack and its display's buffer. Without a display it fails, and holds no lock. */
static int begin_edit(struct auxlcd_virtual_backpack *backpack)
{
	mutex_lock(&backpack->lock);
	if (backpack->display && !auxlcd_buffer_begin_edit(&backpack->display->buffer))
		return 0;
	mutex_unlock(&backpack->lock);
	return -ENXIO;
}

static void end_edit(struct auxlcd_virtual_backpack *backpack)
{
	static const struct auxlcd_decoder nothing_unfinished;
	struct auxlcd_buffer *buffer = &backpack->display->buffer;

	auxlcd_layer_note_unfinished(&buffer->compositor.base, NULL, &nothing_unfinished);
	auxlcd_buffer_unlock(buffer);
	mutex_unlock(&backpack->lock);
}

static void wake_worker(struct auxlcd_virtual_backpack *backpack)
{
	lockdep_assert_held(&backpack->lock);
	auxlcd_worker_wake(backpack->display->worker);
}

static void end_frame(struct work_struct *work)
{
	struct auxlcd_virtual_backpack *backpack =
		container_of(work, struct auxlcd_virtual_backpack, pause.work);

	if (begin_edit(backpack))
		return;
	/* The program may have gone on while we waited for the locks. */
	if (!delayed_work_pending(&backpack->pause)) {
		cancel_delayed_work(&backpack->deadline);
		auxlcd_backpack_end_frame(&backpack->decoder);
		wake_worker(backpack);
	}
	end_edit(backpack);
}

static void show_so_far(struct work_struct *work)
{
	struct auxlcd_virtual_backpack *backpack =
		container_of(work, struct auxlcd_virtual_backpack, deadline.work);

	mutex_lock(&backpack->lock);
	if (backpack->display)
		wake_worker(backpack);
	mutex_unlock(&backpack->lock);
}

static void write_port(struct auxlcd_virtual_backpack *backpack, const u8 *bytes, u16 count)
{
	lockdep_assert_held(&backpack->lock);
	if (auxlcd_backpack_write(&backpack->decoder, bytes, count))
		mod_delayed_work(system_dfl_wq, &backpack->pause,
				 msecs_to_jiffies(auxlcd_backpack_pause_ms(&backpack->decoder)));
	if (backpack->decoder.hold.is_due)
		wake_worker(backpack);
	backpack->decoder.hold.is_due = false;
	queue_delayed_work(system_dfl_wq, &backpack->deadline, msecs_to_jiffies(DEADLINE_MS));
}

/* Takes one I2C message. Without a display it does not answer, as if it had been unplugged. */
int auxlcd_virtual_backpack_transfer(struct auxlcd_virtual_backpack *backpack,
				     const struct i2c_msg *message)
{
	int err = is_our_address(message->addr) ? begin_edit(backpack) : -ENXIO;

	if (err)
		return err;
	if (message->len && (message->flags & I2C_M_RD))
		memset(message->buf, auxlcd_backpack_read(&backpack->decoder), message->len);
	else if (message->len)
		write_port(backpack, message->buf, message->len);
	end_edit(backpack);
	return 0;
}

/*
 * Call this after each transfer, with the lock of the bus. A loop without any sleep counts on its
 * bus to slow it down, and would take a whole CPU.
 */
void auxlcd_virtual_backpack_keep_pace(struct auxlcd_virtual_backpack *backpack, unsigned int bytes)
{
	ktime_t now = ktime_get();
	s64 ahead_us;

	backpack->busy_until = ktime_add_us(max(backpack->busy_until, now),
					    min_t(u32, bytes * BYTE_US, LONGEST_TRANSFER_US));
	ahead_us = ktime_us_delta(backpack->busy_until, now) - HEAD_START_US;
	if (ahead_us >= SHORTEST_SLEEP_US)
		usleep_range(ahead_us, ahead_us + BYTE_US);
}

void auxlcd_virtual_backpack_init(struct auxlcd_virtual_backpack *backpack)
{
	INIT_DELAYED_WORK(&backpack->pause, end_frame);
	INIT_DELAYED_WORK(&backpack->deadline, show_so_far);
	mutex_init(&backpack->lock);
	auxlcd_backpack_init(&backpack->decoder);
}

/* Calls to this and to auxlcd_virtual_backpack_detach() must alternate, and not overlap. */
void auxlcd_virtual_backpack_attach(struct auxlcd_virtual_backpack *backpack,
				    struct auxlcd_display *display, bool is_in_use)
{
	const struct auxlcd_layout *layout = &display->config.layout;

	mutex_lock(&backpack->lock);
	backpack->display = display;
	list_meanings(backpack->decoder.meanings, display->config.rom);
	backpack->decoder.split_row = layout->height == 1 && layout->lines == 2 &&
				      layout->width % 2 == 0;

	auxlcd_backpack_attach(&backpack->decoder, &auxlcd_buffer_lock(&display->buffer)->base,
			       is_in_use);
	auxlcd_buffer_unlock(&display->buffer);
	wake_worker(backpack);
	mutex_unlock(&backpack->lock);
}

void auxlcd_virtual_backpack_detach(struct auxlcd_virtual_backpack *backpack)
{
	mutex_lock(&backpack->lock);
	auxlcd_buffer_lock(&backpack->display->buffer);
	auxlcd_backpack_detach(&backpack->decoder);
	auxlcd_buffer_unlock(&backpack->display->buffer);
	backpack->display = NULL;
	mutex_unlock(&backpack->lock);

	cancel_delayed_work_sync(&backpack->pause);
	cancel_delayed_work_sync(&backpack->deadline);
}
