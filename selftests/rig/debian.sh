# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Unpacks Debian packages of any suite and architecture, installing nothing.

KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# host_mirror LABEL: where the host's apt gets the archive with that label.
host_mirror()
{
	# shellcheck disable=SC2016 # apt expands this
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

# sources_for SUITE: a sources.list.
sources_for()
{
	local main security

	[ -n "$(host_mirror Debian)" ] || as_root apt-get update >&2 || true
	main=$(host_mirror Debian)
	security=$(host_mirror Debian-Security)
	[ -n "$main" ] || die "this host's apt settings name no Debian mirror"
	echo "deb [signed-by=$KEYRING] $main $1 main"
	if [ "$1" = bookworm ]; then
		echo "deb [signed-by=$KEYRING] ${security:-${main%/}-security} $1-security main"
	fi
}

# use_suite SUITE [ARCHITECTURE...]: point unpack and depends_on at a fresh index of SUITE.
use_suite()
{
	local dir=$CACHE/apt/$1 architecture

	wait_for_apt
	mkdir -p "$dir/lists/partial" "$dir/archives/partial"
	touch "$dir/status"
	sources_for "$1" >"$dir/sources.list"
	APT=(-o "Dir::Etc::SourceList=$dir/sources.list" -o Dir::Etc::SourceParts=/dev/null
	     -o "Dir::State::Lists=$dir/lists" -o "Dir::State::status=$dir/status"
	     -o "Dir::Cache=$dir" -o APT::Architectures::=arm64 -o Acquire::Retries=3
	     -o "APT::Sandbox::User=$(id -un)")
	for architecture in "${@:2}"; do
		APT+=(-o "APT::Architectures::=$architecture")
	done
	apt-get "${APT[@]}" update
}

# pick_release SERIES ARCHITECTURE: the newest of the kernels with headers in the list of packages
# on stdin, or with OLDEST=1 the oldest. Take its unsigned image, which is published together with
# the headers. The signed image and the metapackages follow later, and until then they name a
# kernel whose headers are gone.
pick_release()
{
	grep -oP "^linux-headers-\K\Q$1\E\.\d+(-\d+|\+deb\d+)-$2(?= )" | sort "-V${OLDEST:+r}" |
		tail -n 1 || die "the Debian mirror has no headers of Linux $1 for $2"
}

# depends_on PACKAGE PREFIX: its dependency whose name starts with PREFIX.
depends_on()
{
	apt-cache "${APT[@]}" depends "$1" | grep -oP "Depends: <?\K$2[^:>]*" | sed -n 1p
}

# unpack PACKAGE...: into the current directory.
unpack()
{
	local deb

	apt-get "${APT[@]}" download "$@"
	flock --unlock 8
	for deb in ./*.deb; do
		dpkg -x "$deb" .
		rm "$deb"
	done
}
