// SPDX-License-Identifier: GPL-2.0
/* What the device tree says about which line goes to which pin of the panel. */

#include <endian.h>
#include <ftw.h>
#include <limits.h>

#include "doctor.h"

#define TREE		"/sys/firmware/devicetree/base"
#define OPEN_DIRS	16

/* An entry of a -gpios property, big-endian. */
struct line {
	__u32 chip;
	__u32 number;
	__u32 flags;
};

/* What visit() looks for: a node with this compatible and, unless 0, this phandle. */
static const char *wanted_compatible;
static __u32 wanted_phandle;

static size_t read_property(const char *node, const char *name, void *value, size_t size)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", node, name);
	file = fopen(path, "r");
	if (!file)
		return 0;

	size = fread(value, 1, size, file);
	fclose(file);
	return size;
}

static int visit(const char *path, const struct stat *stat, int type, struct FTW *walk)
{
	__u32 phandle = 0;
	char names[256];
	size_t size;

	if (type != FTW_D)
		return 0;

	size = read_property(path, "compatible", names, sizeof(names));
	read_property(path, "phandle", &phandle, sizeof(phandle));
	return memmem(names, size, wanted_compatible, strlen(wanted_compatible)) &&
	       (!wanted_phandle || phandle == wanted_phandle);
}

static bool node_is(__u32 phandle, const char *compatible)
{
	wanted_compatible = compatible;
	wanted_phandle = phandle;
	return nftw(TREE, visit, OPEN_DIRS, FTW_PHYS) > 0;
}

bool tree_has(const char *compatible)
{
	return node_is(0, compatible);
}

static void print_line(const struct line *line)
{
	static const __u8 header_pins[] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};
	__u32 number = be32toh(line->number);

	if (node_is(line->chip, "pcf857"))
		printf("P%u of the backpack\n", number);
	else if (number < ARRAY_SIZE(header_pins) &&
		 (node_is(line->chip, "brcm,bcm2") || node_is(line->chip, "rp1-gpio")))
		printf("GPIO %u (header pin %u)\n", number, header_pins[number]);
	else
		printf("GPIO %u\n", number);
}

/* Panels with two controllers have other pin numbers, which differ between makers. */
static void list_pin(const struct display *lcd, int pin, const char *name, const char *property,
		     size_t index, const char *otherwise)
{
	struct line lines[8];
	size_t size = read_property(display_sysfs(lcd, "device/of_node"), property, lines,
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

void list_wiring(const struct display *lcd)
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
