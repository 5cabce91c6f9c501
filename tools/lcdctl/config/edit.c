// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the new text of config.txt. It does no I/O.
 *
 * The new lines stand where the old ones stood, so that the filter above them and the
 * dtparam lines below them keep their meaning. With no old ones they go to the end.
 */

#include "config.h"

#define OUR_COMMENT	"# The display, from lcdctl setup"
#define SET_ASIDE	"#lcdctl: "	/* before a line that --remove brings back */

/**
 * struct writer - how far the writing has come
 * @edit: the change
 * @line_end: the one that the file uses
 * @placed: the new lines have been written
 * @open: the last dtoverlay line that was written has a name
 * @orphans: the dtparam lines that come now have lost their dtoverlay line
 */
struct writer {
	struct edit *edit;
	const char *line_end;
	bool placed;
	bool open;
	bool orphans;
};

static void copy(struct writer *writer, const char *bytes, size_t size)
{
	struct edit *edit = writer->edit;

	while (size--) {
		edit->bytes = grow(edit->bytes, edit->size, 1);
		edit->bytes[edit->size++] = *bytes++;
	}
}

static void add(struct writer *writer, const char *text)
{
	copy(writer, text, strlen(text));
	copy(writer, writer->line_end, strlen(writer->line_end));
	writer->edit->shown = format("%s  + %s\n", writer->edit->shown, text);
}

static void drop(struct writer *writer, const struct boot_line *line)
{
	writer->edit->shown = format("%s  - %s\n", writer->edit->shown, line->text);
}

static void add_wanted(struct writer *writer)
{
	const struct boot_overlay *wanted = writer->edit->wanted;
	const char *line = format("dtoverlay=%s", wanted->name), *param;
	size_t i;

	for (i = 0; i < wanted->count; i++) {
		param = overlay_spell(&wanted->params[i]);
		if (strlen(line) + 1 + strlen(param) <= BOOT_LINE_MAX ||
		    writer->edit->config->is_own) {
			line = format("%s,%s", line, param);
		} else {
			add(writer, line);
			line = format("dtparam=%s", param);
		}
	}

	add(writer, line);
	writer->placed = true;
	writer->open = true;
	writer->orphans = false;
}

/* Returns whether the edit removes or replaces the overlay @old. */
bool edit_replaces(const struct edit *edit, const struct boot_overlay *old)
{
	unsigned long id = overlay_number(old, "id", 0);
	const struct boot_overlay *wanted = edit->wanted;

	if (!wanted)
		return boards_find(old->name) && (edit->id == UNSET || id == edit->id);
	if (!boards_of(old))
		return false;

	return id == overlay_number(wanted, "id", 0) || boards_share_a_node(old, wanted);
}

/*
 * Returns the parameters of a dtparam line that are not for a display, with commas between
 * them. Sets @mixed if the line has some for a display too.
 */
static const char *foreign_params(const struct edit *edit, const struct boot_line *line,
				  bool *mixed)
{
	const struct boot_overlay *overlay = &edit->config->overlays[line->overlay];
	const struct boot_param *param;
	const char *params = "";

	*mixed = false;
	for (param = overlay->params; param < overlay->params + overlay->count; param++) {
		if (param->where != line->where)
			continue;
		if (parameters_find(NULL, param->name))
			*mixed = true;
		else
			params = format("%s%s%s", params, *params ? "," : "", overlay_spell(param));
	}

	return params;
}

/*
 * Once a dtoverlay line is removed, the dtparam lines below it would apply to the overlay
 * above. An empty "dtoverlay=" in between prevents that.
 */
static void shield_orphans(struct writer *writer)
{
	if (writer->orphans && writer->open)
		add(writer, "dtoverlay=");
	writer->open = writer->open && !writer->orphans;
}

/* Removes a line. One that is not for our overlays stays as a comment. */
static void take_away(struct writer *writer, const struct boot_line *line, bool ours)
{
	drop(writer, line);
	if (!ours)
		add(writer, format(SET_ASIDE "%s", line->text));
}

static void replace_line(struct writer *writer, const struct boot_line *line, bool ours)
{
	const char *foreign = "";
	bool mixed = true;

	if (line->kind == BOOT_DTPARAM)
		foreign = foreign_params(writer->edit, line, &mixed);
	if (mixed)
		take_away(writer, line, ours);

	if (line->kind == BOOT_OVERLAY) {
		writer->orphans = true;
		if (writer->edit->wanted && !writer->placed)
			add_wanted(writer);
	} else if (*foreign || !mixed) {
		shield_orphans(writer);
		if (mixed)
			add(writer, format("dtparam=%s", foreign));
		else
			copy(writer, line->bytes, line->size);
	}
}

/* Whether @line loads an overlay that the change takes away, or has parameters for one. */
bool edit_replaces_line(const struct edit *edit, const struct boot_line *line)
{
	return line->kind != BOOT_OTHER && !line->hidden &&
	       edit_replaces(edit, &edit->config->overlays[line->overlay]);
}

/*
 * Returns whether @line is a part of the heading that setup wrote above lines which it now takes
 * away. The heading is a comment, and may have an [all], which stays if later lines need it.
 */
static bool is_our_heading(const struct edit *edit, const struct boot_line *line)
{
	const struct boot_line *end = edit->config->lines + edit->config->line_count;
	const struct boot_line *next = line + 1;

	if (!strcmp(line->text, OUR_COMMENT)) {
		while (next < end && *next->text == '[')
			next++;
		return next < end && edit_replaces_line(edit, next);
	}
	if (strcmp(line->text, "[all]") || line == edit->config->lines ||
	    strcmp(line[-1].text, OUR_COMMENT))
		return false;

	for (; next < end; next++) {
		bool mixed;

		if (!edit_replaces_line(edit, next) ||
		    (next->kind == BOOT_DTPARAM && *foreign_params(edit, next, &mixed)))
			return false;
	}

	return line + 1 < end;
}

/*
 * Returns whether a line is misspelt, and is to become a comment. One that begins with a
 * filter such as [all] stays, since the lines below it need that filter.
 */
static bool is_set_aside(const struct edit *edit, const struct boot_line *line)
{
	return *line->text != '[' && boards_is_misspelt(line, edit->config);
}

static void take_line(struct writer *writer, const struct boot_line *line)
{
	const struct edit *edit = writer->edit;
	const struct boot_overlay *overlay = &edit->config->overlays[line->overlay];

	if (!line->included && edit_replaces_line(edit, line)) {
		replace_line(writer, line, boards_find(overlay->name));
	} else if (line->included) {
		writer->open |= line->kind == BOOT_OVERLAY;
	} else if (edit->wanted && is_set_aside(edit, line)) {
		take_away(writer, line, false);
		writer->orphans |= line->kind == BOOT_OVERLAY;
	} else if (!edit->wanted && is_our_heading(edit, line)) {
		drop(writer, line);
	} else if (!edit->wanted && edit->id <= 0 && !line->hidden &&
		   !strncmp(line->text, SET_ASIDE, strlen(SET_ASIDE))) {
		drop(writer, line);
		add(writer, line->text + strlen(SET_ASIDE));
	} else {
		if (line->kind == BOOT_DTPARAM)
			shield_orphans(writer);
		copy(writer, line->bytes, line->size);
		if (line->kind == BOOT_OVERLAY && !line->hidden) {
			writer->open = *overlay->name;
			writer->orphans = false;
		}
	}
}

static bool says_the_same(const struct edit *edit, const struct boot_overlay *old)
{
	const struct boot_overlay *wanted = edit->wanted;
	const struct boot_param *param, *other;

	for (param = old->params; param < old->params + old->count; param++)
		if (!overlay_param(wanted, param->name) &&
		    (!param->from_dtparam || parameters_find(NULL, param->name)))
			return false;

	for (param = wanted->params; param < wanted->params + wanted->count; param++) {
		other = overlay_param(old, param->name);
		if (!other || strcmp(overlay_spell(param), overlay_spell(other)))
			return false;
	}

	return !strcmp(old->name, wanted->name);
}

/* Returns whether one of the display's lines is too long for the firmware, and needs rewriting. */
static bool is_cut(const struct edit *edit, const struct boot_line *line)
{
	bool ours = true;

	if (strlen(line->text) <= BOOT_LINE_MAX || edit->config->is_own ||
	    !edit_replaces_line(edit, line))
		return false;
	if (line->kind == BOOT_DTPARAM)
		foreign_params(edit, line, &ours);

	return ours;
}

static bool is_done_already(const struct edit *edit)
{
	const struct boot_overlay *old = NULL;
	unsigned int same = 0, other = 0;
	size_t i;

	for (i = 0; i < edit->config->line_count; i++)
		if (is_cut(edit, &edit->config->lines[i]))
			return false;

	while ((old = bootconfig_next(edit->config, old))) {
		if (!edit_replaces(edit, old))
			continue;
		if (edit->wanted && says_the_same(edit, old))
			same++;
		else
			other++;
	}

	return !other && same == !!edit->wanted;
}

/* If the card has a display for some other Pi, returns the filter for this one. Otherwise NULL. */
static const char *own_filter(const struct boot_config *config)
{
	size_t i;

	for (i = 0; i < config->count; i++)
		if (boards_of(&config->overlays[i]) &&
		    filters_is_serial(config->overlays[i].filter ?: ""))
			return filters_own(config->machine);

	return NULL;
}

/* Fills in the rest of @edit. Lines in included files are left as they are. */
void edit_make(struct edit *edit)
{
	const struct boot_config *config = edit->config;
	struct writer writer = {
		.edit = edit,
		.line_end = memmem(config->bytes, config->size, "\r\n", 2) ? "\r\n" : "\n",
	};
	size_t i;

	edit->bytes = NULL;
	edit->size = 0;
	edit->shown = "";
	if (is_done_already(edit))
		return;

	/* Keep a byte order mark, which stands before the first line. */
	copy(&writer, config->bytes,
	     config->line_count ? config->lines[0].bytes - config->bytes : config->size);
	for (i = 0; i < config->line_count; i++)
		take_line(&writer, &config->lines[i]);
	if (!edit->wanted || writer.placed)
		return;

	if (config->line_count && edit->size && edit->bytes[edit->size - 1] != '\n')
		copy(&writer, writer.line_end, strlen(writer.line_end));
	add(&writer, OUR_COMMENT);
	if (config->ends_filtered)
		add(&writer, "[all]");
	if (own_filter(config))
		add(&writer, own_filter(config));
	add_wanted(&writer);
	if (own_filter(config))
		add(&writer, "[all]");
}
