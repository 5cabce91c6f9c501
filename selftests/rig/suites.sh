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

# Prints the rows of suites.txt.
suite_rows()
{
	grep '^\w' "$TOP/selftests/suites.txt"
}

# check_suites NAME...: each has a row, and so has each program.
check_suites()
{
	local name

	for name in "$@" $(basename -s .c "$TOP"/selftests/{gpiolcd,guest}/*.c) \
		$(basename -s .py "$TOP"/selftests/python/test_*.py); do
		grep -q "^${name#test_} " "$TOP/selftests/suites.txt" ||
			die "selftests/suites.txt has no suite '${name#test_}'"
	done
}

# picks_tests KERNEL: whether it runs only the tests that the file "interfaces" names.
picks_tests()
{
	[[ $1 != @(6.12|debug) && -z ${FULL:-} ]]
}

# suites_for KERNEL
suites_for()
{
	if picks_tests "$1"; then
		grep -oP '^\w+' "$RIG/guest/interfaces" | sort -u
		echo poweroff
	else
		suite_rows | awk -v "kernel=$1" -v "full=${FULL:-}" \
			'$2 == "every" || $2 == kernel || ($2 == "full" && (full || kernel == "6.12")) {
				print $1
			}'
	fi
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
	# Debian's kernels would change page tables at each system call, which is slow to emulate.
	CONSOLE+=" kpti=0"
	[ "$1" = 6.12 ] || [ -n "${FULL:-}" ] || CONSOLE+=" BRIEF=1"
	[ -z "${FULL:-}" ] || BOOT_SECONDS=$((3 * BOOT_SECONDS)) CONSOLE+=" FULL=1"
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

# Each function run_NAME runs that suite, with the results on standard output. Its argument is a
# path for its scratch files.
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
		boot_quietly "$1" /tests/record-pins -M raspi3b -dtb "$tree" &&
		PIN_LOG=$1 "$OUT/host/replay"
}

run_agreement()
{
	local tree=$ROOT.agreement.dtb judge=$TOP/selftests/host/agreement.py

	"$QEMU" "${VIRT[@]}" -M "dumpdtb=$tree" -nographic -nic none &&
		"$judge" prepare "$tree" "$tree" &&
		boot_quietly "$1" /tests/probe-each "${EXACT[@]}" -dtb "$tree" &&
		"$judge" judge "$1"
}

run_powercut()
{
	local work=$ROOT.disks judge=$TOP/selftests/host/powercut.py disks

	rm -rf "$work"
	mkdir "$work"
	mapfile -t disks < <("$judge" prepare "$work" "$OUT/overlays")
	boot_quietly "$work/console" /tests/cut-power "${VIRT[@]}" "${disks[@]}" &&
		"$judge" judge "$work" "$OUT/overlays"
}

# Races need CPUs that really run at once, which exact time does not give.
run_stress()
{
	boot_quietly "$1" /tests/stress "${VIRT[@]}" -smp 2 && cat "$1"
}

run_storm()
{
	local CONSOLE="$CONSOLE STORM_SECONDS=${STORM_SECONDS:-40} SEED=${SEED:-1}"
	local BOOT_SECONDS=$((${STORM_SECONDS:-40} + 300))

	boot_quietly "$1" /tests/storm "${VIRT[@]}" -m 1G -smp 2 -dtb "$ROOT.dtb" && cat "$1"
}

run_unwind()
{
	boot_quietly "$1" /tests/unwind "${VIRT[@]}" "${CPUS[@]}" -dtb "$ROOT.dtb" && cat "$1"
}

# The rig itself: a guest that runs out of time.
run_timeout()
{
	mkdir -p "$1"
	BOOT_SECONDS=0 run_job "$1" plain abi text || true
	[ "$(cat "$1"/{abi,text}.log | grep -c 'Time ran out.*BOOT_SECONDS=')" = 2 ] || printf 'not '
	printf 'ok 1 the log of each suite says that time ran out, and how to allow more\n1..1\n'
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

	boot_exact "$1" "/tests/power-off $2" "${CPUS[@]}" -dtb "$ROOT.dtb" || true
	grep -a "^$OUT_OF_TIME" "$1" || true
	while read -r left; do
		result=ok
		grep -aqx ".*: ${left/ / is left with }" <(tr -s ' ' <"$1") &&
			! grep -aqE 'WARNING:|BUG:' "$1" || result='not ok'
		printf '1..1\n%s %d after %s, %s\n' "$result" $((++number)) "$2" "$left"
	done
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

# split_log DIR SUITE: write each suite's lines on standard input, and its time, into that
# directory. What comes before the first heading goes to SUITE.
split_log()
{
	local name=$2 start=$SECONDS line

	while IFS= read -r line; do
		line=${line%$'\r'}
		if [[ $line == '# suite '* ]]; then
			echo $((SECONDS - start)) >"$1/$name.seconds"
			name=${line#'# suite '} start=$SECONDS
		fi
		echo "$line" >>"$1/$name.log"
	done
	echo $((SECONDS - start)) >"$1/$name.seconds"
}

# run_shared DIR GUEST SUITE...: in one boot.
run_shared()
{
	local dir=$1 console=$1/$3.console ROOT=$ROOT status=0 tree=() suite guest

	[[ $2 != *tree* ]] || tree=(-dtb "$ROOT.dtb")
	[[ $2 != *debian* ]] || ROOT=$ROOT.programs
	shift 2
	touch "$console"
	boot_exact "$console" "/tests/run-suites $*" "${CPUS[@]}" "${tree[@]}" &
	guest=$!
	tail -n +1 -f "--pid=$guest" "$console" 2>/dev/null | split_log "$dir" "$1"
	wait "$guest" || status=$?

	for suite; do
		[ -e "$dir/$suite.log" ] || {
			grep -a "^$OUT_OF_TIME" "$console" || echo "# Its guest ended early: $console"
		} >"$dir/$suite.log"
	done
	return "$status"
}

# jobs_for KERNEL SUITE...: a line "GUEST SUITE..." for each job, the longest first. A boot costs
# time, so suites share one, until it is half as long as the work of one CPU.
jobs_for()
{
	suite_rows | awk -v "kernel=$1" -v "wanted= ${*:2} " \
		'index(wanted, " " $1 " ") { print 1 + (kernel == "debug" ? $5 : $4), $3, $1 }' |
		sort -rn | awk -v "cpus=$JOBS" '
		{ time[NR] = $1; guest[NR] = $2; name[NR] = $3; total += $1 }
		END {
			for (i = 1; i <= NR; i++) {
				for (job = 1; job <= jobs; job++)
					if (kind[job] == guest[i] && guest[i] != "alone" &&
					    sum[job] + time[i] <= total / cpus / 2)
						break
				jobs += job > jobs
				kind[job] = guest[i]
				sum[job] += time[i]
				list[job] = list[job] " " name[i]
			}
			for (job = 1; job <= jobs; job++)
				print sum[job], kind[job] list[job]
		}' | sort -rn | cut -d ' ' -f 2-
}

# run_job DIR GUEST SUITE...: leaves NAME.log and NAME.seconds in that directory for each suite.
run_job()
{
	local start=$SECONDS status=0

	if [ "$2" != alone ]; then
		run_shared "$@"
		return
	fi
	"run_$3" "$1/$3.console" >"$1/$3.log" 2>&1 || status=$?
	echo $((SECONDS - start)) >"$1/$3.seconds"
	return "$status"
}
