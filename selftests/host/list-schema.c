// SPDX-License-Identifier: GPL-2.0
/* Prints a line of JSON for each board, with its parameters, as lcdctl's tables have them. */

#include <stdio.h>

#include "spec/spec.h"

static void print_parameter(const struct parameter *parameter)
{
	const struct gpiolcd_property *property = parameter->property;
	unsigned int i;

	printf("\"%s\": {\"property\": \"%s\", \"min\": %u, \"max\": %u, \"choices\": \"",
	       parameter->name, property->name ?: "", property->min, property->max);
	for (i = 0; property->choices && i < property->count; i++)
		printf("%s ", property->choices[i]);
	printf("\"}");
}

int main(void)
{
	const struct parameter *parameter = NULL;
	const struct board *board;
	const char *comma;

	for_each_board(board) {
		printf("{\"name\": \"%s\", \"overlay\": \"%s\", \"chip\": \"%s\", ", board->name,
		       board->overlay, board->schema->pins.board);
		printf("\"compatible\": \"%s\", \"parameters\": {", board->schema->compatible);
		for (comma = ""; (parameter = parameters_next(board, parameter)); comma = ", ") {
			fputs(comma, stdout);
			print_parameter(parameter);
		}
		puts("}}");
	}

	return 0;
}
