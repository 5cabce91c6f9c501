/* SPDX-License-Identifier: GPL-2.0 */
/* A display on a simulated panel. What returns no error ends the test if it fails. */
#ifndef TEST_DISPLAY_H
#define TEST_DISPLAY_H

#include <errno.h>
#include <fcntl.h>
#include <linux/gpiolcd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"
#include "machine.h"

#define SIM_DIR		"/sys/kernel/debug/gpiolcd-sim/"
#define SIM_DEVICE	"/sys/devices/platform/gpiolcd-sim."
#define FLAG		"+gpiolcd,busy-flag"
#define AT(...)		((struct gpiolcd_window){ __VA_ARGS__ })
#define DRIVER_DIR	"/sys/bus/platform/drivers/gpiolcd/"

/**
 * struct display - a panel and the node that leads to it
 * @id: the panel's number
 * @name: of the node, such as lcd0
 * @node: its path
 * @device: the name of the display's device
 * @driver: the sysfs directory of that device's driver
 * @fd: the node, open for reading and writing; -1 until open_node()
 * @state: the panel when look() last saw it
 * @excused: breaches that the test brought about on purpose
 */
struct display {
	unsigned int id;
	char name[16];
	char node[32];
	char device[32];
	char driver[64];
	int fd;
	struct sim_state state;
	unsigned int excused[SIM_BREACHES];
};

struct display *adopt(unsigned int id);
void remove_leftovers(void);
void load_mcp_driver(void);
struct display *add_panel(const char *words);
void open_node(struct display *lcd, const char *name);
void find_node(struct display *lcd);
struct display *take_from_tree(unsigned int panel, const char *name);
struct display *attach(const char *words);
unsigned int detach_all(void);
struct display *attach_in_tree(const char *words);
void unbind(struct display *lcd);
void rebind(struct display *lcd);

const struct sim_state *look(struct display *lcd);
const char *glass(struct display *lcd);
const char *read_back(struct display *lcd);
unsigned int new_breaches(struct display *lcd);
void excuse_breaches(struct display *lcd);
void inject(struct display *lcd, const char *command);
const char *attribute(struct display *lcd, const char *name);
unsigned int counter(struct display *lcd, const char *name);

void put_bytes(int fd, const void *bytes, size_t count);
void put(struct display *lcd, const char *text);
int call(int fd, unsigned long request, void *arg);
int call_with(int fd, unsigned long request, __u32 value);
__u32 ask(struct display *lcd, unsigned long request);
int place(struct display *lcd, __u32 row, __u32 column);
int define(struct display *lcd, __u32 index, const __u8 rows[8]);
int set_window(int fd, struct gpiolcd_window window);
int open_window(struct display *lcd, struct gpiolcd_window window, const char *text);
int raw(struct display *lcd, __u8 flags, __u8 value);

#endif
