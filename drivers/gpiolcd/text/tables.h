/* SPDX-License-Identifier: GPL-2.0 */
/* The tables that are generated from data/. Each is sorted by character. */
#ifndef GPIOLCD_TABLES_H
#define GPIOLCD_TABLES_H

#include <linux/gpiolcd.h>
#include <linux/types.h>

#define GPIOLCD_FONT_ROWS	8

/*
 * Most entries hold a character in 16 bits. The pictures from U+1F300 to U+1FAFF
 * take the numbers of the surrogates there, which are no characters.
 */
#define GPIOLCD_FIRST_PICTURE	0x1f300
#define GPIOLCD_FIRST_SURROGATE	0xd800
#define GPIOLCD_SURROGATES	0x800

/* The character is @primary if the code is read back as it, and not as a look-alike. */
struct gpiolcd_rom_entry {
	u32 ch : 23;
	u32 primary : 1;
	u32 code : 8;
};

struct gpiolcd_font_entry {
	u16 ch;
	u8 rows[GPIOLCD_FONT_ROWS];
};

struct gpiolcd_composed_entry {
	u16 ch;
	u16 base;
	u16 mark;
};

struct gpiolcd_stand_in_entry {
	u16 ch;
	u16 stand_in;
};

struct gpiolcd_table {
	const void *entries;
	unsigned int count;
	unsigned int size;
};

/* The ROM tables leave out the part of ASCII that all ROMs have. */
extern const struct gpiolcd_table gpiolcd_rom_tables[GPIOLCD_ROM_ST7032 + 1];
extern const struct gpiolcd_table gpiolcd_font_table;
extern const struct gpiolcd_table gpiolcd_composed_table;
extern const struct gpiolcd_table gpiolcd_good_table;
extern const struct gpiolcd_table gpiolcd_rough_table;

/* Bytes 0x80 to 0x9f. The rest of Windows-1252 is the same as Unicode. */
extern const u16 gpiolcd_cp1252[32];

#endif
