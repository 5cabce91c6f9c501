// SPDX-License-Identifier: GPL-2.0
/* Finds the lines of config.txt that are meant for us, and that the firmware does not take so. */

#include <fnmatch.h>

#include "doctor.h"

#define NEVER_ANOTHERS	"@(display_*|pin_d[0-7]|pin_rs|pin_en|pin_bl|bl_*|*_text)"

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

/*
 * Returns whether a display's parameter has no effect where it stands, below the overlay
 * @owner. Names such as addr and id may well be meant for that overlay.
 */
static bool is_lost(const struct boot_config *config, const struct boot_overlay *owner,
		    const char *name)
{
	struct dtbo theirs = {};

	if (boards_of(owner) || config->machine->has_parameter(name))
		return false;
	if (*owner->name && !dtbo_read(&theirs, config, owner->name))
		return !fnmatch(NEVER_ANOTHERS, name, FNM_EXTMATCH);

	return !dtbo_has(&theirs, name);
}

static const char *fate_below(const struct boot_overlay *owner)
{
	return *owner->name ? format("goes to the overlay above it, %s", owner->name) :
			      "has no overlay above it to go to";
}

/* Returns whether an overlay of ours that this Pi loads has a parameter of that name. */
static bool is_ours(const struct boot_config *config, const char *name)
{
	const struct boot_overlay *overlay = NULL;

	while ((overlay = bootconfig_next(config, overlay)))
		if (boards_find(overlay->name) && parameters_find(boards_find(overlay->name), name))
			return true;

	return false;
}

static void check_parameters(const struct boot_config *config, const struct boot_overlay *ours)
{
	const char *remedy = format("Add it to the end of %s, after a comma.", ours->where);
	const struct boot_overlay *owner = NULL;
	const struct boot_line *line;
	const struct boot_param *param;

	for (line = config->lines; line < config->lines + config->line_count; line++)
		if (line->kind == BOOT_OTHER && !line->hidden &&
		    is_ours(config, format("%.*s", (int)strcspn(line->text, "=, "), line->text)))
			report_bad(format("%s: '%s' means nothing on a line of its own",
					  line->where, line->text), remedy);

	while ((owner = bootconfig_next(config, owner)))
		for (param = owner->params; param < owner->params + owner->count; param++)
			if (param->from_dtparam && is_ours(config, param->name) &&
			    is_lost(config, owner, param->name))
				report_param(param, fate_below(owner), remedy);
}

void strays_check(const struct boot_config *config)
{
	const struct boot_overlay *overlay = NULL;
	size_t i;

	for (i = 0; i < config->line_count; i++)
		if (boards_is_misspelt(&config->lines[i], config))
			blame_misspelt(config, &config->lines[i]);

	do
		overlay = bootconfig_next(config, overlay);
	while (overlay && !boards_find(overlay->name));
	if (overlay)
		check_parameters(config, overlay);
}
