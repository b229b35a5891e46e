# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The tests of the two whole examples. They run in the simulator and in the test kernel, each of
# which has its own "press" and "comes_to_show".

# ask_mpd COMMAND: prints the answer.
ask_mpd()
{
	python3 -c 'import socket, sys
mpd = socket.socket(socket.AF_UNIX)
mpd.connect("mpd.socket")
mpd.sendall(sys.argv[1].encode() + b"\nclose\n")
print(mpd.makefile().read())' "$1"
}

# Debian's MPD, with one silent song and no sound card.
start_mpd()
{
	mkdir music
	python3 -c 'import wave
with wave.open("music/Symphony No. 9, From the New World.wav", "w") as song:
    song.setparams((1, 1, 8000, 0, "NONE", ""))
    song.writeframes(bytes(8000 * 600))'
	printf '%s\n' "music_directory \"$PWD/music\"" "db_file \"$PWD/database\"" \
		"bind_to_address \"$PWD/mpd.socket\"" 'zeroconf_enabled "no"' \
		'audio_output {' 'type "null"' 'name "none"' 'mixer_type "null"' '}' >mpd.conf
	PATH=$PROGRAMS/usr/bin:$PATH mpd --no-daemon --stderr mpd.conf 2>mpd.log &
	trap 'kill $(jobs -p); wait' EXIT
	export MPD_HOST=$PWD/mpd.socket
	for _ in {1..200}; do
		[[ ! -S mpd.socket || $(ask_mpd stats) != *'songs: 1'* ]] || break
		sleep 0.1
	done
	[[ $(ask_mpd $'add ""\nsetvol 40') != *ACK* ]]
}

the_music_player()
{
	start_mpd
	echo beneath >/dev/lcd0
	PYTHONPATH=$GUEST/tools/python /usr/bin/python3 "$GUEST/examples/music-player.py" &
	comes_to_match '·.*\|.*·'
	press enter
	comes_to_show '>Play| Pause'
	press enter
	comes_to_match '^Symphony No. 9,'
	ask_mpd 'seekcur 300' >/dev/null
	comes_to_match '^[^S].*No. 9, F.*\|████████'
	press up
	comes_to_match '^Volume +40\|██████▍'
	press up
	comes_to_match '^Volume +45'
	comes_to_match '^[^V].*\|████████'
	[[ $(ask_mpd status) == *'volume: 45'* ]]
	press enter
	comes_to_show '>Play| Pause'
	press up enter
	comes_to_match '·.*\|.*·'
	kill -KILL $!
	comes_to_show beneath
}

the_servers_status()
{
	local unit

	trap 'kill $(jobs -p); wait' EXIT
	# As the units' ExecStart has them.
	for unit in page@load page@disk; do
		eval "$(sed -n "s|^ExecStart=/usr/local/bin|exec $GUEST/examples|; T; s/%i/${unit#*@}/p" \
			"$GUEST/examples/lcd-${unit%@*}@.service")" &
		comes_to_match '^Load [0-9.]+\|RAM .* free$'
	done
	comes_to_match '^Disk [0-9]+% full\|.* free$'
	"$GUEST/examples/server-status" alert backup
	comes_to_show 'Failed: backup'
	refused "$GUEST/examples/server-status" reboot
}
