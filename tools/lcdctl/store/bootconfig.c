// SPDX-License-Identifier: GPL-2.0
/* Reads the overlays out of config.txt, as the firmware of a Raspberry Pi does. */

#include <ctype.h>

#include "store.h"

#define MAX_INCLUDE_DEPTH	8
#define MAX_INCLUDES		64
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

/* The settings whose value is a file, which may have gpiolcd in its name. */
#define NAME_A_FILE	"armstub cmdline device_tree fixup_file hdmi_edid_filename include " \
			"initramfs kernel os_prefix overlay_prefix ramfsfile start_file"

/**
 * struct parser - how far the reading has come
 * @config: the result
 * @dir: the boot partition
 * @filters: those that are in force
 * @os_prefix: the setting of that name
 * @overlay_prefix: likewise
 * @current: the index of the overlay that dtparam lines go to
 * @filtered: a filter other than [all] is in force
 */
struct parser {
	struct boot_config *config;
	const char *dir;
	struct filters filters;
	const char *os_prefix;
	const char *overlay_prefix;
	size_t current;
	bool filtered;
};

/* Records a dtoverlay line. Returns its index in the list of overlays. */
static size_t take_overlay(struct parser *parser, const char *params, const char *where)
{
	struct boot_config *config = parser->config;
	int length = strcspn(params, ",:");
	struct boot_overlay *overlay;

	config->overlays = grow(config->overlays, config->count, sizeof(*overlay));
	overlay = &config->overlays[config->count];
	*overlay = (struct boot_overlay){
		where, format("%.*s", length, params),
		filters_find(&parser->filters, VERDICT_FAILS),
		filters_find(&parser->filters, VERDICT_UNKNOWN),
	};
	params_add(&overlay->params, params + length + !!params[length], where, false);

	if (!overlay->filter)
		parser->current = config->count;
	return config->count++;
}

/* Returns the rest of @line if that begins with @key, or else NULL. */
static const char *after(const char *line, const char *key)
{
	return strncmp(line, key, strlen(key)) ? NULL : line + strlen(key);
}

static const char *first_word(const char *text)
{
	return text ? format("%.*s", (int)strcspn(text, " \t"), text) : NULL;
}

/* Reads one line. If it is an include, returns the name of that file, and otherwise NULL. */
static const char *take_line(struct parser *parser, struct boot_line *line)
{
	const char *text = line->text;
	const char *params = after(text, "dtoverlay=") ?: after(text, "device_tree_overlay=");
	const char *more = after(text, "dtparam=") ?: after(text, "device_tree_param=");

	if (*text == '[') {
		const char *filter = format("%.*s]", (int)strcspn(text, "]"), text);

		filters_take(&parser->filters, parser->config->machine, filter);
		parser->filtered = strcasecmp(filter, "[all]");
	}
	line->hidden = filters_find(&parser->filters, VERDICT_FAILS);

	if (params) {
		line->kind = BOOT_OVERLAY;
		line->overlay = take_overlay(parser, params, line->where);
	} else if (line->hidden) {
		return NULL;
	} else if (more) {
		line->kind = BOOT_DTPARAM;
		line->overlay = parser->current;
		params_add(&parser->config->overlays[line->overlay].params, more, line->where,
			   true);
	} else {
		parser->os_prefix = first_word(after(text, "os_prefix=")) ?: parser->os_prefix;
		parser->overlay_prefix = first_word(after(text, "overlay_prefix=")) ?:
					 parser->overlay_prefix;
		return first_word(after(text, "include "));
	}

	if (strlen(text) > BOOT_LINE_MAX && parser->config->source == SPEC_FIRMWARE)
		parser->config->overlays[line->overlay].too_long = line->where;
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

static void take_file(struct parser *parser, const char *path, const char *bytes, size_t size,
		      int depth)
{
	struct boot_config *config = parser->config;
	size_t file = config->file_count++, at, length, more_size = 0;
	const char *line, *end, *name, *more;
	int number = 0;

	at = size >= strlen(BYTE_ORDER_MARK) && after(bytes, BYTE_ORDER_MARK) ?
	     strlen(BYTE_ORDER_MARK) : 0;
	config->files = grow(config->files, file, sizeof(*config->files));
	config->files[file] = (struct boot_file){ path, bytes, size, at };

	for (; at < size; at += length) {
		line = bytes + at;
		end = memchr(line, '\n', size - at);
		length = end ? end + 1 - line : size - at;

		config->lines = grow(config->lines, config->line_count, sizeof(*config->lines));
		config->lines[config->line_count] = (struct boot_line){
			format("line %d of %s", ++number, path), line, length,
			trimmed(line, line + length), file,
		};
		name = take_line(parser, &config->lines[config->line_count++]);
		if (!name || depth == MAX_INCLUDE_DEPTH || config->file_count > MAX_INCLUDES)
			continue;

		name = format("%s/%s", parser->dir, name);
		if (!strcmp(name, path) || !strcmp(name, config->path))
			continue;

		more = config->machine->read(name, &more_size);
		take_file(parser, name, more, more ? more_size : 0, depth + 1);
	}

	/* An [all] in an included file would also end the filter of the file that includes it. */
	config->files[file].needs_all = depth ? !!filters_find(&parser->filters, VERDICT_FAILS) :
						parser->filtered;
}

/* The firmware offers a dtparam that the overlay lacks to the Pi's own tree. */
static void take_display(const struct boot_config *config, struct boot_overlay *overlay)
{
	const struct board *ours = boards_find(overlay->name);
	const struct board *board = ours ?: boards_find_stock(overlay->name);
	struct params settings = {};
	const struct param *param;

	if (!board)
		return;

	for_each_param(param, overlay->params)
		if (!param->from_dtparam || parameters_find(board, param->name) ||
		    !config->machine->has_parameter(param->name))
			params_append(&settings, param);

	overlay->display = spec_new(config->source, overlay->where, board, settings);
	overlay->display->is_stock = !ours;
}

/* Returns why the bytes are not lines of text, or NULL if they are. */
static const char *encoding_fault(const char *bytes, size_t size)
{
	size_t returns = 0, newlines = 0, i;

	/* With no byte order mark, UTF-16 shows by a 0 in each character of ASCII. */
	if (size >= 4 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2) ||
			  (bytes[0] && !bytes[1] && !bytes[3]) ||
			  (bytes[3] && !bytes[0] && !bytes[2]) || !memcmp(bytes, "\0\0\xfe", 3)))
		return "is UTF-16 or UTF-32; save it as UTF-8";

	for (i = 0; i + 1 < size; i++) {
		returns += bytes[i] == '\r' && !strchr("\r\n", bytes[i + 1]);
		newlines += bytes[i] == '\n';
	}

	return returns > newlines ? "has lines that end in CR alone; save it with LF" : NULL;
}

/* Fills in @config from @bytes, which the file at @path holds. They are NULL if there is none. */
void bootconfig_parse(struct boot_config *config, const struct boot_machine *machine,
		      const char *path, const char *bytes, size_t size)
{
	const char *dir = format("%.*s", (int)(strrchr(path, '/') - path), path);
	struct parser parser = {
		.config = config, .dir = dir, .os_prefix = "", .overlay_prefix = "overlays/",
	};
	size_t i;

	*config = (struct boot_config){
		path, machine, strcmp(path, ETC_CONF) ? SPEC_FIRMWARE : SPEC_ETC,
	};
	take_overlay(&parser, "", config->path);
	config->fault = encoding_fault(bytes, size);
	take_file(&parser, config->path, bytes, size, 0);
	for (i = 0; i < config->count; i++)
		take_display(config, &config->overlays[i]);

	config->overlay_dir = format("%s/%s%s", dir, parser.os_prefix, parser.overlay_prefix);
	if (!machine->exists(config->overlay_dir))
		config->overlay_dir = format("%s/%s", dir, parser.overlay_prefix);
}

/*
 * Returns the next overlay after @after that this Pi loads, or NULL if there is none. With
 * NULL for @after, returns the first.
 */
const struct boot_overlay *bootconfig_next(const struct boot_config *config,
					   const struct boot_overlay *after)
{
	const struct boot_overlay *overlay = after ? after + 1 : config->overlays;

	for (; overlay < config->overlays + config->count; overlay++)
		if (!overlay->filter)
			return overlay;

	return NULL;
}

/* Returns the display that an overlay makes with our driver, or NULL. */
struct display_spec *bootconfig_ours(const struct boot_overlay *overlay)
{
	return overlay->display && !overlay->display->is_stock ? overlay->display : NULL;
}

/* Returns the dtparam that switches a feature such as audio on, or NULL if it ends up off. */
const struct param *bootconfig_switched_on(const struct boot_config *config, const char *name)
{
	const struct boot_overlay *overlay;
	const struct param *param = NULL;

	for_each_overlay(overlay, config)
		param = params_find(&overlay->params, name) ?: param;

	return param_is_on(param) ? param : NULL;
}

/* Whether a line is meant to load an overlay of ours, and does not. */
bool bootconfig_is_misspelt(const struct boot_config *config, const struct boot_line *line)
{
	const char *name = config->overlays[line->overlay].name, *text = line->text;

	if (line->hidden || line->kind == BOOT_DTPARAM)
		return false;
	if (line->kind == BOOT_OTHER)
		return strcasestr(format("%.*s", (int)strcspn(text, "#"), text), "gpiolcd") &&
		       !is_among(format("%.*s", (int)strcspn(text, "=: \t"), text), NAME_A_FILE);

	/* A name that is close to ours is no mistake if the user has an overlay of that name. */
	return !boards_find(name) && (boards_meant_by(name) || strcasestr(name, "gpiolcd")) &&
	       !config->machine->exists(format("%s%s.dtbo", config->overlay_dir, name));
}
