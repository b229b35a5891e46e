# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # guest.sh sets the folders
# On the host: does to a device tree what a Raspberry Pi's firmware does. It follows need_guest.

# apply_config MODEL FOLDER TREE: changes TREE as FOLDER/config.txt says. MODEL is like pi3 or pi0.
apply_config()
{
	"$guest/tests/firmware/build/firmware" merge "$1" "$2" "$3" "$3"
}
