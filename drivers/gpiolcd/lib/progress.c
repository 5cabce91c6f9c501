// SPDX-License-Identifier: GPL-2.0
/* Numbers the requests to a worker, so that a caller can wait for its own. */

#include <linux/sched/signal.h>

#include "progress.h"

void gpiolcd_progress_init(struct gpiolcd_progress *progress)
{
	init_waitqueue_head(&progress->queue);
}

/*
 * Count a request. The caller holds the lock that guards the worker's job, and queues the
 * worker next.
 */
void gpiolcd_progress_request(struct gpiolcd_progress *progress)
{
	atomic_inc(&progress->requested);
}

/* Returns the latest request. The worker calls this under the same lock, when it takes its job. */
unsigned int gpiolcd_progress_latest(struct gpiolcd_progress *progress)
{
	return atomic_read(&progress->requested);
}

void gpiolcd_progress_complete(struct gpiolcd_progress *progress, unsigned int request, int result)
{
	WRITE_ONCE(progress->result, result);
	atomic_set_release(&progress->completed, request);
	wake_up_all(&progress->queue);
}

static bool progress_covers(struct gpiolcd_progress *progress, unsigned int request)
{
	return (int)(atomic_read_acquire(&progress->completed) - request) >= 0;
}

/**
 * gpiolcd_progress_wait() - wait until the requests made so far have been covered
 * @progress: the worker's progress
 *
 * What was requested stands whatever this returns, so the wait must not end in a
 * restart of the system call. It is short, and only a fatal signal breaks it.
 *
 * Return: the result of the worker's last run, or -EINTR.
 */
int gpiolcd_progress_wait(struct gpiolcd_progress *progress)
{
	unsigned int request = gpiolcd_progress_latest(progress);

	if (wait_event_killable(progress->queue, progress_covers(progress, request)))
		return -EINTR;

	return READ_ONCE(progress->result);
}
