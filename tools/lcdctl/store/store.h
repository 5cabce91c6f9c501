/* SPDX-License-Identifier: GPL-2.0 */
/* The files that keep displays. Only store.c, save.c and migrate.c do I/O. */
#ifndef LCDCTL_STORE_H
#define LCDCTL_STORE_H

#include "system/system.h"

/**
 * struct boot_machine - all that the files in this folder know of the machine
 * @model: the name of this Pi in its device tree, or an empty string
 * @serial: its serial number in hex, or an empty string
 * @passes: filters that cannot be judged from here, and that the user says this Pi passes
 * @fails: likewise, those that it fails
 * @read: returns a file's bytes, followed by a 0; or NULL
 * @exists: returns whether there is such a file
 * @has_parameter: returns whether the Pi's own device tree takes a parameter, such as i2c_arm
 */
struct boot_machine {
	const char *model;
	const char *serial;
	const char *passes, *fails;
	const char *(*read)(const char *path, size_t *size);
	bool (*exists)(const char *path);
	bool (*has_parameter)(const char *name);
};

/* bootconfig.c */
#define BOOT_LINE_MAX	98
#define BOOT_CONFIG	"/boot/firmware/config.txt"
#define OLD_BOOT_CONFIG	"/boot/config.txt"

/**
 * struct boot_overlay - a dtoverlay line, with the dtparam lines that follow it
 * @where: its file and line, in words
 * @name: of the overlay
 * @filter: the filter that hides the line from this Pi, or NULL
 * @doubt: a filter above the line that cannot be judged from here, or NULL. The line is
 *	taken to be read all the same.
 * @too_long: where one of its lines is longer than the firmware reads, or NULL
 * @params: its parameters
 * @display: the display that it makes, with our driver or the kernel's own; or NULL
 */
struct boot_overlay {
	const char *where;
	const char *name;
	const char *filter;
	const char *doubt;
	const char *too_long;
	struct params params;
	struct display_spec *display;
};

/**
 * struct boot_line - any line of a file
 * @where: its file and number, in words
 * @bytes: as it stands in the file, with its line end
 * @size: of @bytes
 * @text: without the blanks round it
 * @file: the index of its file
 * @kind: what it is
 * @overlay: for the two kinds that have one, its index
 * @hidden: a filter hides it from this Pi
 */
struct boot_line {
	const char *where;
	const char *bytes;
	size_t size;
	const char *text;
	size_t file;
	enum { BOOT_OTHER, BOOT_OVERLAY, BOOT_DTPARAM } kind;
	size_t overlay;
	bool hidden;
};

/**
 * struct boot_file - config.txt, or a file that it includes
 * @path: its path
 * @bytes: all of it, or NULL if there is no such file
 * @size: of @bytes
 * @mark: how many of those are a byte order mark
 * @needs_all: a line that is added at its end needs [all] above it
 */
struct boot_file {
	const char *path;
	const char *bytes;
	size_t size;
	size_t mark;
	bool needs_all;
};

/**
 * struct boot_config - config.txt or /etc/gpiolcd.conf, with what it includes
 * @path: of that file
 * @machine: the machine that it is read for
 * @source: which of the two it is
 * @overlay_dir: where the firmware looks for overlays, with a slash at its end
 * @files: that file first, and then one for each include
 * @file_count: of @files
 * @overlays: in the order of their lines. The first has an empty name, as "dtoverlay="
 *	gives, and takes the dtparam lines that come before any other.
 * @count: of @overlays
 * @lines: in the order in which the firmware reads them
 * @line_count: of @lines
 * @fault: why the file cannot be read, or NULL
 */
struct boot_config {
	const char *path;
	const struct boot_machine *machine;
	enum spec_source source;
	const char *overlay_dir;
	struct boot_file *files;
	size_t file_count;
	struct boot_overlay *overlays;
	size_t count;
	struct boot_line *lines;
	size_t line_count;
	const char *fault;
};

/* Goes through the overlays that this machine loads. */
#define for_each_overlay(overlay, config) \
	for (overlay = NULL; (overlay = bootconfig_next(config, overlay));)

void bootconfig_parse(struct boot_config *config, const struct boot_machine *machine,
		      const char *path, const char *bytes, size_t size);
const struct boot_overlay *bootconfig_next(const struct boot_config *config,
					   const struct boot_overlay *after);
struct display_spec *bootconfig_ours(const struct boot_overlay *overlay);
const struct param *bootconfig_switched_on(const struct boot_config *config, const char *name);
bool bootconfig_is_misspelt(const struct boot_config *config, const struct boot_line *line);

/* filters.c */
enum filter_kind {
	FILTER_OFF,
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_MONITOR,
	FILTER_GPIO,
	FILTER_PORT,
	FILTER_OTHER,
	FILTER_KINDS
};

/* Whether this Pi reads the lines below a filter. */
enum verdict {
	VERDICT_PASSES,
	VERDICT_FAILS,
	VERDICT_UNKNOWN,
};

/* The filters that are in force, by kind. All zero at first. */
struct filters {
	const char *text[FILTER_KINDS];
	enum verdict verdict[FILTER_KINDS];
};

const char *filters_own(const struct boot_machine *machine);
bool filters_is_model(const char *model, const char *filter);
bool filters_is_serial(const char *filter);
void filters_take(struct filters *filters, const struct boot_machine *machine, const char *filter);
const char *filters_find(const struct filters *filters, enum verdict verdict);

/* header.c */
const char *header_user(const struct boot_overlay *overlay, unsigned int gpio);
const char *header_user_by_setting(const struct boot_config *config, unsigned int gpio);
void header_check(const struct boot_config *config, const struct display_spec *spec);

/* dtbo.c */

/* The names of the parameters of a compiled overlay. */
struct dtbo {
	const char **names;
	size_t count;
};

bool dtbo_read(struct dtbo *dtbo, const struct boot_config *config, const char *overlay);
bool dtbo_has(const struct dtbo *dtbo, const char *name);

/* edit.c */

/**
 * struct edit - a change to the files of one &struct boot_config
 * @config: those files as they are
 * @wanted: the display that they are to have, or NULL to take ours out
 * @id: without @wanted, the only display to take out, or UNSET for all
 * @home: the index of the file that gets @wanted, if it has no line yet
 * @texts: for each file, all that it is to hold
 * @shown: for each file, the lines that go and come, each after a - or a +
 * @changes: whether there are any such lines
 */
struct edit {
	const struct boot_config *config;
	const struct display_spec *wanted;
	int id;
	size_t home;
	struct buffer *texts;
	struct buffer *shown;
	bool changes;
};

bool edit_replaces(const struct edit *edit, const struct boot_overlay *old);
void edit_make(struct edit *edit);

/* store.c */

/**
 * struct store - all that keeps displays
 * @boot: config.txt, or an empty one
 * @etc: /etc/gpiolcd.conf, or an empty one
 * @is_pi: this is a Raspberry Pi
 * @migrated: the line that @etc has only in memory, from a udev rule of 1.2; or NULL
 * @displays: those of our driver in both, in the order of their lines, and NULL after the last
 */
struct store {
	struct boot_config boot, etc;
	bool is_pi;
	const char *migrated;
	struct display_spec **displays;
};

struct boot_machine *store_machine(void);
void store_read_file(struct boot_config *config, const char *path);
void store_read(struct store *store);
void store_index(struct store *store);
struct display_spec *store_find(const struct store *store, unsigned long id);
const char *store_doubt(const struct store *store, unsigned long id);
unsigned int store_free_id(const struct store *store, int bus, unsigned int address);
bool store_can_use_firmware(const struct store *store);
const struct boot_file *store_file_at(const struct boot_config *config, const char *path);
struct edit store_edit(const struct store *store, const struct display_spec *wanted,
		       const char *path);

/* check.c */
void check_display(const struct store *store, const struct display_spec *spec);
struct display_spec **check_etc(const struct store *store);

/* save.c */
void save_check(const struct edit *edit);
const char *save_file(const struct edit *edit, size_t file);

/* migrate.c */

/* Where lcdctl 1.2 kept a display that config.txt could not. */
#define OLD_UDEV_RULE	"/etc/udev/rules.d/61-gpiolcd-setup.rules"

bool migrate_read(struct store *store);
void migrate_save(const struct store *store);

#endif
