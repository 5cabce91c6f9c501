/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl setup. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "dialog/dialog.h"

#define COMMAND_LINE	"the command line"

/**
 * struct setup - one run of lcdctl setup
 * @request: the command line
 * @given: its parameters
 * @id: the display's id, or UNSET while it has none
 * @has_size: it has a size
 * @columns: that size, or else the old one
 * @rows: likewise
 * @store: the files, as they were at the start
 * @old: what they have for this display so far, or NULL
 * @home: the kind of file that is to keep the display
 * @site: its I2C bus and GPIO chip
 * @plan: the display as it is to be
 * @variant: the variant of its board that @plan has the parameters of, or NULL
 * @node: the display while it runs as @plan says, or NULL
 * @on_trial: this run has started that display, and no file keeps it yet
 * @before: the description that was running before the trial, or NULL
 */
struct setup {
	const struct request *request;
	struct params given;
	int id;
	bool has_size;
	unsigned int columns, rows;
	struct store store;
	struct display_spec *old;
	enum spec_source home;
	struct site site;
	struct display_spec *plan;
	const struct variant *variant;
	const char *node;
	bool on_trial;
	const char *before;
};

/* setup.c */
void run_setup(const struct request *request, const struct display *unused);

/* change.c */
void change_display(struct setup *setup);

/* where.c */
void where_begin(struct setup *setup);
void where_choose_chip(struct setup *setup);
void where_choose_bus(struct setup *setup);
bool where_is_header(const struct setup *setup);
bool where_bus_is_on(const struct setup *setup);
const char *where_bus_name(const struct setup *setup);
void where_settle(struct setup *setup, const struct board *board, unsigned int address);

/* find.c */
void find_board(struct setup *setup, const struct board *named);

/* plan.c */
void plan_inherit(struct setup *setup, const struct board *board);
void plan_take_given(struct setup *setup);
void plan_begin(struct setup *setup, const struct board *board, unsigned int address);
void plan_use_variant(struct setup *setup, const struct variant *variant);
struct edit plan_edit(const struct setup *setup);

/* refuse.c */
void refuse_doubtful_id(const struct setup *setup, unsigned long id);
void refuse_bad_plan(const struct setup *setup);

/* trial.c */
bool trial_start(struct setup *setup);
void trial_end(const struct setup *setup);
void trial_stop_all(int id);

/* tune.c */
void tune_display(struct setup *setup);

/* keep.c */
void keep_ask(const struct setup *setup);
void keep_save(struct setup *setup);
void keep_no_more(const struct setup *setup);

#endif
