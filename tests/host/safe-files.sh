# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# No request and no odd file makes lcdctl lose or damage what the user has.

# shellcheck source=tests/harness/images.sh
. "$top/tests/harness/images.sh"

links_resolve_within_the_image()
{
	local outside=${image%/*}/outside

	new_image
	rm -rf "$outside"
	mkdir -p "$outside" "$image/etc/modules-load.d"
	ln -s "$outside" "$image/etc/modprobe.d"
	ln -s ../../../outside/modules "$image/etc/modules-load.d/auxlcd.conf"
	setup --bus 1 "${BACKPACK[@]}"
	[[ -z $(ls -A "$outside") ]]
	grep addr=0x27 "$image$outside/auxlcd.conf"
	grep -x auxlcd-i2c "$image/outside/modules"
}

only_regular_files_are_read_and_written()
{
	new_image 'include extra.txt\n'
	mkfifo "${config%/*}/extra.txt"
	refuses 1 'extra.txt: it is not a regular file' "${BACKPACK[@]}"
	ln -sf extra.txt "${config%/*}/extra.txt"
	refuses 1 'extra.txt: Too many levels' "${BACKPACK[@]}"
}

# Each limit lets it get a little further.
too_little_memory_changes_nothing()
{
	local kilobytes failures=0

	new_image ''
	seq -f '# %0998g' 1000 | tee "$image/original" >"$config"
	for kilobytes in {3300..30000..300}; do
		(ulimit -v "$kilobytes" && setup "${BACKPACK[@]}") && break
		cmp "$image/original" "$config"
		[[ $(echo "$config"*) == "$config" ]]
		((++failures))
	done
	((failures > 3))
	cmp "$image/original" "$config.before-lcdctl"
	cmp -n 1001000 "$image/original" "$config"
	grep -x "$OUR_LINE,number=0" "$config"
}

setups_at_once_lose_no_line()
{
	local round address

	for round in {1..10}; do
		echo "round $round"
		new_image ''
		for address in 0x2{0..7}; do
			setup --chip hd44780-pcf8574 --addr "$address" >/dev/null &
		done
		wait
		[[ $(grep -o 'number=.' "$config" | sort -u | wc -l) == 8 ]]
	done
}

what_is_typed_stays_one_value()
{
	new_image ''
	refuses 2 'cannot name a bus' "${BACKPACK[@]}" --bus $'1\rgreeting=x'
	refuses 2 'cannot name a bus' "${BACKPACK[@]}" --bus ' 1'
	refuses 2 'is no pin' --chip splc780d --pins $'rs=\n5'
	refuses 2 "'\\+21' is no pin" --chip splc780d --pins rs=+21,en=21
	refuses 2 'used twice' --chip splc780d --pins rs=021,en=0x15
	setup "${BACKPACK[@]}"
	refuses_change 1 'unknown character ROM' rom=a00,addr=0x20
	refuses_change 2 'control character|unknown' farewell=$'dark\rdtoverlay=x'
}

a_root_with_the_characters_of_a_pattern()
{
	local image="$image/img[1]"

	new_image
	setup --bus 1 "${BACKPACK[@]}"
	refuses 0 'set up already' --bus 1 "${BACKPACK[@]}"
}

# Each has nearly 1 MiB of one kind of line. The limits end a program that needs the square of that.
large_files_take_memory_in_proportion()
{
	local line

	for line in '' '#' 'include config.txt' dtoverlay=x dtparam=a,b '[pi4]' "$FIRST_MARK"$'\n'"$LAST_MARK"; do
		new_image ''
		setup "${BACKPACK[@]}"
		yes "$line" | head -n $((1000000 / (${#line} + 1) / 2 * 2)) >"$image/many"
		if [[ $line == '# W'* ]]; then
			cat "$image/many" >>"$config"
		else
			sed -i "1r $image/many" "$config"
		fi
		(ulimit -v 400000 -t 60 && change width=20 && setup --undo) >/dev/null
		! grep -q hd44780 "$config" || return
	done
	new_image "dtoverlay=rw1063\\ndtparam=rom=a00$(printf ',a=b%.0s' {1..100000})\\n"
	(ulimit -v 400000 -t 60 && change --yes width=16) >/dev/null
	new_image
	setup --bus 1 "${BACKPACK[@]}"
	yes 'options auxlcd-i2c a=b' | head -n 40000 >>"$options"
	(ulimit -v 400000 -t 60 && change width=20 && setup --undo) >/dev/null
}

a_file_of_more_than_1_mib_is_refused()
{
	new_image ''
	truncate -s 1048577 "$config"
	refuses 1 'larger than 1 MiB' "${BACKPACK[@]}"
	seq -f '#%01022g' 1024 >"$config"
	refuses 1 'would be larger than 1 MiB' "${BACKPACK[@]}"
}

verdicts links_resolve_within_the_image only_regular_files_are_read_and_written \
	too_little_memory_changes_nothing setups_at_once_lose_no_line what_is_typed_stays_one_value \
	a_root_with_the_characters_of_a_pattern large_files_take_memory_in_proportion \
	a_file_of_more_than_1_mib_is_refused
verdict "the fuzzer's short run" "$top/tests/fuzz/run" files
