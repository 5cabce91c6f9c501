/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_UPDATE_H
#define GPIOLCD_UPDATE_H

#include "display.h"

int gpiolcd_update_create_queue(void);
void gpiolcd_update_destroy_queue(void);

void gpiolcd_update_init(struct gpiolcd_display *display);
void gpiolcd_update_start(struct gpiolcd_display *display);
void gpiolcd_update_pause(struct gpiolcd_display *display);

int gpiolcd_update_lock(struct gpiolcd_display *display);
void gpiolcd_update_unlock(struct gpiolcd_display *display);
int gpiolcd_update_unlock_and_send(struct gpiolcd_display *display, bool wait);
void gpiolcd_update_unlock_and_stop(struct gpiolcd_display *display, bool edited);
void gpiolcd_update_require(struct gpiolcd_display *display, enum gpiolcd_need need);
int gpiolcd_update_set_contrast(struct gpiolcd_display *display, u32 contrast);
void gpiolcd_update_schedule_refresh(struct gpiolcd_display *display);

int gpiolcd_update_lock_panel(struct gpiolcd_display *display);
void gpiolcd_update_unlock_panel(struct gpiolcd_display *display);

#endif
