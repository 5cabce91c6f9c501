# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds the kselftest collection, and installs it as the kernel's kselftest_install.sh would.

# install_collection KSELFTEST BUILD-DIRECTORY DESTINATION MAKE-ARGUMENT...
install_collection()
{
	local make=(make -s -C "$TOP/selftests/gpiolcd" "KSELFTEST=$1" "OUTPUT=$2" "${@:4}")

	mkdir -p "$2" "$3"
	"${make[@]}" -j"$JOBS" "INSTALL_PATH=$3/gpiolcd" install
	"${make[@]}" COLLECTION=gpiolcd emit_tests >"$3/kselftest-list.txt"
	cp -r "$1"/{kselftest,run_kselftest.sh} "$3"
}
