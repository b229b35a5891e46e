/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that are running: finding them, and drawing on them. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "../lcdctl.h"

#define MISC_CLASS	"/sys/class/misc"
#define MAX_DISPLAYS	64
#define MAX_COLUMNS	80
#define MAX_ROWS	4
#define GLYPH_COLUMNS	5
#define GLYPH_ROWS	8
#define BIG_ROWS	2
#define TALL_ROWS	4
#define LONGEST_MARQUEE	256
/* For the time of a pop-up. */
#define UNTIL_CLOSED	(-1)
/* "lcdN COLUMN ROW WIDTH HEIGHT", for what runs under "lcdctl window". */
#define WINDOW_VARIABLE	"AUXLCD_WINDOW"
/* The name of the page that this window is on, if any. */
#define PAGE_VARIABLE	"AUXLCD_PAGE"
#define WINDOW_ESCAPE	"\033[>%d;%d;%d;%dw"
#define MARQUEE_ON	"\033[?7777h"
#define AS_ROM_CODES(bytes)	"\033%0" bytes "\033%G"
/* These ROM codes tell apart any two ROMs that a user has to choose between. */
#define TELLTALE_CODES	"\x2e\x86\xb1\xe1"

enum alignment {
	ALIGN_NONE,
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/* The part of a row in which a command draws. Without a @width, it reaches the edge. */
struct field {
	int column, row, width;
	/* The rest of the display is blanked. */
	bool clears;
};

struct display {
	char name[16];
	/* Its device file. A container may have that under any name. */
	char node[256];
	/* Its device as sysfs names it, and the bus and address as a person would. */
	char device[64];
	char place[80];
	char chip[16];
	/* Under "lcdctl window", the size and the corner are the window's. */
	int width, height;
	bool is_window;
	int left, top;
	/* The name of the page to draw on, or 0; and the time of a pop-up to draw on, or 0. */
	int page, popup_ms;
	bool online;
	/* It is the one behind /dev/lcd. */
	bool first;
};

struct layer {
	bool is_shown;
	/* What it is, whose it is and what it covers. */
	const char *words;
};

/* What is to be written to a display, gathered so that it arrives as one frame. */
struct frame {
	struct display display;
	FILE *stream;
	char *bytes;
	size_t length;
};

/* A pop-up on @area, and the file that keeps it, which is -1 before its first frame. */
struct popup {
	struct display area;
	int node;
};

/* A line of the user's, which may have any bytes. */
struct user_line {
	const char *bytes;
	size_t length;
};

static inline struct user_line user_line_of(const char *text)
{
	return (struct user_line) { text, strlen(text) };
}

/* The driver joins these to the letter before them. */
static inline bool is_accent(wchar_t character)
{
	return character >= 0x300 && character <= 0x36f;
}

/* find.c */
bool is_simulated(void);
bool read_text(char *text, size_t size, const char *folder, const char *name);
int read_attribute(const struct display *display, const char *name);
int open_attribute(const struct display *display, const char *name);
int find_displays(struct display *displays);
bool find_display(struct display *display, const char *name);
void describe_place(char *place, size_t size, const char *device);
struct display choose_display(const char *name);
int open_node(const struct display *display, int flags);

/* frame.c */
int field_width(const struct display *display, const struct field *field);
void narrow_to(struct display *display, const struct field *field, int height);
void draw_on_popup(struct display *display, struct field *field, int height, int time_ms);
void begin_frame(struct frame *frame, const struct display *display, bool clears);
void begin_field(struct frame *frame, const struct display *display, const struct field *field);
void move_to(const struct frame *frame, int column, int row);
void write_frame_to(struct frame *frame, int node);
int write_frame(struct frame *frame);
void send_frame(struct frame *frame);
void send_escape(const struct display *display, const char *escape);

/* popup.c */
struct popup popup_on(const struct display *area);
void begin_popup_frame(struct frame *frame, const struct popup *popup);
void write_popup_frame(struct frame *frame, struct popup *popup);
void close_popup(struct popup *popup);
void need_popup(struct popup *popup);

/* light.c */
const char *find_light(const struct display *display);

/* confined.c */
void run_confined(const struct display *window, bool has_marquees, char *const *words, int count);

/* layers.c */
void need_layers(const struct display *display);
bool is_covered(const struct display *area);
int find_layers(const struct display *display, struct layer **layers);

/* cells.c */
int count_cells(const wchar_t *text, const wchar_t *end);
const wchar_t *skip_cells(const wchar_t *text, int cells);
void put_field(const struct frame *frame, const wchar_t *text, const wchar_t *end, int width,
	       enum alignment alignment);
void put_bar(const struct frame *frame, double percent, int width);
wchar_t *make_harmless(const wchar_t *text);
wchar_t *as_one_line(const wchar_t *text);

/* blocks.c */
wchar_t bar_to_the_right(int dots);
wchar_t bar_upwards(int dots);
const wchar_t *big_character(char character, int height, int row);

/* input.c */
wchar_t *read_input(const char *file, char *const *words, int word_count);
int read_user_lines(struct user_line **lines);
wchar_t *cells_of_line(struct user_line line);

#endif
