/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl setup. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "dialog/dialog.h"

/* setup.c */
#define COMMAND_LINE	"the command line"

/**
 * struct setup - one run of lcdctl setup
 * @request: the command line
 * @given: its parameters
 * @columns: its size
 * @rows: likewise
 * @is_pi: this is a Raspberry Pi, with a config.txt
 * @boot: that file, or an empty one
 * @own: /etc/gpiolcd.conf, or an empty one
 * @migrated: the line that @own has only in memory, from a udev rule of 1.2; or NULL
 * @is_own: config.txt cannot name the display's bus or chip, so @own keeps it
 * @config: the one of @boot and @own that keeps the display
 * @old: the line of ours, or the stock one, that this display has so far; or NULL
 * @site: its I2C bus and GPIO chip
 * @header_bus: the number of the bus on the Pi's header
 * @board: what the panel is on
 * @plan: its line
 * @variant: the variant of @board that @plan has the parameters of, or NULL
 * @node: the display while it runs as @plan says, or NULL
 * @on_trial: this run has started that display, and no file keeps it yet
 * @before: the description that was running before the trial, or NULL
 */
struct setup {
	const struct request *request;
	struct boot_overlay given;
	unsigned int columns, rows;
	bool is_pi;
	struct boot_config boot, own;
	const char *migrated;
	bool is_own;
	const struct boot_config *config;
	const struct boot_overlay *old;
	struct site site;
	int header_bus;
	const struct board *board;
	struct boot_overlay plan;
	const struct variant *variant;
	const char *node;
	bool on_trial;
	const char *before;
};

void run_setup(const struct request *request, const struct display *unused);

/* bus.c */
bool bus_is_on(const struct setup *setup);
void bus_choose_chip(struct setup *setup);
void bus_choose(struct setup *setup);
const char *bus_path_param(const struct setup *setup);
const char *bus_client(const struct setup *setup, unsigned int address);

/* check.c */
void check_plan(const struct setup *setup);

/* find.c */
void find_board(struct setup *setup, const struct board *named);

/* identity.c */
const struct boot_overlay *identity_find(const struct boot_config *config, unsigned long id);
unsigned int identity_for_new(const struct setup *setup, int bus, unsigned int address);
void identity_check(const struct setup *setup);
void identity_settle(struct setup *setup, const struct board *board, unsigned int address);

/* keep.c */
void keep_check(const struct setup *setup, int id);
void keep_display(const struct setup *setup);
void keep_no_more(const struct setup *setup, int id);

/* migrate.c */
void migrate_read(struct setup *setup);

/* plan.c */
void plan_unset(struct setup *setup, const char *name);
void plan_set(struct setup *setup, const char *params);
void plan_begin(struct setup *setup, const struct board *board, unsigned int address);
bool plan_can_use(const struct setup *setup, const struct variant *variant);
void plan_use_variant(struct setup *setup, const struct variant *variant);
unsigned int plan_address(const struct setup *setup);
struct edit plan_edit(const struct setup *setup);

/* start.c */
bool start_display(struct setup *setup);
void start_end_trial(const struct setup *setup);
void start_undo(int id);

/* tune.c */
void tune_display(struct setup *setup);

#endif
