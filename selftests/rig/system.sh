# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A throw-away Debian system in SYSTEM, of the host's architecture, with the boot
# partition of a Raspberry Pi.

# shellcheck source=selftests/rig/guest.sh
. "$RIG/guest.sh"

FLAVOUR=$(dpkg --print-architecture)

# inside COMMAND: run a shell command there, as root. Its mounts end with it.
# INITRD=No spares a kernel's installation the making of an initramfs.
inside()
{
	# shellcheck disable=SC2016 # the inner shell expands these
	as_root unshare --mount sh -ec 'mount -t proc proc "$0/proc"; exec chroot "$0" "$@"' \
		"$SYSTEM" env -i HOME=/root PATH=/usr/local/bin:/usr/sbin:/usr/bin LC_ALL=C.UTF-8 \
		DEBIAN_FRONTEND=noninteractive INITRD=No bash -euo pipefail -c "$1"
}

# pretend RELEASE: what uname -r says there from now on.
pretend()
{
	inside "echo $1 >/etc/pretend-release"
}

# release_of SERIES: of the kernel that is installed there.
release_of()
{
	basename "$SYSTEM/lib/modules/$1".*
}

# add_kernel SERIES
add_kernel()
{
	local release

	release=$(inside 'apt-cache search -n linux-headers' | newest_release "$1" "$FLAVOUR")
	inside "apt-get install -y --no-install-recommends \
		linux-image-$release-unsigned linux-headers-$release"
}

make_system()
{
	# The host knows how its mirror is to be reached.
	apt-config dump Acquire | grep -E 'Proxy|Check-|Retries' >"$SYSTEM.conf" || true
	(wait_for_apt && sources_for bookworm) >"$SYSTEM.list"
	as_root mmdebstrap --variant=apt --skip=cleanup/apt/lists \
		"--aptopt=$SYSTEM.conf" --dpkgopt=force-unsafe-io \
		'--dpkgopt=path-exclude=/lib/modules/*/kernel/*' \
		'--dpkgopt=path-exclude=/usr/lib/modules/*/kernel/*' \
		'--dpkgopt=path-include=*/modules/*/kernel/fs/configfs/*' \
		--include=ca-certificates,cpio,device-tree-compiler,dkms,git,libc6-dev,mount,udev \
		--include=python3,systemd \
		bookworm "$SYSTEM" - <"$SYSTEM.list"

	inside 'printf "#!/bin/sh\nexit 101\n" >/usr/sbin/policy-rc.d
		dpkg-divert --no-rename /bin/uname
		mv /bin/uname /bin/uname.distrib
		cat >/bin/uname <<-"END"
		#!/bin/sh
		[ "$*" != -r ] || exec cat /etc/pretend-release
		exec /bin/uname.distrib "$@"
		END
		chmod +x /bin/uname /usr/sbin/policy-rc.d
		mkdir -p /boot/firmware/overlays
		ln -s firmware/overlays /boot/overlays
		echo stock >/boot/firmware/overlays/hd44780-lcd.dtbo
		echo "[all]" >/boot/firmware/config.txt'
	pretend none
	add_kernel 6.1
	pretend "$(release_of 6.1)"
}

# boot_system SERIES GROUP: with its own udev and modprobe, and the modules that DKMS
# built. The node has to come up with that group.
boot_system()
{
	local KERNEL=$SYSTEM.kernel ROOT=$SYSTEM machine=("${VIRT[@]}" -m 1G) status=0

	if [ "$FLAVOUR" = amd64 ]; then
		local QEMU=qemu-system-x86_64 CONSOLE="console=ttyS0 loglevel=1"

		need qemu-system-x86
		machine=(-m 1G)
	fi
	mkdir -p "$KERNEL"
	inside "cat /boot/vmlinuz-$(release_of "$1")" >"$KERNEL/Image"

	as_root cp "$RIG/guest/system-init" "$SYSTEM/init"
	inside 'cd /; find . -xdev -regextype posix-extended \
		-regex "./(boot|proc|srv|var|usr/(include|share|src|lib/(gcc|git-core)))/.*" \
		-prune -o -size -8M -print | cat - <(find ./srv/kselftest ./usr/share/gpiolcd) |
		cpio --quiet -o -H newc; rm init' >"$ROOT.cpio"

	boot "$SYSTEM.log" "$2" "${machine[@]}" || status=$?
	cat "$SYSTEM.log"
	return "$status"
}
