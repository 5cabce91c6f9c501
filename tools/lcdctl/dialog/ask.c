// SPDX-License-Identifier: GPL-2.0
/* Questions on the terminal. */

#include <signal.h>
#include <unistd.h>

#include "dialog.h"

static sig_atomic_t interrupted;

static void interrupt(int signal)
{
	interrupted = true;
	close(STDIN_FILENO);
}

/*
 * From now on, Ctrl-C, a hang-up or a plain kill does not end the program. It ends the input
 * instead, so that no question gets an answer, and the program can still tidy up.
 */
void ask_catch_signals(void)
{
	signal(SIGINT, interrupt);
	signal(SIGHUP, interrupt);
	signal(SIGTERM, interrupt);
	signal(SIGPIPE, interrupt);
}

/* Prints @text, and returns the line that is typed; or NULL at the end of the input. */
static const char *prompt(const char *text)
{
	static char *line;
	static size_t size;

	fputs(text, stdout);
	fflush(stdout);
	return interrupted || getline(&line, &size, stdin) < 0 ? NULL : line;
}

/* Returns the index of the answer, or UNSET if none comes. */
int ask_choice(const char *question, const char * const *answers, int count)
{
	const char *line;
	int i;

	printf("\n%s\n", question);
	for (i = 0; i < count; i++)
		printf("  %d  %s\n", i + 1, answers[i]);

	do
		line = prompt(format("Type a number from 1 to %d, and Enter: ", count));
	while (line && (atoi(line) < 1 || atoi(line) > count));

	return line ? atoi(line) - 1 : UNSET;
}

/* Any answer that does not begin with y is a no. */
bool ask_yes(const char *question)
{
	const char *line = prompt(format("%s Type y or n: ", question));

	if (!line)
		puts("no answer");
	return line && (*line == 'y' || *line == 'Y');
}

/* With --yes, consent is given without asking, unless the user has interrupted us since. */
bool ask_consent(const struct request *request, const char *question)
{
	return request->yes ? !interrupted : ask_yes(question);
}
