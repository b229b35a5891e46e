// SPDX-License-Identifier: GPL-2.0
/*
 * Makes layers, writes to them, closes them and waits, all at random. After each step, the glass
 * and a read must both give what a model of the manual's rules says. It uses none of the driver.
 */
#include <time.h>

#include "lcdtest.h"

#define COLUMNS		20
#define ROWS		4
#define SLOTS		6
#define TICK_MS		10
/* The kernel's timers are a tick late with each turn, so we keep this far from their times. */
#define MARGIN_MS	150
#define MOST_TURNS	10

struct layer {
	enum { UNUSED, POPUP, PAGE } kind;
	int file, left, top, width, height;
	long timeout, turn;
	/* When it was last written to, or 0; and when its turn began, or 0. */
	long written, turn_began;
	/* The highest is the newest pop-up, and the lowest the next page. */
	int order;
	char text[ROWS][COLUMNS];
};

static struct world {
	struct layer layers[SLOTS];
	char base[ROWS][COLUMNS];
	long now, last_event;
	int last_order, turns;
	/* Two timers were so close that they may have run in either order. */
	bool is_in_doubt;
} world;

#define for_each_layer(each) \
	for (struct layer *each = world.layers; each < world.layers + SLOTS; each++)

static bool is_awake(const struct layer *layer)
{
	return layer->kind && layer->written &&
	       (!layer->timeout || world.now < layer->written + layer->timeout);
}

static bool covers(const struct layer *layer, int x, int y)
{
	return x >= layer->left && x < layer->left + layer->width && y >= layer->top &&
	       y < layer->top + layer->height;
}

static bool are_rivals(const struct layer *one, const struct layer *other)
{
	if (one == other || one->kind != PAGE || other->kind != PAGE || !is_awake(other))
		return false;
	for (int i = 0; i < ROWS * COLUMNS; i++)
		if (covers(one, i % COLUMNS, i / COLUMNS) &&
		    covers(other, i % COLUMNS, i / COLUMNS))
			return true;
	return false;
}

static bool may_show(const struct layer *page)
{
	for_each_layer(rival)
		if (are_rivals(page, rival) && rival->order < page->order && may_show(rival))
			return false;
	return is_awake(page);
}

static bool is_overdue(const struct layer *page)
{
	for_each_layer(rival)
		if (page->turn_began && are_rivals(page, rival) && !rival->turn_began)
			return world.now >= page->turn_began + page->turn;
	return false;
}

/* Returns how many pages it has turned. */
static int turn_pages(void)
{
	struct layer *overdue = NULL;

	for_each_layer(page)
		if (page->kind == PAGE)
			page->turn_began = may_show(page) ? page->turn_began ?: world.now : 0;
	for_each_layer(page)
		if (is_overdue(page) && (!overdue || page->order < overdue->order))
			overdue = page;
	if (!overdue)
		return 0;
	overdue->order = ++world.last_order;
	overdue->turn_began = 0;
	return 1 + turn_pages();
}

static void tick(void)
{
	int events = 0;

	world.now += TICK_MS;
	for_each_layer(layer) {
		if (!layer->kind)
			continue;
		events += layer->timeout && layer->written &&
			  world.now == layer->written + layer->timeout;
		events += layer->turn_began && world.now == layer->turn_began + layer->turn;
		if (layer->file < 0 && !is_awake(layer))
			layer->kind = UNUSED;
	}
	world.turns += turn_pages();
	world.is_in_doubt |= events > 1 || (events && world.now - world.last_event < MARGIN_MS);
	if (events)
		world.last_event = world.now;
}

static bool is_near_an_event(void)
{
	struct world present = world;
	bool is_near;

	for (int ms = 0; ms < MARGIN_MS; ms += TICK_MS)
		tick();
	is_near = world.last_event > present.now - MARGIN_MS;
	world = present;
	return is_near;
}

static void wait_for(int ms)
{
	struct timespec until;

	for (; ms > 0 || is_near_an_event(); ms -= TICK_MS)
		tick();
	until = (struct timespec) { world.now / 1000, world.now % 1000 * 1000000 };
	check(!clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL));
}

static void make_layer(struct layer *layer)
{
	*layer = (struct layer) { .width = COLUMNS, .height = ROWS };
	layer->kind = pick(2) ? POPUP : PAGE;
	layer->file = open_or_die("/dev/lcd0", O_WRONLY);
	memset(layer->text, ' ', sizeof(layer->text));
	if (pick(4)) {
		layer->left = pick(COLUMNS);
		layer->top = pick(ROWS);
		layer->width = 1 + pick(COLUMNS - layer->left);
		layer->height = 1 + pick(ROWS - layer->top);
		dprintf(layer->file, "\033[>%d;%d;%d;%dw", layer->top + 1, layer->left + 1,
			layer->height, layer->width);
	}
	layer->timeout = pick(layer->kind == PAGE ? 2 : 5) ? 1000 + TICK_MS * pick(500) : 0;
	layer->turn = 1000 + TICK_MS * pick(200);
	if (layer->kind == PAGE)
		check(dprintf(layer->file, "\033[>%ld;%ldP", layer->turn, layer->timeout) > 0);
	else
		check(dprintf(layer->file, "\033[>%ldU", layer->timeout) > 0);
}

static void write_letter(struct layer *layer)
{
	int x = pick(layer->width), y = pick(layer->height), letter = 'a' + pick(26);
	bool clears = !pick(5);

	check(dprintf(layer->file, "%s\033[%d;%dH%c", clears ? "\f" : "", y + 1, x + 1,
		      letter) > 0);
	if (clears)
		memset(layer->text, ' ', sizeof(layer->text));
	layer->text[layer->top + y][layer->left + x] = letter;
	if (!is_awake(layer))
		layer->order = ++world.last_order;
	layer->written = world.now;
}

static void close_layer(struct layer *layer)
{
	close(layer->file);
	layer->file = -1;
	if (layer->kind == PAGE || !layer->timeout || !is_awake(layer))
		*layer = (struct layer) { };
}

static void fill_base(void)
{
	char letter = 'A' + pick(26);

	memset(world.base, letter, sizeof(world.base));
	write_file("/dev/lcd0", "\f\033[?7h%c\033[%db", letter, ROWS * COLUMNS - 1);
}

static void take_step(void)
{
	struct layer *layer = &world.layers[pick(SLOTS)];

	if (!layer->kind) {
		make_layer(layer);
		if (pick(4))
			write_letter(layer);
	} else if (layer->file < 0 || !pick(5)) {
		fill_base();
	} else if (pick(3)) {
		write_letter(layer);
	} else {
		close_layer(layer);
	}
	world.turns += turn_pages();
}

static char letter_at(int x, int y)
{
	const struct layer *top = NULL;

	for_each_layer(layer)
		if (layer->kind == PAGE && layer->turn_began && covers(layer, x, y))
			top = layer;
	for_each_layer(layer)
		if (layer->kind == POPUP && is_awake(layer) && covers(layer, x, y) &&
		    (!top || top->kind == PAGE || layer->order > top->order))
			top = layer;
	return top ? top->text[y][x] : world.base[y][x];
}

static void compare(long seed, int step)
{
	struct lcdemu_state glass;
	wchar_t text[256];

	look(&glass);
	read_screen(text, ARRAY_SIZE(text));
	for (int i = 0; i < ROWS * COLUMNS; i++) {
		char wanted = letter_at(i % COLUMNS, i / COLUMNS);

		if (glass.cells[i].character != (u32)wanted || text[i + i / COLUMNS] != wanted)
			errx(1, "seed %ld, step %d, cell %d: wanted '%c', shown '%c', read '%c'",
			     seed, step, i, wanted, glass.cells[i].character,
			     text[i + i / COLUMNS]);
	}
}

/* Returns how many steps it has compared. */
static int run_sequence(long seed)
{
	int step;

	seed_streams(seed);
	world = (struct world) { .now = (now_ns() / 1000000000 + 1) * 1000 };
	wait_for(0);
	fill_base();
	for (step = 0; step < 40; step++) {
		take_step();
		wait_for(pick(3) ? 50 : 50 + pick(3000));
		if (world.is_in_doubt || world.turns > MOST_TURNS)
			break;
		compare(seed, step);
	}

	for_each_layer(layer)
		if (layer->kind && layer->file >= 0)
			close(layer->file);
	write_file("/dev/lcd0", "\033[>X");
	return step;
}

/* layers SEED STEPS: on a 20x4. Each sequence has the next seed. */
void run_layers(char **arguments)
{
	long seed = number(arguments[0]);

	for (long steps = number(arguments[1]); steps > 0;)
		steps -= run_sequence(seed++);
}
