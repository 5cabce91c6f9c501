# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Paths, messages and host packages: what every script of the rig starts with.

set -euo pipefail
shopt -s inherit_errexit

RIG=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
TOP=$(cd "$RIG/../.." && pwd)
CACHE=${GPIOLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/gpiolcd}
OUT=$TOP/build
CROSS=aarch64-linux-gnu-
CROSS32=arm-linux-gnueabihf-
JOBS=$(nproc)
OUT_OF_TIME="# Time ran out: the guest gave no verdict in"
export OUT_OF_TIME RIG TOP CACHE OUT CROSS CROSS32 JOBS

# The rig runs make in other trees, which must not inherit our variables.
unset MAKEFLAGS MAKELEVEL MFLAGS
PATH=$PATH:/usr/sbin:/sbin
mkdir -p "$CACHE" "$OUT"

die()
{
	echo "error: $*" >&2
	exit 1
}

as_root()
{
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# step TITLE COMMAND...: print dots while COMMAND runs, its output if it fails.
step()
{
	local title=$1 log start=$SECONDS ticker status

	shift
	log=$(mktemp)
	printf '%s ' "$title" >&2
	(while sleep 3 >/dev/null 2>&1 && kill -0 $$; do printf .; done) >&2 &
	ticker=$!
	set +e
	(set -e; "$@") >"$log" 2>&1 </dev/null
	status=$?
	set -e
	kill "$ticker"
	wait "$ticker" 2>/dev/null || true
	if [ "$status" = 0 ]; then
		echo " done ($((SECONDS - start)) s)" >&2
	else
		echo " FAILED" >&2
		tail -n 60 "$log" >&2
	fi
	rm "$log"
	return "$status"
}

# Checks may run side by side, but apt does one thing at a time. Call this in a subshell,
# which then has its turn until it ends.
wait_for_apt()
{
	exec 8>"$CACHE/apt.lock"
	flock 8
}

apt_install()
{
	wait_for_apt
	# A broken third-party source is no reason to stop.
	as_root apt-get update || true
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends "$@"
}

# need PACKAGE...: install those that the host lacks.
need()
{
	local package missing=()

	command -v dpkg-query >/dev/null || die "the test rig needs a Debian host"
	for package; do
		dpkg-query -W -f '${Status}' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing+=("$package")
	done
	[ ${#missing[@]} != 0 ] || return 0
	as_root true || die "as root, run: apt-get install ${missing[*]}"
	step "Installing ${missing[*]}" apt_install "${missing[@]}"
}

need_arm64_compiler()
{
	need make gcc libc6-dev
	[ "$(dpkg --print-architecture)" = arm64 ] ||
		need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
}

# Prints a name for what is on standard input, for the cache.
short_hash()
{
	sha256sum | cut -c1-12
}

# cached DIR TITLE COMMAND...: unless DIR is complete, run COMMAND in it.
cached()
{
	local dir=$1 title=$2

	shift 2
	mkdir -p "$(dirname "$dir")"
	(
		flock 9
		[ ! -e "$dir/.complete" ] || exit 0
		rm -rf "$dir"
		mkdir "$dir"
		cd "$dir"
		step "$title" "$@"
		touch .complete
	) 9>"$dir.lock"
}
