// SPDX-License-Identifier: GPL-2.0
/* A pop-up that stays while its file is open, and so goes with lcdctl however that ends. */
#include "display.h"

/* It appears with its first frame. */
struct popup popup_on(const struct display *area)
{
	need_layers(area);
	return (struct popup) { *area, -1 };
}

/* The frame begins in the pop-up's corner. */
void begin_popup_frame(struct frame *frame, const struct popup *popup)
{
	struct display target = popup->area;

	if (popup->node < 0) {
		target.popup_ms = UNTIL_CLOSED;
	} else {
		/* The file is in the pop-up already. */
		target.is_window = false;
		target.page = 0;
	}
	begin_frame(frame, &target, false);
	move_to(frame, 0, 0);
}

/* It does not wait for the glass, so that a slow bus cannot make the keys lag. */
void write_popup_frame(struct frame *frame, struct popup *popup)
{
	if (popup->node < 0)
		popup->node = open_node(&popup->area, O_WRONLY | O_CLOEXEC);
	write_frame_to(frame, popup->node);
}

/* Its next frame makes it anew, on top of all others. */
void close_popup(struct popup *popup)
{
	close(popup->node);
	popup->node = -1;
}

/* Ends lcdctl if the pop-up has been removed, for its user has then not seen what they chose. */
void need_popup(struct popup *popup)
{
	struct frame frame;

	begin_popup_frame(&frame, popup);
	write_popup_frame(&frame, popup);
}
