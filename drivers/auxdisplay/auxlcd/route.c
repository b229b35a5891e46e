// SPDX-License-Identifier: GPL-2.0
/*
 * The stale places form spans on a ring. A route groups neighbouring spans into
 * runs, rewriting the places between them, and may send the runs in any order.
 * Two runs are special: the first may begin where the address counter is, and
 * the last may end at the cursor. Dynamic programming finds the best grouping.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "route.h"

#define ROLE_FIRST	BIT(0)
#define ROLE_LAST	BIT(1)

#define IMPOSSIBLE	0x7fffU

unsigned int auxlcd_block_cost(const struct auxlcd_costs *costs, unsigned int count, bool last)
{
	return min(count * costs->loose,
		   costs->open + count * costs->packed + (last ? 0 : costs->close));
}

static unsigned int distance(unsigned int from, unsigned int to)
{
	return to >= from ? to - from : to + AUXLCD_CELLS - from;
}

static unsigned int end_of(const struct auxlcd_run *run)
{
	return (run->start + run->length) % AUXLCD_CELLS;
}

static bool crosses_fence(const struct auxlcd_errand *errand, unsigned int start,
			  unsigned int length)
{
	return errand->fence && start % errand->fence + length > errand->fence;
}

/* Prices @run in @roles, and stretches it to the counter or the cursor where they call for it. */
static unsigned int price_run(const struct auxlcd_errand *errand, struct auxlcd_run *run,
			      unsigned int roles)
{
	const struct auxlcd_costs *costs = errand->costs;
	unsigned int address = auxlcd_block_cost(costs, 1, false);
	unsigned int stop_short, go_on, further;

	if (roles & ROLE_FIRST) {
		if (errand->counter == AUXLCD_NOWHERE)
			return IMPOSSIBLE;
		run->length += distance(errand->counter, run->start);
		run->start = errand->counter;
		address = 0;
	}
	if (crosses_fence(errand, run->start, run->length))
		return IMPOSSIBLE;
	if (!(roles & ROLE_LAST) || errand->cursor == AUXLCD_NOWHERE)
		return address + auxlcd_block_cost(costs, run->length, roles & ROLE_LAST);

	further = run->length + distance(end_of(run), errand->cursor);
	go_on = auxlcd_block_cost(costs, further, true);
	stop_short = auxlcd_block_cost(costs, run->length, false) +
		     auxlcd_block_cost(costs, 1, true);
	if (go_on > stop_short || crosses_fence(errand, run->start, further + 1))
		return address + stop_short;
	run->length = further;
	return address + go_on;
}

/* Whether no route gains by a cut between @span and @place. It keeps the search small. */
static bool belongs_to(const struct auxlcd_errand *errand, const struct auxlcd_run *span, int place)
{
	int end = span->start + span->length;

	if ((errand->counter >= end && errand->counter <= place) || errand->cursor == place ||
	    crosses_fence(errand, span->start, place + 1 - span->start))
		return false;
	/* With a cursor to end at, any gap may be where the first run and the last should part. */
	if (errand->cursor != AUXLCD_NOWHERE)
		return place == end;
	return (place - end) * errand->costs->packed <= auxlcd_block_cost(errand->costs, 1, false);
}

static void find_spans(struct auxlcd_route *route, const struct auxlcd_errand *errand)
{
	struct auxlcd_run *span = NULL;

	route->span_count = 0;
	for (int place = 0; place < AUXLCD_CELLS; place++) {
		if (!errand->stale[place])
			continue;
		if (!span || !belongs_to(errand, span, place)) {
			span = &route->spans[route->span_count++];
			span->start = place;
		}
		span->length = place + 1 - span->start;
	}
}

static const struct auxlcd_run *span_at(const struct auxlcd_route *route, unsigned int index)
{
	return &route->spans[index < route->span_count ? index : index - route->span_count];
}

static unsigned int gap_before(const struct auxlcd_route *route, unsigned int index)
{
	index %= route->span_count;
	return distance(end_of(span_at(route, index + route->span_count - 1)),
			route->spans[index].start);
}

/* Whether to rewrite @gap places is dearer than to begin a run behind them. */
static bool too_wide(const struct auxlcd_costs *costs, unsigned int gap)
{
	return gap * costs->packed >= auxlcd_block_cost(costs, 1, false) + costs->open +
				      costs->close;
}

/* One run over the spans from @from up to @to. */
static struct auxlcd_run join_spans(const struct auxlcd_route *route, unsigned int from,
				    unsigned int to)
{
	const struct auxlcd_run *first = span_at(route, from), *last = span_at(route, to - 1);

	return (struct auxlcd_run) {
		first->start, distance(first->start, last->start) + last->length
	};
}

static void try_run(struct auxlcd_route *route, const struct auxlcd_errand *errand,
		    unsigned int cut, unsigned int from, unsigned int to)
{
	const struct auxlcd_run joined = join_spans(route, cut + from, cut + to);
	bool alone = to - from == route->span_count;

	for (unsigned int roles = 0; roles < AUXLCD_ROLE_SETS; roles++) {
		struct auxlcd_run run = joined;
		unsigned int price;

		if (roles == (ROLE_FIRST | ROLE_LAST) && !alone)
			continue;
		price = price_run(errand, &run, roles);

		for (unsigned int before = 0; before < AUXLCD_ROLE_SETS; before++) {
			struct auxlcd_route_step *step = &route->steps[to][before | roles];
			unsigned int cost = route->steps[from][before].cost + price;

			if (!(before & roles) && cost < step->cost)
				*step = (struct auxlcd_route_step) { cost, from, roles };
		}
	}
}

/* Follows the steps back, then puts the first run first and the last run last. */
static void take_route(struct auxlcd_route *route, const struct auxlcd_errand *errand,
		       unsigned int cut, unsigned int roles)
{
	struct auxlcd_run last = { };

	route->cost = route->steps[route->span_count][roles].cost;
	route->count = 0;
	for (unsigned int to = route->span_count; to;) {
		const struct auxlcd_route_step *step = &route->steps[to][roles];
		struct auxlcd_run run = join_spans(route, cut + step->from, cut + to);

		price_run(errand, &run, step->roles);
		if (step->roles & ROLE_LAST) {
			last = run;
		} else {
			route->runs[route->count++] = run;
			if (step->roles & ROLE_FIRST)
				swap(route->runs[0], route->runs[route->count - 1]);
		}
		roles &= ~step->roles;
		to = step->from;
	}
	route->runs[route->count++] = last;
}

/* Considers the routes in which a run begins with span @cut. */
static void try_cut(struct auxlcd_route *route, const struct auxlcd_errand *errand,
		    unsigned int cut)
{
	unsigned int count = route->span_count, reach = 0;

	for (unsigned int to = 0; to <= count; to++)
		for (unsigned int roles = 0; roles < AUXLCD_ROLE_SETS; roles++)
			route->steps[to][roles].cost = to || roles ? IMPOSSIBLE : 0;

	for (unsigned int to = 1; to <= count; to++) {
		if (too_wide(errand->costs, gap_before(route, cut + to - 1)))
			reach = to - 1;
		for (unsigned int from = reach; from < to; from++)
			try_run(route, errand, cut, from, to);
	}

	for (unsigned int roles = ROLE_LAST; roles < AUXLCD_ROLE_SETS; roles++)
		if (route->steps[count][roles].cost < route->cost)
			take_route(route, errand, cut, roles);
}

void auxlcd_route_plan(struct auxlcd_route *route, const struct auxlcd_errand *errand)
{
	unsigned int widest = 0;

	find_spans(route, errand);
	if (!route->span_count) {
		bool there = errand->cursor == AUXLCD_NOWHERE || errand->cursor == errand->counter;

		route->count = 0;
		route->cost = there ? 0 : auxlcd_block_cost(errand->costs, 1, true);
		return;
	}

	for (unsigned int i = 1; i < route->span_count; i++)
		if (gap_before(route, i) > gap_before(route, widest))
			widest = i;

	route->cost = IMPOSSIBLE;
	if (too_wide(errand->costs, gap_before(route, widest)))
		try_cut(route, errand, widest);
	else
		for (unsigned int cut = 0; cut < route->span_count; cut++)
			try_cut(route, errand, cut);
}
