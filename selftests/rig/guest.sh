# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Builds the guest for the kernel that use_kernel chose, and boots it.

# shellcheck source=selftests/rig/kernel.sh
. "$RIG/kernel.sh"

BOOT_SECONDS=${BOOT_SECONDS:-900}
QEMU=qemu-system-aarch64
GUEST_ARCH=arm64
GUEST_DEBIAN=arm64
VERDICT='guest verdict:'
# The kernel's log stays out of the results, until a panic prints all of it.
CONSOLE='console=ttyAMA0 loglevel=1 panic_print=0x20'
NO_DEBUG_INFO=(CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES=)
VIRT=(-M virt -cpu cortex-a53 -m 512M)
# An instruction takes 1 ns and idle time is skipped, so timing is exact and repeatable.
EXACT_TIME=(-icount "shift=0,sleep=off")
EXACT=("${VIRT[@]}" "${EXACT_TIME[@]}")

# kbuild DIR ARGUMENT...: build the modules in DIR. Ours are built as DKMS builds them,
# unless an argument is GPIOLCD_ONE_UNIT= .
kbuild()
{
	local dir=$1

	shift
	make -s -C "$KERNEL/build" -j"$JOBS" "M=$dir" "ARCH=$GUEST_ARCH" "CROSS_COMPILE=$CROSS" \
		"CC=${CROSS}gcc" "${NO_DEBUG_INFO[@]}" GPIOLCD_ONE_UNIT=1 "$@" modules
}

# copy_source DIR: the modules' source, for a build that leaves the checkout clean.
copy_source()
{
	mkdir -p "$1"
	# A header that has moved must not be found in its old place.
	(cd "$1" && find . -name '*.h' ! -exec test -e "$TOP/{}" \; -delete)
	(cd "$TOP" && find Kbuild include drivers \( -name 'Kbuild*' -o -name '*.[ch]' \) \
		! -name '*.mod.c' -exec cp -pu --parents -t "$1" {} +)
}

fetch_busybox()
{
	use_suite bookworm "$GUEST_DEBIAN"
	unpack "busybox-static:$GUEST_DEBIAN"
}

# start_root NAME: set ROOT to a new root file system with busybox, our modules and our tools.
start_root()
{
	local work

	work=$OUT/$(basename "$KERNEL")
	ROOT=$work/$1
	need qemu-system-arm cpio device-tree-compiler ncurses-bin xz-utils
	cached "$CACHE/busybox-$GUEST_DEBIAN" "Fetching busybox" fetch_busybox

	copy_source "$work/modules"
	step "Building the modules" kbuild "$work/modules" W=1
	step "Building the tools" make -s -C "$TOP/tools" -j"$JOBS" "O=$OUT/guest-tools" \
		"CC=${CROSS}gcc" "CFLAGS=-O2 -Werror" "LDFLAGS=-static -s"

	rm -rf "$ROOT"
	mkdir -p "$ROOT"/{bin,dev,modules,proc,sys,tmp}
	find "$CACHE/busybox-$GUEST_DEBIAN" -path '*/bin/busybox' -exec cp {} "$ROOT/bin" \;
	cp "$RIG/guest/init" "$ROOT"
	find "$OUT/guest-tools" -maxdepth 1 -type f ! -name '*.so' -exec cp -t "$ROOT/bin" {} +
	cp "$work"/modules/drivers/*/*.ko "$ROOT/modules"
}

build_borrowed()
{
	cp "$1"/drivers/auxdisplay/{charlcd.[ch],hd44780.c,hd44780_common.[ch]} \
		"$1"/drivers/{gpio/gpio-pcf857x.c,i2c/i2c-dev.c} \
		"$1"/drivers/leds/leds{.h,-gpio.c,-pca963x.c} \
		"$1"/drivers/pinctrl/pinctrl-mcp23s08{.[ch],_i2c.c} .
	! grep -q led_mc_ leds-pca963x.c || cp "$1/drivers/leds/led-class-multicolor.c" .
	printf 'obj-m += %s\n' *.c | sed 's/c$/o/' >Kbuild
	kbuild "$PWD"
}

# borrow_modules: add those of the kernel's own that Debian does not build.
borrow_modules()
{
	local source dir

	source=$(kernel_source "$SERIES")
	dir=$KERNEL/borrowed-$(declare -f build_borrowed | short_hash)
	cached "$dir" "Building the in-tree drivers" build_borrowed "$source"
	cp "$dir"/*.ko "$ROOT/modules"
	add_stock_modules
}

# These are modules in some kernels, and built into the others.
add_stock_modules()
{
	local file

	for file in "$KERNEL"/{*,build/drivers/base/regmap/regmap-i2c}.ko*; do
		[ ! -e "$file" ] || xz -dcf "$file" >"$ROOT/modules/$(basename "$file" .xz)"
	done
}

archive()
{
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

pack_root()
{
	archive "$ROOT" >"$ROOT.cpio"
}

# qemu COMMAND QEMU-OPTION...: boot ROOT, and have its init run COMMAND.
qemu()
{
	local command=$1

	shift
	# QEMU's threads wake each other at every timer of the guest. As a batch job, it is spared
	# the switches between them that would do no work.
	exec chrt --batch 0 "$QEMU" -nographic -no-reboot -nic none \
		-kernel "$KERNEL/Image" -initrd "$ROOT.cpio" "$@" \
		-append "$CONSOLE log_buf_len=4M panic=-1 oops=panic panic_on_warn=1 -- $command"
}

# boot LOG COMMAND QEMU-OPTION...: run the guest until its verdict, which must be good.
# Some boards cannot switch themselves off, so the host ends it.
boot()
{
	local log=$1 deadline=$((SECONDS + BOOT_SECONDS)) pid

	shift
	: >"$log"
	qemu "$@" >"$log" 2>&1 </dev/null &
	pid=$!
	while kill -0 "$pid" 2>/dev/null && ! grep -aq "^$VERDICT [a-z]*\." "$log"; do
		if [ "$SECONDS" -ge "$deadline" ]; then
			printf '\n%s %s s. It hangs, or this machine is busy: %s\n' "$OUT_OF_TIME" \
				"$BOOT_SECONDS" "add BOOT_SECONDS=3600 to make's command." >>"$log"
			break
		fi
		sleep 0.5
	done
	kill "$pid" 2>/dev/null || true
	wait "$pid" || true
	# QEMU's last words can come before the verdict's line has ended.
	sed -i 's/qemu-system-.*: terminating on signal.*//; s/\r$//' "$log"
	grep -aq "^$VERDICT good\." "$log"
}

# boot_exact LOG COMMAND QEMU-OPTION...: on the virt board, with exact time.
boot_exact()
{
	boot "$1" "$2" "${EXACT[@]}" "${@:3}"
}

# Like boot, and prints the log if it fails.
boot_quietly()
{
	boot "$@" || ! cat "$1"
}
