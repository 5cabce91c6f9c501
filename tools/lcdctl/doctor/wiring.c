// SPDX-License-Identifier: GPL-2.0
/* What the device tree says about which line goes to which pin of the panel. */

#include <endian.h>

#include "doctor.h"

/* An entry of a -gpios property, big-endian. */
struct line {
	__u32 chip;
	__u32 number;
	__u32 flags;
};

static void print_line(const struct line *line)
{
	static const __u8 header_pins[] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};
	__u32 number = be32toh(line->number);

	if (tree_node_is(line->chip, "pcf857"))
		printf("P%u of the backpack\n", number);
	else if (number < ARRAY_SIZE(header_pins) &&
		 (tree_node_is(line->chip, "brcm,bcm2") || tree_node_is(line->chip, "rp1-gpio")))
		printf("GPIO %u (header pin %u)\n", number, header_pins[number]);
	else
		printf("GPIO %u\n", number);
}

/* Panels with two controllers have other pin numbers, which differ between makers. */
static void list_pin(const struct display *lcd, int pin, const char *name, const char *property,
		     size_t index, const char *otherwise)
{
	struct line lines[8];
	size_t size = tree_property(display_sysfs(lcd, "device/of_node"), property, lines,
				    sizeof(lines));

	if (lcd->info.chips == 1 && pin)
		printf("  pin %2d %-5s ", pin, name);
	else
		printf("         %-5s ", name);

	if (index < size / sizeof(*lines))
		print_line(&lines[index]);
	else
		puts(otherwise);
}

void wiring_list(const struct display *lcd)
{
	static const char unknown[] = "a line that no device tree names";
	unsigned int first = 8 - lcd->info.bus_width, bit;

	puts("\nThe panel should be wired like this:");
	list_pin(lcd, 4, "RS", "rs-gpios", 0, unknown);
	list_pin(lcd, 5, "R/W", "rw-gpios", 0,
		 lcd->info.capabilities & GPIOLCD_CAP_READ ? unknown : "ground");
	list_pin(lcd, 6, "E", "enable-gpios", 0, unknown);
	if (lcd->info.chips == 2)
		list_pin(lcd, 0, "E2", "enable-gpios", 1, unknown);
	for (bit = first; bit < 8; bit++)
		list_pin(lcd, 7 + bit, (char []){ 'D', 'B', '0' + bit, 0 }, "data-gpios",
			 bit - first, unknown);
	if (lcd->info.capabilities & GPIOLCD_CAP_BACKLIGHT)
		list_pin(lcd, 0, "light", "backlight-gpios", 0,
			 lcd->info.capabilities & GPIOLCD_CAP_DIMMING ? "the PWM" : unknown);
	puts("If letters come out as others, or look Japanese, two data wires are swapped.\n");
}
