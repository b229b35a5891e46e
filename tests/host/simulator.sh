# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154,SC2016 # tests/run sets the folders; many texts are for other shells
# lcdctl simulate: the programs that it serves, and those that it cannot.

# shellcheck source=tests/harness/simulated.sh
. "$top/tests/harness/simulated.sh"

# compile NAME STATEMENTS [FLAG...]
compile()
{
	printf '#include <%s.h>\n' fcntl pthread signal stdio stdlib unistd sys/ioctl sys/mman >"$1.c"
	echo "int main(void) { $2; return 0; }" >>"$1.c"
	cc -O2 -o "$1" "$1.c" "${@:3}"
}

a_shell_writes_and_reads_every_node()
{
	echo one >/dev/lcd
	echo two | grep w >/dev/lcd0
	echo three >/dev/ttyLCD0
	sh -c 'printf four >>/dev/lcd0'
	shows 'one|two|three|four'
	reads 'one|two|three|four'
	same "$(sed -n 2p </dev/lcd0) $(stty size </dev/ttyLCD0)" 'two                  4 20'
	test -c /dev/lcd -a -w /dev/lcd0 -a ! -e /dev/lcd1
	same "$(echo /dev/lcd* /dev/nul?)" '/dev/lcd /dev/lcd0 /dev/null'
	refused eval 'echo x >/dev/lcd1'
}

writes_that_go_round_the_library_keep_their_order()
{
	exec {tty}>/dev/ttyLCD0 {one}>/dev/lcd0 {two}>/dev/lcd0
	# The simulator wakes to find whatever has not waited for it.
	(sleep 0.2 && kill -CONT $PPID) &
	kill -STOP $PPID
	printf a >&$tty
	printf b >&$two
	reads ab
	for _ in {1..200}; do
		printf '\fa' >&$one
		printf b >&$two
		printf c >&$one
		printf d >&$tty
		printf e >&$two
		reads abcde
	done
}

any_spelling_of_a_path_leads_there()
{
	ln -s /dev/lcd0 linked
	printf a >linked
	(cd /dev && printf b >lcd0)
	printf c >/tmp/../dev/.//lcd
	sh -c 'printf d >/dev/stdout' >/dev/lcd0
	env -i /bin/sh -c 'printf e >/dev/lcd'
	python3 -c 'import subprocess; subprocess.run(["/bin/sh", "-c", "printf f >/dev/lcd"], env={})'
	python3 -c 'import os; os.environ.clear(); os.system("printf g >/dev/lcd")'
	ln -s /dev nodes
	printf h >nodes/lcd
	shows abcdefgh
	ln -s /sys/class/leds/lcd0::backlight light
	echo 0 >light/brightness
	same "$(</sys/class/leds/lcd0::backlight/brightness)" 0
	same "$(cd "$SYS" && cat width ../lcd0/height | xargs)" '20 4'
}

c_with_stdio()
{
	compile stdio 'char row[32]; struct winsize size; FILE *lcd = fopen("/dev/lcd0", "w");
		ioctl(fileno(lcd), TIOCGWINSZ, &size);
		fprintf(lcd, "%dx%d\n", size.ws_col, size.ws_row); fclose(lcd);
		if (!freopen("/dev/lcd", "w", stdout)) return 1;
		printf("%.4s!", fgets(row, 32, fopen("/dev/lcd0", "r")))' -D_FORTIFY_SOURCE=2
	./stdio
	shows '20x4|20x4!'
}

c_reads_back_through_stdio()
{
	compile back 'char row[32]; FILE *both = fopen("/dev/lcd0", "r+"), *reader = fopen("/dev/lcd0", "r");
		setbuf(reader, NULL); fgets(row, 32, reader);
		fputs("new", both); rewind(both); printf("%.3s ", fgets(row, 32, both));
		rewind(reader); printf("%.3s %zd", fgets(row, 32, reader), write(fileno(reader), "x", 1))' \
		-fsanitize=address
	same "$(ASAN_OPTIONS+=:detect_leaks=0 ./back)" 'new new -1'
}

threads_and_signal_handlers_work_as_ever()
{
	compile threads 'void *flood(void *file) { for (;;) write((long)file, "x", 1); }
		pthread_t thread; char name[16];
		pthread_create(&thread, NULL, flood, (void *)(long)open("/dev/null", O_WRONLY));
		for (int i = 0; i < 3000; i++) { sprintf(name, "V%d", i); setenv(name, "1", 1); }' -pthread
	compile handler 'void handle(int number) { write(open("/dev/lcd0", O_WRONLY), "caught", 6); }
		long size = sysconf(_SC_MINSIGSTKSZ) + 5000;
		char *room = mmap(NULL, 1 << 17, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0) + (1 << 16);
		mprotect(room, size, PROT_READ | PROT_WRITE); sigaltstack(&(stack_t) { room, 0, size }, NULL);
		sigaction(SIGUSR1, &(struct sigaction) { .sa_handler = handle, .sa_flags = SA_ONSTACK }, NULL);
		raise(SIGUSR1)' -Wl,-z,now
	for _ in {1..30}; do
		./threads
	done
	./handler
	shows caught
}

a_signal_to_the_group_arrives_once()
{
	setsid -w lcdctl simulate -- python3 -c 'import os, signal, time
signal.signal(signal.SIGINT, lambda *_: print("caught"))
os.kill(os.getppid(), signal.SIGSTOP)
os.killpg(os.getppid(), signal.SIGINT)
os.kill(os.getppid(), signal.SIGCONT)
time.sleep(1)' >output
	same "$(<output)" caught
}

perl_and_node()
{
	perl -e 'open my $lcd, ">", "/dev/lcd" or die; print $lcd "perl\n"'
	node -e 'const fs = require("fs"); fs.statSync("/dev/lcd0");
		fs.promises.writeFile("/dev/lcd0", "23°C\n")'
	node -e 'console.log(require("fs").readFileSync("/dev/lcd0", "utf8")[0])' >/dev/lcd0
	shows 'perl|23°C|p'
}

a_file_that_stays_open_reads_the_new_text()
{
	python3 - <<-'END'
		import os
		reader, both = (os.open('/dev/lcd0', how) for how in (os.O_RDONLY, os.O_RDWR))
		for text in b'old', b'new':
		    os.write(both, b'\f' + text)
		    os.lseek(both, 0, os.SEEK_SET)
		    assert os.pread(reader, 3, 0) == os.read(both, 3) == text
	END
}

a_script_for_a_backpack_on_any_bus()
{
	/usr/bin/python3 - <<-'END'
		import smbus
		bus = smbus.SMBus(1)
		for byte, rs in [(b, 0) for b in b'\x33\x32\x28\x0c\x01'] + [(b, 1) for b in b'21\xdfC']:
		    for port in byte & 0xf0 | 8 | rs, byte << 4 & 0xf0 | 8 | rs:
		        bus.write_byte(0x27, port | 4)
		        bus.write_byte_data(0x27, port | 4, port)
	END
	shows 21°C
	i2ctransfer -y 30 w4@0x3f 0x2d 0x29 0x1d 0x19
	shows '21°C!'
	same "$(i2cget -y 1 0x27)" 0x19
	refused i2cget -y 1 0x48
	[[ $(i2cdetect -y 1) == *' 27 --'* ]]
	same "$(lcdctl run --addr 0x21 -- i2cdetect -y 1 | cut -c5- | sed 1d | grep -o '[0-9][0-9a-f]')" 21
}

the_settings_and_the_light()
{
	local light=/sys/class/leds/lcd0::backlight

	store long_lines wrap
	printf '%021d' 7 >/dev/lcd
	shows '00000000000000000000|7'
	refused store long_lines nonsense
	refused tee "$SYS/long_lines" <<<nonsense >/dev/null
	refused store width 5
	lcdctl set marquee_ms=50
	same "$(<"$SYS/marquee_ms")" 50
	exits 2 'cannot be simulated' set size=16x2
	exits 2 'for real displays' setup --yes
	lcdctl backlight off
	same "$(<$light/brightness)" 0
	echo 1 >$light/brightness
	same "$(<$light/brightness)" 1
	exits 1 'cannot dim' backlight 30
}

a_coloured_light()
{
	lcdctl backlight '#ff0000'
	same "$(cat /sys/class/leds/lcd0:rgb:backlight/multi_intensity)" '255 0 0'
	grep -q '<rect .* fill="#ff6e6e"' "$AUXLCD_SIMULATOR/svg"
}

programs_share_it_with_windows_and_layers()
{
	echo beneath >/dev/lcd
	lcdctl window -y 3 -x 2 -- echo window
	lcdctl page -y 1 -H 1 -- bash -c 'echo page; lcdctl print --for 60 -x 10 pop
		cp "$AUXLCD_SIMULATOR/text" seen; lcdctl list >list'
	has_rows seen 'beneath|page      pop||  window'
	grep -q 'a page of bash .*: shown' list
	lcdctl clear --layers
	shows 'beneath|||  window'
}

it_shows_stand_ins_when_the_slots_run_out()
{
	same "$(lcdctl simulate --text - -- lcdctl print ąćęłńśźżőű | head -n 1)" 'ąćęłńśźżou      '
	same "$(lcdctl simulate --chip pcf2116 --size 10x1 --text - -- lcdctl print ąćęłńśźżőű)" ąćęłńśźżőű
	same "$(lcdctl simulate --rom cyrillic --size 10x1 --text - -- lcdctl print БГДЖЗИЙЛПФ)" БГДЖЗИЙЛПФ
}

the_command_keeps_its_files_network_and_status()
{
	same "$(echo in | lcdctl simulate -- sh -c 'cat; echo three >&3; echo made >file' 3>&1)" $'in\nthree'
	same "$(<file)" made
	lcdctl simulate -- python3 -c 'import socket; server = socket.create_server(("127.0.0.1", 0))
socket.create_connection(server.getsockname()).send(b"x"); assert server.accept()[0].recv(1) == b"x"'
	exits 7 '^$' simulate -- sh -c 'exit 7'
	exits 143 '^$' simulate -- sh -c 'kill $PPID; sleep 10 >/dev/null 2>&1 & wait'
	exits 127 'missing: No such file' simulate -- missing
	same "$(echo 'echo shell >/dev/lcd' | SHELL=/bin/sh lcdctl simulate --size 5x1 --text -)" shell
}

it_saves_the_last_screen_and_leaves_nothing_behind()
{
	mkdir tmp
	TMPDIR=tmp exits 1 '^$' simulate --text text --svg svg -- \
		sh -c 'lcdctl print --blink last; sleep 0.7; false'
	has_rows text last
	grep -q '^</svg>' svg
	same "$(ls -A tmp)" ''
	exits 1 'missing/text: No such' simulate --text missing/text -- touch ran
	test ! -e ran
	exits 127 'No such' simulate --text text -- missing
	has_rows text last
	lcdctl simulate --text text -- sh -c 'lcdctl page -- echo page; sleep 0.2'
	has_rows text page
	lcdctl simulate --text text -- sh -c 'lcdctl page -- echo page; sleep 0.2; lcdctl print base'
	has_rows text base
	lcdctl simulate --text text -- sh -c 'lcdctl page -- echo page; sleep 0.2; lcdctl print base; lcdctl clear'
	has_rows text ''
}

bad_flags()
{
	exits 2 'size 41x2 is impossible.*40x2' simulate --size 41x2 -- true
	exits 2 "such as 20x4, not '16'" simulate --size 16 -- true
	exits 2 'unknown character ROM.*a00' simulate --rom x -- true
	exits 2 'no module.*rw1063' simulate --chip x -- true
	exits 2 'put -- before text' print -c5 x
}

it_warns_of_what_the_charlcd_core_would_not_take()
{
	local case

	for case in 'printf "\033[2;1Hx" >/dev/lcd|writes .e.2;1H .*swallows' \
		'printf "\033[Lq" >/dev/lcd|writes .e.Lq' 'printf "\033c" >/dev/lcd|writes .ec' \
		'exec 3>/dev/lcd 4>/dev/lcd|while it is open' 'cat /dev/lcd|for reading' \
		'dd if=/dev/null of=/dev/lcd conv=fsync|uses fsync' \
		'printf "\033[L-" >/dev/lcd0; printf "\033[L+" >/dev/lcd|would ignore'; do
		exits 0 "${case#*|}.*use /dev/lcd0" simulate -- sh -c "${case%|*}"
	done
	exits 0 '^$' simulate -- sh -c 'printf "\033[2;1H" >/dev/lcd0; for n in 1 2; do
		printf "\033[2J\033[H\033[Lx1y1;\033[LG01f;\033[L-\033[L+\033[Lk" >/dev/lcd; done'
	same "$(lcdctl simulate -- sh -c 'for n in 1 2 3; do printf "\033[K" >/dev/lcd; done' 2>&1 | wc -l)" 1
}

a_program_that_it_cannot_serve_is_named()
{
	compile static 'puts("ran")' -static
	printf '#!%s\n' "$PWD/static" | install /dev/stdin script
	exits 126 '^lcdctl: ./static is statically linked.*make shell$' simulate -- ./static
	exits 126 'has an interpreter' simulate -- ./script
	exits 0 'static is statically linked, so it will not see.*ran' simulate -- sh -c ./static
	exits 0 '^$' simulate -- sh -c 'ldd /bin/sh >/dev/null'
}

it_needs_no_root_and_no_plain_path()
{
	local as_user=() place

	((EUID)) || as_user=(setpriv --reuid=65534 --regid=65534 --clear-groups --no-new-privs)
	place=$(mktemp -d '/tmp/auxlcd test.XXXX')
	# shellcheck disable=SC2064 # the variable is local
	trap "rm -r '$place'" EXIT
	cp "$guest"/build/{lcdctl,auxlcd-preload.so} "$place"
	chmod -R a+rX "$place"
	cd "$place" || return
	same "$("${as_user[@]}" env -u TMPDIR ./lcdctl simulate --size 2x1 --text - -- lcdctl print ok)" ok
	cp /bin/true capable
	# Only root may give a program capabilities, and only on some file systems.
	if setcap cap_net_raw=ep capable 2>/dev/null; then
		[[ $("${as_user[@]}" ./lcdctl simulate -- ./capable 2>&1) == *'has capabilities'* ]]
	fi
}

# Each character's cells, by the driver's own decoder.
python_counts_cells_as_the_driver_does()
{
	"$guest/tests/lcdtest/build/lcdtest" cells 32 | PYTHONPATH=$guest/tools/python python3 -c '
import sys
from auxlcd._text import split_into_cells
counts = sys.stdin.read()
assert len(counts) == 0x110000 - 32
wrong = [hex(code) for code, count in enumerate(counts, 32)
         if count != "-" and len(list(split_into_cells("x" + chr(code)))) != 1 + int(count)]
assert not wrong, wrong[:20]'
}

the_python_module_under_pytest()
{
	local tests=("$guest"/tests/python/test_{simulated,panel}.py -q -p no:cacheprovider)

	PYTHONPATH=$guest/tools/python /usr/bin/python3 -m pytest "${tests[@]}"
	lcdctl simulate -- /usr/bin/python3 -m pytest "${tests[@]}" -k fixture
}

make_try_without_a_terminal()
{
	make -s -C "$guest" try >output
	grep -x 'Hello! 23°C Grüße €5' output
}

simulated '--size 20x4' a_shell_writes_and_reads_every_node any_spelling_of_a_path_leads_there \
	writes_that_go_round_the_library_keep_their_order c_with_stdio perl_and_node \
	c_reads_back_through_stdio threads_and_signal_handlers_work_as_ever \
	a_file_that_stays_open_reads_the_new_text a_script_for_a_backpack_on_any_bus \
	the_settings_and_the_light programs_share_it_with_windows_and_layers
simulated '--chip grove-lcd-rgb-v5' a_coloured_light
on_the_host it_shows_stand_ins_when_the_slots_run_out the_command_keeps_its_files_network_and_status \
	it_saves_the_last_screen_and_leaves_nothing_behind bad_flags a_signal_to_the_group_arrives_once \
	it_warns_of_what_the_charlcd_core_would_not_take a_program_that_it_cannot_serve_is_named \
	it_needs_no_root_and_no_plain_path python_counts_cells_as_the_driver_does \
	the_python_module_under_pytest make_try_without_a_terminal
