/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GPIOLCD_PROGRESS_H
#define GPIOLCD_PROGRESS_H

#include <linux/atomic.h>
#include <linux/wait.h>

/**
 * struct gpiolcd_progress - how far a worker has got with what it was asked for
 * @requested: the number of the latest request
 * @completed: the latest request that a run of the worker has covered
 * @result: what that run returned
 * @queue: woken after each run
 *
 * A run covers every request that was made before it began. So nobody waits for
 * more than the run under way and the next, however many others have asked.
 */
struct gpiolcd_progress {
	atomic_t requested;
	atomic_t completed;
	int result;
	wait_queue_head_t queue;
};

void gpiolcd_progress_init(struct gpiolcd_progress *progress);
void gpiolcd_progress_request(struct gpiolcd_progress *progress);
unsigned int gpiolcd_progress_latest(struct gpiolcd_progress *progress);
void gpiolcd_progress_complete(struct gpiolcd_progress *progress, unsigned int request, int result);
int gpiolcd_progress_wait(struct gpiolcd_progress *progress);

#endif
