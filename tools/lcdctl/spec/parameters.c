// SPDX-License-Identifier: GPL-2.0
/* The parameters of our overlays. All but a few follow from the driver's table of properties. */

#include "spec.h"

#define ON_PINS		BIT(GPIOLCD_BOARD_PINS)
#define ON_I2C		((BIT(GPIOLCD_BOARDS) - 1) & ~ON_PINS)

/* These say where the display is, or need a device tree. So no description has them by name. */
static const struct gpiolcd_property others[] = {
	{ NULL, "addr", ON_I2C, GPIOLCD_TYPE_ADDRESS, GPIOLCD_FIRST_ADDRESS, GPIOLCD_LAST_ADDRESS },
	{ NULL, "i2c-path", ON_I2C, GPIOLCD_TYPE_TEXT },
	{ NULL, "gpio-chip", ON_PINS | BIT(GPIOLCD_BOARD_ST7032), GPIOLCD_TYPE_TEXT },
	{ NULL, "pwm", ON_PINS, GPIOLCD_TYPE_NUMBER },
	{ NULL, "pwm_period", ON_PINS, GPIOLCD_TYPE_NUMBER },
};

/* Returns all parameters, up to one with no name. */
static const struct parameter *all(void)
{
	static struct parameter list[GPIOLCD_MAX_PROPERTIES + 2 * GPIOLCD_WIRES];
	const struct gpiolcd_property *property;
	struct parameter *next = list;
	unsigned int i;

	if (list->name)
		return list;

	for (property = gpiolcd_schema_properties; property->name; property++)
		for (i = 0; i < (property->parameter ? 1 : property->count); i++)
			*next++ = (struct parameter){
				property->parameter ?: gpiolcd_schema_pins[property->line + i],
				property, i,
			};
	for (i = 0; i < ARRAY_SIZE(others); i++)
		*next++ = (struct parameter){ others[i].parameter, &others[i] };

	return list;
}

/*
 * Returns the next parameter of @board after @after, or NULL if there is none. With NULL for
 * @after, returns the first. With NULL for @board, any board will do.
 */
const struct parameter *parameters_next(const struct board *board, const struct parameter *after)
{
	const struct parameter *parameter = after ? after + 1 : all();

	for (; parameter->name; parameter++)
		if (!board || parameter->property->boards & BIT(board - boards))
			return parameter;

	return NULL;
}

/* Returns NULL if there is no such parameter. @board may be NULL for any. */
const struct parameter *parameters_find(const struct board *board, const char *name)
{
	const struct parameter *parameter = NULL;

	do
		parameter = parameters_next(board, parameter);
	while (parameter && strcmp(parameter->name, name));

	return parameter;
}
