// SPDX-License-Identifier: GPL-2.0
/* lcdctl's commands, and its help. */

#include <limits.h>

#include "commands/commands.h"
#include "doctor/doctor.h"
#include "options.h"
#include "setup/setup.h"

#define MANY	INT_MAX

static const struct command {
	const char *name;
	void (*run)(const struct request *request, const struct display *lcd);
	int min_args, max_args;
	enum { WRITES, WRITES_IF_TOLD, WRITES_AFTER_INDEX, READS, OPENS_ITSELF } access;
	const char *usage;
	const char *summary;
} commands[] = {
	{ "setup", run_setup, 0, MANY, OPENS_ITSELF,
	  "[SIZE] [--board NAME] [--bus N] [--chip NAME] [--file FILE] [--yes]\n"
	  "          [--dry-run] [PARAMETER=VALUE...], or --remove",
	  "find a panel of a size such as 20x4, start it, and keep it for the next boot;\n"
	  "      with no size, change the settings of a display that is kept already" },
	{ "start", run_start, 0, 0, OPENS_ITSELF, "[--restart]",
	  "start the displays in /etc/gpiolcd.conf; with --restart, also apply its changes" },
	{ "print", run_print, 0, MANY, WRITES,
	  "[PLACE] [TIME] [--width COLUMNS] [--height ROWS] [--wrap] [--keep-start]\n"
	  "          [--follow] [--pages] [--interval MS] [--rounds N] [--file FILE] [TEXT...]",
	  "show text, or standard input; with --follow, each line as it arrives" },
	{ "marquee", run_marquee, 0, MANY, WRITES,
	  "[--row ROW] [--column COLUMN] [--width COLUMNS] [--interval MS]\n"
	  "          [TIME] [--pause MS] [--rounds N] [--still] [--follow] [--file FILE]\n"
	  "          [TEXT...]",
	  "scroll text through a row; with --still, only if it does not fit" },
	{ "bar", run_bar, 1, 1, WRITES, "[PLACE] [TIME] [--width COLUMNS] PERCENT",
	  "draw a bar" },
	{ "big", run_big, 1, 1, WRITES, "[PLACE] [TIME] [--width COLUMNS] [--height 2|4] DIGITS",
	  "draw large digits, with : . - ° % C F, space, and _ for an unlit colon" },
	{ "run", run_program, 1, MANY, OPENS_ITSELF,
	  "[--row ROW] [--column COLUMN] [--width COLUMNS] [--height ROWS]\n"
	  "          [--priority N] COMMAND [ARGUMENT...]",
	  "run a program, even a curses one, on the display; with options, in a window" },
	{ "lend", run_lend, 1, MANY, OPENS_ITSELF, "[--yes] COMMAND [ARGUMENT...]",
	  "give the bus or pins to a program with a driver of its own, until it ends" },
	{ "clear", run_clear, 0, 0, WRITES, "[--row ROW] [--column COLUMN] [--width COLUMNS]",
	  "blank the screen, a row or a field" },
	{ "reset", run_reset, 0, 0, WRITES, "", "blank the screen, and reset cursor and modes" },
	{ "reinit", run_reinit, 0, 0, WRITES, "", "initialise the panel again; the text stays" },
	{ "display", run_display, 0, 1, WRITES_IF_TOLD, "[on|off]",
	  "show or hide the text, or say which it is" },
	{ "cursor", run_cursor, 0, 3, WRITES_IF_TOLD, "[off|on|blink|both] [ROW COLUMN]",
	  "set the cursor, or say where it is" },
	{ "backlight", run_backlight, 0, 1, WRITES_IF_TOLD, "[on|off|0-255|PERCENT%|COLOUR]",
	  "set the backlight, or say its level; a colour is like red or '#ff8000'" },
	{ "contrast", run_contrast, 0, 1, WRITES_IF_TOLD, "[0-63]", "set the contrast, or say it" },
	{ "glyph", run_glyph, 0, MANY, WRITES_AFTER_INDEX,
	  "[INDEX] [--release] [--file FILE] [PIXELS...]",
	  "define a glyph by rows like .#.#., 0b01010 or 0x0a; print it; free it, or all" },
	{ "keys", run_keys, 0, 0, READS, "[--count N]",
	  "print up, down, left, right or select for each press of a button" },
	{ "show", run_show, 0, 0, READS, "[--watch]", "draw the screen in the terminal" },
	{ "info", run_info, 0, 0, READS, "[--json]", "describe the display" },
	{ "doctor", run_doctor, 0, 0, OPENS_ITSELF, "[--quick]",
	  "find out why a panel is blank or garbled" },
};

static void print_help(void)
{
	const struct command *command;

	puts("usage: lcdctl [-d DEVICE] COMMAND [OPTION...] [ARGUMENT...]\n"
	     "Controls a character display. Rows and columns count from 0.\n");

	for (command = commands; command < commands + ARRAY_SIZE(commands); command++)
		printf("  %s%s%s\n      %s\n", command->name, *command->usage ? " " : "",
		       command->usage, command->summary);

	puts("\nPLACE: --row ROW   --column COLUMN   --centre   --right\n"
	     "Without a row or column, print replaces the screen. With a row it replaces\n"
	     "that row, and with a column only the cells that it writes. --width makes a\n"
	     "field, which is padded or cut, and within which the text is aligned.\n\n"
	     "TIME: --for SECONDS   --priority N   --blink\n"
	     "Shows it in front of the screen for that long, and then uncovers the screen.\n\n"
	     "Short forms: -r row, -c column, -w width, -f file, -i interval, -n rounds\n"
	     "  -d, --device DEVICE   /dev/lcd1, lcd1 or 1; the default is 0\n"
	     "  -h, --help            -V, --version");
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

static bool writes(const struct command *command, const struct request *request)
{
	if (command->access == WRITES_IF_TOLD)
		return request->count;
	if (command->access == WRITES_AFTER_INDEX)
		return request->count > 1 || request->file || request->release;

	return command->access == WRITES;
}

/* Opens the display. Under lcdctl run, a command that names no device gets that window. */
static void open_display(struct display *lcd, const struct command *command,
			 const struct request *request)
{
	/*
	 * Not so with --for, which needs a window of its own, nor for show and info, which describe
	 * the whole panel.
	 */
	if (request->has_device || request->for_ms != UNSET || command->access == READS ||
	    !inherit_window(lcd))
		display_open(lcd, request->device, writes(command, request) ? O_RDWR : O_RDONLY);

	outage_carry_on(lcd->path);
}

/*
 * No command is stopped by a panel that does not answer. Those that run on by themselves still
 * end with status 0. The others end with 1, since their text has not been shown.
 */
static bool keeps_running(const struct command *command, const struct request *request)
{
	return command->run == run_marquee || request->follow || request->pages;
}

static void run(const struct command *command, const struct request *request)
{
	struct display lcd = {};

	options_check(request, command->name);
	if (request->count < command->min_args || request->count > command->max_args)
		errx(EXIT_USAGE, "too %s arguments for %s; see lcdctl --help",
		     request->count < command->min_args ? "few" : "many", command->name);

	if (command->access != OPENS_ITSELF)
		open_display(&lcd, command, request);
	command->run(request, &lcd);
	timed_finish();
	if (outage_was_seen() && !keeps_running(command, request))
		exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
	struct request request;
	const char *name;

	program_guard_streams();
	name = options_parse(&request, argc, argv);
	if (!request.has_device && inherit_device())
		request.device = inherit_device();

	if (request.version)
		puts("lcdctl " VERSION);
	else if (name && !strcmp(name, "help"))
		print_help();
	else
		run(find_command(name), &request);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "cannot write the output");
	return EXIT_SUCCESS;
}
