/* SPDX-License-Identifier: GPL-2.0 */
/* The boards and the properties. The driver, the configfs module and lcdctl share these tables. */
#ifndef GPIOLCD_SCHEMA_H
#define GPIOLCD_SCHEMA_H

#include <linux/gpiolcd.h>
#include <linux/types.h>

#include "backlight/settings.h"
#include "bus/pins.h"
#include "number.h"

enum gpiolcd_board_id {
	GPIOLCD_BOARD_PINS,
	GPIOLCD_BOARD_PCF8574,
	GPIOLCD_BOARD_MCP23008,
	GPIOLCD_BOARD_MCP23017,
	GPIOLCD_BOARD_AIP31068,
	GPIOLCD_BOARD_ST7032,
	GPIOLCD_BOARDS,
};

/**
 * struct gpiolcd_board - a way in which a panel is connected
 * @compatible: of its node
 * @client: the name by which its driver takes an I2C device that has no device-tree node;
 *	NULL if the board is not on I2C
 * @pins: its name, and for an expander the commonest wiring
 * @family: the panel's chip, if that is itself on I2C; otherwise 0
 */
struct gpiolcd_board {
	const char *compatible;
	const char *client;
	struct gpiolcd_pins pins;
	enum gpiolcd_family family;
};

enum gpiolcd_type {
	GPIOLCD_TYPE_FLAG,
	GPIOLCD_TYPE_TEXT,
	GPIOLCD_TYPE_CHOICE,
	GPIOLCD_TYPE_NUMBER,
	GPIOLCD_TYPE_ADDRESS,	/* of a chip on I2C */
	GPIOLCD_TYPE_PINS,	/* of an expander */
	GPIOLCD_TYPE_GPIOS,
};

/**
 * struct gpiolcd_property - a property of a display's node
 * @name: as in the bindings
 * @parameter: the overlay parameter that sets it. A list of pins or GPIOs has none, since
 *	gpiolcd_schema_pins names a parameter for each of its lines.
 * @boards: a bit for each board whose overlay can set it
 * @type: what its value is
 * @min: the least number
 * @max: the greatest, or 0 if that depends on other properties
 * @or_zero: 0 is allowed too, and switches the feature off
 * @ends_only: no number between @min and @max is allowed
 * @choices: the strings that a choice may be
 * @line: the panel's line that a list begins with
 * @count: of @choices, or of the lines in a full list
 * @function: what gpiolib calls a list of GPIOs
 */
struct gpiolcd_property {
	const char *name;
	const char *parameter;
	unsigned int boards;
	enum gpiolcd_type type;
	u32 min;
	u32 max;
	bool or_zero;
	bool ends_only;
	const char * const *choices;
	enum gpiolcd_line line;
	unsigned int count;
	const char *function;
};

#define GPIOLCD_FIRST_ADDRESS	0x08
#define GPIOLCD_LAST_ADDRESS	0x77

/* There are no more properties than this. */
#define GPIOLCD_MAX_PROPERTIES	48

extern const struct gpiolcd_board gpiolcd_schema_boards[GPIOLCD_BOARDS];
extern const struct gpiolcd_property gpiolcd_schema_properties[];
extern const char * const gpiolcd_schema_pins[GPIOLCD_WIRES];
extern const char * const gpiolcd_schema_roms[GPIOLCD_ROM_ST7032 + 1];
extern const char * const gpiolcd_schema_wakes[GPIOLCD_WAKE_MANUAL + 1];
extern const char * const gpiolcd_schema_lights[GPIOLCD_LIGHT_PCA9633 + 1];

const struct gpiolcd_property *gpiolcd_schema_find(const char *name);
bool gpiolcd_schema_allows(const struct gpiolcd_property *property, u32 value);

#endif
