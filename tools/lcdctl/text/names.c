// SPDX-License-Identifier: GPL-2.0
/* Compares names, to look them up and to find the one that a misspelling means. */

#include <fnmatch.h>

#include "text.h"

#define MAX_NAME	64

/* Returns whether @name is one of @names, which have spaces between them. */
bool is_among(const char *name, const char *names)
{
	size_t length = strlen(name);

	for (; *names; names += strspn(names, " ")) {
		if (length && strcspn(names, " ") == length && !strncmp(names, name, length))
			return true;
		names += strcspn(names, " ");
	}

	return false;
}

/* The same for shell patterns. */
bool names_match(const char *name, const char *patterns)
{
	char pattern[MAX_NAME];
	int length;

	for (; sscanf(patterns, "%63s%n", pattern, &length) == 1; patterns += length)
		if (!fnmatch(pattern, name, 0))
			return true;

	return false;
}

/* The number of letters to add, drop or change to make one name the other, case aside. */
size_t names_distance(const char *a, const char *b)
{
	size_t row[MAX_NAME + 1], length = strnlen(b, MAX_NAME), i;

	if (strlen(a) > MAX_NAME)
		return strlen(a);

	for (i = 0; i <= length; i++)
		row[i] = i;

	for (; *a; a++) {
		size_t diagonal = row[0]++;

		for (i = 1; i <= length; i++) {
			size_t changed = diagonal + !!strncasecmp(a, &b[i - 1], 1);

			diagonal = row[i];
			row[i] = min(changed, min(row[i], row[i - 1]) + 1);
		}
	}

	return row[length];
}

/*
 * Returns a device's name with ? for each character that a parameter cannot hold, such as a
 * comma.
 */
const char *names_plain(const char *name)
{
	char *plain = (char *)format("%s", name), *at;

	for (at = plain; *at; at++)
		if (!isalnum((unsigned char)*at) && !strchr(" .:-_@", *at))
			*at = '?';

	return plain;
}

/* Returns a word as it has to be typed in a shell. */
const char *names_quote(const char *word)
{
	struct buffer quoted = {};

	if (*word && !strpbrk(word, " \t\n!\"#$&'()*;<>?[\\]`{|}~"))
		return word;

	for (append(&quoted, "'"); *word; word++)
		append(&quoted, *word == '\'' ? "'\\''" : format("%c", *word));
	append(&quoted, "'");
	return quoted.bytes;
}
