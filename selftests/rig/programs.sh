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
		lib{gcc-s1,lzma5,ssl3}:arm64 util-linux:arm64 \
		{libc-bin,libc6,libexpat1,libffi8,libgpiod2,libncurses{,w}6,libtinfo6,zlib1g}:arm64 \
		libpython3.11-{minimal,stdlib}:arm64 ncurses-base \
		{i2c-tools,libi2c0,python3-{gpiozero,libgpiod,rpi.gpio,smbus}}:arm64 \
		python3-{colorzero,pigpio,pkg-resources,smbus2}
	mkdir root
	cp -a --parents -t root bin/bash etc/lcdproc.conf lib/{ld-*,terminfo} \
		usr/sbin/{LCDd,i2cdetect} usr/bin/{clear,flock,gpiofind,gpioget,lcdproc,python3*,tput} \
		usr/lib/{locale,python3,python3.11} {,usr/}lib/*-linux-gnu/*.so* \
		usr/lib/*-linux-gnu/gconv/{gconv-modules*,{CP1251,ISO8859-{1,5,15},KOI8-R}.so}
	cp {,usr/}bin/watch root/usr/bin 2>/dev/null || [ -e root/usr/bin/watch ]
	rm -r root/usr/lib/python3.11/{pydoc_data,test}
	# Most tests want it missing, as it is on a machine that is no Pi.
	mkdir -p root/opt/classic
	mv root/usr/lib/python3/dist-packages/RPi root/opt/classic
	compile_python root
}

# pack_programs: make $ROOT.programs.cpio. The kernel unpacks one archive over another.
pack_programs()
{
	local ours=$ROOT.programs debian

	debian=$CACHE/programs-$(declare -f fetch_programs | short_hash)
	cached "$debian" "Fetching Debian's programs" fetch_programs
	rm -rf "$ours"
	mkdir -p "$ours"/{etc,usr/share}
	make -s -C "$TOP" install-python "DESTDIR=$ours"
	cp -r "$TOP/selftests/python" "$ours"
	compile_python "$ours"
	install -Dt "$ours/usr/lib/aarch64-linux-gnu/lcdproc" "$OUT/guest-tools/gpiolcd.so"
	cp -r "$TOP/tools/examples" "$ours"
	cp -r "$OUT/guest-tools/terminfo" "$ours/usr/share"
	{
		cat "$ROOT.cpio"
		archive "$debian/root"
		archive "$ours"
	} >"$ours.cpio"
}
