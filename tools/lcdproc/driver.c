// SPDX-License-Identifier: GPL-2.0
/* LCDproc's driver for gpiolcd: draws LCDd's widgets into a scene. */

#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <wchar.h>

#include "encoding.h"
#include "lcdd.h"
#include "lib/keys.h"
#include "lib/shapes.h"
#include "node.h"

#define SECTION		"gpiolcd"

LCDD_ENTRY char *api_version = "0.5";
LCDD_ENTRY char *symbol_prefix = "gpiolcd_";
LCDD_ENTRY int stay_in_foreground;
LCDD_ENTRY int supports_multiple;

static struct node node = { .fd = -1, .keys = -1 };
static struct scene scene;
static __u32 chars[ENCODING_BYTES];
/* The frame that is being drawn has big digits. */
static bool has_digits;
/* The backlight's level in promille: [0] while LCDd has it off, and [1] while on. */
static int brightness[2];

/* Returns @promille thousandths of @whole, rounded to the nearest. */
static int part_of(int whole, int promille)
{
	return ((long long)whole * promille + LCDD_PROMILLE / 2) / LCDD_PROMILLE;
}

static bool read_promille(const char *key, int *promille)
{
	long value = config_get_int(SECTION, key, 0, -1);

	if (!config_get_string(SECTION, key, 0, NULL))
		return true;
	if (value < 0 || value > LCDD_PROMILLE) {
		report(LCDD_ERROR, "gpiolcd: %s must be a number from 0 to 1000", key);
		return false;
	}

	*promille = value;
	return true;
}

int gpiolcd_init(struct lcdd_driver *driver)
{
	const char *charset = config_get_string(SECTION, "Charset", 0, "iso-8859-1");
	const char *fault = encoding_load(chars, charset);
	int contrast = -1, error;

	if (fault) {
		report(LCDD_ERROR, "gpiolcd: the Charset %s %s", charset, fault);
		return -1;
	}

	brightness[false] = 0;
	brightness[true] = LCDD_PROMILLE;
	if (!read_promille("OffBrightness", &brightness[false]) ||
	    !read_promille("Brightness", &brightness[true]) ||
	    !read_promille("Contrast", &contrast))
		return -1;

	scene = (struct scene){ .backlight = -1, .contrast = -1 };
	if (contrast >= 0)
		gpiolcd_set_contrast(driver, contrast);

	node.path = strdup(config_get_string(SECTION, "Device", 0, "/dev/lcd0"));
	error = node.path ? node_open(&node) : ENOMEM;
	if (error)
		report(LCDD_ERROR, "gpiolcd: %s: %s; lcdctl doctor says more", node.path,
		       error == ENOTTY ? "not a gpiolcd display" : strerror(error));

	return error ? -1 : 0;
}

void gpiolcd_close(struct lcdd_driver *driver)
{
	node_close(&node);
	free(node.path);
	node.path = NULL;
}

const char *gpiolcd_get_info(struct lcdd_driver *driver)
{
	return "gpiolcd " VERSION;
}

int gpiolcd_width(struct lcdd_driver *driver)
{
	return node.info.columns;
}

int gpiolcd_height(struct lcdd_driver *driver)
{
	return node.info.rows;
}

int gpiolcd_cellwidth(struct lcdd_driver *driver)
{
	return SHAPES_CELL_WIDTH;
}

int gpiolcd_cellheight(struct lcdd_driver *driver)
{
	return SHAPES_CELL_HEIGHT;
}

static bool is_visible(int x, int y)
{
	return x >= 1 && x <= node.info.columns && y >= 1 && y <= node.info.rows;
}

static void put(int x, int y, __u32 ch)
{
	if (is_visible(x, y))
		scene.cells[y - 1][x - 1] = ch;
}

void gpiolcd_clear(struct lcdd_driver *driver)
{
	memset(scene.cells, 0, sizeof(scene.cells));
	has_digits = false;
}

void gpiolcd_flush(struct lcdd_driver *driver)
{
	node_show(&node, &scene);
}

void gpiolcd_chr(struct lcdd_driver *driver, int x, int y, char ch)
{
	put(x, y, chars[(unsigned char)ch]);
}

void gpiolcd_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	while (*text && x <= MAX_COLUMNS)
		gpiolcd_chr(driver, x++, y, *text++);
}

void gpiolcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	int pixels = part_of(cells * SHAPES_CELL_WIDTH, promille);

	for (; pixels > 0 && cells-- && x <= MAX_COLUMNS; pixels -= SHAPES_CELL_WIDTH)
		put(x++, y, shapes_bar(pixels));
}

void gpiolcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille, int pattern)
{
	int pixels = part_of(cells * SHAPES_CELL_HEIGHT, promille);

	for (; pixels > 0 && cells-- && y >= 1; pixels -= SHAPES_CELL_HEIGHT)
		put(x, y--, shapes_column(pixels));
}

/*
 * Draws a big digit. Clients place them three cells apart, so only the narrow font leaves a
 * gap between them.
 */
void gpiolcd_num(struct lcdd_driver *driver, int x, int digit)
{
	struct shapes_font font = { .height = node.info.rows, .narrow = true };
	__u32 sign = digit == LCDD_COLON ? ':' : '0' + digit, cells[SHAPES_MAX_WIDTH];
	int row, width, i;

	if (digit < 0 || digit > LCDD_COLON)
		return;

	has_digits = font.height > 1;
	/* A digit that is one cell wide stands in the middle of its three. */
	x += font.height < 4 && digit != LCDD_COLON;
	if (font.height == 1) {
		put(x, 1, sign);
		return;
	}

	for (row = 0; row < font.height; row++) {
		width = shapes_sign(font, sign, row, cells);
		for (i = 0; i < width; i++)
			put(x + i, row + 1, cells[i]);
	}
}

/*
 * Draws an icon; LCDd's heartbeat comes this way too. Returns -1 for one that we lack, and
 * LCDd then draws it in ASCII.
 */
int gpiolcd_icon(struct lcdd_driver *driver, int x, int y, int icon)
{
	static const struct {
		int first;
		const wchar_t *pictures;
	} groups[] = {
		{ 0x100, L"█" }, { LCDD_HEART_OPEN, L"♡♥" }, { 0x110, L"↑↓←→" },
		{ 0x120, L"□✓▒" }, { 0x128, L"▶◀" }, { 0x130, L"…" },
		{ 0x200, L"■⏸▶◀⏩⏪⏭⏮●" },
	};
	int group, i;

	/* Big digits need all eight glyphs, so the heartbeat would take one from them. */
	if (has_digits && (icon == LCDD_HEART_OPEN || icon == LCDD_HEART_FILLED))
		return 0;

	for (group = 0; group < ARRAY_SIZE(groups); group++) {
		for (i = 0; groups[group].pictures[i]; i++) {
			if (groups[group].first + i == icon) {
				put(x, y, groups[group].pictures[i]);
				return 0;
			}
		}
	}

	return -1;
}

void gpiolcd_cursor(struct lcdd_driver *driver, int x, int y, int type)
{
	scene.cursor = (struct gpiolcd_position){};
	scene.cursor_flags = 0;
	if (type == LCDD_CURSOR_OFF || !is_visible(x, y))
		return;

	scene.cursor = (struct gpiolcd_position){ .row = y - 1, .column = x - 1 };
	scene.cursor_flags = type == LCDD_CURSOR_UNDERLINE ? GPIOLCD_DISPLAY_CURSOR :
							     GPIOLCD_DISPLAY_BLINK;
}

/* These are the names that LCDd's own example gives to the keys of its menu. */
const char *gpiolcd_get_key(struct lcdd_driver *driver)
{
	static const char * const names[][2] = {
		{ "up", "Up" }, { "down", "Down" }, { "left", "Escape" }, { "right", "Right" },
		{ "select", "Enter" },
	};
	const char *word = node.keys < 0 ? NULL : keys_next(node.keys);
	size_t i;

	for (i = 0; word && i < ARRAY_SIZE(names); i++)
		if (!strcmp(word, names[i][0]))
			return names[i][1];

	return NULL;
}

/* A light that cannot be dimmed ignores OffBrightness, since any level above 0 is full. */
void gpiolcd_backlight(struct lcdd_driver *driver, int on)
{
	if (on || node.info.capabilities & GPIOLCD_CAP_DIMMING)
		scene.backlight = part_of(GPIOLCD_BACKLIGHT_MAX, brightness[!!on]);
	else
		scene.backlight = 0;
}

int gpiolcd_get_brightness(struct lcdd_driver *driver, int on)
{
	return brightness[!!on];
}

void gpiolcd_set_brightness(struct lcdd_driver *driver, int on, int promille)
{
	brightness[!!on] = promille;
}

int gpiolcd_get_contrast(struct lcdd_driver *driver)
{
	int contrast = scene.contrast;

	if (contrast < 0 && ioctl(node.fd, GPIOLCD_GET_CONTRAST, &contrast))
		return 0;

	return contrast * LCDD_PROMILLE / GPIOLCD_CONTRAST_MAX;
}

void gpiolcd_set_contrast(struct lcdd_driver *driver, int promille)
{
	scene.contrast = part_of(GPIOLCD_CONTRAST_MAX, promille);
}
