// SPDX-License-Identifier: GPL-2.0
/* Checks a display's line against the rest of its file. What is wrong goes to the findings. */

#include "store.h"

void check_display(const struct store *store, const struct display_spec *spec)
{
	size_t before = findings_count();

	spelling_check(spec, store->boot.machine->model);
	if (findings_count() == before && spec->source == SPEC_FIRMWARE)
		header_check(&store->boot, spec);
}

static void check_against(const struct display_spec *spec, struct display_spec **earlier)
{
	for (; *earlier; earlier++)
		if ((*earlier)->id == spec->id)
			findings_add(format("%s has the id of %s", spec->where, (*earlier)->where),
				     "Give each display an id of its own.");
		else if (spec->address && spec_shares_node(spec, *earlier))
			findings_add(format("%s has the bus and address of %s", spec->where,
					    (*earlier)->where), "Take one of them out.");
}

/* Returns what is wrong with a line that no display would notice, or NULL if it is right. */
static const char *remedy_for_line(const struct boot_config *etc, const struct boot_line *line)
{
	const char *text = line->text;

	if (strnlen(line->bytes, line->size) < line->size)
		return "It has a byte 0, which no text has. Type it again.";
	if (line->kind == BOOT_DTPARAM && !*etc->overlays[line->overlay].name)
		return "It has no display above it. Add it to the line of one, after a comma.";
	if (line->kind != BOOT_OTHER || !*text || *text == '#' ||
	    (*text == '[' && !strstr(text, "gpiolcd")) ||
	    !strncmp(text, "include ", strlen("include ")))
		return NULL;

	if (*text & 0x80)
		return "It begins with a character that may be invisible. Type its start again.";
	return strcasestr(text, "gpiolcd-") || strcasestr(text, "gpiolcd,") ?
	       "Begin the line with dtoverlay=, in lower case and with no spaces." :
	       "If it is the rest of the line above, join the two. A comment begins with #.";
}

static void check_lines(const struct boot_config *etc)
{
	const char *remedy;
	size_t i;

	for (i = 0; i < etc->line_count; i++) {
		remedy = remedy_for_line(etc, &etc->lines[i]);
		if (remedy)
			findings_add(format("%s is not understood: '%.60s'", etc->lines[i].where,
					    etc->lines[i].text), remedy);
	}

	for (i = 1; i < etc->file_count; i++)
		if (!etc->files[i].bytes)
			findings_add(format("%s includes %s, which cannot be read", etc->path,
					    etc->files[i].path),
				     "Put it back, or take that line out.");
}

/* Checks /etc/gpiolcd.conf. Returns the displays whose lines are right, up to a NULL. */
struct display_spec **check_etc(const struct store *store)
{
	static struct display_spec *right[GPIOLCD_MAX_DISPLAYS + 1];
	const struct boot_config *etc = &store->etc;
	const struct boot_overlay *overlay;
	size_t count = 0, before;

	memset(right, 0, sizeof(right));
	if (etc->fault) {
		findings_add(format("%s %s", etc->path, etc->fault),
			     "Its lines cannot be checked until that is mended.");
		return right;
	}

	check_lines(etc);
	for_each_overlay(overlay, etc) {
		before = findings_count();
		if (bootconfig_ours(overlay))
			check_display(store, overlay->display);
		else if (*overlay->name)
			findings_add(format("%s: %s is no board of gpiolcd's", overlay->where,
					    overlay->name),
				     "Take it out. 'sudo lcdctl setup' writes the right line.");

		if (overlay->display && findings_count() == before)
			check_against(overlay->display, right);
		if (overlay->display && findings_count() == before)
			right[count++] = overlay->display;
	}

	return right;
}
