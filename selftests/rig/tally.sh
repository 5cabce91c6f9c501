# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Counts results, and ends on the line "N passed, N failed".

PASSED=0
FAILED=0
TIMED_OUT=

# check TITLE COMMAND...: one result.
check()
{
	local status

	# Not as a condition, which would switch errexit off all through COMMAND.
	set +e
	(step "$@")
	status=$?
	set -e
	if [ "$status" = 0 ]; then
		PASSED=$((PASSED + 1))
	else
		FAILED=$((FAILED + 1))
	fi
}

# count_tap NAME LOG STATUS [SECONDS]: the results in LOG. A skip fails, and so does a
# run that ended badly or before its plan was through.
count_tap()
{
	local name=$1 log=$2 status=$3 good planned bad

	good=$(grep -a '^ok [0-9]' "$log" | grep -avc '# SKIP' || true)
	planned=$(awk -F '\\.\\.' '/^1\.\.[0-9]+$/ { n += $2 } END { print n + 0 }' "$log")
	bad=$((planned - good))
	if [ "$bad" -le 0 ] && { [ "$status" != 0 ] || [ "$good" = 0 ] || [ "$bad" != 0 ]; }; then
		bad=1
	fi

	[ "$bad" = 0 ] || grep -avE '^ok [^#]*$|^#  +(RUN|OK) ' "$log" | tail -n 100 || true
	printf '%-26s %3d ok, %d not ok%s\n' "$name" "$good" "$bad" "${4:+ ($4 s)}"
	TIMED_OUT=$(grep -a -m 1 "^$OUT_OF_TIME" "$log" || echo "$TIMED_OUT")
	grep -a '^# figure: ' "$log" || true
	PASSED=$((PASSED + good))
	FAILED=$((FAILED + bad))
}

# count_run LOG COMMAND...: the results of a command that ends on a count of its own.
count_run()
{
	local log=$1 status=0 good bad

	shift
	"$@" | tee "$log" || status=$?
	read -r good bad < <(sed -n '$s/^\([0-9]*\) passed, \([0-9]*\) failed$/\1 \2/p' "$log") ||
		{ good=0 && bad=1; }
	[ "$status" = 0 ] || [ "$bad" != 0 ] || bad=1
	PASSED=$((PASSED + good))
	FAILED=$((FAILED + bad))
}

finish()
{
	[ -z "$TIMED_OUT" ] || echo "${TIMED_OUT#\# }"
	echo "$PASSED passed, $FAILED failed"
	[ "$FAILED" = 0 ] && [ "$PASSED" != 0 ]
}
