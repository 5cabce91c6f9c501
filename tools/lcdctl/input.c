// SPDX-License-Identifier: GPL-2.0
/* Reads arguments or a file as UTF-8, UTF-16 with a BOM, or Windows-1252. */

#include "text.h"

#define MAX_INPUT	(1024 * 1024)
#define REPLACEMENT	0xfffd

/* What 0x80 to 0x9f mean in Windows-1252. The gaps stay controls. */
static const __u16 windows[32] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

/* Returns the length of a valid character of several bytes, or 0. */
static size_t take_utf8(const __u8 *bytes, size_t size, __u32 *ch)
{
	static const __u32 least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t length = 2 + (*bytes >= 0xe0) + (*bytes >= 0xf0), i;

	if (*bytes < 0xc0 || *bytes >= 0xf8 || length > size)
		return 0;

	*ch = *bytes & (0x7f >> length);
	for (i = 1; i < length; i++) {
		if (bytes[i] >> 6 != 2)
			return 0;
		*ch = *ch << 6 | (bytes[i] & 0x3f);
	}

	return *ch >= least[length] && *ch <= 0x10ffff && *ch >> 11 != 0xd800 >> 11 ? length : 0;
}

static void decode_bytes(struct input *input, const __u8 *bytes, size_t size)
{
	while (size) {
		__u32 *ch = &input->chars[input->count++];
		size_t length = take_utf8(bytes, size, ch);

		if (!length) {
			*ch = *bytes >= 0x80 && *bytes < 0xa0 ? windows[*bytes - 0x80] : *bytes;
			length = 1;
		}
		bytes += length;
		size -= length;
	}
}

static void decode_utf16(struct input *input, const __u8 *bytes, size_t size, const char *name)
{
	bool big = bytes[0] == 0xfe;
	__u32 before = 0;
	size_t i;

	if (size % 2)
		errx(EXIT_FAILURE, "%s: UTF-16 that is cut short; save it again", name);
	if (size >= 4 && !big && !bytes[2] && !bytes[3])
		errx(EXIT_FAILURE, "%s: UTF-32 is not read; save it as UTF-8", name);

	for (i = 2; i < size; i += 2) {
		__u32 unit = bytes[i + !big] << 8 | bytes[i + big];

		if (unit >> 10 == 0xdc00 >> 10 && before >> 10 == 0xd800 >> 10)
			input->chars[input->count - 1] = 0x10000 + (before % 1024 << 10) +
							 unit % 1024;
		else
			input->chars[input->count++] = unit >> 11 == 0xd800 >> 11 ? REPLACEMENT :
										    unit;
		before = unit;
	}
}

static void decode_file(struct input *input, const char *path)
{
	bool piped = !strcmp(path, "-");
	const char *name = piped ? "standard input" : path;
	FILE *file = piped ? stdin : fopen(path, "r");
	static __u8 bytes[MAX_INPUT + 1];
	size_t size = file ? fread(bytes, 1, sizeof(bytes), file) : 0;

	if (!file || ferror(file))
		err(EXIT_FAILURE, "cannot read %s", name);
	if (size > MAX_INPUT)
		errx(EXIT_FAILURE, "%s: over 1 MiB; pipe it through tail", name);
	if (!piped)
		fclose(file);

	if (size >= 2 && (!memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2)))
		decode_utf16(input, bytes, size, name);
	else
		decode_bytes(input, bytes, size);
}

/* The arguments with spaces between them, else @file, else standard input. Call once. */
struct input input_read(const char *file, char * const *args, int count)
{
	static __u32 chars[MAX_INPUT];
	struct input input = { .chars = chars };
	int i;

	if (file && count)
		errx(EXIT_USAGE, "give a file or arguments, not both");
	if (!count)
		decode_file(&input, file ?: "-");

	for (i = 0; i < count; i++) {
		if (input.count + strlen(args[i]) >= MAX_INPUT)
			errx(EXIT_USAGE, "the arguments are over 1 MiB");
		if (i)
			chars[input.count++] = ' ';
		decode_bytes(&input, (const __u8 *)args[i], strlen(args[i]));
	}

	return input;
}
