// SPDX-License-Identifier: GPL-2.0
/* Reads from sysfs and configfs what a display is running with. */

#include <endian.h>

#include "system.h"

/**
 * struct source - where the kernel tells of one display
 * @uevent: its uevent, which has its board and its GPIO lines
 * @description: the text that has made it, or NULL
 * @node: otherwise the folder of its device-tree node, if it has one
 */
struct source {
	const char *uevent;
	const char *description;
	const char *node;
};

/* Returns the value of GPIOLCD_@name in the uevent, or NULL. @name may be in lower case. */
static const char *fact(const struct source *source, const char *name)
{
	char *key = (char *)format("GPIOLCD_%s", name), *at;

	for (at = key; *at; at++)
		*at = toupper(*at);

	return description_find(source->uevent, key);
}

static const char *cell_of(const char *node, const char *name, unsigned int index)
{
	__u32 cells[GPIOLCD_WIRES];

	return file_peek(node, name, cells, sizeof(cells)) / sizeof(*cells) > index ?
	       format("%u", be32toh(cells[index])) : NULL;
}

static const char *in_tree(const char *node, const struct parameter *parameter)
{
	const struct gpiolcd_property *property = parameter->property;

	if (!file_exists(format("%s/%s", node, property->name)))
		return NULL;

	return property->type < GPIOLCD_TYPE_NUMBER ? file_line(node, property->name) :
	       cell_of(node, property->name, parameter->index);
}

static const char *in_description(const char *description, const struct parameter *parameter)
{
	char *list = (char *)description_find(description, parameter->property->name);
	unsigned int i;

	if (parameter->property->type != GPIOLCD_TYPE_PINS)
		return list;

	for (i = 0; i < parameter->index; i++)
		strsep(&list, " ");
	return strsep(&list, " ");
}

/* Returns the value that the display has for a parameter, or NULL if it has none. */
static const char *value_of(const struct source *source, const struct board *board,
			    const struct parameter *parameter)
{
	const char *dimmed = format("%s/option-dimmed", source->node);

	if (parameter->property->type == GPIOLCD_TYPE_GPIOS ||
	    (!strcmp(parameter->name, "bl_invert") && !boards_is_backpack(board)))
		return fact(source, parameter->name);
	if (!strcmp(parameter->name, "pwm"))
		return strcmp(file_line(dimmed, "status"), "okay") ? NULL :
								     cell_of(dimmed, "pwms", 1);
	if (!parameter->property->name)
		return NULL;

	return source->description ? in_description(source->description, parameter) :
				     in_tree(source->node, parameter);
}

/* Returns the display that has that number, with its site; or NULL if there is none. */
struct display_spec *running_spec(unsigned int id)
{
	const char *dir = format(DISPLAYS "lcd%u", id), *where = format("/dev/lcd%u", id), *value;
	const char *device = file_resolve(format("%s/device", dir));
	const struct parameter *parameter = NULL;
	struct params settings = {};
	const struct board *board;
	struct display_spec *spec;
	struct source source;
	unsigned int address;

	source.uevent = file_read(format("%s/uevent", dir), NULL) ?: "";
	board = boards_with_chip(fact(&source, "board") ?: "");
	if (!board)
		return NULL;

	source.description = describe_text_of(file_name(device));
	source.node = format("%s/of_node", device);
	while ((parameter = parameters_next(board, parameter))) {
		value = value_of(&source, board, parameter);
		if (value && parameter->property->type == GPIOLCD_TYPE_FLAG)
			params_append(&settings, &(struct param){ where, parameter->name });
		else if (value)
			params_append(&settings, &(struct param){ where, parameter->name, value });
	}

	spec = spec_new(source.description || file_exists(source.node) ? SPEC_RUNNING :
			SPEC_GLIMPSED, where, board, settings);
	spec_set(spec, format("id=%u,display_width=%s,display_height=%s", id,
			      file_line(dir, "columns"), file_line(dir, "rows")));
	if (board->address && sscanf(file_name(device), "%d-%x", &spec->site.bus, &address) == 2)
		spec_set(spec, format("addr=0x%02x", address));
	spec->site.gpio_chip = fact(&source, "gpio_chip");
	return spec;
}

/* Returns the display that runs at the place of @spec, whatever its number; or NULL. */
struct display_spec *running_at(const struct display_spec *spec)
{
	struct display_spec *running;
	const char **dir;

	for (dir = file_list(DISPLAYS "lcd*"); *dir; dir++) {
		running = running_spec(atoi(*dir + strlen(DISPLAYS "lcd")));
		if (running && spec_same_place(spec, running))
			return running;
	}

	return NULL;
}

/* Returns whether lcdctl has started that display, and so can stop it. */
bool running_is_ours(const struct display_spec *running)
{
	const char *device = file_resolve(format(DISPLAYS "lcd%lu/device", running->id));

	return !strcmp(describe_device(running->id) ?: "", file_name(device));
}

/* Says how to make a display follow its line in /etc/gpiolcd.conf. */
const char *running_remedy(const struct display_spec *running)
{
	return running_is_ours(running) ? "Run 'sudo lcdctl start --restart'." :
	       "lcdctl has not started that display. Stop it, or give the line another id.";
}
