#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Leaves $COUNT random streams for the host, each with a picture of the glass after it.
set -e

# shellcheck source=tests/harness/board.sh
. "$GUEST/tests/harness/board.sh"

# As in the simulator, the display is to begin blank.
modprobe auxlcd use_charlcd=0
# shellcheck disable=SC2153 # set on the kernel's command line
attach "$BOARD"
echo 0 >$SYS/refresh_ms
cd /dev/out
lcdtest streams "$SEED" "$COUNT"
for stream in stream-*; do
	dd if="$stream" of=/dev/lcd0 bs=4096 conv=fsync status=none
	draw-glass --svg $EMU/d/raw >"glass-${stream#*-}"
done
echo '# finished'
