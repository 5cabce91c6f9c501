# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds and runs the tests that need no guest.

# shellcheck source=selftests/rig/kernel.sh
. "$RIG/kernel.sh"

KSELFTEST=$CACHE/source/6.12/tools/testing/selftests

# make_tests TARGET...
make_tests()
{
	make -s -C "$TOP/selftests" -j"$JOBS" "O=$OUT" "CROSS=$CROSS" "CROSS32=$CROSS32" \
		"KSELFTEST=$KSELFTEST" "$@"
}

# Prints the names of the tests, which are those of their files after "test-".
host_tests()
{
	find "$TOP/selftests/host" -name 'test-*' | sed 's/.*test-//; s/\..*//' | sort
}

need_host_tools()
{
	need make gcc libc6-dev device-tree-compiler dt-schema libncurses-dev libvterm-dev \
		musl-tools ncurses-bin python3 python3-libfdt python3-yaml
	need "libpython$(/usr/bin/python3 -c 'import sys; print("%d.%d" % sys.version_info[:2])')-testsuite"
}

# run_host_test NAME: builds only what that test needs.
run_host_test()
{
	local program=$TOP/selftests/host/test-$1.py

	if [ ! -e "$program" ]; then
		program=$OUT/host/test-$1
		kernel_source 6.12 >/dev/null
	fi
	make_tests "for-$1" && TERMINFO=$OUT/host/terminfo "$program"
}
