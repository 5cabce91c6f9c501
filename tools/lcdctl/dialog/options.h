/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DIALOG_OPTIONS_H
#define LCDCTL_DIALOG_OPTIONS_H

#include "text/frame.h"

/* The command line. A number that was not given is UNSET. */
struct request {
	const char *device;
	bool has_device;
	char **args;
	int count;
	const char *file;
	const char *board;
	const char *chip;
	int bus;
	int presses;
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

const char *options_parse(struct request *request, int argc, char **argv);
void options_check(const char *command, const char *usage);

#endif
