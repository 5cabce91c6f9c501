// SPDX-License-Identifier: GPL-2.0
/* Reads the overlays out of config.txt, as the firmware of a Raspberry Pi does. */

#include <ctype.h>
#include <unistd.h>

#include "bootconfig.h"
#include "lcdctl.h"

#define MAX_INCLUDE_DEPTH	8
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

/**
 * struct reader - how far the reading has come
 * @config: the result
 * @dir: the boot partition
 * @model: the name of this Pi in its device tree, or an empty string
 * @model_filter: the model filter in force, if it excludes this Pi
 * @off_filter: [none] or [tryboot], if one is in force
 * @os_prefix: the setting of that name
 * @overlay_prefix: likewise
 * @current: 1 plus the index of the overlay that dtparam lines go to, or 0 for the board
 */
struct reader {
	struct boot_config *config;
	const char *dir;
	const char *model;
	const char *model_filter;
	const char *off_filter;
	const char *os_prefix;
	const char *overlay_prefix;
	size_t current;
};

/* The filters that each model passes. The first name that is part of the model's counts. */
static const struct {
	const char *name, *filters;
} models[] = {
	{ "Pi 500", "[pi5][pi500]" },
	{ "Pi 5", "[pi5]" },
	{ "Module 5", "[pi5][cm5]" },
	{ "Pi 400", "[pi4][pi400]" },
	{ "Pi 4", "[pi4]" },
	{ "Module 4S", "[pi4][cm4s]" },
	{ "Module 4", "[pi4][cm4]" },
	{ "Pi 3 Model A Plus", "[pi3][pi3+]" },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]" },
	{ "Pi 3", "[pi3]" },
	{ "Module 3 Plus", "[pi3][pi3+][cm3+]" },
	{ "Module 3", "[pi3][cm3]" },
	{ "Pi 2", "[pi2]" },
	{ "Zero 2", "[pi0][pi0w][pi02]" },
	{ "Module 0", "[pi0][pi0w][pi02][cm0]" },
	{ "Zero W", "[pi0][pi0w]" },
	{ "Zero", "[pi0]" },
	{ "Pi Compute Module", "[pi1][cm1]" },
	{ "Pi Model", "[pi1]" },
};

/* A model that is not known here is taken to pass every filter. */
static bool model_passes(const char *model, const char *filter)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (strstr(model, models[i].name))
			return strcasestr(models[i].filters, filter);

	return true;
}

/* Filters on monitors, serial numbers and pins cannot be judged here, and are taken to pass. */
static void take_filter(struct reader *reader, const char *filter)
{
	if (!strcasecmp(filter, "[all]")) {
		reader->model_filter = NULL;
		reader->off_filter = NULL;
	} else if (!strcasecmp(filter, "[none]") || !strcasecmp(filter, "[tryboot]")) {
		reader->off_filter = filter;
	} else if (!strncasecmp(filter, "[pi", 3) || !strncasecmp(filter, "[cm", 3)) {
		reader->model_filter = model_passes(reader->model, filter) ? NULL : filter;
	}
}

static const char *hiding_filter(const struct reader *reader)
{
	return reader->off_filter ?: reader->model_filter;
}

static void take_words(struct boot_overlay *overlay, char *words, const char *where,
		       bool from_dtparam)
{
	char *value;

	while ((value = strsep(&words, ","))) {
		const char *name = strsep(&value, "=");

		if (!*name)
			continue;
		overlay->words = grow(overlay->words, overlay->count, sizeof(*overlay->words));
		overlay->words[overlay->count++] =
			(struct boot_word){ where, name, value, from_dtparam };
	}
}

static struct boot_overlay *take_overlay(struct reader *reader, char *words, const char *where)
{
	struct boot_config *config = reader->config;
	struct boot_overlay *overlay;

	config->overlays = grow(config->overlays, config->count, sizeof(*overlay));
	overlay = &config->overlays[config->count++];
	*overlay = (struct boot_overlay){ where, strsep(&words, ",:"), hiding_filter(reader) };
	take_words(overlay, words, where, false);

	if (!overlay->filter)
		reader->current = config->count;
	return overlay;
}

/* What follows @key at the start of @line, or NULL. */
static char *after(char *line, const char *key)
{
	return strncmp(line, key, strlen(key)) ? NULL : line + strlen(key);
}

/* Returns the name of a file to include, or NULL. */
static const char *take_line(struct reader *reader, char *line, const char *where)
{
	char *words = after(line, "dtoverlay=") ?: after(line, "device_tree_overlay=");
	char *more = after(line, "dtparam=") ?: after(line, "device_tree_param=");
	bool too_long = strlen(line) > BOOT_LINE_MAX;
	struct boot_overlay *overlay = NULL;

	if (*line == '[') {
		take_filter(reader, line);
	} else if (words) {
		overlay = take_overlay(reader, words, where);
	} else if (hiding_filter(reader)) {
		return NULL;
	} else if (more && reader->current) {
		overlay = &reader->config->overlays[reader->current - 1];
		take_words(overlay, more, where, true);
	} else {
		reader->os_prefix = after(line, "os_prefix=") ?: reader->os_prefix;
		reader->overlay_prefix = after(line, "overlay_prefix=") ?: reader->overlay_prefix;
		return after(line, "include ");
	}

	if (overlay && too_long)
		overlay->too_long = where;
	return NULL;
}

/* Without the blanks round it, a byte order mark, or a comment at its end. */
static char *trimmed(char *line)
{
	char *end = strstr(line, " #") ?: strchr(line, 0);

	while (end > line && isspace((unsigned char)end[-1]))
		end--;
	*end = 0;

	line = after(line, BYTE_ORDER_MARK) ?: line;
	return line + strspn(line, " \t");
}

static bool read_file(struct reader *reader, const char *name, int depth)
{
	const char *path = format("%s/%s", reader->dir, name);
	FILE *file = depth <= MAX_INCLUDE_DEPTH ? fopen(path, "r") : NULL;
	int number = 0;

	if (!file)
		return false;

	for (;;) {
		const char *included;
		char *line = NULL;
		size_t size = 0;

		if (getline(&line, &size, file) < 0)
			break;
		included = take_line(reader, trimmed(line),
				     format("line %d of %s", ++number, path));
		if (included)
			read_file(reader, included, depth + 1);
	}

	fclose(file);
	return true;
}

/* Returns whether @dir has a config.txt that can be read. */
bool bootconfig_read(struct boot_config *config, const char *dir, const char *model)
{
	struct reader reader = {
		.config = config, .dir = dir, .model = model,
		.os_prefix = "", .overlay_prefix = "overlays/",
	};

	*config = (struct boot_config){ .path = format("%s/config.txt", dir) };
	if (!read_file(&reader, "config.txt", 0))
		return false;

	config->overlay_dir = format("%s/%s%s", dir, reader.os_prefix, reader.overlay_prefix);
	if (access(config->overlay_dir, F_OK))
		config->overlay_dir = format("%s/%s", dir, reader.overlay_prefix);
	return true;
}

/* The last value that the parameter is given. The firmware takes a bare name for 1. */
const char *bootconfig_value(const struct boot_overlay *overlay, const char *name,
			     const char *otherwise)
{
	size_t i = overlay->count;

	while (i--)
		if (!strcmp(overlay->words[i].name, name))
			return overlay->words[i].value ?: "1";

	return otherwise;
}
