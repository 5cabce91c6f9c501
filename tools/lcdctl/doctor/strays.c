// SPDX-License-Identifier: GPL-2.0
/* Finds the lines of config.txt that are meant for us, and that the firmware does not take so. */

#include "doctor.h"

#define NEVER_ANOTHERS	"display_* pin_d[0-7] pin_rs pin_en pin_bl bl_* *_text"

static void blame_misspelt(const struct boot_config *config, const struct boot_line *line)
{
	const char *name = config->overlays[line->overlay].name, *remedy;
	const struct board *meant = boards_meant_by(name);

	if (line->kind == BOOT_OTHER) {
		report_bad(format("%s: the firmware does not read '%s'", line->where, line->text),
			   *line->text == '[' ? "Leave only the filter on that line." :
			   "Begin the line with dtoverlay=, in lower case and with no spaces.");
		return;
	}

	if (strchr(name, '#'))
		remedy = MOVE_COMMENT " It is read as part of the name.";
	else if (strpbrk(name, " \t"))
		remedy = "Take out the space. Before a parameter, write a comma.";
	else if (meant)
		remedy = format("Write %s.", meant->overlay);
	else if (strstr(name, ".dt"))
		remedy = "Leave out the end of the file's name, from the dot on.";
	else
		remedy = "Ours are gpiolcd, and gpiolcd- with i2c (for a PCF8574)," NEXT_LINE
			 "mcp23008, mcp23017, aip31068 or st7032.";

	report_bad(format("%s: there is no overlay '%s'", line->where, name), remedy);
}

static const char *fate_below(const struct boot_overlay *owner)
{
	return *owner->name ? format("goes to the overlay above it, %s", owner->name) :
			      "has no overlay above it to go to";
}

/* Returns whether one of @used, which has a bit for each board, has a parameter of that name. */
static bool is_ours(unsigned int used, const char *name)
{
	const struct board *board;

	for_each_board(board)
		if (used & BIT(board - boards) && parameters_find(board, name))
			return true;

	return false;
}

/*
 * Reports a display's parameters that have no effect where they stand, below another overlay.
 * Names such as addr and id may well be meant for that one.
 */
static void check_below(const struct boot_config *config, const struct boot_overlay *owner,
			unsigned int used, const char *remedy)
{
	bool is_read = false, is_known = !*owner->name;
	const struct param *param;
	struct dtbo theirs = {};

	for_each_param(param, owner->params) {
		if (!param->from_dtparam || !is_ours(used, param->name) ||
		    config->machine->has_parameter(param->name))
			continue;

		if (!is_read && !is_known)
			is_known = dtbo_read(&theirs, config, owner->name);
		is_read = true;
		if (is_known ? !dtbo_has(&theirs, param->name) :
			       names_match(param->name, NEVER_ANOTHERS))
			report_param(param, fate_below(owner), remedy);
	}
}

void strays_check(const struct boot_config *config)
{
	const struct boot_overlay *overlay;
	const struct boot_line *line;
	const char *remedy = NULL;
	unsigned int used = 0;
	size_t i;

	for_each_overlay(overlay, config) {
		if (!bootconfig_ours(overlay))
			continue;
		used |= BIT(overlay->display->board - boards);
		remedy = remedy ?:
			 format("Add it to the end of %s, after a comma.", overlay->where);
	}

	for (i = 0; i < config->line_count; i++) {
		line = &config->lines[i];
		if (bootconfig_is_misspelt(config, line))
			blame_misspelt(config, line);
		else if (line->kind == BOOT_OTHER && !line->hidden &&
			 is_ours(used, format("%.*s", (int)strcspn(line->text, "=, "), line->text)))
			report_bad(format("%s: '%s' means nothing on a line of its own",
					  line->where, line->text), remedy);
	}

	for_each_overlay(overlay, config)
		if (!overlay->display)
			check_below(config, overlay, used, remedy);
}
