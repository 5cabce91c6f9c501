/* SPDX-License-Identifier: GPL-2.0 */
/* Goes between two lines of a remedy, and indents the second like the first. */
#ifndef LCDCTL_CONFIG_FINDINGS_H
#define LCDCTL_CONFIG_FINDINGS_H

#include "overlay.h"

#define NEXT_LINE	"\n         "

#define MOVE_COMMENT	"Move the comment to a line of its own."

/* Something that is wrong, and what to do about it. */
struct finding {
	const char *problem;
	const char *remedy;
};

void findings_add(const char *problem, const char *remedy);
void findings_blame(const struct boot_param *param, const char *fault, const char *remedy);
size_t findings_count(void);
const struct finding *findings_get(size_t index);

#endif
