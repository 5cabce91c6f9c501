# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Adds Debian's own programs, and our examples, to a guest.

# compile_python DIR: the guest would take long over it. Its files' times differ from ours.
compile_python()
{
	need python3
	python3 -m compileall -q --invalidation-mode unchecked-hash "$1"
}

# They need no more of their dependencies than these.
fetch_programs()
{
	use_suite bookworm
	unpack {bash,gpiod,lcdproc,ncurses-bin,procps,python3{,.11}-minimal}:arm64 \
		{sed,udev,util-linux}:arm64 \
		lib{acl1,blkid1,cap2,gcc-s1,kmod2,lzma5,pcre2-8-0,selinux1,ssl3,zstd1}:arm64 \
		{libc-bin,libc6,libexpat1,libffi8,libgpiod2,libncurses{,w}6,libtinfo6,zlib1g}:arm64 \
		libpython3.11-{minimal,stdlib}:arm64 ncurses-base \
		{i2c-tools,libi2c0,python3-{gpiozero,libgpiod,smbus}}:arm64 \
		python3-{colorzero,pigpio,pkg-resources,smbus2}
	mkdir root
	cp -a --parents -t root bin/{bash,udevadm} etc/lcdproc.conf lib/{ld-*,systemd/systemd-udevd,terminfo} \
		usr/sbin/{LCDd,i2cdetect} usr/bin/{clear,flock,getent,gpiofind,gpioget,lcdproc,python3*,tput} \
		usr/lib/{locale,python3,python3.11} {,usr/}lib/*-linux-gnu/*.so* \
		usr/lib/*-linux-gnu/gconv/{gconv-modules*,{CP1251,ISO8859-{1,5,15},KOI8-R}.so}
	cp bin/sed root/usr/bin
	cp {,usr/}bin/watch root/usr/bin 2>/dev/null || [ -e root/usr/bin/watch ]
	rm -r root/usr/lib/python3.11/{pydoc_data,test}
	compile_python root/usr/lib
}

# build_old_lcdctl COMMIT
build_old_lcdctl()
{
	git -C "$TOP" archive "$1" | tar -x
	make -s -C tools -j"$JOBS" "O=$PWD/out" "CC=${CROSS}gcc" CFLAGS=-O0 "LDFLAGS=-static -s" \
		"$PWD/out/lcdctl"
}

# pack_programs: make $ROOT.programs.cpio. The kernel unpacks one archive over another.
pack_programs()
{
	local ours=$ROOT.programs debian

	debian=$CACHE/programs-$(declare -f fetch_programs | sha256sum | cut -c1-12)
	cached "$debian" "Fetching Debian's programs" fetch_programs
	rm -rf "$ours"
	mkdir -p "$ours"/{etc,usr/share}
	make -s -C "$TOP" install-python "DESTDIR=$ours"
	cached "$CACHE/lcdctl-1.2" "Building lcdctl 1.2" build_old_lcdctl fd6a5e4
	install -Dt "$ours/old" "$CACHE/lcdctl-1.2/out/lcdctl"
	install -Dm644 -t "$ours/usr/lib/udev/rules.d" "$TOP"/debian/*.rules
	sed -i 's|@LCDCTL@|/bin/lcdctl|' "$ours"/usr/lib/udev/rules.d/*
	cp -r "$TOP/selftests/python" "$ours"
	compile_python "$ours"
	install -Dt "$ours/usr/lib/aarch64-linux-gnu/lcdproc" "$OUT/guest-tools/gpiolcd.so"
	cp -r "$TOP/tools/examples" "$TOP/Documentation" "$ours"
	cp -r "$OUT/guest-tools/terminfo" "$ours/usr/share"
	{
		cat "$ROOT.cpio"
		archive "$debian/root"
		archive "$ours"
	} >"$ours.cpio"
}
