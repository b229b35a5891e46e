// SPDX-License-Identifier: GPL-2.0
/* Adds, changes and removes displays in the files' text. Nothing here writes a file. */
#include "formats.h"

/* Moves @plan to the route, and gives its bus the name, that will work on this system. */
void settle_route(const struct saved *saved, struct plan *plan)
{
	const char *bus_name = bus_name_of(plan);

	if (!bus_name || plan->route != BY_OVERLAY)
		return;
	if (why_no_overlay(PORT_I2C))
		move_to_bus_named(plan, bus_name);
	else if (software_bus_path(saved, bus_name))
		set_parameter(&plan->settings, "bus", software_bus_path(saved, bus_name));
}

static void refuse_if(const char *reason)
{
	if (reason)
		errx(EXIT_FAILED, "%s; no file was changed", reason);
}

static void remove_lines(struct saved *saved, const struct entry *entry)
{
	if (entry->plan.route == BY_MODPROBE) {
		remove_listed(saved, entry->position);
	} else {
		remove_overlay(entry);
		remove_config_blocks(saved, entry);
	}
	read_edited_text(saved);
}

static void remove_unused_blocks(struct saved *saved)
{
	remove_unused_modules_line(saved);
	if (config_txt())
		remove_unused_config_blocks(saved);
	read_edited_text(saved);
}

static bool have_same_values(const struct parameters *one, const struct parameters *other,
			     const char *ignored)
{
	for_each_parameter(value, one)
		if (!is_among(value->name, ignored) &&
		    !same_text(value->value, get_parameter(other, value->name)))
			return false;
	return true;
}

static bool is_still_there(const struct saved *saved, const struct entry *old)
{
	/* All displays in modprobe.d share one greeting. */
	const char *ignored = old->plan.route == BY_MODPROBE ? "greeting" : "";

	for_each_entry(entry, saved)
		if (entry->plan.product == old->plan.product &&
		    have_same_values(&entry->plan.settings, &old->plan.settings, ignored) &&
		    have_same_values(&old->plan.settings, &entry->plan.settings, ignored))
			return true;
	return false;
}

static void __attribute((noreturn)) give_up(const struct entry *entry)
{
	errx(EXIT_FAILED, "lcdctl cannot make that change safely, so no file was changed:\n"
	     "look at %s", entry ? where_is(entry->line) : "the ends of the files");
}

/* An odd file may make an edit mean something else. @changed is among @before, or is NULL. */
static void check_others(const struct saved *before, const struct saved *now,
			 const struct entry *changed, int added)
{
	for_each_entry(entry, before)
		if (entry != changed && !is_still_there(now, entry))
			give_up(entry);
	if (now->count != before->count + added)
		give_up(changed);
}

/* An overlay turns its bus on by itself, but a listed display needs the line that may have gone. */
static void keep_i2c_on(struct saved *saved, const struct saved *before)
{
	bool is_needed = false;

	for_each_entry(entry, saved)
		is_needed |= entry->plan.route == BY_MODPROBE && is_on_header_bus(&entry->plan);
	if (is_needed && before->config.turns_i2c_on)
		save_i2c_on(saved);
}

void remove_display(struct saved *saved, const struct entry *entry)
{
	const struct saved before = *saved;
	bool is_last_of_ours = entry->author == BY_SETUP;

	if (entry->plan.route == BY_MODPROBE)
		refuse_if(saved->modprobe.fault);
	remove_lines(saved, entry);
	for_each_entry(other, saved)
		is_last_of_ours &= other->author != BY_SETUP && other->plan.route != BY_MODPROBE;
	/* This takes the block that only turns I2C on. */
	if (is_last_of_ours && entry->plan.route == BY_MODPROBE && is_on_header_bus(&entry->plan)) {
		remove_config_blocks(saved, NULL);
		read_edited_text(saved);
	}
	remove_unused_blocks(saved);
	keep_i2c_on(saved, &before);
	check_others(&before, saved, entry, -1);
}

void remove_all_of_ours(struct saved *saved)
{
	const struct saved before = *saved;

	for_each_entry(entry, saved)
		if (entry->author == BY_SETUP && entry->plan.route == BY_OVERLAY)
			remove_overlay(entry);
	remove_config_blocks(saved, NULL);
	remove_our_lists(saved);
	read_edited_text(saved);
	remove_unused_blocks(saved);
	keep_i2c_on(saved, &before);
}

/* For the bus on a Raspberry Pi's header. */
void save_i2c_on(struct saved *saved)
{
	add_i2c_block(saved);
	read_edited_text(saved);
}

/* The overlay of a bus that goes by its path has to come before ours. */
static bool can_stay_in_its_lines(const struct entry *old, const struct plan *plan)
{
	const char *bus_name = bus_name_of(plan) ?: "";

	if (plan->route != old->plan.route)
		return false;
	if (plan->route == BY_MODPROBE)
		return true;
	if (is_overwritten_by_upgrades(old->line) ||
	    (is_reordered_by_upgrades(old->line) &&
	     (old->flaw || !have_same_values(&plan->settings, &old->plan.settings, ""))))
		return false;
	return *bus_name != '/' || same_text(bus_name, bus_name_of(&old->plan));
}

static void put_lines(struct saved *saved, const struct entry *old, const struct plan *plan)
{
	if (plan->route == BY_MODPROBE) {
		put_listed(saved, old ? old->position : saved->modprobe.length, plan);
		if (is_on_header_bus(plan) && !(old && is_on_header_bus(&old->plan)))
			add_i2c_block(saved);
	} else if (old) {
		edit_overlay(old, plan);
	} else {
		add_overlay(saved, plan);
	}
	read_edited_text(saved);
}

/* A new line at the end would overrule one that is meant to turn our displays' bus off. */
static void check_i2c_is_wanted(const struct saved *saved, const struct plan *plan)
{
	for_each_entry(entry, saved)
		if (saved->config.i2c_off && is_on_header_bus(&entry->plan) &&
		    is_on_header_bus(plan))
			refuse_if(find_obstacle(saved, plan));
}

/* The overlay assumes 3.3 V, and the driver alone assumes 5. Neither may be guessed anew. */
static void check_supply_is_known(const struct entry *old, const struct plan *plan)
{
	const struct model *model = model_of(plan->product);

	if (old && has_booster(model) && !get_parameter(&plan->settings, "supply_mv") &&
	    (plan->route != old->plan.route || model->chip != model_of(old->plan.product)->chip))
		errx(EXIT_USAGE, "the wrong supply could harm that chip: %s",
		     "add supply_mv=3300 or supply_mv=5000 to lcdctl set");
}

/* We do not know what the user has meant by such a word, so we must not drop it. */
static void check_no_word_is_lost(const struct entry *old, const struct plan *plan)
{
	for (int i = 0; old && i < old->wording_count; i++) {
		for_each_word(word, &old->wordings[i]) {
			const char *name = setting_of_parameter(word->name);

			if (word->role == REFUSED_BY_OVERLAY &&
			    same_text(get_parameter(&plan->settings, name),
				      get_parameter(&old->plan.settings, name)))
				refuse_if(string_of("the overlay does not take %s: see %s",
						    printable(word->text),
						    where_is(old->wordings[i].line)));
		}
	}
}

/**
 * put_display() - make the files' text describe a display, or end the program with the reason
 * @saved: the files
 * @old: the entry that it replaces, or NULL
 * @plan: the display, after settle_route()
 *
 * Return: its entry.
 */
const struct entry *put_display(struct saved *saved, const struct entry *old,
				const struct plan *plan)
{
	const struct verdict verdict = judge_plan(plan);
	const struct saved before = *saved;
	const struct entry *new;

	refuse_if(verdict.refusal);
	refuse_if(find_conflict(saved, plan, old));
	if (!old && plan->route == BY_MODPROBE)
		refuse_if(saved->modprobe.incomplete);
	check_no_word_is_lost(old, plan);
	check_supply_is_known(old, plan);
	check_i2c_is_wanted(saved, plan);
	if (old && !can_stay_in_its_lines(old, plan)) {
		remove_lines(saved, old);
		put_lines(saved, NULL, plan);
		remove_unused_blocks(saved);
		keep_i2c_on(saved, &before);
	} else {
		put_lines(saved, old, plan);
	}

	refuse_if(find_obstacle(saved, plan));
	check_others(&before, saved, old, !old);
	new = entry_at(saved, plan);
	/* modprobe.d knows a board only by its chip. */
	if (!new || new->flaw || new->verdict.refusal ||
	    model_of(new->plan.product)->chip != model_of(plan->product)->chip ||
	    !have_same_values(&verdict.values, &new->verdict.values, "chip"))
		give_up(old);
	return new;
}

/* Gives a new display what the user has set for all that are listed in modprobe.d. */
void inherit_shared_settings(const struct saved *saved, struct plan *plan)
{
	const struct modprobe_facts *facts = &saved->modprobe;

	for_each_parameter(list, &facts->lists) {
		const struct setting setting = setting_named(list->name);
		bool is_valid;

		if (plan->route == BY_MODPROBE && setting.is_behaviour &&
		    !get_parameter(&plan->settings, list->name) &&
		    (setting.kind == SETTING_TEXT || !strchr(list->value, ',')))
			set_parameter(&plan->settings, list->name,
				      read_list_entry(&setting, list->value, &is_valid));
	}
}
