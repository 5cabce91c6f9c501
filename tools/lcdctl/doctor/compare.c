// SPDX-License-Identifier: GPL-2.0
/* Holds what the files ask for against what is running. */

#include "doctor.h"

#define REBOOT	"Reboot, for the change to take effect."

static const char *remedy_for_missing(const struct display_spec *line)
{
	bool is_bus = line->address && line->site.bus < 0;

	return format("Check that name, and plug it in where it was. If it has moved, run" NEXT_LINE
		      "'sudo lcdctl setup id=%lu %s', with its new %s", line->id,
		      is_bus ? "--bus BUS" : "--chip CHIP",
		      is_bus ? format("bus. %s", site_list_buses()) :
			       format("chip. There are:%s", gpio_list_chips()));
}

/*
 * Like site_resolve(). The label of a GPIO chip can be read only through its node, which may be
 * for root alone. The doctor then trusts that the line names the right chip.
 */
static const char *resolve(struct display_spec *line, const struct display_spec *running)
{
	const char *missing = site_resolve(line);

	if (!missing || line->site.gpio_chip || (line->address && line->site.bus < 0) ||
	    !gpio_count_chips(""))
		return missing;

	line->site.gpio_chip = running ? running->site.gpio_chip : line->chip_name;
	return NULL;
}

/* Finds out why a display in /etc/gpiolcd.conf is not running as its line says. */
static void check_started(struct display_spec *line)
{
	const struct display_spec *running = running_spec(line->id);
	const char *missing = resolve(line, running);
	struct loan loan;

	if (!running && marker_read(line->id, &loan) && !loan.is_abandoned)
		return;

	running = running ?: missing ? NULL : running_at(line);
	if (missing)
		report_bad(format("%s needs %s, which is not there", line->where, missing),
			   remedy_for_missing(line));
	else if (running)
		report_differences(line, running, running_remedy(running));
	else if (site_doubt(line))
		report_bad(format("%s: %s", line->where, site_doubt(line)), SITE_REMEDY);
	else
		report_bad(format("the display of %s has not been started", line->where),
			   "'sudo journalctl -b -t lcdctl' says why, if udev has tried." NEXT_LINE
			   "Run 'sudo lcdctl start' to try now.");
}

void compare_etc(const struct store *store)
{
	struct display_spec **line = check_etc(store);

	report_findings();
	for (; *line; line++)
		check_started(*line);
}

/* Returns the line that stands for a running display, or NULL if there is none. */
static struct display_spec *line_of(const struct store *store, const struct display_spec *running)
{
	struct display_spec **line, *found = NULL;

	for (line = store->displays; *line; line++) {
		if ((*line)->has_id && (*line)->id == running->id)
			return *line;
		if (!found && (*line)->address == running->address && !site_resolve(*line) &&
		    spec_same_place(*line, running))
			found = *line;
	}

	/* A single line with no id makes display 0. */
	line = store->displays;
	return found ?: *line && !line[1] && !(*line)->has_id && !running->id ? *line : NULL;
}

void compare_firmware(const struct store *store, const struct display *lcd)
{
	const struct display_spec *running = running_spec(display_id(lcd));
	struct display_spec *line = running ? line_of(store, running) : NULL;

	if (!line || line->source != SPEC_FIRMWARE)
		return;

	site_resolve(line);
	report_differences(line, running, REBOOT);
}

static bool needs_a_line(const struct store *store, const struct display_spec *running)
{
	const char *device = format(DISPLAYS "lcd%lu/device", running->id), *rule;

	/* A simulated display needs none, nor does one in the tree of a machine that is no Pi. */
	if ((running->source == SPEC_GLIMPSED && file_exists(format("%s/software_node", device))) ||
	    (!store->boot.files->size && file_exists(format("%s/of_node", device))))
		return false;

	rule = file_read(OLD_UDEV_RULE, NULL);
	return !rule || !strstr(rule, format(" 0x%02lx\"", running->address));
}

/* Returns the command that keeps a running display as it is. */
static const char *command_for(const struct display_spec *running)
{
	const char *text = format("sudo lcdctl setup %lux%lu --board %s", running->columns,
				  running->rows, running->board->name), *word;
	const struct param *param;

	if (running->address)
		text = format("%s --bus %d", text, running->site.bus);
	if (spec_uses_gpios(running))
		text = format("%s --chip %s", text, names_quote(running->site.gpio_chip ?: ""));

	for_each_param(param, running->settings) {
		word = param_spell(param);
		if (!is_among(param->name, "display_width display_height"))
			text = format("%s %s", text, names_quote(word));
	}

	return text;
}

/* This is a note and not a problem, since some people start a display from a script. */
void compare_unkept(const struct store *store)
{
	const struct display_spec *running;
	unsigned int id;

	for (id = 0; id < GPIOLCD_MAX_DISPLAYS; id++) {
		running = running_spec(id);
		if (running && needs_a_line(store, running) && !line_of(store, running))
			printf("note     %s is running, but no line keeps it." NEXT_LINE
			       "It will be gone after a reboot. This keeps it:" NEXT_LINE
			       "    %s%s\n", running->where, command_for(running),
			       !running_is_ours(running) ? "" :
			       NEXT_LINE "Run 'sudo lcdctl start --restart' to stop it now.");
	}
}

/* For a display that has no node: reports any of its GPIOs that something else holds. */
void compare_holders(const struct store *store)
{
	struct display_spec **line = store->displays;
	const struct param *pin;
	const char *holder;

	for (; *line && line < store->displays + GPIOLCD_MAX_DISPLAYS; line++) {
		if ((*line)->address || running_spec((*line)->id) || site_resolve(*line))
			continue;

		for_each_param(pin, (*line)->pins) {
			holder = gpio_holder((*line)->site.gpio_chip, param_number(pin));
			if (holder)
				report_param(pin, format("is held by %s", holder),
					     "Stop that, or wire the panel to another GPIO. Then reboot.");
		}
	}
}
