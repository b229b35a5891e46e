// SPDX-License-Identifier: GPL-2.0
/* An ordinary curses program: a frame of signs, and a counter in the last cell. */
#include <curses.h>
#include <locale.h>
#include <unistd.h>

int main(void)
{
	setlocale(LC_ALL, "");
	initscr();
	curs_set(0);
	border('|', '|', '-', '-', '+', '+', '+', '+');
	mvaddstr(1, 2, "to be erased");
	refresh();

	mvaddstr(1, 2, "21°C        ");
	attron(A_BOLD);
	mvaddstr(2, 8, "bold");
	for (char digit = '0'; digit <= '3'; digit++) {
		mvaddch(0, COLS - 1, digit);
		refresh();
		mvaddch(LINES - 1, COLS - 1, digit);
		refresh();
	}
	mvaddch(LINES - 1, COLS - 1, '4');
	refresh();
	endwin();
	return 0;
}
