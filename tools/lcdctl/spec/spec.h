/* SPDX-License-Identifier: GPL-2.0 */
/* What a display is: parsing, checking, comparing and printing that. Nothing here does I/O. */
#ifndef LCDCTL_SPEC_H
#define LCDCTL_SPEC_H

#include "gpiolcd/display/schema.h"
#include "text/text.h"

/* Keeps the displays that config.txt cannot. It has the same syntax, and lines of any length. */
#define ETC_CONF	"/etc/gpiolcd.conf"

/* params.c */

/**
 * struct param - one NAME=VALUE, as it was written
 * @where: its file and line, in words
 * @name: what stands before the equals sign
 * @value: what stands after it, or NULL if there is none
 * @from_dtparam: it is on a dtparam line, so it may be meant for the Pi itself
 * @before: the parameter before the comma, or NULL if this is the first of its line
 */
struct param {
	const char *where;
	const char *name;
	const char *value;
	bool from_dtparam;
	const char *before;
};

struct params {
	struct param *list;
	size_t count;
};

#define for_each_param(param, params) \
	for (size_t param##_at = 0; \
	     param##_at < (params).count && (param = &(params).list[param##_at]); param##_at++)

void params_append(struct params *params, const struct param *param);
void params_add(struct params *params, const char *text, const char *where, bool from_dtparam);
const struct param *params_find(const struct params *params, const char *name);
const char *params_text(const struct params *params, const char *name);
unsigned long params_number(const struct params *params, const char *name, unsigned long otherwise);
const char *param_spell(const struct param *param);
unsigned long param_number(const struct param *param);
bool param_is_on(const struct param *param);

/* boards.c */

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
 * struct board - what lcdctl knows of a board, beyond the driver's table
 * @schema: its row in that table
 * @name: as --board takes it
 * @overlay: its overlay
 * @title: what it is, in words
 * @address: its default address, or 0 if it is not on I2C
 * @second_e: the parameter for the usual place of a 40x4 panel's second E, or NULL
 * @stock: the overlay of the kernel's own driver for it, or NULL
 * @variants: the others of its kind, up to one with no title; or NULL
 */
struct board {
	const struct gpiolcd_board *schema;
	const char *name;
	const char *overlay;
	const char *title;
	unsigned int address;
	const char *second_e;
	const char *stock;
	const struct variant *variants;
};

extern const struct board boards[GPIOLCD_BOARDS];

#define BOARD(name)		(&boards[GPIOLCD_BOARD_##name])
#define for_each_board(board)	for (board = boards; board < boards + GPIOLCD_BOARDS; board++)

const struct board *boards_find(const char *overlay);
const struct board *boards_find_stock(const char *overlay);
const struct board *boards_with_chip(const char *chip);
const struct board *boards_meant_by(const char *name);
bool boards_is_backpack(const struct board *board);
bool boards_is_backpack_address(unsigned long address);

/* parameters.c */

/**
 * struct parameter - a parameter of our overlays
 * @name: as it is written in config.txt
 * @property: what it sets. One that says where the display is has a property with no name.
 * @index: if the property is a list, its place in that
 */
struct parameter {
	const char *name;
	const struct gpiolcd_property *property;
	unsigned int index;
};

const struct parameter *parameters_next(const struct board *board, const struct parameter *after);
const struct parameter *parameters_find(const struct board *board, const char *name);

/* spec.c */
enum spec_source {
	SPEC_FIRMWARE,	/* config.txt, or a file that it includes */
	SPEC_ETC,	/* /etc/gpiolcd.conf */
	SPEC_RUNNING,	/* the kernel */
	SPEC_GLIMPSED,	/* the kernel, which tells only the board, place and size of this one */
};

/* Where a display's names lead on this boot: a bus's number or UNSET, a chip's label or NULL. */
struct site {
	int bus;
	const char *gpio_chip;
};

/**
 * struct display_spec - a display
 * @source: where it came from, or is to go
 * @where: the same in words, such as "line 3 of /etc/gpiolcd.conf"
 * @board: what the panel is on
 * @is_stock: its line loads the kernel's own driver
 * @settings: its parameters, in the order in which they were written. The members from @has_id
 *	to @pins follow from these, so change them only with spec_set() and spec_unset().
 * @has_id: it has a number of its own. Otherwise it gets the lowest that is free.
 * @id: that number, or 0
 * @columns: its width
 * @rows: its height
 * @address: on the I2C bus, or 0
 * @bus_name: its i2c-path, or NULL
 * @chip_name: its gpio-chip, or NULL
 * @pins: a parameter for each pin that it uses, those with default values included
 * @site: filled in by site_resolve()
 */
struct display_spec {
	enum spec_source source;
	const char *where;
	const struct board *board;
	bool is_stock;
	struct params settings;
	bool has_id;
	unsigned long id;
	unsigned long columns, rows;
	unsigned long address;
	const char *bus_name;
	const char *chip_name;
	struct params pins;
	struct site site;
};

struct display_spec *spec_new(enum spec_source source, const char *where,
			      const struct board *board, struct params settings);
void spec_put(struct display_spec *spec, const struct param *param);
void spec_set(struct display_spec *spec, const char *text);
void spec_unset(struct display_spec *spec, const char *name);
const struct param *spec_param(const struct display_spec *spec, const char *name);
const char *spec_value(const struct display_spec *spec, const struct parameter *parameter);
bool spec_uses_gpios(const struct display_spec *spec);
bool spec_shares_node(const struct display_spec *a, const struct display_spec *b);
bool spec_same_place(const struct display_spec *a, const struct display_spec *b);
const struct parameter *spec_difference(const struct display_spec *line,
					const struct display_spec *running,
					const struct parameter *after);

/* description.c */
#define MAX_DESCRIPTION	4095	/* the bytes that configfs takes in one write */

const char *description_of(const struct display_spec *spec);
const char *description_find(const char *description, const char *name);

/* findings.c */
#define NEXT_LINE	"\n         "

#define MOVE_COMMENT	"Move the comment to a line of its own."

/* Something that is wrong, and what to do about it. */
struct finding {
	const char *problem;
	const char *remedy;
};

void findings_add(const char *problem, const char *remedy);
void findings_blame(const struct param *param, const char *fault, const char *remedy);
size_t findings_count(void);
const struct finding *findings_get(size_t index);

/* probe.c */
const char *probe_refusal(const struct display_spec *spec);

/* rules.c */
void rules_check(const struct display_spec *spec);

/* spelling.c */
#define HEADER_GPIOS	28

extern const __u8 header_pins[HEADER_GPIOS];

void spelling_check(const struct display_spec *spec, const char *model);

#endif
