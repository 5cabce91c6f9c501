/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DIALOG_ASK_H
#define LCDCTL_DIALOG_ASK_H

#include "options.h"

void ask_catch_signals(void);
int ask_choice(const char *question, const char * const *answers, int count);
bool ask_yes(const char *question);
bool ask_consent(const struct request *request, const char *question);

#endif
