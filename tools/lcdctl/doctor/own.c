// SPDX-License-Identifier: GPL-2.0
/* Finds out why a display in /etc/gpiolcd.conf is not running. */

#include "doctor.h"

static void check_running(const struct boot_overlay *line)
{
	struct site site;
	const char *missing = site_of(&site, line);

	if (missing)
		report_bad(format("%s needs %s, which is not there", line->where, missing),
			   "Plug it in where it was, or run 'sudo lcdctl setup' again.");
	else if (!file_exists(format(DISPLAYS "lcd%lu", overlay_number(line, "id", 0))))
		report_bad(format("the display of %s has not been started", line->where),
			   "'sudo journalctl -b -t lcdctl' says why, if udev has tried." NEXT_LINE
			   "Run 'sudo lcdctl start' to try now.");
}

/* Returns the next display after @line, or NULL. Faulty lines on the way are reported instead. */
const struct boot_overlay *own_next(const struct boot_config *own, const struct boot_overlay *line)
{
	size_t before;

	while ((line = bootconfig_next(own, line))) {
		before = findings_count();
		spelling_check_own(own, line);
		report_findings();
		if (findings_count() == before && boards_find(line->name))
			break;
	}

	return line;
}

void own_check(const struct boot_config *own)
{
	const struct boot_overlay *line = NULL;

	if (own->fault)
		report_bad(format("%s %s", own->path, own->fault),
			   "Its lines cannot be checked until that is mended.");

	while ((line = own_next(own, line)))
		check_running(line);
}
