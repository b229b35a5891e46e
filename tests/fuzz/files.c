// SPDX-License-Identifier: GPL-2.0
/*
 * Gives lcdctl an image with any config.txt, or with any file in modprobe.d. The input's first byte
 * chooses which, and the rest is that file. lcdctl may refuse a change. But it has to take back one
 * that it has made, and then every byte has to be as it was.
 */
#include <setjmp.h>
#include <sys/stat.h>

#include "../../tools/lcdctl/saved/saved.h"

#define CONFIG		"/boot/config.txt"
#define OPTIONS		"/etc/modprobe.d/auxlcd.conf"

static struct piece {
	void *memory;
	struct piece *next;
} *pieces;

static jmp_buf after_refusal;
static bool may_refuse;

void *calloc_for_one_input(size_t count, size_t size)
{
	struct piece *piece = __builtin_calloc(1, sizeof(*piece));

	*piece = (struct piece) { __builtin_calloc(count, size), pieces };
	pieces = piece;
	return piece->memory;
}

void free_after_the_input(void *memory)
{
}

static void free_all(void)
{
	for (struct piece *next; pieces; pieces = next) {
		next = pieces->next;
		__builtin_free(pieces->memory);
		__builtin_free(pieces);
	}
}

static void expect(bool is_true, const char *what)
{
	if (is_true)
		return;
	fprintf(stderr, "not true: %s\n", what);
	abort();
}

void refuse(int status, const char *format, ...)
{
	expect(may_refuse, format);
	longjmp(after_refusal, 1);
}

static void empty_folder(const char *folder)
{
	for (const char **name = list_folder(folder, "*"); *name; name++)
		unlink(below_root(string_of("%s/%s", folder, *name)));
}

static void make_file(const char *name, const void *bytes, size_t size)
{
	FILE *file = fopen(below_root(name), "w");

	expect(file && fwrite(bytes, 1, size, file) == size && !fclose(file), "a file is made");
}

static void make_image(const char *name, const unsigned char *bytes, size_t size)
{
	static const char * const folders[] = {
		"/boot", "/etc", "/etc/default", "/etc/modprobe.d", "/etc/modules-load.d",
	};

	use_root(getenv("IMAGE"));
	for (size_t i = 0; i < COUNT_OF(folders); i++) {
		mkdir(below_root(folders[i]), 0755);
		empty_folder(folders[i]);
	}
	make_file(name, bytes, size);
}

/* Returns @entry as the files have it after the change. */
static const struct entry *put(struct saved *saved, const struct entry *entry,
			       const struct plan *plan)
{
	put_display(saved, entry, plan);
	write_files(saved->files);
	may_refuse = false;
	read_saved(saved);
	expect(entry_at(saved, plan), "the display is saved");
	return entry_at(saved, plan);
}

static void add_and_remove(struct saved *saved)
{
	struct plan plan = { find_product("rw1063") };
	int count = saved->count;

	parse_parameters(&plan.settings, "addr=0x55 width=16 height=2 rom=cyrillic number=55", " ");
	move_to_bus_named(&plan, HEADER_BUS);
	change_setting(&plan, "greeting", "It's a long one, #1");
	settle_route(saved, &plan);
	remove_display(saved, put(saved, NULL, &plan));
	write_files(saved->files);
	read_saved(saved);
	expect(saved->count == count, "the other displays stay");
}

static void set_and_reset(struct saved *saved)
{
	struct plan plan = saved->entries->plan;
	const struct plan old = plan;

	change_setting(&plan, "marquee_ms", "1234");
	put(saved, put(saved, saved->entries, &plan), &old);
}

/* lcdctl mends the flaws of a display that it changes, and does not put them back. */
static bool can_be_reset(const struct saved *saved)
{
	const struct entry *entry = saved->entries;

	return saved->count && entry->author != FOR_STOCK_DRIVER && !entry->flaw &&
	       !strstr(entry->line->file->text, "marquee");
}

static void check(const char *name, const unsigned char *bytes, size_t size, bool adds)
{
	struct content before, result;
	struct saved saved;

	make_image(name, bytes, size);
	may_refuse = true;
	if (setjmp(after_refusal))
		return;
	if (!adds && strcmp(name, CONFIG))
		make_file("/etc/modules", I2C_MODULE, strlen(I2C_MODULE));
	before = read_file(name);
	read_saved(&saved);
	check_readable(&saved);
	find_conflicts_between_entries(&saved);
	if (!adds && !can_be_reset(&saved))
		return;

	/*
	 * A list that lcdctl has to write anew keeps its meaning, but not the user's spelling. So
	 * there it is the second round that has to give back what the first has left.
	 */
	if (adds && saved.modprobe.wording_count) {
		add_and_remove(&saved);
		before = read_file(name);
	}
	if (adds)
		add_and_remove(&saved);
	else
		set_and_reset(&saved);
	result = read_file(name);
	expect(result.size == before.size && same_text(result.bytes, before.bytes),
	       "every byte is back");
}

static void copy_overlays(void)
{
	use_root(getenv("IMAGE"));
	expect(RUN("mkdir", "-p", below_root("/boot")).succeeded &&
	       RUN("cp", "-r", "../../dts", below_root("/boot/overlays")).succeeded &&
	       freopen("/dev/null", "w", stdout), "the image has the overlays");
}

int test_one_input(const unsigned char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int test_one_input(const unsigned char *data, size_t size)
{
	static bool has_overlays;

	if (!has_overlays)
		copy_overlays();
	has_overlays = true;
	for (int adds = false; adds <= true && size; adds++) {
		check(data[0] % 2 ? OPTIONS : CONFIG, data + 1, size - 1, adds);
		free_all();
	}
	return 0;
}
