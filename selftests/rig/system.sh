# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A throw-away Debian system of the host's architecture, with systemd and an ordinary user.
#
# It lives on a disk image. Between boots that is mounted on SYSTEM, so that what compiles or
# needs the network runs in a chroot, at the host's speed.

# shellcheck source=selftests/rig/guest.sh
. "$RIG/guest.sh"

FLAVOUR=$(dpkg --print-architecture)
SYSTEM_PACKAGES=(busybox-static ca-certificates cpio cron device-tree-compiler dkms git gpiod
	i2c-tools iproute2 libc6-dev mount procps python3-{setuptools-whl,smbus2,venv,wheel-whl}
	sudo systemd systemd-sysv udev)
# Of the kernel's modules it gets only these, since depmod takes long over all of them.
BOOT_MODULES=(virtio_pci virtio_blk crc32c_generic ext4)
SYSTEM_MODULES=('virtio*' crc16 crc32c_generic ext4 jbd2 mbcache configfs evdev i2c-dev i2c-mux
	ledtrig-timer)

# inside COMMAND: run a shell command there, as root. Its mounts end with it.
# INITRD=No spares a kernel's installation the making of an initramfs.
inside()
{
	# shellcheck disable=SC2016 # the inner shell expands these
	as_root unshare --mount --uts sh -ec \
		'hostname shed; mount -t proc proc "$0/proc"; exec chroot "$0" "$@"' \
		"$SYSTEM" env -i HOME=/root PATH=/usr/local/bin:/usr/sbin:/usr/bin LC_ALL=C.UTF-8 \
		DEBIAN_FRONTEND=noninteractive INITRD=No bash -euo pipefail -c "$1"
}

# pretend RELEASE: what uname -r says in the chroot from now on. A boot hides that file.
pretend()
{
	inside "echo $1 >/run/pretend-release"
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

	release=$(inside 'apt-cache search -n linux-headers' | pick_release "$1" "$FLAVOUR")
	inside "apt-get install -y --no-install-recommends \
		linux-image-$release-unsigned linux-headers-$release"
}

mount_system()
{
	mkdir -p "$SYSTEM"
	as_root mount -o loop,nobarrier "$SYSTEM.disk" "$SYSTEM"
}

unmount_system()
{
	! mountpoint -q "$SYSTEM" || as_root umount "$SYSTEM"
}

# Makes system.disk in the current directory.
make_system()
{
	local SYSTEM=$PWD/system module options=()

	truncate -s 6G system.disk
	mkfs.ext4 -q -O ^has_journal system.disk
	mount_system
	trap unmount_system EXIT

	# The host knows how its mirror is to be reached.
	apt-config dump Acquire | grep -E 'Proxy|Check-|Retries' >apt.conf || true
	(wait_for_apt && sources_for bookworm) >sources.list
	for module in "${SYSTEM_MODULES[@]}"; do
		options+=("--dpkgopt=path-include=*/modules/*/kernel/*/$module.ko*")
	done
	as_root mmdebstrap --variant=apt --skip=cleanup/apt/lists --aptopt=apt.conf \
		--dpkgopt=force-unsafe-io '--dpkgopt=path-exclude=*/modules/*/kernel/*' \
		'--dpkgopt=path-exclude=/usr/share/locale/*' "${options[@]}" \
		"--include=${SYSTEM_PACKAGES[*]}" bookworm "$SYSTEM" - <sources.list
	inside "$(cat "$RIG/guest/make-system")"
	pretend none
	add_kernel 6.1
	pretend "$(release_of 6.1)"
	inside 'apt-get clean'

	trap - EXIT
	unmount_system
}

# new_system: mount a fresh copy of that disk on SYSTEM, with the tests in /srv/tests.
new_system()
{
	local base

	need e2fsprogs mmdebstrap
	base=$CACHE/system-$({
		declare -p SYSTEM_PACKAGES SYSTEM_MODULES
		declare -f make_system add_kernel
		cat "$RIG/guest/make-system"
	} | short_hash)
	cached "$base" "Making a Debian system with Linux 6.1" make_system
	unmount_system
	cp --sparse=always "$base/system.disk" "$SYSTEM.disk"
	mount_system

	as_root cp -rT "$TOP/selftests/system" "$SYSTEM/srv/tests"
	as_root cp "$TOP/selftests/python/harness.py" "$SYSTEM/srv/tests"
	inside 'python3 -m compileall -q /srv/tests
		systemctl -q enable /srv/tests/{hardware,boot-test}.service
		install -D /srv/tests/verdict.sh /usr/lib/systemd/system-shutdown/verdict'
}

# Prints an initramfs that does nothing but mount the disk.
system_initramfs()
{
	inside "cd \$(mktemp -d); cp /bin/busybox .; mkdir dev root
		echo '#!/busybox sh' >init; chmod +x init
		modprobe -S $1 -a --show-depends ${BOOT_MODULES[*]} |
			awk '/^insmod/ && !seen[\$2]++ { print \$2 }' | while read -r module; do
				xz -dcf \$module >\$(basename \$module .xz)
				echo /busybox insmod /\$(basename \$module .xz) >>init
			done
		echo '/busybox mount -t devtmpfs none /dev; /busybox mount -t ext4 /dev/vda /root
			exec /busybox switch_root /root /sbin/init' >>init
		find . | cpio --quiet -o -H newc; rm -r \$PWD"
}

# boot_system LOG SERIES FILE STAGE: boot that kernel, run a stage of a file in selftests/system,
# and shut down. Time is exact, so that waiting for cron or for a time-out costs nothing.
boot_system()
{
	local KERNEL=$SYSTEM.kernel ROOT=$SYSTEM CONSOLE=$CONSOLE machine=("${VIRT[@]}") status=0

	if [ "$FLAVOUR" = amd64 ]; then
		local QEMU=qemu-system-x86_64

		need qemu-system-x86
		CONSOLE=${CONSOLE/ttyAMA0/ttyS0}
		machine=(-vga none -M graphics=on) # which keeps the BIOS off the serial port
	fi
	CONSOLE+=" mitigations=off cryptomgr.notests systemd.show_status=0 TEST=$3.py,$4"
	mkdir -p "$KERNEL"
	inside "cat /boot/vmlinuz-$(release_of "$2")" >"$KERNEL/Image"
	system_initramfs "$(release_of "$2")" >"$ROOT.cpio"

	unmount_system
	boot "$1" '' "${machine[@]}" -m 1G "${EXACT_TIME[@]}" \
		-drive "file=$SYSTEM.disk,format=raw,if=virtio,cache=unsafe" || status=$?
	mount_system
	return "$status"
}
