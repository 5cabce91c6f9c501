/* SPDX-License-Identifier: GPL-2.0 */
/* What all of lcdctl shares. A function that returns no error exits on one, with a message. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <fcntl.h>
#include <linux/gpiolcd.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXIT_USAGE	2
#define UNSET		(-1)
#define MAX_COLUMNS	40
#define MAX_ROWS	4

/* The one way to get a node back, since only the kernel makes them. */
#define RELOAD_DRIVER	"sudo modprobe -r gpiolcd; sudo modprobe gpiolcd"

enum align {
	ALIGN_LEFT,
	ALIGN_CENTRE,
	ALIGN_RIGHT,
};

/* The command line. A number that was not given is UNSET. */
struct request {
	const char *device;
	char **args;
	int count;
	const char *file;
	const char *board;
	int bus;
	int row;
	int column;
	enum align align;
	int width;
	int height;
	int interval;
	int pause;
	int rounds;
	int for_ms;
	int priority;
	bool blink;
	bool follow;
	bool keep_start;
	bool wrap;
	bool pages;
	bool still;
	bool release;
	bool watch;
	bool json;
	bool quick;
	bool yes;
	bool dry_run;
	bool remove;
};

/* An open display. */
struct display {
	const char *path;
	int fd;
	struct gpiolcd_info info;
};

/* util.c */
[[gnu::format(printf, 1, 2)]] const char *format(const char *fmt, ...);
void *grow(void *array, size_t count, size_t size);
int parse_number(const char *what, const char *text, int min, int max);
double parse_percent(const char *text, bool clamp);
long long now_ms(void);
void sleep_ms(int ms);

/* @words has spaces between them. */
static inline bool is_among(const char *word, const char *words)
{
	return !strchr(word, ' ') && strstr(format(" %s ", words), format(" %s ", word));
}

/* display.c */
extern const char * const rom_names[GPIOLCD_ROM_ST7032 + 1];
const char *display_try_open(struct display *lcd, const char *path, int flags);
void display_open(struct display *lcd, const char *path, int flags);
void display_call(const struct display *lcd, unsigned long call, void *arg);
__u32 display_get(const struct display *lcd, unsigned long call);
void display_set(const struct display *lcd, unsigned long call, __u32 value);
void display_write(const struct display *lcd, const char *bytes, size_t length);
size_t display_read(const struct display *lcd, char *bytes, size_t size);
const char *display_sysfs(const struct display *lcd, const char *name);
bool display_names_leds(const struct display *lcd);
long display_number(const struct display *lcd, const char *name);

/* glyph.c */
unsigned int glyph_count_defined(const struct display *lcd);

/* options.c */
const char *options_parse(struct request *request, int argc, char **argv);
void options_check(const char *command, const char *usage);

/* The commands. All but the last three get the display open. */
void run_print(const struct request *request, const struct display *lcd);
void run_marquee(const struct request *request, const struct display *lcd);
void run_clear(const struct request *request, const struct display *lcd);
void run_reset(const struct request *request, const struct display *lcd);
void run_reinit(const struct request *request, const struct display *lcd);
void run_display(const struct request *request, const struct display *lcd);
void run_cursor(const struct request *request, const struct display *lcd);
void run_backlight(const struct request *request, const struct display *lcd);
void run_contrast(const struct request *request, const struct display *lcd);
void run_glyph(const struct request *request, const struct display *lcd);
void run_bar(const struct request *request, const struct display *lcd);
void run_big(const struct request *request, const struct display *lcd);
void run_show(const struct request *request, const struct display *lcd);
void run_info(const struct request *request, const struct display *lcd);
void run_program(const struct request *request, const struct display *unused);
void run_doctor(const struct request *request, const struct display *unused);
void run_setup(const struct request *request, const struct display *unused);

#endif
