/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_SETUP_H
#define LCDCTL_SETUP_SETUP_H

#include "config/boards.h"
#include "config/bootconfig.h"
#include "config/overlay.h"
#include "dialog/options.h"
#include "system/display.h"
#include "system/site.h"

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

#endif
