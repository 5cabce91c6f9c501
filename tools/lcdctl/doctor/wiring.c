// SPDX-License-Identifier: GPL-2.0
/* What the device tree says about which line goes to which pin of the panel. */

#include <endian.h>

#include "config/boards.h"
#include "config/header.h"
#include "config/overlay.h"
#include "config/pins.h"
#include "system/display.h"
#include "system/file.h"
#include "system/i2c.h"
#include "system/tree.h"
#include "wiring.h"

/* An entry of a -gpios property, big-endian. */
struct line {
	__u32 chip;
	__u32 number;
	__u32 flags;
};

static void print_line(const struct line *line)
{
	__u32 number = be32toh(line->number);

	if (tree_node_is(line->chip, "pcf857"))
		printf("P%u of the backpack\n", number);
	else if (tree_node_is(line->chip, "mcp230"))
		printf("line %u of the MCP230xx\n", number);
	else if (number < HEADER_GPIOS &&
		 (tree_node_is(line->chip, "brcm,bcm2") || tree_node_is(line->chip, "rp1-gpio")))
		printf("GPIO %u (header pin %u)\n", number, header_pins[number]);
	else
		printf("GPIO %u\n", number);
}

/* What a pin of the panel is called in each binding, and as a parameter. */
struct signal {
	const char *gpios;
	const char *pins;
	const char *parameter;
};

static const struct signal rs = { "rs-gpios", "gpiolcd,rs-pin", "pin_rs" };
static const struct signal rw = { "rw-gpios", "gpiolcd,rw-pin", "pin_rw" };
static const struct signal enable = { "enable-gpios", "gpiolcd,enable-pin", "pin_en" };
static const struct signal light = { "backlight-gpios", "gpiolcd,backlight-pin", "pin_bl" };
static const struct signal data = { "data-gpios", "gpiolcd,data-pins", "pin_d4" };

static void print_port_bit(const struct board *board, const char *node, const struct signal *signal,
			   size_t index)
{
	struct boot_overlay usual = pins_of(&(struct boot_overlay){ .name = board->overlay });
	const struct boot_param *pin = overlay_param(&usual, signal->parameter);
	__u32 bits[4];

	if (index < file_peek(node, signal->pins, bits, sizeof(bits)) / sizeof(*bits))
		printf("P%u of the backpack\n", be32toh(bits[index]));
	else if (pin)
		printf("P%zu of the backpack\n", overlay_param_number(pin) + index);
	else
		puts("ground");
}

/* Panels with two chips have other pin numbers, which differ between makers. */
static void list_pin(const struct display *lcd, int pin, const char *name,
		     const struct signal *signal, size_t index, const char *otherwise)
{
	const char *node = display_sysfs(lcd, "device/of_node");
	struct line lines[8];
	size_t size = file_peek(node, signal->gpios, lines, sizeof(lines));

	if (lcd->info.chips == 1 && pin)
		printf("  pin %2d %-5s ", pin, name);
	else
		printf("         %-5s ", name);

	if (i2c_backpack_of(lcd))
		print_port_bit(i2c_backpack_of(lcd), node, signal, index);
	else if (index < size / sizeof(*lines))
		print_line(&lines[index]);
	else
		puts(otherwise);
}

void wiring_list(const struct display *lcd)
{
	static const char unknown[] = "a line that no device tree names";
	unsigned int first = 8 - lcd->info.bus_width, bit;

	puts("\nThe panel should be wired like this:");
	if (i2c_is_panel_itself(lcd)) {
		puts("  SDA and SCL to the I2C bus: on a Pi, header pins 3 and 5\n"
		     "  power and ground\n");
		return;
	}

	list_pin(lcd, 4, "RS", &rs, 0, unknown);
	list_pin(lcd, 5, "R/W", &rw, 0,
		 lcd->info.capabilities & GPIOLCD_CAP_READ ? unknown : "ground");
	list_pin(lcd, 6, "E", &enable, 0, unknown);
	if (lcd->info.chips == 2)
		list_pin(lcd, 0, "E2", &enable, 1, unknown);
	for (bit = first; bit < 8; bit++)
		list_pin(lcd, 7 + bit, format("DB%u", bit), &data, bit - first, unknown);
	if (lcd->info.capabilities & GPIOLCD_CAP_BACKLIGHT)
		list_pin(lcd, 0, "light", &light, 0,
			 display_names_leds(lcd) ? "the LEDs" :
			 lcd->info.capabilities & GPIOLCD_CAP_DIMMING ? "the PWM" : unknown);
	puts(i2c_backpack_of(lcd) ? "The backpack's maker has wired these, and makers differ.\n" :
	     "If letters come out as others, or look Japanese, two data wires are swapped.\n");
}
