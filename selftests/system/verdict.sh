#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# systemd runs this last in a shutdown, when the disk is read-only. The host then ends QEMU.

verdict=good
! dmesg | grep -A 60 -E 'WARNING:|BUG:|Call [Tt]race:' >/dev/console || verdict=bad
printf '\nguest verdict: %s.\n' $verdict >/dev/console
