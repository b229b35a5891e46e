// SPDX-License-Identifier: GPL-2.0
/* A display's files in debugfs: glass, codes, cgram, state, log and light as text, and raw. */
#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "lcdemu.h"

typedef void (*emu_printer)(struct seq_file *file, const struct lcdemu_state *state);

static int show_with(struct seq_file *file, emu_printer print)
{
	static struct lcdemu_state state;

	mutex_lock(&emu_lock);
	emu_look(file->private, &state);
	print(file, &state);
	mutex_unlock(&emu_lock);
	return 0;
}

#define EMU_FILE(name)							\
static int name##_show(struct seq_file *file, void *unused)		\
{									\
	return show_with(file, print_##name);				\
}									\
DEFINE_SHOW_ATTRIBUTE(name)

static void print_glass(struct seq_file *file, const struct lcdemu_state *state)
{
	for (int i = 0; i < state->columns * state->rows; i++) {
		unsigned int c = state->cells[i].character;

		if (c < 0x80)
			seq_putc(file, c);
		else if (c < 0x800)
			seq_printf(file, "%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));
		else
			seq_printf(file, "%c%c%c", 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f),
				   0x80 | (c & 0x3f));
		if ((i + 1) % state->columns == 0)
			seq_putc(file, '\n');
	}
}

EMU_FILE(glass);

static void print_codes(struct seq_file *file, const struct lcdemu_state *state)
{
	for (int i = 0; i < state->columns * state->rows; i++)
		seq_printf(file, "%02x%c", state->cells[i].code,
			   (i + 1) % state->columns ? ' ' : '\n');
}

EMU_FILE(codes);

static void print_cgram(struct seq_file *file, const struct lcdemu_state *state)
{
	for (int slot = 0; slot < 16; slot++)
		seq_printf(file, "%8phN\n", &state->cgram[slot * 8]);
}

EMU_FILE(cgram);

static void print_state(struct seq_file *file, const struct lcdemu_state *state)
{
	const struct lcdemu_counters *count = &state->count;

	seq_printf(file, "on=%d cursor=%d blink=%d backlight=%d cursor_cell=%d ", state->on,
		   state->cursor, state->blink, state->backlight, state->cursor_cell);
	seq_printf(file, "red=%d green=%d blue=%d ", state->rgb[0], state->rgb[1], state->rgb[2]);
	seq_printf(file, "lines=%d tall=%d shift=%d generator=%d booster=%d ", state->lines,
		   state->tall, state->shift, state->generator, state->booster);
	seq_printf(file, "contrast=%d mirror=%d lost=%d breaches=%d ", state->contrast,
		   state->mirror, state->lost, state->breaches);
	seq_printf(file, "reads=%llu ", count->reads);
	seq_printf(file, "messages=%llu bytes=%llu instructions=%llu clears=%llu wire_us=%llu ",
		   count->messages, count->bytes, count->instructions, count->clears,
		   count->wire_ns / 1000);
	seq_printf(file, "longest_us=%llu cursor_moves=%llu ", count->longest_ns / 1000,
		   count->cursor_moves);
	seq_printf(file, "lit_bytes=%llu most_changes=%llu blanked=%llu changing_us=%llu\n",
		   count->lit_bytes, count->most_changes, count->blanked,
		   count->changing_ns / 1000);
}

EMU_FILE(state);

/* The first instructions since "zero", each with the microseconds since the one before. */
static void print_log(struct seq_file *file, const struct lcdemu_state *state)
{
	const struct emu_display *display = file->private;

	for (int i = 0; i < EMU_LOG_LENGTH && i < state->count.instructions; i++)
		seq_printf(file, "%s%02x %u\n", display->log[i].word >> 8 ? "d" : "",
			   display->log[i].word & 0xff, display->log[i].gap_us);
}

EMU_FILE(log);

static void print_light(struct seq_file *file, const struct lcdemu_state *state)
{
	const struct emu_display *display = file->private;

	seq_printf(file, "%16ph\n", display->light_registers);
}

EMU_FILE(light);

static void print_raw(struct seq_file *file, const struct lcdemu_state *state)
{
	seq_write(file, state, sizeof(*state));
}

EMU_FILE(raw);

void emu_add_files(struct emu_display *display, struct dentry *parent)
{
	struct dentry *folder = debugfs_create_dir(display->name, parent);

	debugfs_create_file("glass", 0444, folder, display, &glass_fops);
	debugfs_create_file("codes", 0444, folder, display, &codes_fops);
	debugfs_create_file("cgram", 0444, folder, display, &cgram_fops);
	debugfs_create_file("state", 0444, folder, display, &state_fops);
	debugfs_create_file("log", 0444, folder, display, &log_fops);
	debugfs_create_file("light", 0444, folder, display, &light_fops);
	debugfs_create_file("raw", 0444, folder, display, &raw_fops);
	display->folder = folder;
}
