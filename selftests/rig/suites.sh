# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the suites are, and how each is built and run.

# shellcheck source=selftests/rig/guest.sh
. "$RIG/guest.sh"
# shellcheck source=selftests/rig/collection.sh
. "$RIG/collection.sh"
# shellcheck source=selftests/rig/programs.sh
. "$RIG/programs.sh"
# shellcheck source=selftests/rig/host.sh
. "$RIG/host.sh"

# These run Debian's own programs.
IN_PYTHON=$(cd "$TOP/selftests/python" && basename -s .py test_*.py | cut -c 6- | paste -sd '|')
WITH_DEBIAN="lcdproc|programs|$IN_PYTHON"
# These test our programs, so one kernel is enough. Only Debian's 6.12 can run those of the
# second line: it knows the Pi, and has all that Debian's programs need.
OF_PROGRAMS='config|doctor|lcdctl|manners|scripts|setup'
ONLY_ON_6_12="agreement|buttons|demo|host|powercut|raspi|udev|$WITH_DEBIAN"
# These test the chip's protocol and the binary interface, and not locking, lifetime or memory.
OF_PROTOCOL='abi|abi32|campaign|ioctl32|panels|reboot|slow'

# picks_tests KERNEL: whether it runs only the tests that the file "interfaces" names.
picks_tests()
{
	[[ $1 != @(6.12|debug) && -z ${FULL:-} ]]
}

# suites_for KERNEL: only the debug kernel can fail allocations, as unwind needs.
suites_for()
{
	local left_out=unwind

	if picks_tests "$1"; then
		grep -oP '^\w+' "$RIG/guest/interfaces" | sort -u
		echo poweroff
		return
	fi

	[ "$1" != debug ] || left_out=$ONLY_ON_6_12
	[ "$1" = 6.12 ] || left_out+="|$ONLY_ON_6_12"
	[ "$1" = 6.12 ] || [ -n "${FULL:-}" ] || left_out+="|$OF_PROGRAMS|$OF_PROTOCOL"
	{
		basename -s .c "$TOP"/selftests/{gpiolcd,guest}/*.c
		tr '|' '\n' <<<"$IN_PYTHON"
		printf '%s\n' abi32 ioctl32 poweroff reboot host raspi demo powercut agreement udev
	} | grep -vxE "$left_out"
}

# QEMU's own device tree, with our panels and the shipped I2C overlays on top.
make_tree()
{
	local texts='shutdown_text=Unplug me,reboot_text=Back soon'

	"$QEMU" "${VIRT[@]}" "${CPUS[@]}" -M "dumpdtb=$ROOT.dtb" -nographic -nic none
	fdtoverlay -i "$ROOT.dtb" -o "$ROOT.dtb" "$OUT/guest/tree.dtbo"
	"$RIG/overlay.py" "$ROOT.dtb" "$ROOT.dtb" "$OUT/overlays" gpiolcd-i2c,id=2 \
		gpiolcd-mcp23008,i2c-path=/panel-6,id=6,shutdown_text= \
		gpiolcd-mcp23017,i2c-path=/panel-7,id=7,charlcd,"$texts" \
		gpiolcd-mcp23017,i2c-path=/panel-8,id=8,clone,bl_off,shutdown_text=Bye \
		gpiolcd-aip31068,i2c-path=/panel-10,id=10,rgb=0x62,shutdown_text= \
		gpiolcd-aip31068,i2c-path=/panel-11,id=11,rgb=0x60 \
		gpiolcd-aip31068,i2c-path=/panel-16,id=16,light=sgm31323,shutdown_text= \
		gpiolcd-st7032,i2c-path=/panel-12,id=12,display_width=8,contrast=40,pin_bl=12
}

add_test_modules()
{
	local dir=$ROOT.modules

	mkdir -p "$dir"
	cp -pu "$TOP"/selftests/modules/* "$dir"
	step "Building the tests' modules" kbuild "$dir"
	cp "$dir"/*.ko "$ROOT/modules"
}

# prepare_suites KERNEL
prepare_suites()
{
	CPUS=(-smp 1)
	[ "$1" = 6.12 ] || [ -n "${FULL:-}" ] || CONSOLE+=" BRIEF=1"
	[ -z "${FULL:-}" ] || BOOT_SECONDS=$((3 * BOOT_SECONDS))
	need_host_tools
	need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross rsync dosfstools mtools
	kernel_source 6.12 >/dev/null
	start_root tests
	borrow_modules
	add_test_modules
	if [ "$1" = debug ]; then
		CPUS=(-smp 2)
		BOOT_SECONDS=$((2 * BOOT_SECONDS))
	fi
	step "Building the tests" make_tests all
	[ "$1" != 6.12 ] || step "Building lcdctl for the host" make_tests "$OUT/host/lcdctl"
	step "Building the kselftest collection" install_collection "$KSELFTEST" \
		"$OUT/guest-collection" "$ROOT/kselftest" "CROSS_COMPILE=$CROSS" USERCFLAGS=-Werror \
		"USERLDFLAGS=-static -s"
	make -s -C "$TOP" "O=$OUT" overlays
	cp -r "$OUT/guest" "$ROOT/tests"
	cp "$OUT"/overlays/*.dtbo "$RIG"/guest/* "$TOP/scripts/shipped/gpiolcd-overlays" "$ROOT/tests"
	pack_root
	[ "$1" != 6.12 ] || pack_programs
	step "Making the device tree" make_tree
}

run_host()
{
	local name status=0

	for name in $(host_tests); do
		run_host_test "$name" || status=1
	done
	return "$status"
}

run_raspi()
{
	local tree=$ROOT.raspi.dtb
	# The UART belongs to Bluetooth, so there is no terminal: only the kernel's log gets out.
	local CONSOLE="earlycon=pl011,0x3f201000 keep_bootcon printk.time=0 printk.devkmsg=on \
		       OUTPUT=/dev/kmsg"

	fdtoverlay -i "$KERNEL/dtbs/broadcom/bcm2837-rpi-3-b.dtb" -o "$tree" \
		"$OUT/overlays/gpiolcd.dtbo" &&
		boot "$1" /tests/record-pins -M raspi3b -dtb "$tree" &&
		cp "$1" "$1.pins" &&
		PIN_LOG=$1.pins "$OUT/host/replay" >"$1" 2>&1
}

run_agreement()
{
	local tree=$ROOT.agreement.dtb judge=$TOP/selftests/host/agreement.py

	"$QEMU" "${VIRT[@]}" -M "dumpdtb=$tree" -nographic -nic none &&
		"$judge" prepare "$tree" "$tree" &&
		boot_exact "$tree.log" /tests/probe-each -dtb "$tree" &&
		"$judge" judge "$tree.log"
}

run_powercut()
{
	local work=$ROOT.disks judge=$TOP/selftests/host/powercut.py disks

	rm -rf "$work"
	mkdir "$work"
	mapfile -t disks < <("$judge" prepare "$work" "$OUT/overlays")
	boot "$work/console" /tests/cut-power "${VIRT[@]}" "${disks[@]}" &&
		"$judge" judge "$work" "$OUT/overlays"
}

# The second boot gets the /etc/gpiolcd.conf that the first has printed.
run_udev()
{
	local ROOT=$ROOT.programs script='/usr/bin/python3 /python/two_boots.py'

	boot_exact "$1.first" "$script first" || { cat "$1.first" >"$1" && return 1; }
	mkdir -p "$ROOT.kept/etc"
	sed -n 's/^# conf: //p' "$1.first" >"$ROOT.kept/etc/gpiolcd.conf"
	archive "$ROOT.kept" | cat "$ROOT.cpio" - >"$ROOT.kept.cpio"
	ROOT=$ROOT.kept boot_exact "$1" "$script second" && cat "$1.first" >>"$1"
}

# Each line has a setting for make demo, and then what it has to print.
run_demo()
{
	local setting expected number=0 script=$ROOT.script/clock.py

	mkdir -p "${script%/*}/parts"
	echo 'NOON = "12:00"' >"${script%/*}/parts/__init__.py"
	printf '%s\n' 'import parts, time, rpi_lcd' 'rpi_lcd.LCD().text(parts.NOON, 2)' \
		'time.sleep(99)' >"$script"
	while IFS='|' read -r setting expected; do
		env "$setting" "$TOP/selftests/demo" >"$script.log" 2>&1 </dev/null || true
		grep -qF "$expected" "$script.log" || { sed 's/^/# /' "$script.log" && printf 'not '; }
		printf 'ok %d %s\n1..1\n' $((++number)) "${setting/=$script}"
	done <<-END
		PANEL=mcp23017|│Hello, world!   │
		PANEL=i2c address=0x3f|│from /dev/lcd0  │
		PANEL=rgb=0x62|colour #ffffff
		PANEL=size=20x4 bakpack|'bakpack' is unknown
		SCRIPT=$script|│12:00           │
	END
}

# run_ending LOG COMMAND: end the guest with poweroff or reboot. It gives no verdict, but its
# devices log what they are left with. Standard input has what they should.
run_ending()
{
	local CONSOLE="$CONSOLE loglevel=7" left number=0 result

	boot_exact "$1.console" "/tests/power-off $2" "${CPUS[@]}" -dtb "$ROOT.dtb" || true
	while read -r left; do
		result=ok
		tr -s ' ' <"$1.console" | grep -aqx ".*: ${left/ / is left with }" &&
			! grep -aqE 'WARNING:|BUG:' "$1.console" || result='not ok'
		printf '1..1\n%s %d after %s, %s\n' "$result" $((++number)) "$2" "$left"
	done >"$1"
}

run_poweroff()
{
	run_ending "$1" poweroff <<-'END'
		panel2 \[in use \], backlight 255, colour 000000
		panel6 \[ \], backlight 0, colour 000000
		panel7 \[Unplug me \], backlight 0, colour ff0000
		panel8 \[Bye \], backlight 0, colour 000000
		panel10 \[ \], backlight 0, colour 000000
		panel16 \[ \], backlight 0, colour 000000
		led level 0
	END
}

run_reboot()
{
	run_ending "$1" reboot <<-'END'
		panel7 \[Back soon \], backlight 0, colour ff0000
		panel8 \[Bye \], backlight 0, colour 000000
	END
}

# run_shared LOG SUITE...: in one boot, with a log for each beside LOG.
run_shared()
{
	local log=$1 status=0 tree=() ROOT=$ROOT

	shift
	[[ $1 != @(boards|buttons|leds|tree) ]] || tree=(-dtb "$ROOT.dtb")
	[[ $* != *@(buttons|$WITH_DEBIAN)* ]] || ROOT=$ROOT.programs
	boot_exact "$log.all" "/tests/run-suites $*" "${CPUS[@]}" "${tree[@]}" || status=$?
	awk -v "out=$log" -v "dir=${log%/*}" \
		'/^# suite / { out = dir "/" $3 ".log" } { print >out }' "$log.all"
	rm "$log.all"
	return "$status"
}

# jobs_for SUITE...: a line for each job. A boot is slow, so the suites that need nothing
# special are dealt out to one for each CPU.
jobs_for()
{
	local suite shared=() alone=() in_tree='' with_debian='' count=0

	for suite; do
		if [[ $suite == @($WITH_DEBIAN) ]]; then
			with_debian+="$suite "
			continue
		fi
		case $suite in
		stress) alone=("$suite" "${alone[@]}") ;; # the longest of these goes first
		boards | buttons | leds | tree) in_tree+="$suite " ;;
		agreement | demo | host | powercut | poweroff | raspi | reboot | udev | unwind)
			alone+=("$suite")
			;;
		*) shared[count++ % JOBS]+="$suite " ;;
		esac
	done
	printf '%s\n' "${shared[@]}" ${with_debian:+"$with_debian"} ${in_tree:+"$in_tree"} \
		"${alone[@]}"
}

# run_job LOG SUITE...
run_job()
{
	case $2 in
	host) run_host >"$1" 2>&1 ;;
	agreement | demo | powercut) "run_$2" >"$1" 2>&1 ;;
	raspi) run_raspi "$1" ;;
	# Races need CPUs that really run at once, which exact time does not give.
	stress) boot "$1" /tests/stress "${VIRT[@]}" -smp 2 ;;
	unwind) boot "$1" /tests/unwind "${VIRT[@]}" "${CPUS[@]}" -dtb "$ROOT.dtb" ;;
	poweroff | reboot | udev) "run_$2" "$1" ;;
	*) run_shared "$@" ;;
	esac
}
