// SPDX-License-Identifier: GPL-2.0
/* For libFuzzer: reads any bytes as config.txt, and changes them as lcdctl setup does. */

#include <assert.h>
#include <stdarg.h>

#include "store/store.h"
#include "target.h"

/* lcdctl frees nothing, so here its memory is kept on a list, and freed after each input. */
static void *blocks[1 << 20];
static size_t block_count;

static void *keep(void *block)
{
	assert(block && block_count < ARRAY_SIZE(blocks));
	blocks[block_count++] = block;
	return block;
}

const char *format(const char *fmt, ...)
{
	char *text = NULL;
	va_list args;

	va_start(args, fmt);
	assert(vasprintf(&text, fmt, args) >= 0);
	va_end(args);
	return keep(text);
}

void *grow(void *array, size_t count, size_t size)
{
	void *bigger;

	if (count & (count - 1))
		return array;

	bigger = keep(calloc(2 * count + 1, size));
	return count ? memcpy(bigger, array, count * size) : bigger;
}

static const char *read_nothing(const char *path, size_t *size)
{
	return NULL;
}

static bool has_nothing(const char *name)
{
	return false;
}

static void parse(struct boot_config *config, const void *bytes, size_t size)
{
	static const struct boot_machine machine = {
		.model = "Raspberry Pi 4 Model B", .read = read_nothing, .exists = has_nothing,
		.has_parameter = has_nothing,
	};

	bootconfig_parse(config, &machine, "/boot/config.txt", bytes ?: "", size);
}

/* The kernel, and what the overlays of others are given. No change may alter those. */
static const char *others_in(const struct boot_config *config)
{
	const struct boot_line *line;
	const char *all = "", *name;
	bool foreign = false;

	for (line = config->lines; line < config->lines + config->line_count; line++) {
		if (!line->hidden && !strncmp(line->text, "kernel=", strlen("kernel=")))
			all = format("%s%s\n", all, line->text);
		if (line->hidden || line->kind == BOOT_OTHER)
			continue;
		name = config->overlays[line->overlay].name;
		foreign = *name && !boards_meant_by(name) && !strcasestr(name, "gpiolcd") &&
			  !boards_find_stock(name);
		if (foreign)
			all = format("%s%s\n", all, line->text);
	}

	return all;
}

/* Makes the change, and checks that making it again does nothing. */
static void change(struct boot_config *config, const struct display_spec *wanted)
{
	struct edit edit = { config, wanted, UNSET };
	const char *others = others_in(config);
	bool restores = !wanted &&
			memmem(config->files->bytes, config->files->size, "#lcdctl: ", 9);

	edit_make(&edit);
	if (edit.changes)
		parse(config, edit.texts->bytes, edit.texts->size);
	if (restores)
		return;

	assert(!strcmp(others, others_in(config)));
	edit_make(&edit);
	assert(!edit.changes);
}

int fuzz_one(const u8 *data, size_t size)
{
	struct display_spec *wanted = spec_new(SPEC_FIRMWARE, "here", BOARD(PCF8574),
					       (struct params){});
	struct boot_config config;
	unsigned int gpio;
	size_t i;

	parse(&config, data, size);
	for (i = 0; i < config.count; i++) {
		for (gpio = 2; gpio <= 20; gpio += 18)
			header_user(&config.overlays[i], gpio);
		if (bootconfig_ours(&config.overlays[i]))
			probe_refusal(config.overlays[i].display);
	}

	spec_set(wanted, format("addr=0x3f,boot_text=%070d", 0));
	if (size % 2)
		change(&config, wanted);
	change(&config, NULL);

	while (block_count)
		free(blocks[--block_count]);
	return 0;
}
