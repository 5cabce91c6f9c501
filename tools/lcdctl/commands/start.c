// SPDX-License-Identifier: GPL-2.0
/* lcdctl start: starts each display in /etc/gpiolcd.conf whose bus or GPIO chip is there. */

#include "commands.h"
#include "doctor/doctor.h"

static void start_line(const struct boot_overlay *line)
{
	unsigned int id = overlay_number(line, "id", 0);
	const char *fault;
	struct site site;

	fault = site_of(&site, line);
	if (fault) {
		printf("/dev/lcd%u waits for %s.\n", id, fault);
		return;
	}

	fault = describe_prepare();
	if (fault)
		errx(EXIT_FAILURE, "%s", fault);

	/*
	 * Leave a display alone if it runs already or is lent, or if another lcdctl is starting it
	 * or trying other settings on it.
	 */
	if (loan_borrower(id) || !describe_hold(id, false) || site_display(&site, line) ||
	    (describe_device(id) && file_exists(format(DISPLAYS "lcd%u", id))))
		return;

	fault = describe_start(id, description_of(line, site.bus, site.gpio_chip));
	if (!fault) {
		printf("/dev/lcd%u has started.\n", id);
		return;
	}

	describe_remove(id);
	report_bad(format("the display of %s has not started", line->where), fault);
}

/* One bad line does not keep the other displays from starting. */
void run_start(const struct request *request, const struct display *unused)
{
	const struct boot_overlay *line = NULL;
	struct boot_config config;

	if (!root_is_ours())
		errx(EXIT_FAILURE, "start needs root: run it with sudo");
	if (!boot_read_file(&config, OWN_CONFIG))
		puts("There is no " OWN_CONFIG ", so there is nothing to start.");
	if (config.fault)
		errx(EXIT_FAILURE, "%s %s", config.path, config.fault);

	while ((line = own_next(&config, line)))
		start_line(line);
	program_await_udev();

	if (findings_count())
		exit(EXIT_FAILURE);
}
