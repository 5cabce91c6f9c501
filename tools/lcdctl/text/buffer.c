// SPDX-License-Identifier: GPL-2.0
/* Builds long texts, in time and memory that grow only with their length. */

#include "text.h"

void append_bytes(struct buffer *buffer, const char *bytes, size_t size)
{
	if (!buffer->bytes)
		buffer->bytes = grow(NULL, 0, 1);

	for (; size; size--) {
		buffer->bytes[buffer->size++] = *bytes++;
		buffer->bytes = grow(buffer->bytes, buffer->size, 1);
	}
	buffer->bytes[buffer->size] = 0;
}

void append(struct buffer *buffer, const char *text)
{
	append_bytes(buffer, text, strlen(text));
}
