// SPDX-License-Identifier: GPL-2.0
/* lcdctl's command line. */

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <limits.h>

#include "lcdctl.h"

static const char help[] =
"usage: lcdctl [-d DEVICE] COMMAND [OPTION...] [ARGUMENT...]\n"
"Controls a character display. Rows and columns count from 0.\n"
"\n"
"  print [PLACE] [-f FILE] [TEXT...]   show text; with none, standard input\n"
"  marquee [-r ROW] [-i MS] [-n ROUNDS] [-f FILE] [TEXT...]\n"
"                                      scroll text through one row\n"
"  bar [PLACE] [-w WIDTH] PERCENT      draw a bar\n"
"  big [PLACE] [--height 2|4] DIGITS   draw large digits, with : . - and space\n"
"  clear [-r ROW]                      blank the screen or a row\n"
"  cursor [off|on|blink|both] [ROW COLUMN]\n"
"                                      set the cursor, or say where it is\n"
"  backlight [on|off|0-255|PERCENT%|COLOUR]\n"
"                                      set the backlight, or say its level; a\n"
"                                      colour is red, blue and so on, or '#ff8000'\n"
"  contrast [0-63]                     set the contrast, or say it\n"
"  glyph INDEX [--release] [-f FILE] [PIXELS...]\n"
"                                      define a glyph by rows like .#.#. or 0a,\n"
"                                      or print it\n"
"  show [--watch]                      draw the screen in the terminal\n"
"  info [--json]                       describe the display\n"
"  doctor [--quick]                    find out why a panel is blank or garbled\n"
"\n"
"PLACE: -r, --row ROW   -c, --column COLUMN   --centre   --right\n"
"Without a row or column, print replaces the screen. With a row it replaces\n"
"that row, and with a column only the cells that it writes.\n"
"\n"
"  -d, --device DEVICE   a path, or the N of /dev/lcdN; the default is 0\n"
"  -h, --help            -V, --version\n";

/* The letters of the options without a short form are not in the string for getopt. */
static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "file", required_argument, NULL, 'f' },
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "centre", no_argument, NULL, 'C' },
	{ "center", no_argument, NULL, 'C' },
	{ "right", no_argument, NULL, 'R' },
	{ "width", required_argument, NULL, 'w' },
	{ "height", required_argument, NULL, 'H' },
	{ "interval", required_argument, NULL, 'i' },
	{ "rounds", required_argument, NULL, 'n' },
	{ "release", no_argument, NULL, 'X' },
	{ "watch", no_argument, NULL, 'W' },
	{ "json", no_argument, NULL, 'J' },
	{ "quick", no_argument, NULL, 'Q' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

#define PLACE	"rcCR"

static const struct command {
	const char *name;
	void (*run)(const struct request *request, const struct display *lcd);
	const char *options;
	int min_args, max_args;
	enum { WRITES, WRITES_IF_TOLD, READS, OPENS_ITSELF } access;
} commands[] = {
	{ "print", run_print, PLACE "f", 0, INT_MAX, WRITES },
	{ "marquee", run_marquee, "rinf", 0, INT_MAX, WRITES },
	{ "bar", run_bar, PLACE "w", 1, 1, WRITES },
	{ "big", run_big, PLACE "H", 1, 1, WRITES },
	{ "clear", run_clear, "r", 0, 0, WRITES },
	{ "cursor", run_cursor, "", 0, 3, WRITES_IF_TOLD },
	{ "backlight", run_backlight, "", 0, 1, WRITES_IF_TOLD },
	{ "contrast", run_contrast, "", 0, 1, WRITES_IF_TOLD },
	{ "glyph", run_glyph, "fX", 1, INT_MAX, WRITES_IF_TOLD },
	{ "show", run_show, "W", 0, 0, READS },
	{ "info", run_info, "J", 0, 0, READS },
	{ "doctor", run_doctor, "Q", 0, 0, OPENS_ITSELF },
};

static const char *device_path(const char *text)
{
	static char path[32];

	if (!isdigit((unsigned char)*text) || strchr(text, '/'))
		return text;

	snprintf(path, sizeof(path), "/dev/lcd%d", parse_number("the device", text, 0, 31));
	return path;
}

static void take_option(struct request *request, int letter)
{
	switch (letter) {
	case 'd':
		request->device = device_path(optarg);
		break;
	case 'f':
		request->file = optarg;
		break;
	case 'r':
		request->row = parse_number("the row", optarg, 0, MAX_ROWS - 1);
		break;
	case 'c':
		request->column = parse_number("the column", optarg, 0, MAX_COLUMNS - 1);
		break;
	case 'C':
	case 'R':
		request->align = letter == 'C' ? ALIGN_CENTRE : ALIGN_RIGHT;
		break;
	case 'w':
		request->width = parse_number("the width", optarg, 1, MAX_COLUMNS);
		break;
	case 'H':
		request->height = parse_number("the height", optarg, 2, MAX_ROWS);
		break;
	case 'i':
		request->interval = parse_number("the interval in ms", optarg, 10, 60000);
		break;
	case 'n':
		request->rounds = parse_number("the rounds", optarg, 1, 1000000);
		break;
	case 'X':
		request->release = true;
		break;
	case 'W':
		request->watch = true;
		break;
	case 'J':
		request->json = true;
		break;
	case 'Q':
		request->quick = true;
		break;
	case 'h':
		fputs(help, stdout);
		exit(EXIT_SUCCESS);
	case 'V':
		puts("lcdctl " VERSION);
		exit(EXIT_SUCCESS);
	default:
		errx(EXIT_USAGE, "see lcdctl --help; put -- before text that begins with a dash");
	}
}

static const struct command *find_command(const char *name)
{
	unsigned int i;

	if (!name)
		errx(EXIT_USAGE, "no command; see lcdctl --help");

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];

	errx(EXIT_USAGE, "no command '%s'; see lcdctl --help", name);
}

static void check(const struct command *command, const struct request *request, const bool *given)
{
	const struct option *option;

	for (option = options; option->name; option++)
		if (given[option->val] && option->val != 'd' &&
		    !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s takes no --%s; see lcdctl --help", command->name,
			     option->name);

	if (given['c'] + given['C'] + given['R'] > 1)
		errx(EXIT_USAGE, "give only one of --column, --centre and --right");
	if (request->count < command->min_args || request->count > command->max_args)
		errx(EXIT_USAGE, "too %s arguments for %s; see lcdctl --help",
		     request->count < command->min_args ? "few" : "many", command->name);
}

static bool writes(const struct command *command, const struct request *request)
{
	if (command->access == WRITES_IF_TOLD)
		return request->count > command->min_args || request->file || request->release;

	return command->access == WRITES;
}

int main(int argc, char **argv)
{
	struct request request = {
		.device = "/dev/lcd0", .row = UNSET, .column = UNSET, .width = UNSET,
		.height = UNSET, .interval = UNSET, .rounds = UNSET,
	};
	const struct command *command;
	bool given[UCHAR_MAX] = {};
	struct display lcd = {};
	const char *fault;
	int letter;

	while ((letter = getopt_long(argc, argv, "d:f:r:c:w:i:n:hV", options, NULL)) != -1) {
		take_option(&request, letter);
		given[letter] = true;
	}

	command = find_command(argv[optind]);
	request.args = argv + optind + 1;
	request.count = argc - optind - 1;
	check(command, &request, given);

	if (command->access != OPENS_ITSELF) {
		fault = display_try_open(&lcd, request.device, writes(command, &request));
		if (fault)
			errx(EXIT_FAILURE, "%s", fault);
	}

	command->run(&request, &lcd);
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the output");
	return EXIT_SUCCESS;
}
