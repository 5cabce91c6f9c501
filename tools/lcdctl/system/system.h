/* SPDX-License-Identifier: GPL-2.0 */
/* All that touches the machine. A function that returns no error exits on one, with a message. */
#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include "spec/spec.h"

/* root.c */
const char *root_prefix(void);
const char *root_path(const char *path);
const char *root_strip(const char *path);
bool root_is_ours(void);

/* file.c */
#define MAX_FILE_SIZE	(1024 * 1024)

bool file_exists(const char *path);
bool file_is_writable(const char *path);
int file_open(const char *path, int flags);
size_t file_peek(const char *dir, const char *name, void *bytes, size_t size);
const char *file_line(const char *dir, const char *name);
const char *file_read(const char *path, size_t *size);
const char **file_list(const char *pattern);
const char *file_resolve(const char *path);
const char *file_name(const char *path);
bool file_store(const char *path, const char *text);
bool file_remove(const char *path);

/* replace.c */
void replace_file(const char *path, const char *bytes, size_t size);
void replace_with_nothing(const char *path);

/* mounts.c */
bool mounts_is_in_ram(const char *path);

/* clock.c */
long long now_ms(void);
void sleep_ms(int ms);

/* program.c */
bool program_exists(const char *command);
[[gnu::sentinel]] bool program_run(const char *command, ...);
void program_await_udev(void);
void program_guard_streams(void);
void program_become_for_caller(char * const *words, const char *node);
void program_become(char * const *words);

/* input.c */
void input_read(struct reader *reader, const char *file, char * const *args, int count);
void input_read_cells(struct cutter *cutter, const char *file, char * const *args, int count);

/* tree.c */
#define TREE	"/sys/firmware/devicetree/base"

unsigned int tree_count(const char *compatible);
unsigned int tree_count_displays(void);
bool tree_is_pi(void);
int tree_header_bus(void);
bool tree_names_bus(int bus);
int tree_find_bus(const char *name);

/* display.c */
#define DISPLAYS	"/sys/class/gpiolcd/"

/* The one way to get a node back, since only the kernel makes them. */
#define RELOAD_DRIVER	"sudo modprobe -r gpiolcd; sudo modprobe gpiolcd"

/* An open display. */
struct display {
	const char *path;
	int fd;
	struct gpiolcd_info info;
};

const char *display_blame_sandbox(const char *path, int error);
const char *display_foreign_owner(const char *path);
const char *display_blame_owner(const char *path);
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

/* outage.c */
void outage_carry_on(const char *path);
bool outage_excuses(int error);
void outage_over(void);
bool outage_was_seen(void);
void outage_watch(const char *path, const char *away);

/* inherit.c */
void inherit_offer(const struct display *lcd);
const char *inherit_device(void);
bool inherit_window(struct display *lcd);

/* users.c */

/**
 * struct user - an open file of a display, and a program that has it
 * @pid: the program's process
 * @name: its name
 * @window_id: the same for all programs that share the window, or 0 if the file has none
 * @window: where that is; hidden also if nothing has been written to it yet
 */
struct user {
	int pid;
	const char *name;
	unsigned int window_id;
	struct gpiolcd_window window;
};

unsigned int users_window_id(int pid, int fd);
const struct user *users_list(const struct display *lcd, size_t *count);
const struct user *users_of_windows(const struct display *lcd, size_t *count);
const char *users_describe(const struct user *user);

/* snapshot.c */
#define SNAPSHOT_FILES	11
#define SNAPSHOT_VALUES	4

/**
 * struct snapshot - all that a display loses when its driver lets go of it
 * @text: its rows, as read() gives them
 * @cursor: where the cursor is
 * @glyphs: those that programs have defined
 * @values: the settings that have an ioctl
 * @has_value: whether the board has each of those
 * @files: the settings that have a file in sysfs; empty where there is no such file
 */
struct snapshot {
	char text[MAX_ROWS * (4 * MAX_COLUMNS + 1) + 1];
	struct gpiolcd_position cursor;
	struct gpiolcd_glyph glyphs[8];
	__u32 values[SNAPSHOT_VALUES];
	bool has_value[SNAPSHOT_VALUES];
	const char *files[SNAPSHOT_FILES];
};

void snapshot_take(struct snapshot *snapshot, const struct display *lcd);
void snapshot_restore(const struct snapshot *snapshot, const struct display *lcd);

/* lock.c */
void lock_files(void);
void lock_starting(void);
void lock_stop_starting(void);
bool lock_try_display(unsigned int id);
void lock_display(unsigned int id);

/* marker.c */

/**
 * struct loan - a display whose hardware is lent
 * @borrower: the name of the command that has it
 * @device: its device in sysfs
 * @driver: the driver that was bound to that
 * @is_abandoned: the process that was to bind the driver again has been killed
 */
struct loan {
	const char *borrower;
	const char *device;
	const char *driver;
	bool is_abandoned;
};

void marker_write(unsigned int id, const struct loan *loan);
bool marker_read(unsigned int id, struct loan *loan);
void marker_remove(unsigned int id);

/* loan.c */
int loan_run(struct display *lcd, char * const *words, const char *node, bool *is_back);
bool loan_recover(unsigned int id);

/* gpio.c */
const char *gpio_label(const char *node);
const char **gpio_nodes(void);
unsigned int gpio_count_chips(const char *label);
const char *gpio_node_of(const char *label);
const char *gpio_header_chip(void);
const char *gpio_list_chips(void);
const char *gpio_holder(const char *label, unsigned int gpio);

/* i2c.c */
#define I2C_DEVICES	"/sys/bus/i2c/devices/"
#define I2C_NEVER_READ	0x3e	/* a Grove panel, which a read locks up */

bool i2c_read(int fd, unsigned long address, __u8 *bytes, size_t count);
const struct board *i2c_backpack_of(const struct display *lcd);
bool i2c_is_panel_itself(const struct display *lcd);

/* site.c */
#define SITE_SEVERAL	(-2)
#define SITE_REMEDY	"Take the others away, or put the display into a device tree."

const char *site_name_bus(int bus);
const char *site_list_buses(void);
int site_find_bus(const char *name);
const char *site_name_chip(const char *label);
const char *site_find_chip(const char *name);
const char *site_doubt(const struct display_spec *spec);
const char *site_client(int bus, unsigned int address);
const char *site_resolve(struct display_spec *spec);

/* running.c */
struct display_spec *running_spec(unsigned int id);
struct display_spec *running_at(const struct display_spec *spec);
bool running_is_ours(const struct display_spec *running);
const char *running_remedy(const struct display_spec *running);

/* describe.c */
const char *describe_prepare(void);
const char *describe_device(unsigned int id);
const char *describe_text(unsigned int id);
const char *describe_start(unsigned int id, const char *text);
void describe_stop(unsigned int id);
void describe_remove(unsigned int id);
const char *describe_text_of(const char *device);

#endif
