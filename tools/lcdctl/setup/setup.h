/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of "lcdctl setup" share. "lcdctl set" uses the last step too. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../running/running.h"

/* What the flags of setup say. A number may be NOT_GIVEN, and a text NULL. */
struct answers {
	const char *bus, *chip, *size, *rom, *pins, *supply, *root;
	int address, number, contrast;
	bool split, light_low, gpio_supply, yes, dry_run, undo;
};

/**
 * struct subject - the display that is being set up
 * @plan: what is known of it so far
 * @entry: the saved display that it is, or whose place it takes; or NULL
 * @is_known: nothing has to be asked about the module
 */
struct subject {
	struct plan plan;
	const struct entry *entry;
	bool is_known;
};

/**
 * struct change - a change to a saved display
 * @plan: as it is to be
 * @named: the settings that the user has named, whether they change or not
 * @question: what to ask before writing; or NULL, to ask only about the user's own lines
 * @is_dry_run: only show it
 */
struct change {
	struct plan plan;
	struct parameters named;
	const char *question;
	bool is_dry_run;
};

/* wiring.c */
bool describes_module(const struct answers *given);
void take_flags(struct plan *plan, const struct answers *given);
void drop_flags_without_effect(struct plan *plan, const struct answers *given);
void mention_odd_address(const struct plan *plan);
bool mention_lights_address(const struct plan *plan);
void ask_supply(struct plan *plan);
void ask_size(struct plan *plan);

/* gpio-pins.c */
void ask_pins(struct plan *plan, const struct saved *saved, const struct entry *except);
void check_pins_are_free(const struct plan *plan, const struct saved *saved,
			 const struct entry *except);

/* trial.c */
void begin_trial(const struct plan *plan);
void check_bus_is_there(const struct plan *plan);
bool try_display(const struct plan *plan, struct display *display);
void end_trial(bool keep);
void show_text(const struct display *display, const char *text);

/* identify.c */
bool can_identify(const struct plan *plan);
void identify(struct plan *plan, const struct answers *given);

/* product.c */
const struct product *need_product(const char *name);
const struct product *choose_product(const struct plan *plan);
const struct product *choose_product_without_i2c(void);

/* change.c */
enum exit_code change_display(struct saved *saved, const struct entry *entry,
			      const struct change *change);
const char *describe_result(const struct entry *entry);

/* existing.c */
bool is_saved_as(const struct entry *entry, const struct product *product);
int find_named_entries(const struct saved *saved, const struct answers *given,
		       const struct entry **named);
void tell_of_entry(const struct entry *entry);
void take_entry(struct subject *subject, const struct entry *entry);
enum exit_code look_after_entries(struct saved *saved, const struct answers *given);
bool choose_entry(struct subject *subject, const struct saved *saved, const struct answers *given);
bool is_silent(const struct plan *plan);
void offer_replacement(struct subject *subject, const struct saved *saved,
		       const struct answers *given);

/* unasked.c */
int sort_out_unasked(struct responder *responders, int count, const struct answers *given,
		     bool has_saved_display);

/* header-bus.c */
bool header_bus_is_missing(const struct answers *given);
bool turn_i2c_on(void);
enum exit_code turn_i2c_on_by_reboot(struct saved *saved, const struct answers *given);

/* locate.c */
bool locate(struct subject *subject, struct saved *saved, const struct answers *given,
	    enum exit_code *status);

/* add.c */
const char *greet(const struct plan *plan);
enum exit_code add_display(struct saved *saved, struct plan *plan, const struct answers *given);

/* undo.c */
enum exit_code remove_displays(struct saved *saved, const struct answers *given);

/* setup.c */
enum exit_code set_up(const struct answers *given);

#endif
