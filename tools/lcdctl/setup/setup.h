/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "edit.h"

#define COMMAND_LINE	"the command line"

/**
 * struct setup - one run of lcdctl setup
 * @request: the command line
 * @given: its parameters
 * @columns: its size
 * @rows: likewise
 * @is_pi: this is a Raspberry Pi, with a config.txt
 * @config: that file, or an empty one
 * @known: the parameters of all our overlays
 * @old: the line of ours, or the stock one, that this display has so far; or NULL
 * @bus: the number of the I2C bus
 * @header_bus: the number of the one on the Pi's header
 * @by_udev: config.txt cannot name @bus, so a udev rule keeps the display
 * @board: what the panel is on
 * @plan: its line
 * @variant: the variant of @board that @plan has the words of, or NULL
 * @node: the display while it runs as @plan says, or NULL
 */
struct setup {
	const struct request *request;
	struct boot_overlay given;
	unsigned int columns, rows;
	bool is_pi;
	struct boot_config config;
	struct dtbo known;
	const struct boot_overlay *old;
	int bus, header_bus;
	bool by_udev;
	const struct board *board;
	struct boot_overlay plan;
	const struct variant *variant;
	const char *node;
};

/* plan.c */
void plan_begin(struct setup *setup, const struct board *board, unsigned int address);
void plan_set(struct setup *setup, const char *words);
void plan_unset(struct setup *setup, const char *name);
void plan_use_variant(struct setup *setup, const struct variant *variant);
unsigned int plan_address(const struct setup *setup);
struct edit plan_edit(const struct setup *setup);

/* check.c */
void check_plan(const struct setup *setup);

/* system.c */
bool system_has(const char *command);
[[gnu::sentinel]] bool system_run(const char *command, ...);
bool system_run_list(const char * const *words);
bool system_store(const char *path, const char *text);
void system_replace(const char *path, const char *bytes, size_t size);
bool system_agrees(const struct request *request, const char *question);

/* bus.c */
void bus_choose(struct setup *setup);
bool bus_is_on(const struct setup *setup);
const char *bus_path_word(const struct setup *setup);
const char *bus_client(const struct setup *setup, unsigned int address);

/* find.c */
void find_board(struct setup *setup, const struct board *named);

/* client.c */
const char *client_name(const struct setup *setup);
bool client_is_setting(const char *name);
const char *client_udev_rule(const struct setup *setup);

/* start.c */
bool start_display(struct setup *setup);
void start_undo(const struct setup *setup, int id);

/* tune.c */
void tune_display(struct setup *setup);

/* keep.c */
void keep_check(const struct setup *setup, int id);
void keep_display(const struct setup *setup);
void keep_no_more(const struct setup *setup, int id);

#endif
