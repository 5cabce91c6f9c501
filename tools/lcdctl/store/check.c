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
