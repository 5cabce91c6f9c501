// SPDX-License-Identifier: GPL-2.0
/* Shows patterns, asks what is seen, and says what to change. */

#include "machine.h"

/* The first answer of a question is the good one, and has no cause. */
struct answer {
	const char *seen;
	const char *cause;
	const char *remedy;
};

#define SWAPPED \
	"two data wires are swapped, or one is loose", \
	"Go through DB4 to DB7 in the list above."

#define TRY_SLOWER \
	"Set delay_percent=300. To try it now:\n" \
	"         echo 300 | sudo tee /sys/class/gpiolcd/lcd*/delay_percent"

#define SLOW \
	"parts missing or garbled, but right within ten seconds", \
	"the chip is slower than its datasheet", TRY_SLOWER

static const struct answer contrast[] = {
	{ "dark and clear cells in turn" },
	{ "nothing, or very faint cells", "the contrast is too low, or there is no power",
	  "Turn the potentiometer on pin 3 (V0) towards ground. Check pins 1 and 2." },
	{ "every cell dark", "the contrast is too high",
	  "Turn the potentiometer on pin 3 (V0) away from ground." },
	{ "only every other row, solid dark", "the panel has power but gets no instructions",
	  "Check E, RS and R/W in the list above. Long wires or a level shifter\n"
	  "         may need longer pulses. " TRY_SLOWER },
	{ "letters or signs", SWAPPED },
	{ SLOW },
	{ }
};

static const struct answer st7032_contrast[] = {
	{ "dark and clear cells in turn" },
	{ "nothing, or very faint cells", "the contrast is too low",
	  "Try 'lcdctl contrast 40' and higher, then set contrast in config.txt.\n"
	  "         On 3.3 V, take supply_5v out." },
	{ "every cell dark", "the contrast is too high",
	  "On 5 V, add supply_5v. Otherwise try 'lcdctl contrast 24' and lower,\n"
	  "         then set contrast in config.txt." },
	{ SLOW },
	{ }
};

static const struct answer aip31068_contrast[] = {
	{ "dark and clear cells in turn" },
	{ "nothing, or very faint cells", "the panel has too little voltage, or is an ST7032",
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

static const struct answer size[] = {
	{ "each row has its number, from 1, at the left edge and > at the right edge" },
	{ "a > is missing, or is not at the edge", "the width is wrong",
	  "Count the cells of a row, and set display_width." },
	{ "only the left half of a single row is used", "the row is wired as two halves",
	  "Set display_height=1 and split_row, or take split_row out if it is set." },
	{ "rows are empty or missing", "the height is wrong",
	  "Set display_height. A 40x4 panel also needs pin_en2." },
	{ "rows are out of order, or begin further in", "the rows lie at other addresses",
	  "Try controller=ks0073, or buffer_width=16 or 20." },
	{ }
};

/* By &enum gpiolcd_rom: what codes b1, b2 and b3 look like. */
static const struct answer roms[] = {
	{ "Japanese: ｱｲｳ" },
	{ "plus-minus, 2 and 3: ±²³" },
	{ "Russian: Ябв" },
	{ }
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

/* Returns the index of the answer, or UNSET if none comes. */
static int ask(const struct answer *answers)
{
	char line[64];
	int count;

	puts("\nWhat does the panel show?");
	for (count = 0; answers[count].seen; count++)
		printf("  %d  %s\n", count + 1, answers[count].seen);

	do {
		printf("Your answer, 1 to %d: ", count);
		fflush(stdout);
		if (!fgets(line, sizeof(line), stdin)) {
			puts("none, so the rest is not checked");
			return UNSET;
		}
	} while (atoi(line) < 1 || atoi(line) > count);

	return atoi(line) - 1;
}

/* A later pattern means nothing until the earlier ones are right. */
static bool confirm(const struct answer *answers, const char *finding)
{
	int index = ask(answers);

	if (!index)
		report_good(finding);
	else if (index != UNSET)
		report_bad(answers[index].cause, answers[index].remedy);

	return !index;
}

static void ask_about_rom(const struct display *lcd)
{
	char remedy[256];
	int rom;

	patterns_fill(lcd, "\uf0b1\uf0b2\uf0b3 ");
	rom = ask(roms);
	if (rom == (int)lcd->info.rom) {
		report_good("the ROM is the one that is set");
	} else if (rom != UNSET) {
		snprintf(remedy, sizeof(remedy), "Set rom=%s. To try it now: echo %s | sudo tee %s",
			 rom_names[rom], rom_names[rom], display_sysfs(lcd, "rom"));
		report_bad("the panel has another ROM", remedy);
	}
}

void patterns_ask(const struct display *lcd)
{
	bool st7032 = lcd->info.family == GPIOLCD_ST7032, wired = !boards_has_own_port(lcd);

	patterns_fill(lcd, "█ ");
	if (!confirm(wired ? contrast : st7032 ? st7032_contrast : aip31068_contrast,
		     "the contrast is right"))
		return;

	if (wired) {
		patterns_fill(lcd, "Test123 ");
		if (!confirm(letters, "the data wires are in order"))
			return;
	}

	show_ruler(lcd);
	if (confirm(size, "the size is right") && !st7032)
		ask_about_rom(lcd);
}
