// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from a wired panel to text, and to the lines for the next boot. */

#include <unistd.h>

#include "setup.h"

#define IS_IT_THE_PANEL \
	"Relay boards use the same addresses, and writing to one would switch it.\n" \
	"Look at what is connected to the bus. Is that chip your panel?"

#define DIGITS		"0123456789"

/* Takes 20x4, 20X4 and 20×4, and 2004, as the panel is sold. */
static void read_size(struct setup *setup, const char *size)
{
	size_t digits = strspn(size, DIGITS);
	const char *rows = size + digits;

	if (digits == 4 && !*rows)
		rows -= 2;
	else if (digits <= 2 && (*rows == 'x' || *rows == 'X'))
		rows++;
	else if (digits <= 2 && !strncmp(rows, "×", strlen("×")))
		rows += strlen("×");
	else
		rows = "";

	setup->columns = atoi(format("%.2s", size));
	setup->rows = atoi(rows);
	if (!*rows || rows[strspn(rows, DIGITS)] || setup->rows > setup->columns)
		errx(EXIT_USAGE, "setup needs the panel's columns and rows, such as 16x2 or 20x4");
}

/* The firmware would read any word as 0, and so a slip would change or remove display 0. */
static int read_id(const char *text)
{
	char *end;
	unsigned long id = strtoul(text, &end, 0);

	if (!isdigit((unsigned char)*text) || *end || id >= GPIOLCD_MAX_DISPLAYS ||
	    (*text == '0' && isdigit((unsigned char)text[1])))
		errx(EXIT_USAGE, "id must be the N of /dev/lcdN, from 0 to %d, not '%s'",
		     GPIOLCD_MAX_DISPLAYS - 1, text);

	return id;
}

static const struct board *board_named(const char *name)
{
	const struct board *board;
	const char *names = "";

	if (!name)
		return NULL;

	for_each_board(board) {
		const char *chip = board->schema->pins.board;

		/* The name that is printed on a chip may be longer, as PCF8574AT is. */
		if (!strcasecmp(board->name, name) ||
		    (board->address && !strncasecmp(chip, name, strlen(chip))))
			return board;
		names = format("%s %s", names, board->name);
	}

	errx(EXIT_USAGE, "no board '%s'; there are:%s", name, names);
}

/* Returns the first of the display's lines that is under a filter which cannot be judged. */
static const struct boot_overlay *find_doubtful(const struct boot_config *config)
{
	const struct boot_overlay *line = NULL;

	do
		line = bootconfig_next(config, line);
	while (line && !(line->doubt && line->display));

	return line;
}

/* A card may serve several Pis, and only the lines of this one may change. */
static void ask_about_filters(struct setup *setup)
{
	static const char * const answers[] = { "yes", "no, it is for another Pi" };
	struct boot_machine *machine = store_machine();
	const struct boot_overlay *line;
	const char *question, **list;
	int answer;

	while ((line = find_doubtful(&setup->store.boot))) {
		question = format("%s is under %s. Does this Pi read that line when it boots?",
				  line->where, line->doubt);
		answer = setup->request->yes ? UNSET :
			 ask_choice(question, answers, ARRAY_SIZE(answers));
		if (answer == UNSET)
			errx(EXIT_FAILURE, "%s Run setup without --yes, and answer that", question);

		list = answer ? &machine->fails : &machine->passes;
		*list = format("%s%s", *list ?: "", line->doubt);
		store_read(&setup->store);
	}
}

static void read_files(struct setup *setup)
{
	struct store *store = &setup->store;
	const struct boot_config *faulty;

	store_read(store);
	/* On another machine, a config.txt is not one that a firmware reads. */
	if (!store->is_pi) {
		bootconfig_parse(&store->boot, store_machine(), BOOT_CONFIG, NULL, 0);
		store_index(store);
	}

	faulty = store->boot.fault ? &store->boot : &store->etc;
	if (faulty->fault)
		errx(EXIT_FAILURE, "%s %s", faulty->path, faulty->fault);

	ask_about_filters(setup);
	if (!migrate_read(store))
		puts(OLD_UDEV_RULE " has been edited, so it is left as it is.");
}

static void print_wiring(const struct setup *setup)
{
	static const struct {
		int pin;
		const char *name, *parameter, *otherwise;
	} wires[] = {
		{ 1, "VSS", "", "ground" }, { 2, "VDD", "", "5 V" },
		{ 3, "V0", "", "the wiper of a 10 kOhm potentiometer between 5 V and ground" },
		{ 4, "RS", "pin_rs" }, { 5, "R/W", "pin_rw", "ground, or 5 V can harm the Pi" },
		{ 6, "E", "pin_en" }, { 0, "E2", "pin_en2" }, { 7, "DB0", "pin_d0" },
		{ 8, "DB1", "pin_d1" }, { 9, "DB2", "pin_d2" }, { 10, "DB3", "pin_d3" },
		{ 11, "DB4", "pin_d4" }, { 12, "DB5", "pin_d5" }, { 13, "DB6", "pin_d6" },
		{ 14, "DB7", "pin_d7" }, { 15, "A", "", "5 V through 220 Ohm" },
		{ 16, "K", "pin_bl", "ground" },
	};
	const struct params *pins = &setup->plan->pins;
	/* Panels with two chips have other pin numbers, which differ between makers. */
	bool numbered = !params_find(pins, "pin_en2");
	size_t i;

	puts("Wire the panel like this:");
	for (i = 0; i < ARRAY_SIZE(wires); i++) {
		const struct param *pin = params_find(pins, wires[i].parameter);
		unsigned int gpio = pin ? param_number(pin) : 0;
		const char *to = pin ? format("GPIO %u", gpio) : wires[i].otherwise;

		if (pin && gpio < HEADER_GPIOS && where_is_header(setup))
			to = format("%s (header pin %u)", to, header_pins[gpio]);
		if (pin && wires[i].pin == 16)
			to = format("a transistor to ground, switched by %s", to);
		if (to)
			printf("  %6s %-5s %s\n", numbered ? format("pin %2d", wires[i].pin) : "",
			       wires[i].name, to);
	}
}

static void get_consent(const struct setup *setup)
{
	const struct display_spec *old = setup->old;

	if (old && old->is_stock &&
	    !ask_consent(setup->request, format("%s loads the kernel's own driver. Replace it?",
						  old->where)))
		errx(EXIT_FAILURE, "nothing has changed");

	if (!ask_consent(setup->request, setup->plan->board->address ? IS_IT_THE_PANEL :
			 "Compare each wire with that list. Is the panel wired like that?"))
		errx(EXIT_FAILURE, "nothing has changed");
}

static void print_outcome(const struct setup *setup)
{
	if (!setup->node) {
		puts("A reboot is needed to start the display. Then run setup again, to check it.");
		return;
	}

	if (setup->old && !setup->plan->has_id && strcmp(setup->node, "/dev/lcd0"))
		puts("What the old line has started keeps /dev/lcd0 until the next boot.");
	printf("The display is running. Try: echo Hello > %s\n", setup->node);
}

static struct setup *at_exit;

/* If no file keeps the display that was tried, it is stopped again. */
static void stop_trial(void)
{
	if (at_exit->on_trial) {
		trial_end(at_exit);
		program_await_udev();
	}
}

static void set_up(struct setup *setup)
{
	const struct request *request = setup->request;
	const struct board *named = board_named(request->board);

	where_begin(setup);
	if (!named && request->bus == UNSET &&
	    (request->chip || (setup->home == SPEC_ETC && setup->old && !setup->old->address)))
		named = BOARD(PINS);

	where_choose_chip(setup);
	if (!named || named->address)
		where_choose_bus(setup);
	else if (setup->home == SPEC_ETC && !setup->site.gpio_chip)
		errx(EXIT_USAGE, "name the panel's GPIO chip with --chip; there are:%s",
		     gpio_list_chips());
	find_board(setup, named);
	refuse_bad_plan(setup);
	if (!setup->plan->address)
		print_wiring(setup);

	if (!request->dry_run) {
		lock_display(setup->plan->id);
		get_consent(setup);
		ask_catch_signals();
		if (trial_start(setup))
			tune_display(setup);
	}

	keep_ask(setup);
	if (request->dry_run)
		return;

	keep_save(setup);
	program_await_udev();
	print_outcome(setup);
}

static void take_down(struct setup *setup)
{
	int id;

	if (setup->id != UNSET)
		refuse_doubtful_id(setup, setup->id);
	for (id = 0; id < GPIOLCD_MAX_DISPLAYS && !setup->request->dry_run; id++)
		if (setup->id == UNSET || setup->id == id)
			lock_display(id);

	keep_no_more(setup);
	if (setup->request->dry_run)
		return;

	trial_stop_all(setup->id);
	if (setup->id == UNSET && tree_count_displays())
		puts("A display that was started at boot stays until the next one.");
}

static void read_request(struct setup *setup)
{
	const struct request *request = setup->request;
	const char *first = request->args[0] ?: "";
	const struct param *id;
	int i;

	/* No parameter begins with a digit. */
	setup->has_size = !request->remove && (request->board || isdigit((unsigned char)*first));
	if (setup->has_size)
		read_size(setup, first);
	for (i = setup->has_size; i < request->count; i++)
		params_add(&setup->given, request->args[i], COMMAND_LINE, false);
	if (params_find(&setup->given, "display_width") ||
	    params_find(&setup->given, "display_height"))
		errx(EXIT_USAGE, "give the size only as the first argument, such as 20x4");

	id = params_find(&setup->given, "id");
	setup->id = id ? read_id(id->value ?: "") : UNSET;
	if (request->remove && (request->board || request->bus != UNSET || request->chip ||
				request->file || setup->given.count > !!id))
		errx(EXIT_USAGE, "--remove goes only with id=N, --yes and --dry-run");
}

void run_setup(const struct request *request, const struct display *unused)
{
	static struct setup setup;	/* stop_trial() needs it after this has returned */

	setup.request = request;
	read_request(&setup);
	if (!request->dry_run && !root_is_ours())
		errx(EXIT_FAILURE, "setup needs root: run it with sudo");

	at_exit = &setup;
	atexit(stop_trial);
	setlinebuf(stdout);
	if (!request->dry_run)
		lock_files();
	read_files(&setup);
	if (request->remove)
		take_down(&setup);
	else if (setup.has_size)
		set_up(&setup);
	else
		change_display(&setup);
}
