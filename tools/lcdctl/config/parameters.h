/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_PARAMETERS_H
#define LCDCTL_CONFIG_PARAMETERS_H

#include "boards.h"

enum parameter_kind {
	PARAMETER_NUMBER,
	PARAMETER_TEXT,
	PARAMETER_SWITCH,
	PARAMETER_ADDRESS,	/* of a chip on I2C */
	PARAMETER_PIN,		/* of an expander */
	PARAMETER_GPIO,		/* a line of the machine's own GPIO chip */
	PARAMETER_INVERT,	/* a switch that makes such a line active low */
};

/**
 * struct parameter - a parameter of our overlays
 * @name: as it is written in config.txt
 * @kind: what its value is
 * @property: the property of the display's node that it sets, or NULL
 * @boards: a bit for each board whose overlay has it
 * @index: if the property is a list, its place in that
 */
struct parameter {
	const char *name;
	enum parameter_kind kind;
	const char *property;
	unsigned int boards;
	unsigned int index;
};

/* All parameters, up to an entry with no name. */
extern const struct parameter parameters[];

bool parameters_belongs(const struct parameter *parameter, const struct board *board);
const struct parameter *parameters_find(const struct board *board, const char *name);

#endif
