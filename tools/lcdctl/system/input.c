// SPDX-License-Identifier: GPL-2.0
/* Reads arguments or a file as the driver would: UTF-8, UTF-16 with its mark, or Windows-1252. */

#include <unistd.h>

#include "gpiolcd/text/decoder.h"
#include "system.h"

/* Most commands read all input before they show any, so an endless one has to be refused. */
#define MAX_INPUT	(1024 * 1024)

static void hand_over(struct reader *reader, const u32 *chars, unsigned int count)
{
	while (count--)
		reader->take(reader, *chars++);
}

static void decode(struct reader *reader, struct gpiolcd_decoder *decoder, const char *bytes,
		   size_t size)
{
	u32 chars[GPIOLCD_UTF8_MAX];

	while (size--)
		hand_over(reader, chars, gpiolcd_decoder_feed(decoder, *bytes++, chars));
}

static void finish(struct reader *reader, struct gpiolcd_decoder *decoder)
{
	u32 chars[GPIOLCD_UTF8_MAX];

	hand_over(reader, chars, gpiolcd_decoder_flush(decoder, chars));
}

static void read_file(struct reader *reader, const char *path)
{
	bool piped = !strcmp(path, "-");
	const char *name = piped ? "standard input" : path;
	int fd = piped ? STDIN_FILENO : open(path, O_RDONLY);
	struct gpiolcd_decoder decoder = {};
	unsigned long long total = 0;
	ssize_t size = -1;
	char bytes[4096];

	reader->fd = fd;
	while (fd >= 0 && (size = read(fd, bytes, sizeof(bytes))) > 0) {
		if (!total && size >= 4 && !memcmp(bytes, "\xff\xfe\0\0", 4))
			errx(EXIT_FAILURE, "%s: UTF-32 is not read; save it as UTF-8", name);

		total += size;
		if (total > MAX_INPUT && !reader->pause)
			errx(EXIT_FAILURE, "%s: over 1 MiB; pipe it through tail", name);

		decode(reader, &decoder, bytes, size);
		if (reader->pause)
			reader->pause(reader);
	}

	if (size < 0)
		err(EXIT_FAILURE, "cannot read %s", name);
	if (decoder.encoding >= GPIOLCD_UTF16_LE && decoder.has_byte)
		errx(EXIT_FAILURE, "%s: UTF-16 that is cut short; save it again", name);

	finish(reader, &decoder);
	if (!piped)
		close(fd);
}

/*
 * Feeds @reader the arguments, with spaces between them. Without any, it gets @file, or else
 * standard input.
 */
void input_read(struct reader *reader, const char *file, char * const *args, int count)
{
	struct gpiolcd_decoder decoder = { .encoding = GPIOLCD_UTF8 };
	int i;

	if (file && count)
		errx(EXIT_USAGE, "give a file or arguments, not both");
	if (!count)
		read_file(reader, file ?: "-");

	for (i = 0; i < count; i++) {
		decode(reader, &decoder, " ", !!i);
		decode(reader, &decoder, args[i], strlen(args[i]));
	}
	finish(reader, &decoder);
}

/* Like input_read(), but cuts the characters into cells. */
void input_read_cells(struct cutter *cutter, const char *file, char * const *args, int count)
{
	cutter->reader.take = cells_take;
	input_read(&cutter->reader, file, args, count);
}
