/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_BOARDS_H
#define LCDCTL_CONFIG_BOARDS_H

#include "bootconfig.h"
#include "overlay.h"

/**
 * struct variant - another way in which a kind of board is made
 * @title: what it is called
 * @params: its parameters, with commas between them
 * @light_only: only its backlight differs
 * @address: of the further chip that it has, or 0
 */
struct variant {
	const char *title;
	const char *params;
	bool light_only;
	unsigned int address;
};

/**
 * struct board - what an overlay of ours is for
 * @name: as --board takes it
 * @overlay: its overlay
 * @title: what it is, in words
 * @chip: what the kernel calls its chip on I2C, or NULL
 * @address: that chip's default address
 * @second_e: the parameter for the usual place of a 40x4 panel's second E, or NULL
 * @stock: the overlay of the kernel's own driver for it, or NULL
 * @pins: for a panel on the Pi's own pins, the default wiring; otherwise NULL
 * @pinmap: for a panel on an expander, the default wiring; otherwise NULL
 * @family: the panel's chip, if that is itself on I2C; otherwise 0
 * @variants: the others of its kind, up to one with no title; or NULL
 */
struct board {
	const char *name;
	const char *overlay;
	const char *title;
	const char *chip;
	unsigned int address;
	const char *second_e;
	const char *stock;
	const char *pins;
	const struct gpiolcd_pins *pinmap;
	enum gpiolcd_family family;
	const struct variant *variants;
};

enum { BOARD_PINS, BOARD_PCF8574, BOARD_MCP23008, BOARD_PLATE, BOARD_AIP31068, BOARD_ST7032 };
#define BOARDS	6

extern const struct board boards[BOARDS];

const struct board *boards_find(const char *overlay);
const struct board *boards_find_stock(const char *overlay);
const struct board *boards_of(const struct boot_overlay *overlay);
const struct board *boards_meant_by(const char *name);
bool boards_is_misspelt(const struct boot_line *line, const struct boot_config *config);
bool boards_share_a_node(const struct boot_overlay *a, const struct boot_overlay *b);
bool boards_uses_gpios(const struct boot_overlay *overlay);
bool boards_is_backpack(const struct board *board);
bool boards_is_backpack_address(unsigned long address);

#endif
