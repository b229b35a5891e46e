// SPDX-License-Identifier: GPL-2.0
/* "lcdctl adjust" lets the user set a number in a pop-up, and prints each change. */
#include "keys.h"

/* Numbers are kept in thousandths, so that ten steps of 0.1 make exactly 1. */
#define MOST_DECIMALS	3
#define ONE		1000
#define MOST_DIGITS	7

static const char *display_name, *unit = "";
static const char *min_text = "0", *max_text = "100", *step_text = "1", *value_text;
static struct field field = { .width = NOT_GIVEN };
static int height = NOT_GIVEN, timeout_ms;
static bool prints_only_final;
/* The most that any of the given numbers has. */
static int decimals;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	INPUT_FLAG,
	TIMEOUT_FLAG(&timeout_ms),
	{ "value", 0, "NUMBER", "begin with this (default: the lowest)", .text = &value_text },
	{ "min", 0, "NUMBER", "the lowest (default: 0)", .text = &min_text },
	{ "max", 0, "NUMBER", "the highest (default: 100)", .text = &max_text },
	{ "step", 0, "NUMBER", "what one press changes (default: 1)", .text = &step_text },
	{ "unit", 0, "TEXT", "show this after the number", .text = &unit },
	{ "final", 0, NULL, "print only the number that the user confirms",
	  .is_given = &prints_only_final },
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	HEIGHT_FLAG(&height),
	{ }
};

struct dial {
	struct popup popup;
	const wchar_t *label;
	long long min, max, step, value;
};

static long long parse_decimal(const char *flag, const char *text)
{
	const char *digits = text + (*text == '-' || *text == '+');
	int whole = strspn(digits, "0123456789");
	const char *fraction = digits + whole + (digits[whole] == '.');
	int places = strspn(fraction, "0123456789");
	double number = strtod(text, NULL) * ONE;

	if (!(whole + places) || fraction[places] || whole > MOST_DIGITS || places > MOST_DECIMALS)
		errx(EXIT_USAGE, "--%s takes a number of up to %d digits and %d decimals, not '%s'",
		     flag, MOST_DIGITS, MOST_DECIMALS, printable(text));
	if (places > decimals)
		decimals = places;
	return number + (number < 0 ? -0.5 : 0.5);
}

static void take_numbers(struct dial *dial)
{
	dial->min = parse_decimal("min", min_text);
	dial->max = parse_decimal("max", max_text);
	dial->step = parse_decimal("step", step_text);
	dial->value = value_text ? parse_decimal("value", value_text) : dial->min;
	if (dial->min >= dial->max)
		errx(EXIT_USAGE, "--min %s must be less than --max %s", min_text, max_text);
	if (dial->step <= 0)
		errx(EXIT_USAGE, "--step must be more than 0");
	if (dial->value < dial->min || dial->value > dial->max)
		errx(EXIT_USAGE, "--value %s is not from %s to %s", value_text, min_text, max_text);
}

static char *text_of(long long value, const char *ending)
{
	return string_of("%.*f%s", decimals, (double)value / ONE, ending);
}

static int width_of(long long value)
{
	return strlen(text_of(value, ""));
}

static void report(long long value)
{
	char *line = text_of(value, "\n");

	if (fputs(line, stdout) < 0 || fflush(stdout))
		err(EXIT_FAILED, "standard output");
	free(line);
}

/* The number has the right end of the first row, and the label what is left of that row. */
static void draw(struct dial *dial)
{
	char *text = text_of(dial->value, unit);
	wchar_t *number = cells_of_line(user_line_of(text));
	const struct display *area = &dial->popup.area;
	const wchar_t *end = skip_cells(number, area->width);
	int room = area->width - count_cells(number, end);
	struct frame frame;

	begin_popup_frame(&frame, &dial->popup);
	put_field(&frame, dial->label, skip_cells(dial->label, room ? room - 1 : 0), room,
		  ALIGN_LEFT);
	put_field(&frame, number, end, 0, ALIGN_NONE);
	if (area->height > 1) {
		move_to(&frame, 0, 1);
		put_bar(&frame, 100.0 * (dial->value - dial->min) / (dial->max - dial->min),
			area->width);
	}
	write_popup_frame(&frame, &dial->popup);
	free(number);
	free(text);
}

static void turn_to(struct dial *dial, long long value)
{
	value = value < dial->min ? dial->min : value < dial->max ? value : dial->max;
	if (value == dial->value)
		return;
	dial->value = value;
	draw(dial);
	if (!prints_only_final)
		report(value);
}

static enum exit_code run_adjust(char *const *words, int word_count)
{
	struct display area = choose_display(display_name);
	long long first_value, places;
	struct dial dial;
	struct move move;

	narrow_to(&area, &field, height);
	take_numbers(&dial);
	if (width_of(dial.min) > area.width || width_of(dial.max) > area.width)
		errx(EXIT_USAGE, "the numbers from %s to %s do not fit into %d columns", min_text,
		     max_text, area.width);
	first_value = dial.value;
	places = (dial.max - dial.min) / dial.step;
	dial.label = word_count ? as_one_line(read_input(NULL, words, word_count)) : L"";
	dial.popup = popup_on(&area);
	open_keypad(&area);
	begin_actions(IN_NUMBERS, timeout_ms);

	draw(&dial);
	for (;;) {
		move = wait_for_move();
		if (move.action && is_covered(&area)) {
			close_popup(&dial.popup);
			draw(&dial);
		} else if (is_step(move.action)) {
			turn_to(&dial, dial.value + dial.step * length_of_move(move, places));
		} else {
			break;
		}
	}
	/* Whoever has followed each change is led back too. */
	if (move.action == ACTION_BACK)
		turn_to(&dial, first_value);
	need_popup(&dial.popup);
	close_keypad();
	if (move.action == ACTION_SELECT && prints_only_final)
		report(dial.value);
	return status_after(move.action);
}

const struct command adjust_command = {
	.name = "adjust",
	.arguments = "[LABEL...]",
	.summary = "let the user set a number, and print each change",
	.details = "Going back restores the first number, and has the exit status 4. A timeout\n"
		   "prints nothing more, and has the status 5.\n",
	.flags = flags,
	.most_words = INT_MAX,
	.run = run_adjust,
};
