// SPDX-License-Identifier: GPL-2.0
/* "lcdctl menu" shows a list in a pop-up, and prints the item that the user chooses. */
#include "keys.h"

#define MARKER	'>'

static const char *display_name, *title, *selected;
static struct field field = { .width = NOT_GIVEN };
static int height = NOT_GIVEN, timeout_ms;
static bool prints_index;

static const struct flag flags[] = {
	DISPLAY_FLAG(&display_name),
	INPUT_FLAG,
	TIMEOUT_FLAG(&timeout_ms),
	{ "title", 0, "TEXT", "put this in the first row, if there are several", .text = &title },
	{ "selected", 0, "ITEM", "begin at this item", .text = &selected },
	{ "index", 0, NULL, "print the item's number; the first is 0", .is_given = &prints_index },
	COLUMN_FLAG(&field.column),
	ROW_FLAG(&field.row),
	WIDTH_FLAG(&field.width),
	HEIGHT_FLAG(&height),
	{ }
};

/**
 * struct menu - a list on the display
 * @whole: the pop-up that it is drawn in
 * @texts: a second one over the items alone, for a line that scrolls takes a pop-up's whole row
 * @items: as they were given; only those in view are turned into cells
 * @count: how many they are
 * @chosen: the one with the marker
 * @top: the first one in view
 * @first_row: the row of that one, below any title
 */
struct menu {
	struct popup whole, texts;
	struct user_line *items;
	int count, chosen, top, first_row;
};

static void put_row(const struct frame *frame, struct user_line line, int width)
{
	wchar_t *cells = cells_of_line(line);

	put_field(frame, cells, skip_cells(cells, width), width, ALIGN_LEFT);
	free(cells);
}

/* Those in view, each cut at the edge. */
static void put_items(const struct frame *frame, const struct menu *menu, bool has_markers)
{
	const struct display *area = &menu->texts.area;

	for (int row = 0; row < area->height && menu->top + row < menu->count; row++) {
		move_to(frame, 0, has_markers ? menu->first_row + row : row);
		if (has_markers)
			fputc(menu->top + row == menu->chosen ? MARKER : ' ', frame->stream);
		put_row(frame, menu->items[menu->top + row], area->width);
	}
}

static void let_chosen_item_scroll(struct menu *menu)
{
	wchar_t *cells = cells_of_line(menu->items[menu->chosen]);
	struct frame frame;

	if (*skip_cells(cells, menu->texts.area.width)) {
		/* Unless the cut item has been shown, one that is much like the last scrolls on. */
		fsync(menu->texts.node);
		begin_popup_frame(&frame, &menu->texts);
		move_to(&frame, 0, menu->chosen - menu->top);
		fputs(MARQUEE_ON, frame.stream);
		put_field(&frame, cells, skip_cells(cells, LONGEST_MARQUEE), 0, ALIGN_NONE);
		write_popup_frame(&frame, &menu->texts);
	}
	free(cells);
}

static void draw(struct menu *menu)
{
	int rows = menu->texts.area.height;
	struct frame frame;

	if (menu->top > menu->chosen)
		menu->top = menu->chosen;
	if (menu->top <= menu->chosen - rows)
		menu->top = menu->chosen - rows + 1;

	begin_popup_frame(&frame, &menu->whole);
	if (menu->first_row)
		put_row(&frame, user_line_of(title), menu->whole.area.width);
	put_items(&frame, menu, true);
	write_popup_frame(&frame, &menu->whole);

	begin_popup_frame(&frame, &menu->texts);
	put_items(&frame, menu, false);
	write_popup_frame(&frame, &menu->texts);
	let_chosen_item_scroll(menu);
}

/* A single step goes on from one end to the other. A key that is held stops at the end. */
static int item_after(const struct menu *menu, struct move move)
{
	int item = menu->chosen + length_of_move(move, menu->count);

	if (!move.repeats)
		return (item + menu->count) % menu->count;
	return item < 0 ? 0 : item < menu->count ? item : menu->count - 1;
}

static void take_items(struct menu *menu, char *const *words, int word_count)
{
	menu->count = word_count;
	menu->items = allocate(word_count + 1, sizeof(*menu->items));
	for (int i = 0; i < word_count; i++)
		menu->items[i] = user_line_of(words[i]);
	if (!word_count && !isatty(STDIN_FILENO))
		menu->count = read_user_lines(&menu->items);
	if (!menu->count)
		errx(EXIT_USAGE, "a menu needs items: as arguments, or as lines of standard input");

	for (int i = menu->count - 1; selected && i >= 0; i--)
		if (menu->items[i].length == strlen(selected) &&
		    !memcmp(menu->items[i].bytes, selected, strlen(selected)))
			menu->chosen = i;
}

static enum exit_code run_menu(char *const *words, int word_count)
{
	struct display area = choose_display(display_name);
	struct menu menu = { };
	struct move move;

	narrow_to(&area, &field, height);
	if (area.width < 2)
		errx(EXIT_USAGE, "a menu needs two columns at least");
	take_items(&menu, words, word_count);
	menu.first_row = title && area.height > 1;
	menu.whole = popup_on(&area);
	narrow_to(&area, &(struct field) { 1, menu.first_row, NOT_GIVEN }, NOT_GIVEN);
	menu.texts = popup_on(&area);
	open_keypad(&area);
	begin_actions(IN_LIST, timeout_ms);

	for (;;) {
		draw(&menu);
		move = wait_for_move();
		/* A key that the user presses to get rid of an alert must not choose anything. */
		if (move.action && is_covered(&menu.whole.area)) {
			close_popup(&menu.whole);
			close_popup(&menu.texts);
		} else if (is_step(move.action)) {
			menu.chosen = item_after(&menu, move);
		} else {
			break;
		}
	}
	need_popup(&menu.whole);
	close_keypad();

	if (move.action == ACTION_SELECT && prints_index) {
		printf("%d\n", menu.chosen);
	} else if (move.action == ACTION_SELECT) {
		fwrite(menu.items[menu.chosen].bytes, 1, menu.items[menu.chosen].length, stdout);
		putchar('\n');
	}
	return status_after(move.action);
}

const struct command menu_command = {
	.name = "menu",
	.arguments = "[ITEM...]",
	.summary = "let the user choose from a list, and print the choice",
	.details = "Without items, each line of standard input is one. The exit status is 4\n"
		   "if the user has gone back, and 5 after a timeout.\n",
	.flags = flags,
	.most_words = INT_MAX,
	.run = run_menu,
};
