/* SPDX-License-Identifier: GPL-2.0 */
/* Rings of entries that are linked both ways, with the names that the kernel has for them. */
#ifndef SHIM_LIST_H
#define SHIM_LIST_H

struct list_head {
	struct list_head *next, *prev;
};

/* The entry that has @link, or NULL where the ring has come back to its @head. */
#define entry_or_null(link, head, like, member) \
	((link) == (head) ? NULL : container_of(link, typeof(*(like)), member))

#define list_for_each_entry(each, head, member) \
	for ((each) = entry_or_null((head)->next, head, each, member); (each); \
	     (each) = entry_or_null((each)->member.next, head, each, member))

#define list_for_each_entry_safe(each, later, head, member) \
	for ((each) = entry_or_null((head)->next, head, each, member); \
	     (each) && ((later) = entry_or_null((each)->member.next, head, each, member), true); \
	     (each) = (later))

static inline void INIT_LIST_HEAD(struct list_head *head)
{
	*head = (struct list_head) { head, head };
}

static inline bool list_empty(const struct list_head *head)
{
	return head->next == head;
}

static inline void list_add(struct list_head *link, struct list_head *after)
{
	*link = (struct list_head) { .next = after->next, .prev = after };
	link->next->prev = link;
	after->next = link;
}

static inline void list_add_tail(struct list_head *link, struct list_head *before)
{
	list_add(link, before->prev);
}

static inline void list_del(struct list_head *link)
{
	link->prev->next = link->next;
	link->next->prev = link->prev;
	INIT_LIST_HEAD(link);
}

static inline void list_move(struct list_head *link, struct list_head *after)
{
	list_del(link);
	list_add(link, after);
}

static inline void list_move_tail(struct list_head *link, struct list_head *before)
{
	list_del(link);
	list_add_tail(link, before);
}

#endif
