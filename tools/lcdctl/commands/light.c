// SPDX-License-Identifier: GPL-2.0
/* The commands for the backlight and the contrast. */

#include "commands.h"

#define COLOR_DIGITS	6

static const struct {
	const char *name;
	__u32 color;
} colors[] = {
	{ "red", 0xff0000 }, { "orange", 0xff8000 }, { "yellow", 0xffff00 },
	{ "green", 0x00ff00 }, { "cyan", 0x00ffff }, { "blue", 0x0000ff },
	{ "magenta", 0xff00ff }, { "white", 0xffffff },
};

/* Returns 0xRRGGBB, or UNSET if @word is not meant as a colour. */
static long parse_color(const char *word)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(colors); i++)
		if (!strcasecmp(word, colors[i].name))
			return colors[i].color;

	if (*word != '#')
		return UNSET;
	if (strspn(word + 1, "0123456789abcdefABCDEF") != COLOR_DIGITS || word[1 + COLOR_DIGITS])
		errx(EXIT_USAGE, "'%s' is not # and six hex digits, such as '#ff8000'", word);

	return strtol(word + 1, NULL, 16);
}

static __u32 parse_level(const char *word)
{
	if (!strcasecmp(word, "on"))
		return GPIOLCD_BACKLIGHT_MAX;
	if (!strcasecmp(word, "off"))
		return 0;
	if (strchr(word, '%'))
		return parse_percent(word, false) * GPIOLCD_BACKLIGHT_MAX / 100 + 0.5;

	return parse_number("the level, unless on, off or a colour such as red,", word, 0,
			    GPIOLCD_BACKLIGHT_MAX);
}

/* Whoever asks for a colour wants to see it, so a backlight that is off comes on. */
static void set_color(const struct display *lcd, __u32 color)
{
	if (!(lcd->info.capabilities & GPIOLCD_CAP_COLOR))
		errx(EXIT_FAILURE,
		     "the backlight of %s has only one colour; give on, off or a level", lcd->path);

	if (color)
		display_set(lcd, GPIOLCD_SET_COLOR, color);
	if (!color || !display_get(lcd, GPIOLCD_GET_BACKLIGHT))
		display_set(lcd, GPIOLCD_SET_BACKLIGHT, color ? GPIOLCD_BACKLIGHT_MAX : 0);
}

/* lcdctl backlight. */
void run_backlight(const struct request *request, const struct display *lcd)
{
	if (!(lcd->info.capabilities & GPIOLCD_CAP_BACKLIGHT))
		errx(EXIT_FAILURE, "%s has no backlight that can be switched; %s", lcd->path,
		     display_names_leds(lcd) ? "its LEDs are not there; run lcdctl doctor" :
					       "give setup pin_bl, pwm or rgb");

	if (!request->count)
		printf("%u\n", display_get(lcd, GPIOLCD_GET_BACKLIGHT));
	else if (parse_color(request->args[0]) != UNSET)
		set_color(lcd, parse_color(request->args[0]));
	else
		display_set(lcd, GPIOLCD_SET_BACKLIGHT, parse_level(request->args[0]));
}

/* lcdctl contrast: sets or prints the contrast of an ST7032. */
void run_contrast(const struct request *request, const struct display *lcd)
{
	if (!(lcd->info.capabilities & GPIOLCD_CAP_CONTRAST))
		errx(EXIT_FAILURE,
		     "%s has no contrast setting; turn its potentiometer, if any", lcd->path);

	if (request->count)
		display_set(lcd, GPIOLCD_SET_CONTRAST,
			    parse_number("the contrast", *request->args, 0, GPIOLCD_CONTRAST_MAX));
	else
		printf("%u\n", display_get(lcd, GPIOLCD_GET_CONTRAST));
}
