// SPDX-License-Identifier: GPL-2.0

#include <signal.h>

#include "crowd.h"

#define COLUMNS	16
#define ROWS	2

static int pids[256];
static unsigned int count;

/* Fills a row of a 16x2 panel with one letter. */
TURN(write_row)
{
	char text[32];
	int length = sprintf(text, "\033[%uH", index % ROWS + 1);

	memset(text + length, 'a' + pick(seed, 26), COLUMNS);
	return write(fd, text, length + COLUMNS) < 0 ? errno : 0;
}

/* A row with two letters in it is EILSEQ. */
TURN(read_rows)
{
	char text[ROWS][COLUMNS + 1];
	unsigned int row;
	int torn = 0;

	if (pread(fd, text, sizeof(text), 0) < 0)
		return errno;

	for (row = 0; row < ROWS; row++)
		torn |= memcmp(text[row], text[row] + 1, COLUMNS - 1);

	sleep_ms(1);
	return torn ? EILSEQ : 0;
}

/* Any call that leaves the text as it is. */
TURN(call_any)
{
	struct gpiolcd_glyph glyph = { .index = pick(seed, 8), .rows = { pick(seed, 32) } };
	struct gpiolcd_ram ram = { .length = 16 };
	int error;

	switch (pick(seed, 8)) {
	case 0:
		return call(fd, GPIOLCD_SET_GLYPH, &glyph);
	case 1:
		return call_with(fd, GPIOLCD_RELEASE_GLYPH, glyph.index);
	case 2:
		return call_with(fd, GPIOLCD_SET_BACKLIGHT, pick(seed, 2));
	case 3:
		return call_with(fd, GPIOLCD_SET_DISPLAY, pick(seed, 8));
	case 4:
		error = call(fd, GPIOLCD_READ_DDRAM, &ram);
		return error == EOPNOTSUPP ? 0 : error;
	case 5:
		return call(fd, GPIOLCD_SEND_RAW, &(struct gpiolcd_raw){ .value = 0x01 });
	case 6:
		return pick(seed, 8) ? call(fd, GPIOLCD_HOME, NULL) :
				       call(fd, GPIOLCD_REINIT, NULL);
	default:
		return fsync(fd) ? errno : 0;
	}
}

/* Half of the members write; the others read or call. */
TURN(use_any)
{
	return (index % 2 ? write_row : index % 4 ? read_rows : call_any)(fd, index / 2, seed);
}

/* Each member has its own open file before this returns, and stops at its first error. */
void crowd_add(const char *node, unsigned int members, unsigned int turns, TURN(turn))
{
	for (; members; members--, count++) {
		int fd = must_open(node, O_RDWR), error = 0;
		unsigned long long seed = count + 1;

		pids[count] = fork();
		if (!pids[count]) {
			while (turns-- && !error)
				error = turn(fd, count, &seed);
			_exit(error);
		}
		close(fd);
	}
}

void crowd_kill(void)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		kill(pids[i], SIGKILL);
}

/* Waits for all, and returns how many ended otherwise than with @error. */
unsigned int crowd_wait(int error)
{
	unsigned int others = 0;

	while (count) {
		int status = reap(pids[--count]);

		if (status != error) {
			fprintf(stderr, "# member %u ended with %d\n", count, status);
			others++;
		}
	}

	return others;
}
