// SPDX-License-Identifier: GPL-2.0
/* lcdctl start: starts each display in /etc/gpiolcd.conf whose bus or GPIO chip is there. */

#include "commands.h"

static void start_line(struct display_spec *line)
{
	const char *fault = site_resolve(line);

	if (fault) {
		printf("/dev/lcd%lu waits for %s.\n", line->id, fault);
		return;
	}

	fault = describe_prepare();
	if (fault)
		errx(EXIT_FAILURE, "%s", fault);

	/*
	 * Leave a display alone if it runs already or is lent, or if another lcdctl is starting it
	 * or trying other settings on it.
	 */
	if (loan_borrower(line->id) || !describe_hold(line->id, false) || running_at(line) ||
	    (describe_device(line->id) && running_spec(line->id)))
		return;

	if (site_doubt(line)) {
		report_bad(format("%s: %s", line->where, site_doubt(line)), SITE_REMEDY);
		return;
	}

	fault = describe_start(line->id, description_of(line));
	if (!fault) {
		printf("/dev/lcd%lu has started.\n", line->id);
		return;
	}

	describe_remove(line->id);
	report_bad(format("the display of %s has not started", line->where), fault);
}

/* One bad line does not keep the other displays from starting. */
void run_start(const struct request *request, const struct display *unused)
{
	struct display_spec **line;
	struct store store;

	if (!root_is_ours())
		errx(EXIT_FAILURE, "start needs root: run it with sudo");

	store_read(&store);
	if (!store.etc.files->bytes && !store.etc.fault)
		puts("There is no " ETC_CONF ", so there is nothing to start.");

	line = check_etc(&store);
	report_findings();
	for (; *line; line++)
		start_line(*line);
	program_await_udev();

	if (findings_count())
		exit(EXIT_FAILURE);
}
