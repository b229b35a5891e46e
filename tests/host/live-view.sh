# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154,SC2016 # tests/run sets the folders; many texts are for other shells
# What lcdctl simulate draws, as tmux shows it.

# shellcheck source=tests/harness/simulated.sh
. "$top/tests/harness/simulated.sh"

# The third line of "Hello" in each form.
HALVES='│ █   █ █▀▀▀▀   █     █   █   █ '
QUARTERS='│ ▌ ▌▛▀▘ ▌  ▌ ▌ ▌ '
BRAILLE='│ ⠇ ⠇⠫⠭⠅⠠⠧ ⠠⠧ ⠣⠤⠃ '

in_tmux()
{
	tmux -u -f /dev/null -L "auxlcd-test-$session" "$@"
}

# open_terminal COLUMNS LINES
open_terminal()
{
	session=$BASHPID
	trap 'in_tmux kill-server' EXIT
	in_tmux new-session -d -x "$1" -y "$2" 'env PS1="$ " SHELL=/bin/sh sh'
}

type_line()
{
	in_tmux send-keys "$1" Enter
}

# terminal_shows PATTERN: the terminal's lines, joined by newlines.
terminal_shows()
{
	local tries

	for ((tries = 0; tries < 400; tries++)); do
		[[ ! $(in_tmux capture-pane -p) =~ $1 ]] || return 0
		sleep 0.05
	done
	in_tmux capture-pane -p
	fail "it does not show: $1"
}

a_shell_runs_below_the_picture()
{
	open_terminal 80 24
	type_line 'stty -g >before; lcdctl simulate; echo "status $?"; stty -g | cmp - before && echo same'
	terminal_shows '^┌.*┘.*Try: echo Hello'
	type_line 'echo Hello >/dev/lcd; seq 100; stty size'
	terminal_shows "^┌.*$QUARTERS.*┘.*100.13 80"
	type_line 'clear; tput cup 1 2; printf "he%s" re; lcdctl backlight off; sleep 100'
	terminal_shows "^┌.*$QUARTERS.*light off ─*┘..  here"
	in_tmux send-keys C-c
	type_line 'printf "\033c"; seq 200'
	terminal_shows "^┌.*$QUARTERS.*┘.*200"
	in_tmux resize-window -x 120 -y 30
	terminal_shows "^┌.*$HALVES"
	type_line 'exit 3'
	terminal_shows 'status 3.same'
	type_line 'seq 300'
	terminal_shows '^27[0-9].*300'
}

a_command_can_be_stopped_and_go_on()
{
	open_terminal 80 24
	type_line 'lcdctl simulate -- sh -c "lcdctl print Hello; read -r x </dev/tty; echo got \$x; kill -STOP \$\$
		echo on again" </dev/null'
	terminal_shows "^┌.*$QUARTERS"
	in_tmux send-keys C-z
	terminal_shows Stopped
	type_line 'seq 300'
	terminal_shows '^27[0-9].*300'
	type_line fg
	terminal_shows "^┌.*$QUARTERS"
	type_line keys
	terminal_shows 'got keys.*Stopped'
	type_line fg
	terminal_shows "^┌.*$QUARTERS.*on again"
}

a_large_display_takes_a_smaller_form()
{
	open_terminal 80 24
	type_line 'lcdctl simulate --size 20x4 -- lcdctl print Hello'
	terminal_shows "^┌.*$BRAILLE"
	type_line 'lcdctl simulate --size 40x4 -- lcdctl print Hello'
	terminal_shows '^┌─*┐.│ Hello  *│'
}

the_light_is_the_background()
{
	open_terminal 80 24
	type_line 'env -u NO_COLOR lcdctl simulate -- lcdctl print Hello'
	terminal_shows "$QUARTERS"
	in_tmux capture-pane -ep | grep -q '48;2;164;198;57m'
}

the_keyboard_drives_a_menu()
{
	open_terminal 80 24
	type_line 'lcdctl simulate'
	terminal_shows 'Try: echo'
	type_line 'stty -g >before; printf "Jazz\nRock\n" | lcdctl menu; lcdctl key; lcdctl adjust'
	terminal_shows '^┌.*[▀▌▛].*┘'
	in_tmux send-keys Down Enter Escape
	terminal_shows 'Rock.esc'
	in_tmux send-keys + Up
	terminal_shows 'esc.*1.2'
	in_tmux send-keys C-c
	type_line 'stty -g | cmp - before && echo "same $?"'
	terminal_shows 'same 0'
}

make_try_draws_its_tour()
{
	open_terminal 80 24
	type_line "make -s -C $guest try"
	terminal_shows "^┌.*$BRAILLE.*┘.*echo 'Hello"
}

on_the_host a_shell_runs_below_the_picture a_large_display_takes_a_smaller_form \
	a_command_can_be_stopped_and_go_on the_light_is_the_background \
	the_keyboard_drives_a_menu make_try_draws_its_tour
