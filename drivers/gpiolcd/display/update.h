/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_UPDATE_H
#define GPIOLCD_UPDATE_H

#include "display.h"

int gpiolcd_update_create_queue(void);
void gpiolcd_update_destroy_queue(void);

void gpiolcd_update_init(struct gpiolcd_display *display);
void gpiolcd_update_start(struct gpiolcd_display *display);
void gpiolcd_update_pause(struct gpiolcd_display *display);
void gpiolcd_update_stop(struct gpiolcd_display *display);
int gpiolcd_update_wait(struct gpiolcd_display *display);

/* These need the display locked. */
void gpiolcd_update_request(struct gpiolcd_display *display);
void gpiolcd_update_require(struct gpiolcd_display *display, enum gpiolcd_need need);
void gpiolcd_update_end_page(struct gpiolcd_display *display);
int gpiolcd_update_set_contrast(struct gpiolcd_display *display, u32 contrast);
void gpiolcd_update_schedule_refresh(struct gpiolcd_display *display);

#endif
