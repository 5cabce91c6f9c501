// SPDX-License-Identifier: GPL-2.0
/* Which pins a line uses, of the Pi or of a backpack. */

#include "machine.h"

#define WIDE_BUS	"pin_d0=22,pin_d1=23,pin_d2=24,pin_d3=25"

static bool is_pin(const char *name)
{
	return !strncmp(name, "pin_", strlen("pin_"));
}

/* A word for each pin of one of our lines, or of a stock one, the defaults included. */
struct boot_overlay pins_of(const struct boot_overlay *overlay)
{
	const struct board *board = boards_of(overlay);
	struct boot_overlay all = {}, pins = {};
	const struct boot_word *word;

	bootconfig_add_words(&all, board->pins ?: "", overlay->where, false);
	for (word = overlay->words; word < overlay->words + overlay->count; word++)
		if (is_pin(word->name) && word->name[4] == 'd' && word->name[5] < '4')
			bootconfig_add_words(&all, WIDE_BUS, overlay->where, false);
	for (word = overlay->words; word < overlay->words + overlay->count; word++)
		if (is_pin(word->name))
			bootconfig_add_words(&all, bootconfig_spell(word), word->where, false);

	for (word = all.words; word < all.words + all.count; word++) {
		const struct boot_word *last = bootconfig_word(&all, word->name);

		if (!bootconfig_word(&pins, word->name))
			bootconfig_add_words(&pins, bootconfig_spell(last), last->where, false);
	}

	return pins;
}

unsigned int pins_number(const struct boot_word *pin)
{
	return strtoul(pin->value ?: "1", NULL, 0);
}
