// SPDX-License-Identifier: GPL-2.0
/* Saves a display's text and settings, and gives them back to it. */

#include <sys/ioctl.h>

#include "system.h"

static const struct {
	unsigned long get, set;
} calls[SNAPSHOT_VALUES] = {
	{ GPIOLCD_GET_CONTRAST, GPIOLCD_SET_CONTRAST },
	{ GPIOLCD_GET_COLOR, GPIOLCD_SET_COLOR },
	{ GPIOLCD_GET_DISPLAY, GPIOLCD_SET_DISPLAY },
	{ GPIOLCD_GET_ENTRY, GPIOLCD_SET_ENTRY },
};

/*
 * The files from "brightness" on are those of the backlight's LED. The last four exist only
 * with some triggers.
 */
static const char * const names[SNAPSHOT_FILES] = {
	"rom", "delay_percent", "refresh_ms", "backlight_timeout_ms", "backlight_wake",
	"brightness", "trigger", "delay_on", "delay_off", "invert", "pattern",
};

#define FIRST_OF_LED	5

static const char *folder_of(const struct display *lcd, size_t index)
{
	return index < FIRST_OF_LED ? display_sysfs(lcd, "") :
	       format("/sys/class/leds/lcd%u::backlight", display_id(lcd));
}

/* The file "trigger" lists them all, with the one that is set in brackets. */
static const char *chosen(const char *text)
{
	const char *at = strchr(text, '[');

	return at ? format("%.*s", (int)strcspn(at + 1, "]"), at + 1) : text;
}

void snapshot_take(struct snapshot *snapshot, const struct display *lcd)
{
	size_t i;

	*snapshot = (struct snapshot){};
	/* A window goes with its program's file, so only what is behind it has to be kept. */
	display_try(lcd, GPIOLCD_IGNORE_WINDOWS, NULL);
	display_read(lcd, snapshot->text, sizeof(snapshot->text) - 1);
	display_call(lcd, GPIOLCD_GET_CURSOR, &snapshot->cursor);

	for (i = 0; i < lcd->info.glyph_count; i++) {
		snapshot->glyphs[i].index = i;
		display_call(lcd, GPIOLCD_GET_GLYPH, &snapshot->glyphs[i]);
	}
	for (i = 0; i < SNAPSHOT_VALUES; i++)
		snapshot->has_value[i] = !ioctl(lcd->fd, calls[i].get, &snapshot->values[i]);
	for (i = 0; i < SNAPSHOT_FILES; i++)
		snapshot->files[i] = chosen(file_line(folder_of(lcd, i), names[i]));
}

/* Writes the rows back. Glyph 0 is a 0 byte, so the rows are counted, and not ended by one. */
static void restore_text(const struct snapshot *snapshot, const struct display *lcd)
{
	const char *row = snapshot->text, *end, *place;
	unsigned int number;

	for (number = 1; number <= lcd->info.rows; number++, row = end + 1) {
		end = memchr(row, '\n', snapshot->text + sizeof(snapshot->text) - row);
		if (!end)
			return;
		place = format("\033[%uH", number);
		display_write(lcd, place, strlen(place));
		display_write(lcd, row, end - row);
	}
}

/* @lcd has to be open with O_NONBLOCK, so that a panel which is away does not stop this. */
void snapshot_restore(const struct snapshot *snapshot, const struct display *lcd)
{
	struct gpiolcd_glyph glyph;
	size_t i;

	for (i = 0; i < lcd->info.glyph_count; i++) {
		glyph = snapshot->glyphs[i];
		glyph.flags = 0;
		if (snapshot->glyphs[i].flags & GPIOLCD_GLYPH_DEFINED)
			ioctl(lcd->fd, GPIOLCD_SET_GLYPH, &glyph);
	}

	restore_text(snapshot, lcd);
	ioctl(lcd->fd, GPIOLCD_SET_CURSOR, &snapshot->cursor);
	for (i = 0; i < SNAPSHOT_VALUES; i++)
		if (snapshot->has_value[i])
			ioctl(lcd->fd, calls[i].set, &snapshot->values[i]);

	/* Setting the trigger "none" would switch the light off. */
	for (i = 0; i < SNAPSHOT_FILES; i++)
		if (*snapshot->files[i] && strcmp(snapshot->files[i], "none"))
			file_store(format("%s/%s", folder_of(lcd, i), names[i]),
				   snapshot->files[i]);
}
