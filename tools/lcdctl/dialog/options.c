// SPDX-License-Identifier: GPL-2.0
/* Reads lcdctl's options. */

#include <ctype.h>
#include <getopt.h>
#include <limits.h>

#include "dialog.h"

#define SHORT_OPTIONS	"+:d:f:r:c:w:i:n:hV"
#define PLACE		"--row --column --centre --right"
#define TIME		"--for --priority --blink"
#define MAX_SECONDS	86400

/* An option with no short form still needs a letter. It gets one that SHORT_OPTIONS lacks. */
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
	{ "pause", required_argument, NULL, 'U' },
	{ "rounds", required_argument, NULL, 'n' },
	{ "for", required_argument, NULL, 'T' },
	{ "priority", required_argument, NULL, 'P' },
	{ "blink", no_argument, NULL, 'L' },
	{ "follow", no_argument, NULL, 'F' },
	{ "keep-start", no_argument, NULL, 'K' },
	{ "wrap", no_argument, NULL, 'B' },
	{ "pages", no_argument, NULL, 'G' },
	{ "still", no_argument, NULL, 'S' },
	{ "release", no_argument, NULL, 'X' },
	{ "watch", no_argument, NULL, 'W' },
	{ "json", no_argument, NULL, 'J' },
	{ "quick", no_argument, NULL, 'Q' },
	{ "board", required_argument, NULL, 'O' },
	{ "bus", required_argument, NULL, 'I' },
	{ "chip", required_argument, NULL, 'A' },
	{ "count", required_argument, NULL, 'N' },
	{ "yes", no_argument, NULL, 'Y' },
	{ "dry-run", no_argument, NULL, 'D' },
	{ "remove", no_argument, NULL, 'M' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	/* Scripts may use these abbreviations. Newer options would make them ambiguous. */
	{ "d", required_argument, NULL, 'd' },
	{ "co", required_argument, NULL, 'c' },
	{ "re", no_argument, NULL, 'X' },
	{ "f", required_argument, NULL, 'f' },
	{ "fo", no_argument, NULL, 'F' },
	{ }
};

static bool given[UCHAR_MAX];

/* A number or a name such as lcd1 stands for that node in /dev. */
static const char *device_path(const char *text)
{
	const char *number = strncmp(text, "lcd", 3) ? text : text + 3;

	if (!isdigit((unsigned char)*number) || strchr(text, '/'))
		return text;

	return format("/dev/lcd%d", parse_number("the device", number, 0, 31));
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

static void take_option(struct request *request, int letter, const char *word)
{
	switch (letter) {
	case 'd':
		request->device = device_path(optarg);
		request->has_device = true;
		break;
	case 'f':
		request->file = optarg;
		break;
	case 'r':
		request->row = parse_size("row");
		break;
	case 'c':
		request->column = parse_size("column");
		break;
	case 'w':
		request->width = parse_size("width");
		break;
	case 'H':
		request->height = parse_size("height");
		break;
	case 'i':
		request->interval = parse_number("the interval in ms", optarg, 10, 60000);
		break;
	case 'U':
		request->pause = parse_number("the pause in ms", optarg, 0, 60000);
		break;
	case 'n':
		request->rounds = parse_number("the rounds", optarg, 1, 1000000);
		break;
	case 'T':
		request->for_ms = parse_seconds();
		break;
	case 'P':
		request->priority = parse_number("the priority", optarg, 0, GPIOLCD_PRIORITY_MAX);
		break;
	case 'O':
		request->board = optarg;
		break;
	case 'A':
		request->chip = optarg;
		break;
	case 'N':
		request->presses = parse_number("the count", optarg, 1, INT_MAX);
		break;
	case 'I':
		request->bus = parse_number("the bus", optarg, 0, SHRT_MAX);
		break;
	case 'V':
		puts("lcdctl " VERSION);
		exit(EXIT_SUCCESS);
	case ':':
		errx(EXIT_USAGE, "%s needs a value after it; see lcdctl --help", word);
	case '?':
		errx(EXIT_USAGE, "no option '%s'; see lcdctl --help, or put -- before text that %s",
		     optopt && strncmp(word, "--", 2) ? format("-%c", optopt) : word,
		     "begins with a dash");
	}

	given[letter] = true;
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
	int count = 0, letter;

	while (optind < argc && !given['h']) {
		if (!only_words && is_option(argv[optind])) {
			letter = getopt_long(argc, argv, SHORT_OPTIONS, options, NULL);
			take_option(request, letter, argv[optind - 1]);
		} else if (!only_words && !strcmp(argv[optind], "--")) {
			only_words = true;
			optind++;
		} else {
			argv[count++] = argv[optind++];
			/*
			 * The words after the name of a program to be run are that program's own.
			 */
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
	request->align = given['C'] ? ALIGN_CENTRE : given['R'] ? ALIGN_RIGHT : ALIGN_LEFT;
	request->blink = given['L'];
	request->follow = given['F'];
	request->keep_start = given['K'];
	request->wrap = given['B'];
	request->pages = given['G'];
	request->still = given['S'];
	request->release = given['X'];
	request->watch = given['W'];
	request->json = given['J'];
	request->quick = given['Q'];
	request->yes = given['Y'];
	request->dry_run = given['D'];
	request->remove = given['M'];

	return given['h'] ? "help" : argv[0];
}

static bool mentions(const char *usage, int letter)
{
	const struct option *option = options;
	const char *name;

	while (option->val != letter)
		option++;
	name = format("--%s", option->name);

	return letter == 'd' || strstr(usage, name) ||
	       (strstr(usage, "PLACE") && strstr(PLACE, name)) ||
	       (strstr(usage, "TIME") && strstr(TIME, name));
}

/* Refuses any option that is not mentioned in @usage, the command's line in the help. */
void options_check(const char *command, const char *usage)
{
	bool field = given['w'] && strcmp(command, "bar");
	const struct option *option;

	for (option = options; option->name; option++)
		if (given[option->val] && !mentions(usage, option->val))
			errx(EXIT_USAGE, "%s takes no --%s; see lcdctl --help", command,
			     option->name);

	if (strstr(usage, "TIME") && !given['T'] && (given['P'] || given['L']))
		errx(EXIT_USAGE, "--priority and --blink need --for SECONDS");

	/*
	 * print and big align within --width, at any column. Without that, and for a bar, a column
	 * and an alignment contradict each other.
	 */
	if (given['C'] + given['R'] + (given['c'] && !field) > 1)
		errx(EXIT_USAGE, "give only one of --column, --centre and --right%s",
		     field || !strcmp(command, "bar") ? "" : ", or make a field with --width");
}
