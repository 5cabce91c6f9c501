# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdctl.

_lcdctl()
{
	local current=${COMP_WORDS[COMP_CWORD]} place='--row --column --centre --right'
	local time='--for --priority --blink' command='' words i

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --device) ((++i)) ;;
		-*) ;;
		*) command=${command:-${COMP_WORDS[i]}} ;;
		esac
	done

	case $command in
	'') words='setup print marquee bar big run clear reset reinit display cursor backlight
		contrast glyph keys lend start show info doctor help --version' ;;
	setup) words='16x2 20x4 --board --bus --chip --file --yes --dry-run --remove' ;;
	start) words=--restart ;;
	print) words="$place $time --width --height --wrap --keep-start --follow --pages --interval
		--rounds --file" ;;
	marquee) words="--row --column --width --interval --rounds --still --file $time --pause
		--follow" ;;
	bar) words="$place $time --width" ;;
	big) words="$place $time --width --height" ;;
	clear) words='--row --column --width' ;;
	run) words="--row --column --width --height --priority $(compgen -c -- "$current" | grep -v ^-)" ;;
	display) words='on off' ;;
	cursor) words='off on blink both' ;;
	backlight) words='on off red orange yellow green cyan blue magenta white' ;;
	glyph) words='--file --release' ;;
	lend) words="--yes $(compgen -c -- "$current" | grep -v ^-)" ;;
	keys) words=--count ;;
	show) words=--watch ;;
	info) words=--json ;;
	doctor) words=--quick ;;
	esac
	words+=' --device --help'

	case ${COMP_WORDS[COMP_CWORD - 1]} in
	-f | --file)
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$current")
		return
		;;
	-d | --device) words=$(compgen -G '/dev/lcd[0-9]*') ;;
	--board) words='pins i2c mcp23008 mcp23017 aip31068 st7032' ;;
	--bus | --count) words= ;;
	--chip) words=$(cd /dev && compgen -G 'gpiochip*') ;;
	-r | --row) words='0 1 2 3' ;;
	--height) words='1 2 3 4' ;;
	-[cwin] | --column | --width | --interval | --rounds | --for | --pause | --priority) words= ;;
	esac

	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _lcdctl lcdctl
