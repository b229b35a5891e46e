// SPDX-License-Identifier: GPL-2.0
/* GPIO lines, wired to the displays as the overlays' defaults expect. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/version.h>

#include "lcdemu.h"

#define LINE_ENABLE_2	5
#define LINE_RESET	27
#define LINE_BACKLIGHT	12
#define LINE_RW		16
#define LINE_SUPPLY	17
#define LINE_RS		20
#define LINE_ENABLE	21

/* What Electronic Assembly gives an ST7036. */
#define RESET_PULSE_NS	10000

/* A Pi 5's writes: the spacing is reported, the other two are our choice. */
#define LINK_IDLE_NS	10000
#define LINK_WAKE_NS	4000
#define QUEUE_STEP_NS	50

static const u8 data_lines[8] = { 22, 23, 24, 25, 6, 13, 19, 26 };

unsigned long emu_gpio_levels;
static ktime_t rs_changed, landed;
static struct gpio_chip *the_chip;

bool emu_gpio_rs(ktime_t *changed)
{
	*changed = rs_changed;
	return test_bit(LINE_RS, &emu_gpio_levels);
}

static bool supply_is_on(void)
{
	return test_bit(LINE_SUPPLY, &emu_gpio_levels);
}

static void follow_reset(struct emu_display *display, ktime_t now)
{
	bool released = test_bit(LINE_RESET, &emu_gpio_levels);

	if (display->powered == released)
		return;
	if (!released)
		display->reset_began = now;
	else if (now - display->reset_began < RESET_PULSE_NS)
		emu_breach(display, "reset pulse too short");
	emu_power(display, released);
}

static void follow_lines(struct emu_display *display, ktime_t now)
{
	struct emu_pins pins = {
		.rs = test_bit(LINE_RS, &emu_gpio_levels),
		.rw = test_bit(LINE_RW, &emu_gpio_levels),
		.enable = test_bit(LINE_ENABLE, &emu_gpio_levels),
	};

	if (display->switched && display->powered != supply_is_on())
		emu_power(display, supply_is_on());
	if (display->has_reset)
		follow_reset(display, now);
	if (display->attachment != EMU_BACKPACK)
		display->backlight = test_bit(LINE_BACKLIGHT, &emu_gpio_levels);
	if (display->attachment != EMU_GPIO4 && display->attachment != EMU_GPIO8)
		return;

	for (int bit = display->attachment == EMU_GPIO4 ? 4 : 0; bit < 8; bit++)
		pins.data |= test_bit(data_lines[bit], &emu_gpio_levels) << bit;
	for (struct emu_display *half = display; half; half = half->lower) {
		/* A strobe is this bus's message, and carries one byte or nibble. */
		if (half->port.pins.enable && !pins.enable) {
			display->count.messages++;
			display->count.bytes++;
		}
		emu_drive_pins(half, pins, now);
		pins.enable = test_bit(LINE_ENABLE_2, &emu_gpio_levels);
	}
}

void emu_gpio_set(unsigned int line, bool level)
{
	struct emu_display *display;
	ktime_t now;

	mutex_lock(&emu_lock);
	/* Reading the virtual clock advances it, which would hide a missing delay. */
	local_irq_disable();
	now = ktime_get();
	local_irq_enable();
	if (emu_is_pi5)
		now = now > landed + LINK_IDLE_NS ? now + LINK_WAKE_NS :
						    max(now, landed + QUEUE_STEP_NS);
	landed = now;

	if (line == LINE_RS && level != test_bit(line, &emu_gpio_levels))
		rs_changed = now;
	__assign_bit(line, &emu_gpio_levels, level);
	list_for_each_entry(display, &emu_displays, link)
		follow_lines(display, now);
	mutex_unlock(&emu_lock);
}

/* As a button or a knob does. Any edge interrupts the driver that has asked for the line's. */
void emu_gpio_set_input(unsigned int line, bool level)
{
	bool is_edge = level != test_bit(line, &emu_gpio_levels);
	unsigned int irq = the_chip ? irq_find_mapping(the_chip->irq.domain, line) : 0;

	emu_gpio_set(line, level);
	if (is_edge && irq && irq_has_action(irq))
		generic_handle_irq_safe(irq);
}

static int accept_any_edges(struct irq_data *data, unsigned int type)
{
	return type & IRQ_TYPE_LEVEL_MASK ? -EINVAL : 0;
}

static const struct irq_chip interrupts = {
	.name = "lcdemu",
	.irq_set_type = accept_any_edges,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static int release_line(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static int drive_line(struct gpio_chip *chip, unsigned int line, int level)
{
	emu_gpio_set(line, level);
	return 0;
}

/* Since 6.17 the GPIO core wants a result. */
#if LINUX_VERSION_MAJOR * 100 + LINUX_VERSION_PATCHLEVEL >= 617
#define set_line drive_line
#else
static void set_line(struct gpio_chip *chip, unsigned int line, int level)
{
	emu_gpio_set(line, level);
}
#endif

static int get_line(struct gpio_chip *chip, unsigned int line)
{
	ktime_t queued = landed - ktime_get();

	if (queued > 0)
		udelay(DIV_ROUND_UP(queued, 1000));
	return test_bit(line, &emu_gpio_levels);
}

static int emu_gpio_probe(struct platform_device *pdev)
{
	struct gpio_chip *chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);
	int err;

	if (!chip)
		return -ENOMEM;
	chip->label = "lcdemu";
	chip->parent = &pdev->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = EMU_GPIO_LINES;
	chip->set = set_line;
	chip->get = get_line;
	chip->direction_output = drive_line;
	chip->direction_input = release_line;
	gpio_irq_chip_set_chip(&chip->irq, &interrupts);
	chip->irq.handler = handle_simple_irq;
	err = devm_gpiochip_add_data(&pdev->dev, chip, NULL);
	if (!err)
		the_chip = chip;
	return err;
}

static void emu_gpio_remove(struct platform_device *pdev)
{
	the_chip = NULL;
}

static const struct of_device_id compatibles[] = { { .compatible = "lcdemu,gpio" }, { } };

struct platform_driver emu_gpio_driver = {
	.driver = { .name = "lcdemu-gpio", .of_match_table = compatibles },
	.probe = emu_gpio_probe,
	.remove = emu_gpio_remove,
};
