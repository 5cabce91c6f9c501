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

fetch_dt_schema()
{
	local tool

	use_suite bookworm
	unpack dt-schema python3-{attr,jsonschema,pyrsistent}
	mkdir -p wrappers
	for tool in dt-validate dt-doc-validate; do
		cat >"wrappers/$tool" <<-'END'
		#!/bin/sh
		root=${0%/*/*}
		PYTHONPATH=$root/usr/lib/python3/dist-packages PYTHONWARNINGS=ignore \
			exec /usr/bin/python3 "$root/usr/bin/${0##*/}" "$@"
		END
	done
	chmod +x wrappers/*
}

# Debian 13 has no such package. It gets that of Debian 12, with the jsonschema that this needs.
need_dt_schema()
{
	if grep -q bookworm /etc/os-release; then
		need dt-schema
	else
		need python3-libfdt python3-rfc3987 python3-ruamel.yaml
		cached "$CACHE/dt-schema" "Fetching dt-schema" fetch_dt_schema
		PATH=$CACHE/dt-schema/wrappers:$PATH
	fi
}

# Prints the names of the tests, which are those of their files after "test-".
host_tests()
{
	find "$TOP/selftests/host" -name 'test-*' | sed 's/.*test-//; s/\..*//' | sort
}

need_host_tools()
{
	need_dt_schema
	need make gcc libc6-dev device-tree-compiler libncurses-dev libvterm-dev \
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
