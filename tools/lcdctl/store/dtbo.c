// SPDX-License-Identifier: GPL-2.0
/* Lists the parameters of a compiled overlay, which is a flattened device tree. */

#include <endian.h>

#include "store.h"

#define CELL		4

/*
 * The magic number of a flattened device tree, and where its header gives the offsets of the
 * structure block and the strings block.
 */
#define FDT_MAGIC	0xd00dfeed
#define FDT_STRUCTURE	8
#define FDT_STRINGS	12

enum { FDT_BEGIN_NODE = 1, FDT_END_NODE, FDT_PROP, FDT_NOP, FDT_END = 9 };

static __u32 cell_at(const char *blob, size_t offset)
{
	__u32 cell;

	memcpy(&cell, blob + offset, CELL);
	return be32toh(cell);
}

static size_t padded(size_t size)
{
	return (size + CELL - 1) / CELL * CELL;
}

/* @blob has zeros after its @size bytes, so a cell or string that starts in it is safe. */
static bool walk(struct dtbo *dtbo, const char *blob, size_t size)
{
	size_t at = cell_at(blob, FDT_STRUCTURE), strings = cell_at(blob, FDT_STRINGS);
	bool wanted = false;

	while (at < size && strings < size) {
		__u32 token = cell_at(blob, at), length = cell_at(blob, at + CELL);
		__u32 name = cell_at(blob, at + 2 * CELL);

		at += CELL;
		if (token == FDT_BEGIN_NODE) {
			wanted = !strcmp(blob + at, "__overrides__");
			at += padded(strlen(blob + at) + 1);
		} else if (token == FDT_PROP) {
			at += 2 * CELL;
			if (length > size || at + length > size || name >= size - strings)
				return false;
			if (wanted) {
				dtbo->names = grow(dtbo->names, dtbo->count, sizeof(*dtbo->names));
				dtbo->names[dtbo->count++] = blob + strings + name;
			}
			at += padded(length);
		} else if (token != FDT_END_NODE && token != FDT_NOP) {
			return token == FDT_END;
		}
	}

	return false;
}

/* Adds the parameters of an overlay to @dtbo. Returns false if its file is missing or damaged. */
bool dtbo_read(struct dtbo *dtbo, const struct boot_config *config, const char *overlay)
{
	const char *path = format("%s%s.dtbo", config->overlay_dir, overlay);
	size_t size;
	const char *bytes = config->machine->read(path, &size);
	char *blob = bytes ? calloc(1, size + 3 * CELL) : NULL;

	if (blob)
		memcpy(blob, bytes, size);

	return blob && cell_at(blob, 0) == FDT_MAGIC && walk(dtbo, blob, size);
}

bool dtbo_has(const struct dtbo *dtbo, const char *name)
{
	size_t i;

	for (i = 0; i < dtbo->count; i++)
		if (!strcmp(dtbo->names[i], name))
			return true;

	return false;
}
