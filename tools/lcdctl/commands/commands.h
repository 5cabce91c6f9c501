/* SPDX-License-Identifier: GPL-2.0 */
/* The commands that draw, set or run something. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "dialog/dialog.h"

/* place.c */
void draw_begin(struct frame *frame, const struct request *request, const struct display *lcd,
		bool new_page);
void draw_send(const struct frame *frame, const struct request *request, const struct display *lcd);
int place_row(const struct request *place, const struct display *lcd, int height);
size_t place_room(const struct request *place, const struct display *lcd);
size_t place_width(const struct request *place, const struct display *lcd);
size_t place_height(const struct request *place, const struct display *lcd);
bool place_is_given(const struct request *place);

/* timed.c */
void timed_show(const struct request *request, const struct display *lcd,
		struct gpiolcd_window area, const char *bytes, size_t length);
void timed_finish(void);

/* One for each row of the table in main.c. */
void run_backlight(const struct request *request, const struct display *lcd);
void run_bar(const struct request *request, const struct display *lcd);
void run_big(const struct request *request, const struct display *lcd);
void run_clear(const struct request *request, const struct display *lcd);
void run_contrast(const struct request *request, const struct display *lcd);
void run_cursor(const struct request *request, const struct display *lcd);
void run_glyph(const struct request *request, const struct display *lcd);
void run_info(const struct request *request, const struct display *lcd);
void run_keys(const struct request *request, const struct display *lcd);
void run_lend(const struct request *request, const struct display *unused);
void run_marquee(const struct request *request, const struct display *lcd);
void run_print(const struct request *request, const struct display *lcd);
void run_reinit(const struct request *request, const struct display *lcd);
void run_reset(const struct request *request, const struct display *lcd);
void run_program(const struct request *request, const struct display *unused);
void run_show(const struct request *request, const struct display *lcd);
void run_start(const struct request *request, const struct display *unused);
void run_display(const struct request *request, const struct display *lcd);

#endif
