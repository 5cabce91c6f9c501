// SPDX-License-Identifier: GPL-2.0
/* Finds out why a board on I2C does not answer. It never writes to the bus. */

#include <errno.h>
#include <unistd.h>

#include "doctor.h"

#define LAST_ADDRESS	0x3f

/* Returns how to move the backpack at @given to @address. */
static const char *advise(const struct store *store, const struct board *board,
			  int bus, unsigned long given, unsigned long address)
{
	const char *text = format("dtoverlay=%s,addr=0x%02lx", board->overlay, address);
	struct display_spec **line = store->displays;
	const struct param *param;

	while (*line && ((*line)->board != board || (*line)->address != given ||
			 ((*line)->source == SPEC_ETC &&
			  (site_resolve(*line) || (*line)->site.bus != bus))))
		line++;
	if (*line && (*line)->source == SPEC_ETC)
		return format("run" NEXT_LINE "'sudo lcdctl setup id=%lu addr=0x%02lx'.",
			      (*line)->id, address);
	if (!*line)
		return format("write:" NEXT_LINE "    %s", text);

	for_each_param(param, (*line)->settings)
		if (!param->from_dtparam && strcmp(param->name, "addr"))
			text = format("%s,%s", text, param_spell(param));
	return format("write:" NEXT_LINE "    %s  (in place of %s)", text, (*line)->where);
}

static const char *search_bus(const struct store *store, int fd, const struct board *board,
			      int bus, unsigned long given)
{
	const char *remedy = NULL;
	unsigned long address;
	__u8 byte;

	for (address = 0; address <= LAST_ADDRESS; address++) {
		if (!boards_is_backpack_address(address) || !i2c_read(fd, address, &byte, 1))
			continue;
		if (address == given)
			return "It answers now. Reboot, and look for a loose wire.";

		remedy = format("%sA chip answers at 0x%02lx. For that, %s",
				remedy ? format("%s" NEXT_LINE, remedy) : "", address,
				advise(store, board, bus, given, address));
	}

	return remedy ?: "Nothing else answers at 0x20 to 0x27 or 0x38 to 0x3f (0x3e is not"
			 NEXT_LINE "tried). Check the backpack's SDA, SCL, power and ground.";
}

/*
 * Reports that a backpack does not answer, and looks for it at the other addresses. @client is
 * its name in sysfs, such as 1-0027.
 */
static void search(const struct store *store, const struct board *board, const char *client)
{
	const char *remedy, *node;
	unsigned long given;
	int bus, fd;

	if (sscanf(client, "%d-%lx", &bus, &given) != 2)
		return;

	node = format("/dev/i2c-%d", bus);
	fd = file_open(node, O_RDWR);
	if (fd >= 0) {
		remedy = search_bus(store, fd, board, bus, given);
		close(fd);
	} else {
		remedy = format("To have the other addresses tried, run %s'sudo lcdctl doctor'.",
				errno == ENOENT ? "'sudo modprobe i2c-dev', then" NEXT_LINE : "");
	}

	report_bad(format("the backpack at 0x%02lx on I2C bus %d does not answer", given, bus),
		   remedy);
}

/* Whether the sysfs attribute or property @name in @dir has @text in it. */
static bool mentions(const char *dir, const char *name, const char *text)
{
	char value[128];

	return memmem(value, file_peek(dir, name, value, sizeof(value)), text, strlen(text));
}

/* The board whose chip is the I2C device at @client, or NULL. */
static const struct board *board_at(const char *client)
{
	const struct board *board;

	for_each_board(board)
		if (board->address && mentions(client, "name", board->schema->pins.board))
			return board;

	return NULL;
}

static void check_expander(const struct store *store, const struct board *board,
			   const char *client)
{
	const char *chip = board->schema->pins.board;
	bool bound = file_exists(format("%s/driver", client));

	if (mentions(client, "of_node/compatible", "gpiolcd,")) {
		if (bound)
			report_bad(format("gpio-pcf857x has taken the backpack %s",
					  file_name(client)),
				   "In its node, put \"gpiolcd,backpack\" first in the compatible.");
	} else if (strstr(chip, "mcp") && !file_exists("/sys/bus/i2c/drivers/mcp230xx")) {
		report_bad(format("no driver is loaded for the %s", chip),
			   "Run 'sudo modprobe pinctrl-mcp23s08_i2c'. Raspberry Pi kernels have"
			   NEXT_LINE "that module, but Debian's own do not.");
	} else if (!bound && board->address != I2C_NEVER_READ) {
		search(store, board, file_name(client));
	}
}

/*
 * Finds out why a display has no node: its expander may be missing, or another driver may have
 * taken it.
 */
void backpack_check_expanders(const struct store *store)
{
	const char **found;

	for (found = file_list(I2C_DEVICES "*-00??"); *found; found++) {
		const char *client = *found;
		const struct board *board = board_at(client);

		if (board && !file_exists(format("%s/gpiolcd", client)))
			check_expander(store, board, client);
	}
}

/* Gives advice for a display that has a node, but whose panel does not answer. */
void backpack_explain_silence(const struct store *store, const struct display *lcd)
{
	const struct board *backpack = i2c_backpack_of(lcd);

	if (backpack)
		search(store, backpack, file_name(file_resolve(display_sysfs(lcd, "device"))));
	else if (lcd->info.family == GPIOLCD_ST7032)
		report_bad("the ST7032 does not answer",
			   "Check SDA, SCL, power and ground, and that RESET is high. It can be too"
			   NEXT_LINE "weak for the Pi's pull-ups; an I2C repeater helps then.");
	else if (i2c_is_panel_itself(lcd))
		report_bad("the AiP31068 does not answer",
			   "Check SDA, SCL, power and ground. If a program has read from it, as"
			   NEXT_LINE "'i2cdetect -r' does, take its power away for a moment.");
	else
		report_bad("the GPIO chip reports errors",
			   "Check the expander's SDA, SCL, power and ground.");
}
