/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What LCDd, the server of LCDproc 0.5, and a driver of it know of each other.
 *
 * Debian ships no header for this. LCDd's struct for a driver differs between versions
 * that all call themselves 0.5, so we never look inside it.
 */
#ifndef LCDD_H
#define LCDD_H

struct lcdd_driver;

/* LCDd finds these by name. */
#define LCDD_ENTRY	__attribute__((visibility("default")))

#define LCDD_PROMILLE	1000

enum lcdd_level {
	LCDD_ERROR = 1,
	LCDD_WARNING,
};

enum lcdd_cursor {
	LCDD_CURSOR_OFF = 0,
	LCDD_CURSOR_UNDERLINE = 5,
};

/* The icons with which LCDd draws its heartbeat. */
#define LCDD_HEART_OPEN		0x108
#define LCDD_HEART_FILLED	0x109

/* The "digit" of num() that is a colon. */
#define LCDD_COLON	10

/* What LCDd offers. */
void report(int level, const char *format, ...);
const char *config_get_string(const char *section, const char *key, int skip, const char *absent);
long config_get_int(const char *section, const char *key, int skip, long absent);

/* What it calls. Here x and y count from 1. */
LCDD_ENTRY int gpiolcd_init(struct lcdd_driver *driver);
LCDD_ENTRY void gpiolcd_close(struct lcdd_driver *driver);
LCDD_ENTRY const char *gpiolcd_get_info(struct lcdd_driver *driver);
LCDD_ENTRY int gpiolcd_width(struct lcdd_driver *driver);
LCDD_ENTRY int gpiolcd_height(struct lcdd_driver *driver);
LCDD_ENTRY int gpiolcd_cellwidth(struct lcdd_driver *driver);
LCDD_ENTRY int gpiolcd_cellheight(struct lcdd_driver *driver);

LCDD_ENTRY void gpiolcd_clear(struct lcdd_driver *driver);
LCDD_ENTRY void gpiolcd_flush(struct lcdd_driver *driver);
LCDD_ENTRY void gpiolcd_string(struct lcdd_driver *driver, int x, int y, const char *text);
LCDD_ENTRY void gpiolcd_chr(struct lcdd_driver *driver, int x, int y, char ch);
LCDD_ENTRY void gpiolcd_hbar(struct lcdd_driver *driver, int x, int y, int cells, int promille,
			     int pattern);
LCDD_ENTRY void gpiolcd_vbar(struct lcdd_driver *driver, int x, int y, int cells, int promille,
			     int pattern);
LCDD_ENTRY void gpiolcd_num(struct lcdd_driver *driver, int x, int digit);
LCDD_ENTRY int gpiolcd_icon(struct lcdd_driver *driver, int x, int y, int icon);
LCDD_ENTRY void gpiolcd_cursor(struct lcdd_driver *driver, int x, int y, int type);

LCDD_ENTRY const char *gpiolcd_get_key(struct lcdd_driver *driver);

LCDD_ENTRY void gpiolcd_backlight(struct lcdd_driver *driver, int on);
LCDD_ENTRY int gpiolcd_get_brightness(struct lcdd_driver *driver, int on);
LCDD_ENTRY void gpiolcd_set_brightness(struct lcdd_driver *driver, int on, int promille);
LCDD_ENTRY int gpiolcd_get_contrast(struct lcdd_driver *driver);
LCDD_ENTRY void gpiolcd_set_contrast(struct lcdd_driver *driver, int promille);

#endif
