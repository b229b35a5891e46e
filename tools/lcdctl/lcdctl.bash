# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# bash completion for lcdctl

_lcdctl()
{
	local current=${COMP_WORDS[COMP_CWORD]} word commands command='' choices=''

	commands=$(lcdctl --help | sed -n 's/^  \([a-z]*\).*/\1/p')
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ " ${commands//[[:space:]]/ } " != *" $word "* ]] || command=${command:-$word}
	done

	case ${COMP_WORDS[COMP_CWORD - 1]} in
	-d | --display) choices=$(compgen -G '/dev/lcd[0-9]*' | cut -d/ -f3) ;;
	-a | --align) choices='left center right' ;;
	--chip) choices=$(lcdctl setup --chip help 2>&1 | sed -n 's/^  \([^ ]*\).*/\1/p') ;;
	backlight) choices='on off' ;;
	*)
		if [[ $current == -* ]]; then
			choices=$(lcdctl ${command:+"$command"} --help | grep -oE -- ' --[a-z-]+' | sort -u)
			[[ $command ]] && choices+=' --help' || choices+=' --display'
		elif [[ -z $command ]]; then
			choices=$commands
		elif [[ $command == set && $current != = && ${COMP_WORDS[COMP_CWORD - 1]} != = ]]; then
			choices="size= $(lcdctl set 2>/dev/null | sed -n 's/^  \([^=]*=\).*/\1/p' | sort -u)"
			compopt -o nospace 2>/dev/null
		fi
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}

complete -o default -F _lcdctl lcdctl
