/* SPDX-License-Identifier: GPL-2.0 */
/* What the user has asked for, and the questions, test patterns and reports in return. */
#ifndef LCDCTL_DIALOG_H
#define LCDCTL_DIALOG_H

#include "store/store.h"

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
	bool help;
	bool version;
	bool centre;
	bool right;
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
	bool restart;
	bool remove;
};

/* ask.c */
void ask_catch_signals(void);
int ask_choice(const char *question, const char * const *answers, int count);
bool ask_yes(const char *question);
bool ask_consent(const struct request *request, const char *question);

/* report.c */
void report_findings(void);
void report_good(const char *finding);
void report_bad(const char *finding, const char *remedy);
void report_param(const struct param *param, const char *fault, const char *remedy);
bool report_differences(const struct display_spec *line, const struct display_spec *running,
			const char *remedy);

/* patterns.c */

/* What setup can do about an answer. */
enum cure {
	CURE_NONE,
	CURE_BY_HAND,
	CURE_VARIANT,
	CURE_SIZE,
	CURE_SLOWER,
	CURE_DARKER,
	CURE_LIGHTER,
	CURE_SPLIT_ROW,
	CURE_ROWS,
	CURE_ROM,
	CURE_UNANSWERED,
};

/**
 * struct answer - what someone sees of a pattern
 * @seen: in their words
 * @cure: for setup
 * @cause: what is wrong, if anything is
 * @remedy: for the doctor
 * @rom: with CURE_ROM, the name of the ROM that the panel has
 */
struct answer {
	const char *seen;
	enum cure cure;
	const char *cause;
	const char *remedy;
	const char *rom;
};

void patterns_fill(const struct display *lcd, const char *cells);
struct answer patterns_ask(const struct display *lcd);

#endif
