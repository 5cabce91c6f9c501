// SPDX-License-Identifier: GPL-2.0
/* Reads the overlays out of config.txt, as the firmware of a Raspberry Pi does. */

#include <ctype.h>
#include <unistd.h>

#include "bootconfig.h"
#include "lcdctl.h"

#define MAX_INCLUDE_DEPTH	8
#define MAX_INCLUDES		64
#define MAX_FILE_SIZE		(1024 * 1024)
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
	reader->config->ends_filtered = strcasecmp(filter, "[all]");
	if (!reader->config->ends_filtered) {
		reader->model_filter = NULL;
		reader->off_filter = NULL;
	} else if (!strcasecmp(filter, "[none]") || !strcasecmp(filter, "[tryboot]")) {
		reader->off_filter = filter;
	} else if (!strncasecmp(filter, "[pi", 3) || !strncasecmp(filter, "[cm", 3)) {
		reader->model_filter = model_passes(reader->config->model, filter) ? NULL : filter;
	}
}

static const char *hiding_filter(const struct reader *reader)
{
	return reader->off_filter ?: reader->model_filter;
}

/* Adds @words, which have commas between them. A comment after them is part of the last. */
void bootconfig_add_words(struct boot_overlay *overlay, const char *words, const char *where,
			  bool from_dtparam)
{
	char *rest = (char *)format("%s", words), *value;

	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");

		if (!*name)
			continue;
		overlay->words = grow(overlay->words, overlay->count, sizeof(*overlay->words));
		overlay->words[overlay->count++] =
			(struct boot_word){ where, name, value, from_dtparam };
	}
}

/* Returns its index. */
static size_t take_overlay(struct reader *reader, const char *words, const char *where)
{
	struct boot_config *config = reader->config;
	int length = strcspn(words, ",:");
	struct boot_overlay *overlay;

	config->overlays = grow(config->overlays, config->count, sizeof(*overlay));
	overlay = &config->overlays[config->count];
	*overlay = (struct boot_overlay){
		where, format("%.*s", length, words), hiding_filter(reader),
	};
	bootconfig_add_words(overlay, words + length + !!words[length], where, false);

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
	const char *words = after(text, "dtoverlay=") ?: after(text, "device_tree_overlay=");
	const char *more = after(text, "dtparam=") ?: after(text, "device_tree_param=");

	if (*text == '[')
		take_filter(reader, format("%.*s]", (int)strcspn(text, "]"), text));
	line->hidden = hiding_filter(reader);

	if (words) {
		line->kind = BOOT_OVERLAY;
		line->overlay = take_overlay(reader, words, line->where);
	} else if (line->hidden) {
		return NULL;
	} else if (more) {
		line->kind = BOOT_DTPARAM;
		line->overlay = reader->current;
		bootconfig_add_words(&reader->config->overlays[line->overlay], more, line->where,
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

/* Returns NULL if the file cannot be read whole. */
const char *bootconfig_slurp(const char *path, size_t *size)
{
	FILE *file = fopen(path, "re");
	char *bytes = grow(NULL, 0, 1);
	bool whole;
	int byte;

	if (!file)
		return NULL;

	for (*size = 0; *size < MAX_FILE_SIZE && (byte = getc(file)) != EOF; ++*size) {
		bytes = grow(bytes, *size, 1);
		bytes[*size] = byte;
	}

	whole = feof(file);
	fclose(file);
	return whole ? bytes : NULL;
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
		more = bootconfig_slurp(name, &size);
		if (more)
			take_file(reader, name, more, size, depth + 1);
	}
}

/* Takes @bytes as the config.txt in @dir. */
void bootconfig_parse(struct boot_config *config, const char *dir, const char *model,
		      const char *bytes, size_t size)
{
	struct reader reader = {
		.config = config, .dir = dir, .os_prefix = "", .overlay_prefix = "overlays/",
	};

	*config = (struct boot_config){
		.path = format("%s/config.txt", dir), .model = model, .bytes = bytes, .size = size,
	};
	take_overlay(&reader, "", config->path);
	take_file(&reader, config->path, bytes, size, 0);

	config->overlay_dir = format("%s/%s%s", dir, reader.os_prefix, reader.overlay_prefix);
	if (access(config->overlay_dir, F_OK))
		config->overlay_dir = format("%s/%s", dir, reader.overlay_prefix);
}

/* Returns whether @dir has a config.txt that can be read. If not, @config is an empty one. */
bool bootconfig_read(struct boot_config *config, const char *dir, const char *model)
{
	size_t size;
	const char *bytes = bootconfig_slurp(format("%s/config.txt", dir), &size);

	bootconfig_parse(config, dir, model, bytes ?: "", bytes ? size : 0);
	return bytes;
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

const char *bootconfig_spell(const struct boot_word *word)
{
	return word->value ? format("%s=%s", word->name, word->value) : word->name;
}

/* The last of that name, which is the one that counts; or NULL. */
const struct boot_word *bootconfig_word(const struct boot_overlay *overlay, const char *name)
{
	size_t i = overlay->count;

	while (i--)
		if (!strcmp(overlay->words[i].name, name))
			return &overlay->words[i];

	return NULL;
}

/* The firmware takes a bare name for 1. */
const char *bootconfig_value(const struct boot_overlay *overlay, const char *name,
			     const char *otherwise)
{
	const struct boot_word *word = bootconfig_word(overlay, name);

	return word ? word->value ?: "1" : otherwise;
}

unsigned long bootconfig_number(const struct boot_overlay *overlay, const char *name,
				unsigned long otherwise)
{
	const char *value = bootconfig_value(overlay, name, NULL);

	return value ? strtoul(value, NULL, 0) : otherwise;
}

/* @word may be NULL, which is off. */
bool bootconfig_is_on(const struct boot_word *word)
{
	return word && !is_among(word->value ?: "1", "0 n no off false");
}

/* The word that leaves a parameter of the board itself switched on, or NULL. */
const struct boot_word *bootconfig_switched_on(const struct boot_config *config, const char *name)
{
	const struct boot_overlay *overlay = NULL;
	const struct boot_word *word = NULL;

	while ((overlay = bootconfig_next(config, overlay)))
		word = bootconfig_word(overlay, name) ?: word;

	return bootconfig_is_on(word) ? word : NULL;
}
