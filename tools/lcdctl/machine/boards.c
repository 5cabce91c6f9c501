// SPDX-License-Identifier: GPL-2.0
/* The boards that have an overlay. */

#include "machine.h"

const struct board boards[] = {
	{ "gpiolcd", NULL, NULL, true },
	{ "gpiolcd-i2c", "pcf8574", "0x27" },
	{ "gpiolcd-mcp23008", "mcp23008", "0x20" },
	{ "gpiolcd-mcp23017", "mcp23017", "0x20", true },
	{ "gpiolcd-aip31068", "aip31068", "0x3e" },
	{ "gpiolcd-st7032", "st7032", "0x3e" },
};

/* Returns NULL if the overlay is not one of ours. */
const struct board *boards_find(const char *overlay)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcmp(boards[i].overlay, overlay))
			return &boards[i];

	return NULL;
}

/* Whether the panel's chip is itself on I2C, with no wires that could be swapped. */
bool boards_has_own_port(const struct display *lcd)
{
	return lcd->info.family == GPIOLCD_AIP31068 || lcd->info.family == GPIOLCD_ST7032;
}
