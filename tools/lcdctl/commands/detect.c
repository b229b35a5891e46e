// SPDX-License-Identifier: GPL-2.0
/* Lists what answers at the addresses that the driver's chips can have, and what it may be. */
#include "../plan/plan.h"
#include "commands.h"

static const char *bus_name;

static const struct flag flags[] = {
	BUS_FLAG(&bus_name),
	{ }
};

static void suggest(const struct product *product, const struct responder *responder)
{
	struct plan plan = { product };

	put_number(&plan.settings, "addr", responder->address);
	move_to_bus(&plan, responder->bus);
	printf("  %s:\n  %-21s ", product->sold_as, product->name);
	if (plan.route == BY_MODPROBE) {
		/* modprobe does nothing once the driver is loaded. */
		printf(is_loaded(I2C_MODULE) ? "echo %s | sudo tee " I2C_DRIVER "/new_display\n" :
					       "sudo modprobe " I2C_MODULE " %s\n",
		       string_of("bus=%s addr=0x%02x chip=%s", bus_name_of(&plan),
				 responder->address,
				 model_of(product)->name));
		return;
	}
	printf("dtoverlay=%s", product->name);
	for (const char **word = overlay_words(&plan); *word; word++)
		printf(",%s", *word);
	putchar('\n');
}

static void describe(const struct responder *responder)
{
	const struct product *likely[MAX_PRODUCTS];
	int count;

	if (responder->answer == ANSWER_HAS_DRIVER) {
		printf("0x%02x has a driver on bus %d, and was left alone\n", responder->address,
		       responder->bus->number);
		return;
	}
	printf("0x%02x answers on bus %d. What it may be, the likeliest first, and its %s:\n",
	       responder->address, responder->bus->number,
	       takes_overlays(responder->bus) ? "line for config.txt" : "command");
	count = likely_products(responder, likely);
	for (int i = 0; i < count; i++)
		suggest(likely[i], responder);
	puts("sudo lcdctl setup finds out which it is, and keeps it after a reboot.");
}

static enum exit_code run_detect(char *const *words, int word_count)
{
	struct responder responders[MAX_RESPONDERS];
	int count, answers = 0;

	need_real_computer("detect");
	count = scan_buses(bus_name, NOT_GIVEN, responders);
	for (int i = 0; i < count; i++) {
		if (responders[i].answer == ANSWER_CANNOT_ASK)
			continue;
		describe(&responders[i]);
		answers++;
	}
	if (!answers)
		explain_silence(bus_name);
	return answers ? EXIT_OK : EXIT_NO_DISPLAY;
}

const struct command detect_command = {
	.name = "detect",
	.summary = "list what answers on the I2C buses",
	.flags = flags,
	.run = run_detect,
};
