// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the new text of config.txt or /etc/gpiolcd.conf, and of the files that it includes.
 *
 * The new lines stand where the old ones stood, so that the filter above them and the
 * dtparam lines below them keep their meaning. With no old ones they go to the end.
 */

#include "store.h"

#define OUR_COMMENT	"# The display, from lcdctl setup"
#define SET_ASIDE	"#lcdctl: "	/* before a line that --remove brings back */

/**
 * struct writer - how far the writing has come
 * @edit: the change
 * @file: the index of the file that is being written
 * @crlf: for each file, whether its lines end in CR LF
 * @placed: the new lines have been written
 * @open: the last dtoverlay line that was written has a name
 * @orphans: the dtparam lines that come now have lost their dtoverlay line
 */
struct writer {
	struct edit *edit;
	size_t file;
	bool *crlf;
	bool placed;
	bool open;
	bool orphans;
};

static void copy(struct writer *writer, const char *bytes, size_t size)
{
	append_bytes(&writer->edit->texts[writer->file], bytes, size);
}

static void end_line(struct writer *writer)
{
	append(&writer->edit->texts[writer->file], writer->crlf[writer->file] ? "\r\n" : "\n");
}

static void show(struct writer *writer, char sign, const char *text)
{
	append(&writer->edit->shown[writer->file], format("  %c %s\n", sign, text));
	writer->edit->changes = true;
}

static void add(struct writer *writer, const char *text)
{
	copy(writer, text, strlen(text));
	end_line(writer);
	show(writer, '+', text);
}

static void drop(struct writer *writer, const struct boot_line *line)
{
	show(writer, '-', line->text);
}

static bool is_too_long(const struct edit *edit, size_t length)
{
	return length > BOOT_LINE_MAX && edit->config->source == SPEC_FIRMWARE;
}

static void add_wanted(struct writer *writer)
{
	const struct display_spec *wanted = writer->edit->wanted;
	const char *line = format("dtoverlay=%s", wanted->board->overlay), *text;
	const struct param *param;

	for_each_param(param, wanted->settings) {
		text = param_spell(param);
		if (is_too_long(writer->edit, strlen(line) + 1 + strlen(text))) {
			add(writer, line);
			line = format("dtparam=%s", text);
		} else {
			line = format("%s,%s", line, text);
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
	const struct display_spec *display = old->display, *wanted = edit->wanted;

	if (!wanted)
		return bootconfig_ours(old) && (edit->id == UNSET || display->id == edit->id);

	return display && (display->id == wanted->id || spec_shares_node(display, wanted));
}

/*
 * Returns the parameters of a dtparam line that are not for a display, with commas between
 * them. Sets @mixed if the line has some for a display too.
 */
static const char *foreign_params(const struct boot_line *line, bool *mixed)
{
	struct buffer foreign = {};
	struct params params = {};
	const struct param *param;

	*mixed = false;
	params_add(&params, strchr(line->text, '=') + 1, line->where, true);
	for_each_param(param, params) {
		if (parameters_find(NULL, param->name))
			*mixed = true;
		else
			append(&foreign, format(",%s", param_spell(param)));
	}

	return foreign.size ? foreign.bytes + 1 : "";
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
		foreign = foreign_params(line, &mixed);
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
static bool replaces_line(const struct edit *edit, const struct boot_line *line)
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
		return next < end && replaces_line(edit, next);
	}
	if (strcmp(line->text, "[all]") || line == edit->config->lines ||
	    strcmp(line[-1].text, OUR_COMMENT))
		return false;

	for (; next < end; next++) {
		bool mixed;

		if (!replaces_line(edit, next) ||
		    (next->kind == BOOT_DTPARAM && *foreign_params(next, &mixed)))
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
	return edit->config->source == SPEC_FIRMWARE && *line->text != '[' &&
	       bootconfig_is_misspelt(edit->config, line);
}

static void take_line(struct writer *writer, const struct boot_line *line)
{
	const struct edit *edit = writer->edit;
	const struct boot_overlay *overlay = &edit->config->overlays[line->overlay];

	writer->file = line->file;
	if (replaces_line(edit, line)) {
		replace_line(writer, line, bootconfig_ours(overlay));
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

static bool says_the_same(const struct display_spec *wanted, const struct display_spec *old)
{
	const struct param *param, *other;

	for_each_param(param, old->settings)
		if (!spec_param(wanted, param->name) &&
		    (!param->from_dtparam || parameters_find(NULL, param->name)))
			return false;

	for_each_param(param, wanted->settings) {
		other = spec_param(old, param->name);
		if (!other || strcmp(param_spell(param), param_spell(other)))
			return false;
	}

	return old->board == wanted->board && !old->is_stock;
}

/* Returns whether one of the display's lines is too long for the firmware, and needs rewriting. */
static bool is_cut(const struct edit *edit, const struct boot_line *line)
{
	bool ours = true;

	if (!is_too_long(edit, strlen(line->text)) || !replaces_line(edit, line))
		return false;
	if (line->kind == BOOT_DTPARAM)
		foreign_params(line, &ours);

	return ours;
}

static bool is_done_already(const struct edit *edit)
{
	const struct boot_overlay *old;
	unsigned int same = 0, other = 0;
	size_t i;

	for (i = 0; i < edit->config->line_count; i++)
		if (is_cut(edit, &edit->config->lines[i]))
			return false;

	for_each_overlay(old, edit->config) {
		if (!edit_replaces(edit, old))
			continue;
		if (edit->wanted && says_the_same(edit->wanted, old->display))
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
		if (config->overlays[i].display &&
		    filters_is_serial(config->overlays[i].filter ?: ""))
			return filters_own(config->machine);

	return NULL;
}

static void add_at_end(struct writer *writer)
{
	const struct boot_config *config = writer->edit->config;
	const struct boot_file *file = &config->files[writer->file];
	const struct buffer *text = &writer->edit->texts[writer->file];
	const char *filter = own_filter(config);

	if (text->size > file->mark && text->bytes[text->size - 1] != '\n')
		end_line(writer);
	add(writer, OUR_COMMENT);
	if (file->needs_all)
		add(writer, "[all]");
	if (filter)
		add(writer, filter);
	add_wanted(writer);
	if (filter)
		add(writer, "[all]");
}

static void begin_file(struct writer *writer)
{
	const struct boot_file *file = &writer->edit->config->files[writer->file];
	struct edit *edit = writer->edit;
	size_t i = writer->file;

	edit->texts = grow(edit->texts, i, sizeof(*edit->texts));
	edit->shown = grow(edit->shown, i, sizeof(*edit->shown));
	writer->crlf = grow(writer->crlf, i, sizeof(*writer->crlf));
	edit->texts[i] = (struct buffer){};
	edit->shown[i] = (struct buffer){};
	writer->crlf[i] = file->size && memmem(file->bytes, file->size, "\r\n", 2);
	copy(writer, file->bytes, file->mark);
}

/* Fills in @edit from @texts on. */
void edit_make(struct edit *edit)
{
	const struct boot_config *config = edit->config;
	struct writer writer = { edit };
	size_t i, same;

	*edit = (struct edit){ config, edit->wanted, edit->id, edit->home };
	for (; writer.file < config->file_count; writer.file++)
		begin_file(&writer);
	if (is_done_already(edit))
		return;

	for (i = 0; i < config->line_count; i++)
		take_line(&writer, &config->lines[i]);
	writer.file = edit->home;
	if (edit->wanted && !writer.placed)
		add_at_end(&writer);

	/* A file that is included twice is changed as it was first read. */
	for (i = 0; i < config->file_count; i++)
		for (same = 0; same < i; same++)
			if (!strcmp(config->files[same].path, config->files[i].path))
				edit->shown[i].size = 0;
}
