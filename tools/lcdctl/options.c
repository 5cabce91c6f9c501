// SPDX-License-Identifier: GPL-2.0
/* lcdctl's options: which command takes each, and where it goes in the request. */

#include <getopt.h>
#include <limits.h>
#include <stddef.h>

#include "options.h"

#define SHORT_OPTIONS	"+:d:f:r:c:w:i:n:hV"
#define MAX_SECONDS	86400

#define ALIGNING	"print bar big"
#define TIMED		ALIGNING " marquee"
#define PLACING		TIMED " run clear"
#define AT(member)	offsetof(struct request, member)

enum option_kind { SWITCH, TEXT, NUMBER, SIZE, SECONDS, DEVICE };

/**
 * struct option_row - one option
 * @name: its long form
 * @commands: those that take it, with spaces between them; or NULL for all
 * @kind: what its value is
 * @offset: of the member of &struct request that gets the value
 * @letter: its short form, or 0
 * @what: how an error message names a number
 * @min: the least number
 * @max: the greatest
 */
static const struct option_row {
	const char *name;
	const char *commands;
	enum option_kind kind;
	size_t offset;
	char letter;
	const char *what;
	int min, max;
} options[] = {
	{ "device", NULL, DEVICE, AT(device), 'd' },
	{ "help", NULL, SWITCH, AT(help), 'h' },
	{ "version", NULL, SWITCH, AT(version), 'V' },
	{ "file", "print marquee glyph setup", TEXT, AT(file), 'f' },
	{ "row", PLACING, SIZE, AT(row), 'r' },
	{ "column", PLACING, SIZE, AT(column), 'c' },
	{ "centre", ALIGNING, SWITCH, AT(centre) },
	{ "right", ALIGNING, SWITCH, AT(right) },
	{ "width", PLACING, SIZE, AT(width), 'w' },
	{ "height", "print big run", SIZE, AT(height) },
	{ "interval", "print marquee", NUMBER, AT(interval), 'i', "the interval in ms", 10, 60000 },
	{ "pause", "marquee", NUMBER, AT(pause), 0, "the pause in ms", 0, 60000 },
	{ "rounds", "print marquee", NUMBER, AT(rounds), 'n', "the rounds", 1, 1000000 },
	{ "for", TIMED, SECONDS, AT(for_ms) },
	{ "priority", TIMED " run", NUMBER, AT(priority), 0, "the priority", 0,
	  GPIOLCD_PRIORITY_MAX },
	{ "blink", TIMED, SWITCH, AT(blink) },
	{ "follow", "print marquee", SWITCH, AT(follow) },
	{ "keep-start", "print", SWITCH, AT(keep_start) },
	{ "wrap", "print", SWITCH, AT(wrap) },
	{ "pages", "print", SWITCH, AT(pages) },
	{ "still", "marquee", SWITCH, AT(still) },
	{ "release", "glyph", SWITCH, AT(release) },
	{ "watch", "show", SWITCH, AT(watch) },
	{ "json", "info", SWITCH, AT(json) },
	{ "quick", "doctor", SWITCH, AT(quick) },
	{ "board", "setup", TEXT, AT(board) },
	{ "bus", "setup", NUMBER, AT(bus), 0, "the bus", 0, SHRT_MAX },
	{ "chip", "setup", TEXT, AT(chip) },
	{ "count", "keys", NUMBER, AT(presses), 0, "the count", 1, INT_MAX },
	{ "yes", "setup lend", SWITCH, AT(yes) },
	{ "dry-run", "setup", SWITCH, AT(dry_run) },
	{ "restart", "start", SWITCH, AT(restart) },
	{ "remove", "setup", SWITCH, AT(remove) },
};

/* Another spelling, and the abbreviations in scripts that newer options have made ambiguous. */
static const char * const aliases[][2] = {
	{ "center", "centre" }, { "d", "device" }, { "co", "column" }, { "re", "release" },
	{ "f", "file" }, { "fo", "follow" },
};

/* getopt_long() returns this plus its index for a long option, and the letter for a short one. */
#define FIRST_LONG	256

static bool given[ARRAY_SIZE(options)];

static size_t index_of(const char *name)
{
	size_t i = 0;

	while (strcmp(options[i].name, name))
		i++;
	return i;
}

/* Fills in the table that getopt_long() wants. */
static void list_long_options(struct option *list)
{
	size_t count = ARRAY_SIZE(options), i, row;

	for (i = 0; i < count + ARRAY_SIZE(aliases); i++) {
		row = i < count ? i : index_of(aliases[i - count][1]);
		list[i] = (struct option){
			i < count ? options[i].name : aliases[i - count][0],
			options[row].kind == SWITCH ? no_argument : required_argument,
			NULL, FIRST_LONG + row,
		};
	}
}

/* A number or a name such as lcd1 stands for that node in /dev. */
static const char *device_path(const char *text)
{
	const char *number = strncmp(text, "lcd", 3) ? text : text + 3;

	if (!isdigit((unsigned char)*number) || strchr(text, '/'))
		return text;

	return format("/dev/lcd%d",
		      parse_number("the device", number, 0, GPIOLCD_MAX_DISPLAYS - 1));
}

/* Reads a row, column, width or height. Its range is checked once the display is open. */
static int parse_size(const char *what)
{
	char *end;
	long value = strtol(optarg, &end, 10);

	if (end == optarg || *end || value < 0 || value > SHRT_MAX)
		errx(EXIT_USAGE, "the %s must be a number that fits the display, not '%s'", what,
		     optarg);

	return value;
}

static int parse_seconds(void)
{
	char *end;
	double seconds = strtod(optarg, &end);

	if (end == optarg || *end || !(seconds >= 0.1 && seconds <= MAX_SECONDS))
		errx(EXIT_USAGE, "--for needs seconds from 0.1 to %d, not '%s'", MAX_SECONDS,
		     optarg);

	return seconds * 1000 + 0.5;
}

static void take_option(struct request *request, const struct option_row *option)
{
	void *member = (char *)request + option->offset;

	switch (option->kind) {
	case SWITCH:
		*(bool *)member = true;
		break;
	case TEXT:
		*(const char **)member = optarg;
		break;
	case NUMBER:
		*(int *)member = parse_number(option->what, optarg, option->min, option->max);
		break;
	case SIZE:
		*(int *)member = parse_size(option->name);
		break;
	case SECONDS:
		*(int *)member = parse_seconds();
		break;
	case DEVICE:
		*(const char **)member = device_path(optarg);
		request->has_device = true;
	}

	given[option - options] = true;
}

static const struct option_row *next_option(int argc, char **argv)
{
	struct option list[ARRAY_SIZE(options) + ARRAY_SIZE(aliases) + 1] = {};
	const struct option_row *option;
	const char *word;
	int found;

	list_long_options(list);
	found = getopt_long(argc, argv, SHORT_OPTIONS, list, NULL);
	for (option = options; option < options + ARRAY_SIZE(options); option++)
		if (found == option->letter || found == FIRST_LONG + (option - options))
			return option;

	word = argv[optind - 1];
	if (found == ':')
		errx(EXIT_USAGE, "%s needs a value after it; see lcdctl --help", word);
	errx(EXIT_USAGE, "no option '%s'; see lcdctl --help, or put -- before text that %s",
	     optopt && optopt < FIRST_LONG ? format("-%c", optopt) : word, "begins with a dash");
}

/* An option has a letter after its dashes. So -5, -.3 and --:-- are text. */
static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]);
}

/* Takes the options. The other words are moved to the start of @argv; returns their count. */
static int take_options(struct request *request, int argc, char **argv)
{
	bool only_words = false;
	int count = 0;

	while (optind < argc && !request->help && !request->version) {
		if (!only_words && is_option(argv[optind])) {
			take_option(request, next_option(argc, argv));
		} else if (!only_words && !strcmp(argv[optind], "--")) {
			only_words = true;
			optind++;
		} else {
			argv[count++] = argv[optind++];
			/* The words after the name of a program are that program's own. */
			only_words |= count == 2 && is_among(argv[0], "lend run");
		}
	}

	argv[count] = NULL;
	return count;
}

/* Fills in @request, and returns the name of the command, or NULL if there is none. */
const char *options_parse(struct request *request, int argc, char **argv)
{
	*request = (struct request){
		.device = "/dev/lcd0", .row = UNSET, .column = UNSET, .width = UNSET,
		.height = UNSET, .interval = UNSET, .rounds = UNSET, .for_ms = UNSET,
		.priority = UNSET, .bus = UNSET, .presses = UNSET,
	};

	request->count = take_options(request, argc, argv) - 1;
	request->args = argv + 1;
	request->align = request->centre ? ALIGN_CENTRE : request->right ? ALIGN_RIGHT : ALIGN_LEFT;

	return request->help ? "help" : argv[0];
}

/* Refuses any option that @command does not take, and those that contradict each other. */
void options_check(const struct request *request, const char *command)
{
	bool is_bar = !strcmp(command, "bar"), field = request->width != UNSET && !is_bar;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(options); i++)
		if (given[i] && !is_among(command, options[i].commands ?: command))
			errx(EXIT_USAGE, "%s takes no --%s; see lcdctl --help", command,
			     options[i].name);

	if (is_among(command, TIMED) && request->for_ms == UNSET &&
	    (request->priority != UNSET || request->blink))
		errx(EXIT_USAGE, "--priority and --blink need --for SECONDS");

	/*
	 * print and big align within --width, at any column. Without that, and for a bar, a column
	 * and an alignment contradict each other.
	 */
	if (request->centre + request->right + (request->column != UNSET && !field) > 1)
		errx(EXIT_USAGE, "give only one of --column, --centre and --right%s",
		     field || is_bar ? "" : ", or make a field with --width");
}
