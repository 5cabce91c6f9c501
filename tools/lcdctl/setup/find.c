// SPDX-License-Identifier: GPL-2.0
/* Finds the board, by reading from the bus and by asking. */

#include <unistd.h>

#include "setup.h"

#define FIRST_ADDRESS		0x20
#define LAST_ADDRESS		0x3f
#define LAST_MCP_ADDRESS	0x27
#define MCP23008_REGISTERS	11
#define MAX_CANDIDATES		24
#define BUS_MS			2000

/*
 * A board that could be the panel. For one at 0x3e, which must not be read, @light is the
 * backlight chip that has shown that it is there; otherwise NULL.
 */
struct candidate {
	const struct board *board;
	unsigned int address;
	const struct variant *light;
};

/**
 * struct search - what has been found so far
 * @setup: the run
 * @named: the board that --board names, or NULL
 * @found: the boards that could be the panel
 * @count: of @found
 * @unlike: the address of a chip that could be @named, but did not read like it; or 0
 * @elsewhere: a board that answers, but not at the address that the user has given
 */
struct search {
	struct setup *setup;
	const struct board *named;
	struct candidate found[MAX_CANDIDATES];
	int count;
	unsigned int unlike;
	struct candidate elsewhere;
};

static void add(struct search *search, struct candidate candidate)
{
	unsigned long address = params_number(&search->setup->given, "addr", candidate.address);

	if (search->named && search->named != candidate.board)
		return;

	if (address == candidate.address)
		search->found[search->count++] = candidate;
	else if (candidate.board->address)
		search->elsewhere = candidate;
}

/* Returns whether the bytes repeat every @period, apart from the bits in @ignored. */
static bool repeats(const __u8 *bytes, size_t count, size_t period, __u8 ignored)
{
	size_t i;

	for (i = period; i < count; i++)
		if ((bytes[i] ^ bytes[i - period]) & ~ignored)
			return false;

	return true;
}

/*
 * Tells the expanders apart by reading many bytes. A PCF8574 gives its port again and again.
 * An MCP goes round its registers, of which the MCP23017 has twice as many as the MCP23008.
 * On Adafruit's backpack GP0 is wired to nothing, so that bit can change at any time.
 */
static const struct board *identify(int fd, unsigned int address)
{
	__u8 bytes[4 * MCP23008_REGISTERS];
	size_t count = address <= LAST_MCP_ADDRESS ? sizeof(bytes) : 1;

	if (!boards_is_backpack_address(address) || !i2c_read(fd, address, bytes, count))
		return NULL;
	if (repeats(bytes, count, 1, 0))
		return BOARD(PCF8574);

	return repeats(bytes, count, MCP23008_REGISTERS, BIT(0)) ? BOARD(MCP23008) :
								   BOARD(MCP23017);
}

/* Returns the board at @address if a display runs there already, and answers. Otherwise NULL. */
static const struct board *board_running(const struct setup *setup, unsigned int address)
{
	const char *client = site_client(setup->site.bus, address), *node = display_on(client);
	const struct display_spec *old = setup->old;
	const struct board *board;
	struct display lcd;
	bool answers;

	if (!node)
		return old && old->address == address && file_exists(format("%s/driver", client)) ?
		       old->board : NULL;

	if (display_try_open(&lcd, node, O_RDONLY))
		return NULL;
	answers = setup->request->dry_run || display_sync(&lcd);
	board = boards_with_chip(display_fact(&lcd, "BOARD"));
	close(lcd.fd);
	return answers ? board : NULL;
}

/* With no id, a command for /etc/gpiolcd.conf may mean any display in it, or a further one. */
static bool may_be_any(const struct setup *setup)
{
	return setup->home == SPEC_ETC && setup->id == UNSET;
}

/* Returns the line of another display that uses the chip at @address, or NULL. */
static const struct display_spec *spoken_for(const struct setup *setup, unsigned int address)
{
	struct display_spec **line;

	for (line = setup->store.displays; *line && !may_be_any(setup); line++)
		if ((*line)->address == address && (*line)->id != max(setup->id, 0) &&
		    ((*line)->source == SPEC_FIRMWARE || setup->id != UNSET) &&
		    !site_resolve(*line) && (*line)->site.bus == setup->site.bus)
			return *line;

	return NULL;
}

/* A read can lock up a panel whose chip is itself on I2C. The command or a line may name one. */
static bool may_read(const struct search *search, unsigned int address)
{
	struct display_spec **line;

	for (line = search->setup->store.displays; *line && !search->named; line++)
		if ((*line)->address == address && !boards_is_backpack((*line)->board) &&
		    !site_resolve(*line) && (*line)->site.bus == search->setup->site.bus)
			return false;

	return !search->named || boards_is_backpack(search->named);
}

/* Adds each board that answers on the bus to @search. Returns false if the bus cannot be read. */
static bool scan(struct search *search)
{
	const struct board *aip31068 = BOARD(AIP31068), *board;
	const char *node = format("/dev/i2c-%d", search->setup->site.bus);
	unsigned int given = params_number(&search->setup->given, "addr", 0), address;
	const struct variant *light;
	bool hidden = true;
	__u8 byte;
	int fd;

	if (!file_exists(node) && root_is_ours() && !search->setup->request->dry_run)
		program_run("modprobe", "-q", "i2c-dev", NULL);
	fd = file_open(node, O_RDWR);

	for (address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
		board = board_running(search->setup, address);
		if (!board && may_read(search, address))
			board = identify(fd, address);
		if (board && !spoken_for(search->setup, address)) {
			add(search, (struct candidate){ board, address });
			if (address <= LAST_MCP_ADDRESS && search->named &&
			    search->named->address <= LAST_MCP_ADDRESS &&
			    (!search->unlike || address == given))
				search->unlike = address;
		}
		hidden &= !board || address != I2C_NEVER_READ;
	}

	for (light = aip31068->variants; hidden && light->title; light++)
		if (i2c_read(fd, light->address, &byte, 1) &&
		    (light == aip31068->variants || light[-1].address != light->address))
			add(search, (struct candidate){ aip31068, I2C_NEVER_READ, light });

	close(fd);
	return fd >= 0;
}

static void switch_bus_on(const struct setup *setup)
{
	const struct param *pin;
	int waited;

	if (where_bus_is_on(setup) || setup->request->dry_run || where_bus_name(setup) ||
	    !program_exists("dtparam"))
		return;

	/* That would take GPIO 2 and 3 from a panel that is wired to them. */
	if (setup->old && spec_uses_gpios(setup->old))
		for_each_param(pin, setup->old->pins)
			if (param_number(pin) == 2 || param_number(pin) == 3)
				return;

	puts("Switching I2C on.");
	if (program_run("dtparam", "i2c_arm=on", NULL))
		for (waited = 0; waited < BUS_MS && !where_bus_is_on(setup); waited += 100)
			sleep_ms(100);
}

/* A chip that is lent has no driver to keep us away, and a read could disturb its borrower. */
static void refuse_if_lent(int bus)
{
	struct loan loan;
	unsigned int id;

	for (id = 0; id < GPIOLCD_MAX_DISPLAYS; id++)
		if (marker_read(id, &loan) && !loan.is_abandoned &&
		    names_match(file_name(loan.device), format("%d-*", bus)))
			errx(EXIT_FAILURE, "/dev/lcd%u, on that bus, is lent to %s; %s", id,
			     loan.borrower, "try again when that has ended");
}

static const char *describe(const struct candidate *candidate)
{
	const char *text = candidate->board->title;

	if (candidate->board->address)
		text = format("%s at 0x%02x", text, candidate->address);
	if (candidate->light)
		text = format("%s, with its backlight's chip at 0x%02x", text,
			      candidate->light->address);
	return text;
}

/* Asks which of the boards that were found is the panel, and returns its index. */
static int choose(const struct search *search, const char *question)
{
	const struct request *request = search->setup->request;
	const char *titles[MAX_CANDIDATES + 1];
	int i;

	for (i = 0; i < search->count; i++)
		titles[i] = describe(&search->found[i]);

	if (!request->yes && !request->dry_run) {
		titles[search->count] = "none of these";
		i = ask_choice(question, titles, search->count + 1);
		if (i == UNSET || i == search->count)
			errx(EXIT_FAILURE, "no board was chosen, and nothing has changed");
		return i;
	}

	puts(question);
	for (i = 0; i < search->count; i++) {
		unsigned int address = search->found[i].address;

		printf("  --board %-8s %-9s  %s\n", search->found[i].board->name,
		       address ? format("addr=0x%02x", address) : "", titles[i]);
	}
	errx(EXIT_FAILURE, "add the words for yours to the command");
}

/* If the board of the display's old line is among those found, drop the others. */
static void prefer_old(struct search *search)
{
	const struct display_spec *old = search->setup->old;
	int i;

	if (!old || may_be_any(search->setup))
		return;

	if (!old->address)
		add(search, (struct candidate){ old->board });

	for (i = 0; old->address && i < search->count; i++) {
		if (search->found[i].board == old->board &&
		    search->found[i].address == old->address) {
			search->found[0] = search->found[i];
			search->count = 1;
		}
	}
}

/* If the scan has found nothing that fits, believe --board and addr, or else the old line. */
static void take_on_trust(struct search *search, bool scanned)
{
	const struct setup *setup = search->setup;
	const struct board *old = setup->old && !setup->old->is_stock ? setup->old->board : NULL;
	const struct board *board = search->named ?: scanned ? NULL : old;
	unsigned int address;

	if (!board)
		return;

	address = board == old ? setup->old->address : board->address;
	/* Some libraries leave an MCP so that it reads like a PCF8574. */
	address = params_number(&setup->given, "addr", search->unlike ?: address);
	if (!scanned || address == I2C_NEVER_READ || search->unlike ||
	    params_find(&setup->given, "addr"))
		add(search, (struct candidate){ board, address });
}

/* Exits with the right address, if the one that was given is silent and another answers. */
static void refuse_wrong_address(const struct search *search)
{
	unsigned long given = params_number(&search->setup->given, "addr", 0);
	const struct display_spec *other = given ? spoken_for(search->setup, given) : NULL;

	if (other && !search->named)
		errx(EXIT_USAGE, "%s has that bus and address. To change that display, give id=%lu",
		     other->where, other->id);
	if (!search->count && search->elsewhere.board && given != I2C_NEVER_READ &&
	    boards_is_backpack_address(given) && given != search->unlike)
		errx(EXIT_FAILURE, "nothing answers at 0x%02lx, but there is %s; give addr=0x%02x",
		     given, describe(&search->elsewhere), search->elsewhere.address);
}

/* Begins the plan. @named is the board that --board names, or NULL. */
void find_board(struct setup *setup, const struct board *named)
{
	struct search search = { setup, named };
	const struct candidate *chosen = search.found;
	bool scanned;

	if (named && !named->address) {
		where_settle(setup, named, 0);
		plan_begin(setup, named, 0);
		return;
	}

	refuse_if_lent(setup->site.bus);
	switch_bus_on(setup);
	scanned = scan(&search);
	refuse_wrong_address(&search);
	prefer_old(&search);
	if (!search.count)
		take_on_trust(&search, scanned);

	if (!search.count && !scanned)
		errx(EXIT_FAILURE, "I2C bus %d %s; name the board with --board", setup->site.bus,
		     !where_bus_is_on(setup) ? "is off, and stays so for now" :
		     root_is_ours() ? "cannot be read without i2c-dev" :
				      "can be read only with sudo");
	if (!search.count && named)
		errx(EXIT_FAILURE, "%s does not answer on I2C bus %d; check SDA, SCL and its power",
		     named->title, setup->site.bus);

	if (!search.count) {
		printf("Nothing answers on I2C bus %d. Check SDA, SCL and the power.\n",
		       setup->site.bus);
		add(&search, (struct candidate){ BOARD(AIP31068), I2C_NEVER_READ });
		add(&search, (struct candidate){ BOARD(ST7032), I2C_NEVER_READ });
		add(&search, (struct candidate){ BOARD(PCF8574), I2C_NEVER_READ });
		if (where_is_header(setup))
			add(&search, (struct candidate){ BOARD(PINS) });
		chosen += choose(&search, "These cannot be looked for. Is yours one of them?");
	} else if (search.count > 1) {
		chosen += choose(&search, "It could be any of these. Which is the panel?");
	}

	where_settle(setup, chosen->board, chosen->address);
	plan_begin(setup, chosen->board, chosen->address);
	if (chosen->light && !spec_param(setup->plan, "light") &&
	    !spec_param(setup->plan, "rgb"))
		plan_use_variant(setup, chosen->light);
	printf("The panel: %s.\n", describe(chosen));
}
