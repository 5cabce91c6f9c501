// SPDX-License-Identifier: GPL-2.0
/* lcdctl start: starts each display in /etc/gpiolcd.conf whose bus or GPIO chip is there. */

#include "commands.h"

/* The descriptions that --restart has stopped, to fall back on. */
static const char *stopped[GPIOLCD_MAX_DISPLAYS];

static void start_line(struct display_spec *line)
{
	const char *fault = site_resolve(line);
	const struct display_spec *running;

	/* It is lent, or setup is trying other settings on it. */
	if (!lock_try_display(line->id))
		return;

	running = running_spec(line->id) ?: fault ? NULL : running_at(line);
	if (running && fault)
		report_bad(format("%s needs %s, which is not there", line->where, fault),
			   format("Check that name. %s goes on as it was.", running->where));
	else if (running && spec_difference(line, running, NULL))
		printf("%s is not running as %s says. %s\n", running->where, line->where,
		       findings_count() ? "Mend the above first." : running_remedy(running));
	else if (fault)
		printf("/dev/lcd%lu waits for %s.\n", line->id, fault);
	if (running || fault)
		return;

	if (site_doubt(line)) {
		report_bad(format("%s: %s", line->where, site_doubt(line)), SITE_REMEDY);
		return;
	}

	fault = describe_prepare();
	if (fault)
		errx(EXIT_FAILURE, "%s", fault);

	fault = describe_start(line->id, description_of(line));
	if (!fault) {
		printf("/dev/lcd%lu has started.\n", line->id);
		return;
	}

	report_bad(format("the display of %s has not started", line->where), fault);
	if (stopped[line->id] && !describe_start(line->id, stopped[line->id]))
		printf("/dev/lcd%lu is running as it was before.\n", line->id);
	else
		describe_remove(line->id);
}

/* Returns whether a display that we have started is no longer what the files say. */
static bool is_outdated(const struct store *store, struct display_spec **right, unsigned int id)
{
	const struct display_spec *running = running_spec(id);

	while (*right && (*right)->id != id)
		right++;

	/* A line that is not understood may be this display's, so the display then stays. */
	if (!*right)
		return !findings_count() && !store->boot.fault && !store_find(store, id);

	return !store_doubt(store, id) && !site_resolve(*right) &&
	       (!running || spec_difference(*right, running, NULL));
}

/* All are stopped before any is started, since two may have swapped their places or ids. */
static void stop_outdated(const struct store *store, struct display_spec **right)
{
	unsigned int id;

	for (id = 0; id < GPIOLCD_MAX_DISPLAYS; id++) {
		if (!lock_try_display(id)) {
			printf("/dev/lcd%u is lent, and is left as it is.\n", id);
		} else if (describe_device(id) && is_outdated(store, right, id)) {
			stopped[id] = describe_text(id);
			describe_remove(id);
			printf("/dev/lcd%u has stopped.\n", id);
		}
	}
}

/* One bad line does not keep the other displays from starting. */
void run_start(const struct request *request, const struct display *unused)
{
	struct display_spec **line;
	struct store store;
	unsigned int id;

	if (!root_is_ours())
		errx(EXIT_FAILURE, "start needs root: run it with sudo");
	if (request->restart)
		lock_files();
	lock_starting();

	for (id = 0; id < GPIOLCD_MAX_DISPLAYS; id++)
		if (loan_recover(id))
			printf("/dev/lcd%u is back from its loan.\n", id);

	store_read(&store);
	if (!store.etc.files->bytes && !store.etc.fault)
		puts("There is no " ETC_CONF ", so there is nothing to start.");

	line = check_etc(&store);
	report_findings();
	if (request->restart)
		stop_outdated(&store, line);
	for (; *line; line++)
		start_line(*line);

	/* udev may be waiting for another lcdctl start, and that for us. */
	lock_stop_starting();
	program_await_udev();
	if (findings_count())
		exit(EXIT_FAILURE);
}
