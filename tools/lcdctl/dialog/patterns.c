// SPDX-License-Identifier: GPL-2.0
/* Shows patterns, asks what is seen, and says what to change. */

#include "dialog.h"

#define MAX_ANSWERS	8

#define SWAPPED \
	CURE_BY_HAND, "two data wires are swapped, or one is loose", \
	"Go through DB4 to DB7 in the list above."

#define OTHER_MAP \
	CURE_VARIANT, "the backpack is wired in another way than most", \
	"'sudo lcdctl setup' with the panel's size tries the other pin maps. If none" NEXT_LINE \
	"fits, look at the solder between the backpack and the panel."

#define TRY_SLOWER \
	"Set delay_percent=300. To try it now:" NEXT_LINE \
	"echo 300 | sudo tee /sys/class/gpiolcd/lcd*/delay_percent"

#define SLOW \
	"parts missing or garbled, but right within ten seconds", \
	CURE_SLOWER, "the chip is slower than its datasheet", TRY_SLOWER

/* In each list of answers, the first is the one that means that all is well. */
static const struct answer contrast[] = {
	{ "dark and clear cells in turn" },
	{ "nothing, or very faint cells", CURE_BY_HAND,
	  "the contrast is too low, or there is no power",
	  "Turn the potentiometer on pin 3 (V0) towards ground. Check pins 1 and 2." },
	{ "every cell dark", CURE_BY_HAND, "the contrast is too high",
	  "Turn the potentiometer on pin 3 (V0) away from ground." },
	{ "only every other row, solid dark", CURE_BY_HAND,
	  "the panel has power but gets no instructions",
	  "Check E, RS and R/W in the list above. Long wires or a level shifter" NEXT_LINE
	  "may need longer pulses. " TRY_SLOWER },
	{ "letters or signs", SWAPPED },
	{ SLOW },
	{ }
};

static const struct answer backpack_contrast[] = {
	{ "dark and clear cells in turn" },
	{ "nothing, or very faint cells", CURE_BY_HAND, "the contrast is too low",
	  "Turn the small trimmer on the back of the backpack, slowly from end to end." NEXT_LINE
	  "If there is no light, see that the jumper on its edge is fitted." NEXT_LINE
	  "Most of these panels show nothing on 3.3 V." },
	{ "every cell dark", CURE_BY_HAND, "the contrast is too high",
	  "Turn the small trimmer on the back of the backpack until some cells clear." },
	{ "only every other row, solid dark", OTHER_MAP },
	{ "letters or signs", OTHER_MAP },
	{ SLOW },
	{ }
};

static const struct answer st7032_contrast[] = {
	{ "dark and clear cells in turn" },
	{ "nothing, or very faint cells", CURE_DARKER, "the contrast is too low",
	  "Try 'lcdctl contrast 40' and higher, then give setup that contrast." NEXT_LINE
	  "On 3.3 V, take supply_5v out." },
	{ "every cell dark", CURE_LIGHTER, "the contrast is too high",
	  "On 5 V, add supply_5v. Otherwise try 'lcdctl contrast 24' and lower," NEXT_LINE
	  "then give setup that contrast." },
	{ SLOW },
	{ }
};

static const struct answer aip31068_contrast[] = {
	{ "dark and clear cells in turn" },
	{ "nothing, or very faint cells", CURE_BY_HAND,
	  "the panel has too little voltage, or is an ST7032",
	  "A Grove RGB panel needs 5 V. For an AQM panel, use gpiolcd-st7032." },
	{ SLOW },
	{ }
};

static const struct answer letters[] = {
	{ "Test123, over and over" },
	{ "other letters, or Japanese", SWAPPED },
	{ SLOW },
	{ }
};

static const struct answer backpack_letters[] = {
	{ "Test123, over and over" },
	{ "other letters, or Japanese", OTHER_MAP },
	{ SLOW },
	{ }
};

static const struct answer size[] = {
	{ "each row has its number, from 1, at the left edge and > at the right edge" },
	{ "a > is missing, or is not at the edge", CURE_SIZE, "the width is wrong",
	  "Count the cells of a row, and set display_width." },
	{ "only the left half of a single row is used", CURE_SPLIT_ROW,
	  "the row is wired as two halves",
	  "Set display_height=1 and split_row, or take split_row out if it is set." },
	{ "rows are empty or missing", CURE_SIZE, "the height is wrong",
	  "Set display_height. A 40x4 panel also needs pin_en2." },
	{ "rows are out of order, or begin further in", CURE_ROWS,
	  "the rows lie elsewhere in the chip's memory",
	  "Try controller=ks0073, or buffer_width=16 or 20." },
	{ }
};

/* By &enum gpiolcd_rom: what codes b1, b2 and b3 look like. */
static const char * const roms[] = {
	"Japanese: ｱｲｳ", "plus-minus, 2 and 3: ±²³", "Russian: Ябв",
};

/* Repeats UTF-8 @cells along each row. */
void patterns_fill(const struct display *lcd, const char *cells)
{
	char bytes[4 * MAX_COLUMNS * MAX_ROWS + MAX_ROWS + 1] = "\f", *end = bytes + 1;
	unsigned int row, column;

	for (row = 0; row < lcd->info.rows; row++) {
		const char *next = cells;

		for (column = 0; column < lcd->info.columns; column++) {
			do {
				*end++ = *next++;
			} while ((*next & 0xc0) == 0x80);
			next = *next ? next : cells;
		}
		*end++ = '\n';
	}

	display_write(lcd, bytes, end - bytes);
}

static void show_ruler(const struct display *lcd)
{
	char marks[32];
	unsigned int row;

	patterns_fill(lcd, "-");
	for (row = 1; row <= lcd->info.rows; row++)
		display_write(lcd, marks, sprintf(marks, "\033[%uH%u\033[99G>", row, row));
}

/* @where tells the user what to look at. */
static int ask(const char *where, const char * const *seen, int count, struct answer *result)
{
	int index = ask_choice(format("%s What does the panel show?", where), seen, count);

	if (index == UNSET) {
		puts("none, so the rest is not checked");
		result->cure = CURE_UNANSWERED;
	}
	return index;
}

/* Returns whether the pattern is right. If not, @result says why. */
static bool confirm(const char *where, const struct answer *answers, const char *finding,
		    struct answer *result)
{
	const char *seen[MAX_ANSWERS];
	int count, index;

	for (count = 0; answers[count].seen; count++)
		seen[count] = answers[count].seen;

	index = ask(where, seen, count, result);
	if (!index)
		report_good(finding);
	else if (index != UNSET)
		*result = answers[index];

	return !index;
}

static void ask_about_rom(const struct display *lcd, struct answer *result)
{
	int rom;

	patterns_fill(lcd, "\uf0b1\uf0b2\uf0b3 ");
	rom = ask("Look at the three signs that repeat.", roms, ARRAY_SIZE(roms), result);
	if (rom == (int)lcd->info.rom)
		report_good("the ROM is the one that is set");
	else if (rom != UNSET)
		*result = (struct answer){
			roms[rom], CURE_ROM, "the panel has another ROM",
			format("Set rom=%s. To try it now: echo %s | sudo tee %s",
			       gpiolcd_schema_roms[rom], gpiolcd_schema_roms[rom],
			       display_sysfs(lcd, "rom")),
			gpiolcd_schema_roms[rom],
		};
}

/*
 * Shows the patterns in turn, and returns the first answer that names a fault. It stops there,
 * since the later patterns cannot be judged until that is mended.
 */
struct answer patterns_ask(const struct display *lcd)
{
	bool st7032 = lcd->info.family == GPIOLCD_ST7032, wired = !i2c_is_panel_itself(lcd);
	bool soldered = i2c_backpack_of(lcd);
	struct answer result = {};

	patterns_fill(lcd, "█ ");
	if (!confirm("Look at the whole panel, from straight in front.",
		     soldered ? backpack_contrast : wired ? contrast :
		     st7032 ? st7032_contrast : aip31068_contrast,
		     "the contrast is right", &result))
		return result;

	if (wired) {
		patterns_fill(lcd, "Test123 ");
		if (!confirm("Read the first row.", soldered ? backpack_letters : letters,
			     "the data wires are in order", &result))
			return result;
	}

	show_ruler(lcd);
	if (confirm("Look at both ends of each row.", size, "the size is right", &result) &&
	    !st7032)
		ask_about_rom(lcd, &result);
	return result;
}
