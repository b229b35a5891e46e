/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Emulated character displays and the buses to them. Written from the
 * datasheets: nothing here may include or repeat anything from drivers/.
 */
#ifndef LCDEMU_H
#define LCDEMU_H

#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>

#include "state.h"

#define EMU_LOG_LENGTH	256
#define EMU_GPIO_LINES	28

enum emu_family { EMU_HITACHI, EMU_PCF2116, EMU_PCF2119, EMU_ST7032, EMU_WS0010, EMU_US2066 };
enum emu_attachment {
	EMU_I2C, EMU_MCP23008, EMU_PLATE, EMU_BACKPACK, EMU_GPIO4, EMU_GPIO8, EMU_SPI
};

/* Times are those of the slowest oscillator. */
struct emu_model {
	const char *name;
	enum emu_family family;
	const char *rom;
	u32 instruction_ns, clear_ns, home_ns, reset_ns;
};

struct emu_light {
	const char *name;
	int (*level)(const u8 *registers, int color);
	u8 last, first_at_reset;
	bool latches;
};

/* Everything that a power cut takes. */
struct emu_chip {
	u8 ddram[128], cgram[128];
	u8 counter;
	bool in_cgram, counter_unknown;
	bool increment, shift_on_write;
	bool on, cursor, blink;
	bool eight_bits, tall, extended, generator, booster, follower;
	int lines, shift, contrast, mirror;
	bool three_line_bias;
	/* WS0010. With "upset", the driver could not know its state. */
	bool graphics, converter, upset;
	int font_table, zeros;
	/* US2066. "awaited" is a command that lacks its parameter; "oddities" spoil the picture. */
	bool oled_table, special, four_lines, even_lines;
	u8 awaited;
	/* 1 to 3 for ROM A to C. Its datasheet does not say which a reset leaves: that is 0. */
	int chosen_rom;
	bool clear_is_due, gpio_high;
	unsigned long oddities;
	bool has_nibble;
	u8 nibble;
	ktime_t busy_until;
};

struct emu_pins {
	bool rs, rw, enable;
	u8 data;
};

struct emu_port {
	struct emu_pins pins;
	ktime_t address_changed, data_changed, rose, fell;
	/* Power or a cut message left E high, through no fault of the driver. */
	bool stranded;
};

struct emu_display {
	struct list_head link;
	struct dentry *folder;
	/* Of a 40x4: the controller of rows three and four. This one then has two rows. */
	struct emu_display *lower;
	bool is_half;
	char name[16];
	const struct emu_model *model;
	const u16 * const *rom;
	int columns, rows;
	/* The line and the offset in it that each position of the glass is wired to. */
	u8 line[LCDEMU_CELLS], offset[LCDEMU_CELLS];

	enum emu_attachment attachment;
	int bus, address, channel;
	/* The expander's pins for RS, R/W, E, the backlight and D4 to D7. */
	u8 pin_map[8];
	bool light_active_low, switched, has_reset;
	/* Of a US2066 module: its pins fix the ROM; its GPIO switches the supply of the OLED. */
	bool rom_is_fixed, gpio_supply;

	u8 expander[0x16], pointer, buttons;
	const struct emu_light *light;
	int light_address;
	u8 light_registers[64], light_pointer;

	bool powered, backlight;
	/* When the reset pin went low. */
	ktime_t reset_began;
	int rgb[3];
	struct emu_chip chip;
	struct emu_port port;

	/* Pending bus faults: messages to refuse; the byte at which to fail, and how. */
	int refusals, fail_after, fail_error;
	bool goes_unsent;
	int longest;
	int light_refusals;

	int lost, breaches;
	struct lcdemu_counters count;
	ktime_t last, first_change;
	bool watching;
	int cursor_seen;
	struct lcdemu_cell seen[LCDEMU_CELLS];
	u32 changes[LCDEMU_CELLS];
	struct { u16 word; u32 gap_us; } log[EMU_LOG_LENGTH];
};

static inline bool emu_is_philips(const struct emu_display *display)
{
	return display->model->family == EMU_PCF2116 || display->model->family == EMU_PCF2119;
}

static inline int emu_line_length(const struct emu_chip *chip)
{
	return chip->lines == 3 ? 16 : 80 / chip->lines;
}

static inline int emu_line_stride(const struct emu_chip *chip)
{
	return chip->lines == 3 ? 16 : 128 / chip->lines;
}

extern struct mutex emu_lock;
extern struct list_head emu_displays;

/* controller.c */
const struct emu_model *emu_find_model(const char *name);
void emu_breach(struct emu_display *display, const char *what);
bool emu_is_busy(struct emu_display *display, ktime_t when);
void emu_execute(struct emu_display *display, bool data, u8 byte, ktime_t when);
void emu_power(struct emu_display *display, bool on);
void emu_damage(struct emu_display *display, u32 seed);

/* oled.c */
bool emu_oled_takes(struct emu_display *display, bool data, u8 byte);
bool emu_ws0010_counts_zero(struct emu_display *display, const struct emu_pins *pins);
u16 emu_us2066_character(const struct emu_display *display, u8 code);
void emu_reset_oled(struct emu_display *display);
void emu_damage_oled(struct emu_display *display, u32 value);

/* expander.c */
void emu_reset_expander(struct emu_display *display);
void emu_expander_byte(struct emu_display *display, int index, u8 byte, ktime_t when);
void emu_expander_read(struct emu_display *display, u8 *bytes, int length);

/* lights.c */
const struct emu_light *emu_find_light(const char *name);
void emu_reset_light(struct emu_display *display);
void emu_damage_light(struct emu_display *display);
void emu_light_message(struct emu_display *display, const struct i2c_msg *message);

/* roms.c */
const u16 * const *emu_find_rom(const char *name);

/* glass.c */
void emu_look(const struct emu_display *display, struct lcdemu_state *state);
void emu_watch(struct emu_display *display, ktime_t when);
void emu_zero(struct emu_display *display);

/* port.c */
void emu_drive_pins(struct emu_display *display, struct emu_pins pins, ktime_t when);

/* files.c */
void emu_add_files(struct emu_display *display, struct dentry *parent);

/* kernel-log.c */
void emu_add_kernel_log(struct dentry *parent);
void emu_forget_log(void);

/* slow.c */
int emu_add_slow_parts(struct dentry *parent);

/* The buses. */
extern struct platform_driver emu_i2c_driver, emu_gpio_driver, emu_spi_driver, emu_analog_driver;
void emu_gpio_set(unsigned int line, bool level);
void emu_gpio_set_input(unsigned int line, bool level);
bool emu_gpio_rs(ktime_t *changed);
extern bool emu_is_pi5;
extern u32 emu_pwm_permille, emu_dac_raw;
extern bool emu_pwm_enabled, emu_pwm_inverted, emu_supply_is_on;
extern unsigned long emu_gpio_levels;
extern enum emu_part { EMU_NO_PART, EMU_PWM, EMU_DAC, EMU_SUPPLY } emu_broken_part;

#endif
