#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Makes the panels that /srv/hardware lists, each on a line with its number and its words.
# It uses insmod, because modprobe would load the driver together with the simulator.

[ -e /srv/hardware ] || exit 0
insmod "$(modinfo -n gpiolcd-sim)" panel=none
while read -r number words; do
	if [ "$number" = multiplexer ]; then
		modprobe tca9548a "$words"
	else
		echo "add $number $words" >/sys/kernel/debug/gpiolcd-sim/control
	fi
done </srv/hardware
