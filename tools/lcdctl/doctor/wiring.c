// SPDX-License-Identifier: GPL-2.0
/* Lists which line goes to which pin of the panel, as the driver has it. */

#include "doctor.h"

static const char *describe_line(const struct display *lcd, unsigned int number)
{
	const char *chip = display_fact(lcd, "GPIO_CHIP");

	if (!strcmp(display_fact(lcd, "BOARD"), "mcp23017"))
		return format("GP%c%u of the MCP23017", 'A' + number / 8, number % 8);
	if (!*chip || strstr(chip, "pcf857"))
		return format("P%u of the backpack", number);
	if (strstr(chip, "mcp230"))
		return format("line %u of the MCP230xx", number);
	if (strstr(chip, "pinctrl-") && number < HEADER_GPIOS)
		return format("GPIO %u (header pin %u)", number, header_pins[number]);

	return format("GPIO %u", number);
}

/* Panels with two chips have other pin numbers, which differ between makers. */
static void list_pin(const struct display *lcd, int pin, const char *name, const char *line,
		     const char *otherwise)
{
	const char *number = display_fact(lcd, format("PIN_%s", line));

	printf("  %6s %-5s %s\n", lcd->info.chips == 1 && pin ? format("pin %2d", pin) : "", name,
	       *number ? describe_line(lcd, atoi(number)) : otherwise);
}

void wiring_list(const struct display *lcd)
{
	static const char unknown[] = "a line of another GPIO chip";
	__u32 capabilities = lcd->info.capabilities;
	unsigned int bit;

	puts("\nThe panel should be wired like this:");
	if (i2c_is_panel_itself(lcd)) {
		puts("  SDA and SCL to the I2C bus: on a Pi, header pins 3 and 5\n"
		     "  power and ground\n");
		return;
	}

	list_pin(lcd, 4, "RS", "RS", unknown);
	list_pin(lcd, 5, "R/W", "RW", capabilities & GPIOLCD_CAP_READ ? unknown : "ground");
	list_pin(lcd, 6, "E", "EN", unknown);
	if (lcd->info.chips == 2)
		list_pin(lcd, 0, "E2", "EN2", unknown);
	for (bit = 8 - lcd->info.bus_width; bit < 8; bit++)
		list_pin(lcd, 7 + bit, format("DB%u", bit), format("D%u", bit), unknown);
	if (capabilities & GPIOLCD_CAP_BACKLIGHT)
		list_pin(lcd, 0, "light", "BL",
			 display_names_leds(lcd) || capabilities & GPIOLCD_CAP_COLOR ? "the LEDs" :
			 capabilities & GPIOLCD_CAP_DIMMING ? "the PWM" : unknown);
	puts(i2c_backpack_of(lcd) ? "The backpack's maker has wired these, and makers differ.\n" :
	     "If letters come out as others, or look Japanese, two data wires are swapped.\n");
}
