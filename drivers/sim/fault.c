// SPDX-License-Identifier: GPL-2.0
/* The commands of a panel's "control" file: what can happen to it. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "sim.h"

static struct sim_chip *chip_of(struct sim_panel *panel, const u32 *args)
{
	return &panel->board.pins[args[0]].chip;
}

static void stray_strobe(struct sim_panel *panel, const u32 *args, u64 now)
{
	sim_chip_write(chip_of(panel, args), args[1], args[2], now, now);
}

static void lose_strobe(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->board.pins[args[0]].deaf = 1;
}

static void cycle_power(struct sim_panel *panel, const u32 *args, u64 now)
{
	unsigned int chip;

	for (chip = 0; chip < SIM_CHIPS; chip++)
		sim_chip_power_on(&panel->board.pins[chip].chip, now);
}

/* The panel and the chips on its I2C bus lose their power together. */
static void unplug(struct sim_panel *panel, const u32 *args, u64 now)
{
	cycle_power(panel, args, now);
	panel->unplugged = true;
}

static void plug(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->unplugged = false;
	sim_panel_power_i2c(panel, now);
	cycle_power(panel, args, now);
}

static void hold_bus(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->held = args[0];
}

static void refuse_byte(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->glitch = (struct sim_glitch){ args[0], -EREMOTEIO, args[1] };
}

static void lose_arbitration(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->glitch = (struct sim_glitch){ args[0], -EAGAIN };
}

static void make_flaky(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->flaky = args[0];
}

static void change_ddram(struct sim_panel *panel, const u32 *args, u64 now)
{
	chip_of(panel, args)->ddram[args[1]] = args[2];
}

static void change_cgram(struct sim_panel *panel, const u32 *args, u64 now)
{
	chip_of(panel, args)->cgram[args[1]] = args[2];
}

static void change_control(struct sim_panel *panel, const u32 *args, u64 now)
{
	chip_of(panel, args)->control = args[1];
}

static void stick_lines(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->board.stuck_in = args[0];
	panel->board.stuck_out = args[1];
}

static void swap_lines(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->board.swapped = BIT(args[0]) ^ BIT(args[1]);
}

static void press_buttons(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->pressed = args[0];
}

static void watch(struct sim_panel *panel, const u32 *args, u64 now)
{
	panel->watching = args[0];
	sim_board_look(&panel->board, &panel->seen);
	panel->last_cursor = panel->seen.cursor;
}

/* A command takes one number for each limit, and the number must be below it. */
static const struct command {
	const char *name;
	void (*apply)(struct sim_panel *panel, const u32 *args, u64 now);
	u32 limits[3];
} commands[] = {
	{ "strobe", stray_strobe, { SIM_CHIPS, 2, 256 } },
	{ "lose", lose_strobe, { SIM_CHIPS } },
	{ "power", cycle_power },
	{ "unplug", unplug },
	{ "plug", plug },
	{ "hold", hold_bus, { SIM_HELD_DESIGNWARE + 1 } },
	{ "nack", refuse_byte, { INT_MAX, 2 } },
	{ "arbitration", lose_arbitration, { INT_MAX } },
	{ "flaky", make_flaky, { INT_MAX } },
	{ "ddram", change_ddram, { SIM_CHIPS, SIM_DDRAM, 256 } },
	{ "cgram", change_cgram, { SIM_CHIPS, SIM_CGRAM, 256 } },
	{ "dcb", change_control, { SIM_CHIPS, 8 } },
	{ "stick", stick_lines, { 256, 256 } },
	{ "swap", swap_lines, { 8, 8 } },
	{ "press", press_buttons, { 32 } },
	{ "watch", watch, { 2 } },
};

static bool next_number(char **words, u32 limit, u32 *value)
{
	const char *word = strsep(words, " ");

	return word && !kstrtou32(word, 0, value) && *value < limit;
}

static bool parse(struct sim_fault *fault, u32 *after, char *words)
{
	const char *name = strsep(&words, " ");
	const struct command *command;
	unsigned int i;

	if (!strcmp(name, "after")) {
		if (!next_number(&words, INT_MAX, after) || !words)
			return false;
		name = strsep(&words, " ");
	}

	for (command = commands; strcmp(command->name, name); command++)
		if (command == &commands[ARRAY_SIZE(commands) - 1])
			return false;

	for (i = 0; i < ARRAY_SIZE(command->limits) && command->limits[i]; i++)
		if (!next_number(&words, command->limits[i], &fault->args[i]))
			return false;

	fault->apply = command->apply;
	return !words;
}

/* Carries out "COMMAND NUMBER..." now, or "after STROBES COMMAND NUMBER..." later. */
int sim_fault_command(struct sim_panel *panel, char *words)
{
	struct sim_fault fault = {};
	unsigned long flags;
	u32 after = 0;

	if (!parse(&fault, &after, strim(words))) {
		pr_err("%s: unknown command, or wrong numbers for it\n", panel->label);
		return -EINVAL;
	}

	spin_lock_irqsave(&panel->lock, flags);
	if (after) {
		fault.at_strobe = panel->board.counts.strobes + after;
		panel->fault = fault;
	} else {
		sim_panel_suffer(panel, fault, ktime_get_ns());
	}
	spin_unlock_irqrestore(&panel->lock, flags);

	return 0;
}
