/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DIALOG_PATTERNS_H
#define LCDCTL_DIALOG_PATTERNS_H

#include "system/display.h"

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
