/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SYSTEM_DISPLAY_H
#define LCDCTL_SYSTEM_DISPLAY_H

#include "text/basics.h"

#define DISPLAYS	"/sys/class/gpiolcd/"

/* The one way to get a node back, since only the kernel makes them. */
#define RELOAD_DRIVER	"sudo modprobe -r gpiolcd; sudo modprobe gpiolcd"

/* An open display. */
struct display {
	const char *path;
	int fd;
	struct gpiolcd_info info;
};

extern const char * const rom_names[GPIOLCD_ROM_ST7032 + 1];

const char *display_blame_sandbox(const char *path, int error);
const char *display_try_open(struct display *lcd, const char *path, int flags);
void display_open(struct display *lcd, const char *path, int flags);
void display_call(const struct display *lcd, unsigned long call, void *arg);
__u32 display_get(const struct display *lcd, unsigned long call);
void display_set(const struct display *lcd, unsigned long call, __u32 value);
void display_write(const struct display *lcd, const char *bytes, size_t length);
size_t display_read(const struct display *lcd, char *bytes, size_t size);
const char *display_on(const char *device);
unsigned int display_id(const struct display *lcd);
const char *display_sysfs(const struct display *lcd, const char *name);
const char *display_fact(const struct display *lcd, const char *name);
bool display_on_i2c(const struct display *lcd, int *bus, unsigned int *address);
bool display_names_leds(const struct display *lcd);
long display_number(const struct display *lcd, const char *name);
unsigned int display_count_glyphs(const struct display *lcd);
bool display_try(const struct display *lcd, unsigned long call, void *arg);
bool display_sync(const struct display *lcd);

#endif
