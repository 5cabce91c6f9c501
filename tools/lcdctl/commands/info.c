// SPDX-License-Identifier: GPL-2.0
/* lcdctl info: the same keys in either format. */

#include "commands.h"

struct report {
	bool json;
	bool begun;
};

static void put_key(struct report *report, const char *key)
{
	if (report->json)
		printf("%s\n  \"%s\": ", report->begun ? "," : "{", key);
	else
		printf("%s%-14s ", report->begun ? "\n" : "", key);
	report->begun = true;
}

/* Prints a string, which is absent if it is empty. */
static void put_text(struct report *report, const char *key, const char *text)
{
	put_key(report, key);
	if (!*text) {
		fputs(report->json ? "null" : "none", stdout);
	} else if (!report->json) {
		fputs(text, stdout);
	} else {
		putchar('"');
		for (; *text; text++)
			printf(strchr("\"\\", *text) || (__u8)*text < ' ' ? "\\u%04x" : "%c",
			       *text);
		putchar('"');
	}
}

static void put_word(struct report *report, const char *key, const char * const *words,
		     size_t count, size_t index)
{
	put_text(report, key, index < count ? words[index] : "unknown");
}

static void put_number(struct report *report, const char *key, long value)
{
	put_key(report, key);
	if (value == UNSET)
		fputs(report->json ? "null" : "none", stdout);
	else
		printf("%ld", value);
}

static void put_color(struct report *report, const struct display *lcd)
{
	put_text(report, "color", lcd->info.capabilities & GPIOLCD_CAP_COLOR ?
		 format("#%06x", display_get(lcd, GPIOLCD_GET_COLOR)) : "");
}

/* Prints where the display is. The pins are lines of the GPIO chip, as setup takes them. */
static void put_place(struct report *report, const struct display *lcd)
{
	const struct display_spec *spec = running_spec(display_id(lcd));
	struct buffer list = {};
	const struct param *pin;
	unsigned int address;
	int bus;
	bool on_i2c = display_on_i2c(lcd, &bus, &address);

	if (spec && spec_uses_gpios(spec))
		for_each_param(pin, spec->pins)
			append(&list, format(",%s", param_spell(pin)));

	put_text(report, "board", display_fact(lcd, "BOARD"));
	put_number(report, "i2c_bus", on_i2c ? bus : UNSET);
	put_text(report, "i2c_address", on_i2c ? format("0x%02x", address) : "");
	put_text(report, "gpio_chip", display_fact(lcd, "GPIO_CHIP"));
	put_text(report, "pins", list.size ? list.bytes + 1 : "");
}

static void put_flag(struct report *report, const char *key, bool value)
{
	static const char * const words[2][2] = { { "no", "yes" }, { "false", "true" } };

	put_key(report, key);
	fputs(words[report->json][value], stdout);
}

/* Prints the windows: as one list in JSON, and otherwise on a line each. */
static void put_windows(struct report *report, const struct display *lcd)
{
	size_t count, i;
	const struct user *users = users_of_windows(lcd, &count);

	if (!report->json) {
		for (i = 0; i < count; i++) {
			put_key(report, "window");
			fputs(users_describe(&users[i]), stdout);
		}
		return;
	}

	put_key(report, "window_list");
	putchar('[');
	for (i = 0; i < count; i++) {
		const struct gpiolcd_window *window = &users[i].window;

		printf("%s\n    { \"row\": %u, \"column\": %u, \"rows\": %u, \"columns\": %u, ",
		       i ? "," : "", window->row, window->column, window->rows, window->columns);
		printf("\"priority\": %u, \"shown\": %s, \"program\": \"%s\", \"pid\": %d }",
		       window->priority, window->flags ? "false" : "true", users[i].name,
		       users[i].pid);
	}
	fputs(count ? "\n  ]" : "]", stdout);
}

void run_info(const struct request *request, const struct display *lcd)
{
	static const char * const families[] = {
		[GPIOLCD_HD44780] = "hd44780",
		[GPIOLCD_KS0073] = "ks0073",
		[GPIOLCD_WS0010] = "ws0010",
		[GPIOLCD_AIP31068] = "aip31068",
		[GPIOLCD_ST7032] = "st7032",
	};
	static const char * const attributes[] = {
		"delay_percent", "refresh_ms", "refreshes", "repairs", "timeouts", "errors",
		"contrast", "backlight_timeout_ms",
	};
	const struct gpiolcd_info *info = &lcd->info;
	struct report report = { .json = request->json };
	long level = UNSET;
	size_t i;

	if (info->capabilities & GPIOLCD_CAP_BACKLIGHT)
		level = display_get(lcd, GPIOLCD_GET_BACKLIGHT);

	put_number(&report, "columns", info->columns);
	put_number(&report, "rows", info->rows);
	put_flag(&report, "split_row", info->capabilities & GPIOLCD_CAP_SPLIT_ROW);
	put_word(&report, "controller", families, ARRAY_SIZE(families), info->family);
	put_number(&report, "chips", info->chips);
	put_word(&report, "rom", gpiolcd_schema_roms, ARRAY_SIZE(gpiolcd_schema_roms), info->rom);
	put_number(&report, "glyph_count", info->glyph_count);
	put_number(&report, "glyph_height", info->glyph_height);
	put_number(&report, "bus_width", info->bus_width);
	put_flag(&report, "busy_flag", info->capabilities & GPIOLCD_CAP_READ);
	put_number(&report, "backlight", level);
	put_flag(&report, "dimming", info->capabilities & GPIOLCD_CAP_DIMMING);
	put_flag(&report, "charlcd", info->capabilities & GPIOLCD_CAP_CHARLCD);
	for (i = 0; i < ARRAY_SIZE(attributes); i++)
		put_number(&report, attributes[i], display_number(lcd, attributes[i]));
	put_color(&report, lcd);
	put_place(&report, lcd);
	put_number(&report, "user_glyphs", display_count_glyphs(lcd));
	put_number(&report, "windows", display_number(lcd, "windows"));
	put_windows(&report, lcd);

	puts(report.json ? "\n}" : "");
}
