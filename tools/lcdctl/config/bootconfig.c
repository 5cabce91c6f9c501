// SPDX-License-Identifier: GPL-2.0
/* Reads the overlays out of config.txt, as the firmware of a Raspberry Pi does. */

#include <ctype.h>

#include "bootconfig.h"
#include "overlay.h"

#define MAX_INCLUDE_DEPTH	8
#define MAX_INCLUDES		64
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

/**
 * struct reader - how far the reading has come
 * @config: the result
 * @dir: the boot partition
 * @model_filter: the model filter in force, if it excludes this Pi
 * @off_filter: [none] or [tryboot], if one is in force
 * @os_prefix: the setting of that name
 * @overlay_prefix: likewise
 * @current: the index of the overlay that dtparam lines go to
 * @includes: how many files have been included
 */
struct reader {
	struct boot_config *config;
	const char *dir;
	const char *model_filter;
	const char *off_filter;
	const char *os_prefix;
	const char *overlay_prefix;
	size_t current;
	int includes;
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
	const char *model = reader->config->machine->model;

	reader->config->ends_filtered = strcasecmp(filter, "[all]");
	if (!reader->config->ends_filtered) {
		reader->model_filter = NULL;
		reader->off_filter = NULL;
	} else if (!strcasecmp(filter, "[none]") || !strcasecmp(filter, "[tryboot]")) {
		reader->off_filter = filter;
	} else if (!strncasecmp(filter, "[pi", 3) || !strncasecmp(filter, "[cm", 3)) {
		reader->model_filter = model_passes(model, filter) ? NULL : filter;
	}
}

static const char *hiding_filter(const struct reader *reader)
{
	return reader->off_filter ?: reader->model_filter;
}

/* Returns its index. */
static size_t take_overlay(struct reader *reader, const char *params, const char *where)
{
	struct boot_config *config = reader->config;
	int length = strcspn(params, ",:");
	struct boot_overlay *overlay;

	config->overlays = grow(config->overlays, config->count, sizeof(*overlay));
	overlay = &config->overlays[config->count];
	*overlay = (struct boot_overlay){
		where, format("%.*s", length, params), hiding_filter(reader),
	};
	overlay_add(overlay, params + length + !!params[length], where, false);

	if (!overlay->filter)
		reader->current = config->count;
	return config->count++;
}

/* What follows @key at the start of @line, or NULL. */
static const char *after(const char *line, const char *key)
{
	return strncmp(line, key, strlen(key)) ? NULL : line + strlen(key);
}

static const char *first_word(const char *text)
{
	return text ? format("%.*s", (int)strcspn(text, " \t"), text) : NULL;
}

/* Returns the name of a file to include, or NULL. */
static const char *take_line(struct reader *reader, struct boot_line *line)
{
	const char *text = line->text;
	const char *params = after(text, "dtoverlay=") ?: after(text, "device_tree_overlay=");
	const char *more = after(text, "dtparam=") ?: after(text, "device_tree_param=");

	if (*text == '[')
		take_filter(reader, format("%.*s]", (int)strcspn(text, "]"), text));
	line->hidden = hiding_filter(reader);

	if (params) {
		line->kind = BOOT_OVERLAY;
		line->overlay = take_overlay(reader, params, line->where);
	} else if (line->hidden) {
		return NULL;
	} else if (more) {
		line->kind = BOOT_DTPARAM;
		line->overlay = reader->current;
		overlay_add(&reader->config->overlays[line->overlay], more, line->where,
			    true);
	} else {
		reader->os_prefix = first_word(after(text, "os_prefix=")) ?: reader->os_prefix;
		reader->overlay_prefix = first_word(after(text, "overlay_prefix=")) ?:
					 reader->overlay_prefix;
		return first_word(after(text, "include "));
	}

	if (strlen(text) > BOOT_LINE_MAX)
		reader->config->overlays[line->overlay].too_long = line->where;
	return NULL;
}

static const char *trimmed(const char *start, const char *end)
{
	while (start < end && isblank((unsigned char)*start))
		start++;
	while (end > start && isspace((unsigned char)end[-1]))
		end--;

	return format("%.*s", (int)(end - start), start);
}

static void take_file(struct reader *reader, const char *path, const char *bytes, size_t size,
		      int depth)
{
	struct boot_config *config = reader->config;
	const char *end = bytes + size, *next, *name, *more;
	int number = 0;

	if (size >= strlen(BYTE_ORDER_MARK))
		bytes = after(bytes, BYTE_ORDER_MARK) ?: bytes;

	for (; bytes < end; bytes = next) {
		next = memchr(bytes, '\n', end - bytes);
		next = next ? next + 1 : end;

		config->lines = grow(config->lines, config->line_count, sizeof(*config->lines));
		config->lines[config->line_count] = (struct boot_line){
			format("line %d of %s", ++number, path), bytes, next - bytes,
			trimmed(bytes, next), .included = depth,
		};
		name = take_line(reader, &config->lines[config->line_count++]);
		if (!name || depth == MAX_INCLUDE_DEPTH || reader->includes++ >= MAX_INCLUDES)
			continue;

		name = format("%s/%s", reader->dir, name);
		more = config->machine->read(name, &size);
		if (more)
			take_file(reader, name, more, size, depth + 1);
	}
}

/* Fills in @config from @bytes, which are the contents of the file at @path. */
void bootconfig_parse(struct boot_config *config, const struct boot_machine *machine,
		      const char *path, const char *bytes, size_t size)
{
	const char *dir = format("%.*s", (int)(strrchr(path, '/') - path), path);
	struct reader reader = {
		.config = config, .dir = dir, .os_prefix = "", .overlay_prefix = "overlays/",
	};

	*config = (struct boot_config){ path, machine, .bytes = bytes, .size = size };
	take_overlay(&reader, "", config->path);
	take_file(&reader, config->path, bytes, size, 0);

	config->overlay_dir = format("%s/%s%s", dir, reader.os_prefix, reader.overlay_prefix);
	if (!machine->exists(config->overlay_dir))
		config->overlay_dir = format("%s/%s", dir, reader.overlay_prefix);
}

/* The first overlay that this Pi reads, or the next after @after. NULL at the end. */
const struct boot_overlay *bootconfig_next(const struct boot_config *config,
					   const struct boot_overlay *after)
{
	const struct boot_overlay *overlay = after ? after + 1 : config->overlays;

	for (; overlay < config->overlays + config->count; overlay++)
		if (!overlay->filter)
			return overlay;

	return NULL;
}

/* The parameter that leaves a parameter of the board itself switched on, or NULL. */
const struct boot_param *bootconfig_switched_on(const struct boot_config *config, const char *name)
{
	const struct boot_overlay *overlay = NULL;
	const struct boot_param *param = NULL;

	while ((overlay = bootconfig_next(config, overlay)))
		param = overlay_param(overlay, name) ?: param;

	return overlay_is_on(param) ? param : NULL;
}
