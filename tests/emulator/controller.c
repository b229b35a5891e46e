// SPDX-License-Identifier: GPL-2.0
/* The controllers' instruction decoders. */
#include <linux/prandom.h>
#include <linux/printk.h>
#include <linux/string.h>

#include "lcdemu.h"

#define NS(clocks, khz)	((clocks) * 1000000U / (khz))

static const struct emu_model models[] = {
	/* 18.5 us and 0.76 ms at 540 kHz are 10 and 410 clocks. */
	{ "rw1063", EMU_HITACHI, "a00", NS(10, 381), NS(410, 380), NS(410, 380), 40000000 },
	/* The 90 kHz is an estimate; no limit is published. */
	{ "pcf2116", EMU_PCF2116, "c", NS(3, 90), NS(165, 90), NS(3, 90), 2000000 },
	{ "hd44780", EMU_HITACHI, "a00", NS(10, 190), NS(410, 190), NS(410, 190), 15000000 },
	/* Over its whole temperature range. */
	{ "splc780d", EMU_HITACHI, "a00", 100000, 4100000, 4100000, 15000000 },
	{ "st7032", EMU_ST7032, "0d", NS(10, 350), NS(410, 350), NS(410, 350), 40000000 },
	{ "pcf2119", EMU_PCF2119, "r", NS(3, 140), NS(165, 140), NS(3, 140), 3200000 },
	/* 43 us and 1.53 ms at 270 kHz, scaled to 190 kHz. */
	{ "aip31068", EMU_HITACHI, "a00", 61105, 2174210, 2174210, 15000000 },
	{ "st7036", EMU_ST7032, "0d", NS(10, 350), NS(410, 350), NS(410, 350), 40000000 },
	/* Only Clear has a time. The rest is what LCDproc waits; Home, we guess, is slow. */
	{ "ws0010", EMU_WS0010, "a00", 40000, 6200000, 6200000, 500000000 },
	/* No times are published: these are the waits of Smdn.Devices.US2066 and of Newhaven. */
	{ "us2066", EMU_US2066, "us2066", 37000, 2000000, 1520000, 10000000 },
};

const struct emu_model *emu_find_model(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];
	return NULL;
}

void emu_breach(struct emu_display *display, const char *what)
{
	if (!display->breaches++)
		pr_info("lcdemu %s: %s\n", display->name, what);
}

static bool counter_is_valid(const struct emu_chip *chip)
{
	return !chip->counter_unknown && chip->counter / emu_line_stride(chip) < chip->lines &&
	       chip->counter % emu_line_stride(chip) < emu_line_length(chip);
}

static void step_counter(struct emu_display *display, bool forward)
{
	struct emu_chip *chip = &display->chip;
	int stride = emu_line_stride(chip), length = emu_line_length(chip);
	int line = chip->counter / stride, offset = chip->counter % stride;

	if (chip->in_cgram) {
		chip->counter += forward ? 1 : -1;
		chip->counter &= emu_is_philips(display) ? 0x7f : 0x3f;
		return;
	}

	offset += forward ? 1 : -1;
	if (offset < 0 || offset == length) {
		line = (line + chip->lines + (forward ? 1 : -1)) % chip->lines;
		offset = forward ? 0 : length - 1;
		/* No source is clear on these wraps, so a driver must not count on them. */
		chip->counter_unknown |= chip->lines == 4 || display->model->family == EMU_WS0010;
	}
	chip->counter = (line * stride + offset) & 0x7f;
}

static void shift_display(struct emu_chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
}

static void write_data(struct emu_display *display, u8 byte)
{
	struct emu_chip *chip = &display->chip;

	if (chip->in_cgram) {
		chip->cgram[chip->counter] = byte & 0x1f;
	} else if (counter_is_valid(chip)) {
		chip->ddram[chip->counter] = byte;
		if (chip->shift_on_write)
			shift_display(chip, chip->increment);
	} else {
		emu_breach(display, "write to an unknown address, or outside DDRAM");
	}
	step_counter(display, chip->increment);
	/* Only the PCF2119's datasheet says that a write at the end of DDRAM leads to its start. */
	if (!chip->in_cgram && chip->increment && !chip->counter &&
	    display->model->family != EMU_PCF2119)
		chip->counter_unknown = true;
}

static void set_function(struct emu_display *display, u8 byte)
{
	struct emu_chip *chip = &display->chip;
	bool serial = display->attachment == EMU_I2C || display->attachment == EMU_SPI;

	chip->eight_bits = byte & 0x10;
	if (serial && !chip->eight_bits && !emu_is_philips(display))
		emu_breach(display, "DL must be 1 on a serial bus");

	switch (display->model->family) {
	case EMU_HITACHI:
		chip->lines = byte & 0x08 ? 2 : 1;
		chip->tall = byte & 0x04;
		break;
	case EMU_ST7032:
		if ((byte & 0x0c) == 0x0c || byte & 0x02)
			emu_breach(display, "forbidden function set");
		if (display->rows == 3 && !(byte & 0x08))
			emu_breach(display, "three lines need N");
		chip->lines = byte & 0x08 ? max(display->rows, 2) : 1;
		chip->tall = byte & 0x04;
		chip->extended = byte & 0x01;
		break;
	case EMU_PCF2116:
		if ((byte & 0x0c) == 0x04 || byte & 0x01)
			emu_breach(display, "reserved function set");
		chip->lines = !(byte & 0x08) ? 1 : byte & 0x04 ? 4 : 2;
		chip->generator = byte & 0x02;
		break;
	case EMU_PCF2119:
		if (byte & 0x08)
			emu_breach(display, "unused bit in function set");
		chip->lines = byte & 0x04 ? 2 : 1;
		chip->extended = byte & 0x01;
		break;
	default:
		break;
	}
}

/* Instruction table 1 takes the place of the shifts and of Set CGRAM Address. */
static bool st7032_extended(struct emu_chip *chip, u8 byte)
{
	switch (byte >> 4) {
	case 0x1:
		chip->three_line_bias = byte & 0x01;
		return true;
	case 0x5:
		chip->booster = byte & 0x04;
		chip->contrast = (chip->contrast & 0x0f) | (byte & 0x03) << 4;
		return true;
	case 0x6:
		chip->follower = byte & 0x08;
		return true;
	case 0x7:
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
		return true;
	default:
		return byte >> 4 == 0x4;
	}
}

/* With H set, only the function set keeps its meaning. */
static void pcf2119_extended(struct emu_display *display, u8 byte)
{
	if (byte & 0x80 && (byte & 0x3f) > 58)
		emu_breach(display, "VLCD above 6.5 V");
	if (byte == 0x43)
		emu_breach(display, "forbidden multiplier");

	if ((byte & 0xc0) == 0x80)
		display->chip.contrast = byte & 0x3f;
	else if ((byte & 0xfc) == 0x04)
		display->chip.mirror = byte & 0x03;
}

static void set_ddram_address(struct emu_chip *chip, u8 address)
{
	chip->counter = address;
	chip->in_cgram = false;
	chip->counter_unknown = false;
}

/* Returns the execution time. */
static u32 run_command(struct emu_display *display, u8 byte)
{
	const struct emu_model *model = display->model;
	struct emu_chip *chip = &display->chip;

	if (chip->extended && model->family == EMU_ST7032 && st7032_extended(chip, byte))
		return model->instruction_ns;
	if (chip->extended && model->family == EMU_PCF2119 && fls(byte) != 6) {
		pcf2119_extended(display, byte);
		return model->instruction_ns;
	}

	switch (fls(byte)) {
	case 8:
		/* The 24 addresses after the first of two lines lead into the second. */
		if (model->family == EMU_HITACHI && chip->lines == 2 && byte >= 0xa8 && byte < 0xc0)
			byte += 24;
		set_ddram_address(chip, byte & 0x7f);
		break;
	case 7:
		chip->counter = (emu_is_philips(display) ? chip->counter & 0x40 : 0) |
				(byte & 0x3f);
		chip->in_cgram = true;
		chip->counter_unknown = false;
		break;
	case 6:
		set_function(display, byte);
		break;
	case 5:
		if (byte & 0x08)
			shift_display(chip, !(byte & 0x04));
		else
			step_counter(display, byte & 0x04);
		break;
	case 4:
		chip->on = byte & 0x04;
		chip->cursor = byte & 0x02;
		chip->blink = byte & 0x01;
		break;
	case 3:
		chip->increment = byte & 0x02;
		chip->shift_on_write = byte & 0x01;
		break;
	case 2:
		set_ddram_address(chip, 0);
		chip->shift = 0;
		return model->home_ns;
	case 1:
		memset(chip->ddram, 0x20, sizeof(chip->ddram));
		set_ddram_address(chip, 0);
		chip->shift = 0;
		chip->increment = true;
		display->count.clears++;
		return model->clear_ns;
	}
	return model->instruction_ns;
}

/* If so, what was sent is lost, and counted. */
bool emu_is_busy(struct emu_display *display, ktime_t when)
{
	if (when >= display->chip.busy_until)
		return false;
	if (!display->lost++)
		pr_info("lcdemu %s: sent to %lld ns too early\n", display->name,
			display->chip.busy_until - when);
	return true;
}

void emu_execute(struct emu_display *display, bool data, u8 byte, ktime_t when)
{
	u32 duration = display->model->instruction_ns;
	u64 number = display->count.instructions;

	/* Command 0 is no operation, so there is nothing to lose. */
	if (!display->powered || (!data && !byte && !display->chip.awaited) ||
	    emu_is_busy(display, when))
		return;

	if (emu_oled_takes(display, data, byte))
		duration += byte == 0x17 && display->model->family == EMU_WS0010 ? 460000 : 0;
	else if (data)
		write_data(display, byte);
	else
		duration = run_command(display, byte);
	display->chip.busy_until = when + duration;

	if (number < EMU_LOG_LENGTH) {
		display->log[number].word = data << 8 | byte;
		display->log[number].gap_us = ktime_us_delta(when, display->last);
	}
	display->count.instructions++;
	display->last = when;
	emu_watch(display, when);
}

void emu_power(struct emu_display *display, bool on)
{
	struct emu_chip *chip = &display->chip;

	display->powered = on;
	emu_reset_light(display);
	*chip = (struct emu_chip) { .increment = true, .eight_bits = true, .lines = 1 };
	memset(chip->ddram, 0x20, sizeof(chip->ddram));
	/* A reset does not touch CGRAM. */
	for (int i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = (i * 11 + 5) & 0x1f;
	emu_reset_oled(display);
	emu_reset_expander(display);
	display->last = ktime_get();
	chip->busy_until = display->last + display->model->reset_ns;
	if (display->lower)
		emu_power(display->lower, on);
}

/* What a relay's click can do. */
void emu_damage(struct emu_display *display, u32 seed)
{
	enum emu_family family = display->model->family;
	struct emu_chip *chip = &display->chip;
	struct rnd_state random;

	chip->upset = true;
	prandom_seed_state(&random, seed);
	for (int hits = 1 + prandom_u32_state(&random) % 12; hits; hits--) {
		u32 kind = prandom_u32_state(&random) % 12, value = prandom_u32_state(&random);

		switch (kind) {
		case 0 ... 2:
			chip->ddram[value % 128] = value >> 8;
			break;
		case 3 ... 4:
			chip->cgram[value % 128] = value >> 8 & 0x1f;
			break;
		case 5:
			chip->shift = value % 80;
			break;
		case 6:
			chip->on = value & 1;
			chip->cursor = value & 2;
			chip->blink = value & 4;
			break;
		case 7:
			chip->increment = value & 1;
			chip->shift_on_write = value & 2;
			break;
		case 8:
			chip->lines = 1 + (value & 1);
			chip->tall = value & 2 && family == EMU_HITACHI;
			chip->generator = value & 4 && family == EMU_PCF2116;
			break;
		case 9:
			chip->in_cgram = value & 1;
			chip->counter = value >> 8 & 0x3f;
			break;
		case 10:
			chip->extended = value & 1;
			chip->follower = value & 2;
			if (family == EMU_ST7032 || family == EMU_PCF2119)
				chip->contrast = value >> 8 & 0x1f;
			emu_damage_oled(display, value);
			break;
		case 11:
			chip->eight_bits = value & 1;
			chip->has_nibble = value & 2;
			chip->nibble = value >> 8 & 0xf0;
			break;
		}
	}
}
