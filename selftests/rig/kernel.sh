# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Provides kernels, from the cache where it can.

# shellcheck source=selftests/rig/debian.sh
. "$RIG/debian.sh"

fetch_source()
{
	case $1 in
	6.*) use_suite bookworm ;;
	*) use_suite trixie-backports ;;
	esac
	unpack "linux-source-$1"
	tar -xf "usr/src/linux-source-$1.tar.xz" --strip-components=1
	rm -r usr/src usr/share
}

# kernel_source SERIES: print the directory of Debian's source.
kernel_source()
{
	local dir=$CACHE/source/$1

	need xz-utils
	cached "$dir" "Fetching the source of Linux $1" fetch_source "$1"
	echo "$dir"
}

# The modules of Debian's kernels that the tests use.
STOCK_MODULES='configfs|evdev|fat|ledtrig-(heartbeat|timer)'
STOCK_MODULES+='|nls_(ascii|cp437|utf8)|vfat|virtio_(blk|mmio)'

# fetch_stock SERIES MODULES [SUITE FLAVOUR ARCHITECTURE]
fetch_stock()
{
	local flavour=${4:-arm64} architecture=${5:-arm64} release tools image

	# The modpost of a 64-bit host misreads the device tables of a 32-bit module.
	[ "$architecture" = arm64 ] || tools=:i386
	use_suite "${3:-bookworm}" "$architecture" ${tools:+i386}
	release=$(apt-cache "${APT[@]}" search -n linux-headers | pick_release "$1" "$flavour")
	image=linux-image-$release${tools:+:$architecture}
	[ -n "${tools:-}" ] || image+=-unsigned:$architecture
	unpack "$image" "linux-headers-$release:$architecture" \
		"$(depends_on "linux-headers-$release:$architecture" linux-headers-)" \
		"$(depends_on "linux-headers-$release:$architecture" linux-kbuild-)${tools:-}"

	sed -i "s| /usr/src| $PWD/usr/src|; s|=/usr/src|=$PWD/usr/src|" \
		"usr/src/linux-headers-$release/Makefile"
	ln -s "usr/src/linux-headers-$release" build
	ln -s "boot/vmlinuz-$release" Image
	ln -s "usr/lib/linux-image-$release" dtbs
	find . -regextype posix-extended -regex ".*/modules/.*/($2)\.ko.*" -exec cp {} . \;
	rm -rf lib/modules usr/lib/modules
}

need_kernel_tools()
{
	need_arm64_compiler
	need bc bison flex libelf-dev libssl-dev
}

build_kernel()
{
	local source=$1 make

	shift
	make=(make -C "$source" "O=$PWD/build" ARCH=arm64 "CROSS_COMPILE=$CROSS")
	"${make[@]}" tinyconfig
	"$source/scripts/kconfig/merge_config.sh" -m -O build build/.config "$@"
	"${make[@]}" olddefconfig
	if grep -h '=[ym]$' "$@" | grep -vxFf build/.config; then
		die "the options above did not take effect"
	fi
	"${make[@]}" -j"$JOBS" Image modules
	ln -s build/arch/arm64/boot/Image Image
}

# built_kernel NAME SERIES CONFIG...: print the directory of a kernel of our own.
built_kernel()
{
	local name=$1 source dir

	source=$(kernel_source "$2")
	shift 2
	need_kernel_tools
	dir=$CACHE/kernel/$name-$(cat "$source/Makefile" "$@" | short_hash)
	cached "$dir" "Building the $name kernel (once; several minutes)" \
		build_kernel "$source" "$@"
	echo "$dir"
}

# use_kernel NAME: set KERNEL, which holds Image and build/, and SERIES.
use_kernel()
{
	need_arm64_compiler
	SERIES=$1
	case $1 in
	6.1 | 6.12)
		KERNEL=$CACHE/kernel/stock-$1-$(short_hash <<<"$STOCK_MODULES")
		cached "$KERNEL" "Fetching Debian's arm64 kernel $1" fetch_stock "$1" "$STOCK_MODULES"
		;;
	oldest)
		SERIES=6.1
		KERNEL=$CACHE/kernel/stock-oldest
		OLDEST=1 cached "$KERNEL" "Fetching Debian's oldest kernel" fetch_stock 6.1 configfs
		;;
	rt)
		SERIES=6.12
		KERNEL=$CACHE/kernel/stock-rt-$(short_hash <<<"$STOCK_MODULES")
		cached "$KERNEL" "Fetching Debian's PREEMPT_RT kernel" \
			fetch_stock "$SERIES" "$STOCK_MODULES" bookworm rt-arm64
		;;
	7.3)
		KERNEL=$(built_kernel "$1" "$SERIES" "$RIG/kernel/base.config")
		;;
	debug)
		SERIES=6.12
		KERNEL=$(built_kernel "$1" "$SERIES" "$RIG"/kernel/{base,debug}.config)
		;;
	*)
		die "no kernel '$1': choose 6.1, 6.12, 7.3, rt or debug"
		;;
	esac
}
