/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of "lcdctl setup" share. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../saved/saved.h"

/* What the flags of setup say. A number may be NOT_GIVEN, and a text NULL. */
struct answers {
	const char *bus, *chip, *size, *rom, *pins, *supply, *root;
	int address, number, contrast;
	bool split, light_low, gpio_supply, yes, dry_run, undo;
};

/* ask.c */
void begin_questions(const struct answers *given);
bool user_is_there(void);
int ask_choice(const char *question, const char * const *choices, int count, bool has_usual,
	       const char *flag);
bool ask_yes_or_no(const char *question, bool usual);
void ask_permission(const char *question, bool usual);
const char *ask_text(const char *question, const char *usual, const char *flag);

/* wiring.c */
bool set_size(struct plan *plan, const char *size);
void take_flags(struct plan *plan, const struct answers *given);
void ask_supply(struct plan *plan);
void ask_size(struct plan *plan);
void ask_pins(struct plan *plan);

/* trial.c */
void begin_trial(const struct plan *plan);
bool try_display(const struct plan *plan, struct display *display);
void end_trial(bool keep);
bool remove_listed_display(const char *bus_name, int address);
void show_text(const struct display *display, const char *text);

/* identify.c */
void identify(struct plan *plan, const struct answers *given);

/* locate.c */
bool locate(struct plan *plan, const struct answers *given, const struct entries *entries,
	    enum exit_code *status);
const struct product *choose_product(const struct plan *plan);

/* setup.c */
enum exit_code set_up(const struct answers *given);

/* save.c */
void show_changes(const struct shared_file *files, int count);
void save_changes(const struct shared_file *files, int count);
enum exit_code remove_our_lines(const struct answers *given, const struct entries *entries);

#endif
