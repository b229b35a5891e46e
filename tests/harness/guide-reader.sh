# shellcheck shell=bash
# In the test kernel: follows a section of a page as a reader would. The page is the guide, unless
# the suite has set GUIDE to the path of another. It acts on each of these items in the text:
#
#   a block "sh"                  is pasted into a shell
#   a block "ini"                 becomes the overlays' lines in config.txt, and the Pi reboots
#   a block "text"                must be among what the last commands have printed
#   any other block               is saved under the name in the last "Save this as `NAME`"
#   a picture in pictures/        must be what the display shows

# shellcheck source=tests/harness/dialogue.sh
. "$GUEST/tests/harness/dialogue.sh"
# shellcheck source=tests/harness/reboot.sh
. "$GUEST/tests/harness/reboot.sh"

GUIDE=${GUIDE:-$GUEST/Documentation/guide.md}
FENCE='```'

# These stand in for what the test kernel lacks: root's password, apt and systemd.
sudo()
{
	if [[ $* == 'lcdctl setup' ]]; then
		begin_setup
		answer 'Which module' ''
		answer 'Send a test picture' y
		look_and_answer
		agrees_to_the_lines
	elif [[ $* == 'lcdctl setup --undo' ]]; then
		begin_setup --undo
		answer 'Remove them' y
		ends 0
	elif [[ $1\ ${2-} == 'lcdctl set' ]]; then
		# The reader says yes to a change of a line of their own.
		"$@" --yes
	else
		"$@"
	fi
}

agrees_to_the_lines()
{
	[[ $heard == *'Write that'* ]] || fail "setup asks: $heard"
	reply ''
	ends 0
}

apt()
{
	same "$1" install
}

# It knows only ExecStart, and no quotes in that.
systemctl()
{
	local -a words

	case "$1 $2" in
	'enable --now')
		read -ra words < <(sed -n 's/^ExecStart=//p' "/etc/systemd/system/$3.service")
		"${words[@]}" &
		echo $! >"$TMPDIR/$3.pid"
		;;
	'disable --now') kill "$(<"$TMPDIR/$3.pid")" ;;
	*) fail "no stand-in for: systemctl $*" ;;
	esac
}

# "make install" has given the system's Python our module, which a virtualenv cannot see.
python3()
{
	PYTHONPATH=$GUEST/tools/python command python3 "$@"
}

# open_section TITLE: the reader is in a clone of auxlcd.
open_section()
{
	local line

	rm -rf "$TMPDIR/clone"
	mkdir -p "$TMPDIR/clone" /etc/systemd/system
	cd "$TMPDIR/clone" || return
	ln -s "$GUEST"/{examples,tools} .
	exec {guide}<"$GUIDE"
	while IFS= read -ru "$guide" line; do
		[[ $line != "## $1" ]] || return 0
	done
	fail "${GUIDE##*/} has no section: $1"
}

# Sets $kind and $item to the next item. At the end of the section, $kind is empty.
read_item()
{
	local line

	kind='' item=''
	while IFS= read -ru "$guide" line && [[ $line != '## '* ]]; do
		[[ ! $line =~ [Ss]ave\ this\ as\ \`([^\`]+)\` ]] || file_name=${BASH_REMATCH[1]}
		if [[ $line =~ \(pictures/(.*)\)$ ]]; then
			kind=picture item=${BASH_REMATCH[1]}
			return
		elif [[ $line == "$FENCE"* ]]; then
			kind=${line#"$FENCE"}
			while IFS= read -ru "$guide" line && [[ $line != "$FENCE" ]]; do
				item+=$line$'\n'
			done
			return
		fi
	done
}

# The display in a picture whose name ends in "lcd1" is the emulator's "e".
check_picture()
{
	local display=d

	[[ $1 != *lcd1.svg ]] || display=e
	settle
	draw-glass --svg "$EMU/$display/raw" >"/dev/out/$1"
	[[ ${REDRAW-} ]] || cmp "/dev/out/$1" "$GUEST/Documentation/pictures/$1" ||
		fail "it shows this; if that is right, run make guide-pictures: $(<"$EMU/$display/glass")"
}

# A test sets $expected_status before commands that are meant to fail.
paste_into_a_shell()
{
	local status

	# What an earlier block has left running goes on printing at the end of the file.
	: >"$TMPDIR/printed"
	set +e
	(
		set -e
		eval "$1"
	) >>"$TMPDIR/printed" 2>&1
	status=$?
	set -e
	((status == ${expected_status:-0})) || fail "$1 ended with $status: $(<"$TMPDIR/printed")"
	settle
}

act_on_item()
{
	case $kind in
	sh) paste_into_a_shell "$item" ;;
	ini) printf %s "$item" >"$CONFIG" && reboot ;;
	text) [[ $(<"$TMPDIR/printed") == *"${item%$'\n'}"* ]] || fail "not in: $(<"$TMPDIR/printed")" ;;
	picture) check_picture "$item" ;;
	*) printf %s "$item" >"${file_name:?}" && file_name= ;;
	esac
}

# follow_to TEXT: acts on the items up to and including the first that has TEXT in it.
follow_to()
{
	while read_item; [[ $kind ]]; do
		act_on_item
		[[ $item != *"$1"* ]] || return 0
	done
	fail "the section has no more: $1"
}

follow_to_the_end()
{
	while read_item; [[ $kind ]]; do
		act_on_item
	done
}

# pass_over TEXT: the next item has TEXT in it, and cannot be acted on here.
pass_over()
{
	read_item
	[[ $item == *"$1"* ]] || fail "the next item has no '$1': $item"
}

# The suite opens each section of its page, in the page's order.
opens_each_section()
{
	diff <(sed -n 's/^## //p' "$GUIDE") <(sed -n "s/^\topen_section ['\"]\(.*\)['\"]/\1/p" "$0")
}

# shellcheck disable=SC2120 # the emulator's options are optional
plug_a_1602()
{
	emu plug d hd44780 16x2 backpack at=1:0x27 "$@"
}

# shellcheck disable=SC2120 # the emulator's options are optional
a_pi_whose_1602_is_set_up()
{
	be_a_pi
	plug_a_1602 "$@"
	echo dtoverlay=hd44780-pcf8574 >"$CONFIG"
	reboot
}
