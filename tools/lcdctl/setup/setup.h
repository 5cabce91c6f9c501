/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_SETUP_H
#define LCDCTL_SETUP_SETUP_H

#include "config/boards.h"
#include "config/bootconfig.h"
#include "config/overlay.h"
#include "dialog/options.h"
#include "system/display.h"

#define COMMAND_LINE	"the command line"

/**
 * struct setup - one run of lcdctl setup
 * @request: the command line
 * @given: its parameters
 * @columns: its size
 * @rows: likewise
 * @is_pi: this is a Raspberry Pi, with a config.txt
 * @config: that file, or an empty one
 * @old: the line of ours, or the stock one, that this display has so far; or NULL
 * @bus: the number of the I2C bus
 * @header_bus: the number of the one on the Pi's header
 * @by_udev: config.txt cannot name @bus, so a udev rule keeps the display
 * @board: what the panel is on
 * @plan: its line
 * @variant: the variant of @board that @plan has the parameters of, or NULL
 * @node: the display while it runs as @plan says, or NULL
 * @on_trial: this run has started that display, and no file keeps it yet
 */
struct setup {
	const struct request *request;
	struct boot_overlay given;
	unsigned int columns, rows;
	bool is_pi;
	struct boot_config config;
	const struct boot_overlay *old;
	int bus, header_bus;
	bool by_udev;
	const struct board *board;
	struct boot_overlay plan;
	const struct variant *variant;
	const char *node;
	bool on_trial;
};

void run_setup(const struct request *request, const struct display *unused);

#endif
