// SPDX-License-Identifier: GPL-2.0
/* Parses the words that describe a panel. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

#define FROM_BUILD	U32_MAX

const char * const sim_family_names[] = {
	[SIM_HD44780] = "hd44780",
	[SIM_KS0073] = "ks0073",
	[SIM_WS0010] = "ws0010",
};

const char * const sim_rom_names[] = {
	[SIM_ROM_A00] = "a00",
	[SIM_ROM_A02] = "a02",
	[SIM_ROM_CYRILLIC] = "cyrillic",
};

static bool parse_flag(struct sim_spec *spec, const char *name)
{
	const struct {
		const char *name;
		bool *value;
	} flags[] = {
		{ "split", &spec->build.split },
		{ "floating", &spec->build.floating },
		{ "rw-grounded", &spec->build.rw_grounded },
		{ "tall", &spec->tall },
		{ "sleeping", &spec->sleeping },
		{ "posted", &spec->posted },
		{ "header", &spec->header },
		{ "together", &spec->together },
		{ "hidden-clock", &spec->hidden_clock },
		{ "cp2112", &spec->cp2112 },
		{ "mjkdz", &spec->mjkdz },
		{ "widehk", &spec->widehk },
		{ "noisy", &spec->noisy },
		{ "pinctrl", &spec->expander },
		{ "six-glyphs", &spec->build.part.six_glyphs },
		{ "supply-5v", &spec->build.part.supply_5v },
		{ "backlight", &spec->backlight },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++) {
		if (!strcmp(name, flags[i].name)) {
			*flags[i].value = true;
			return true;
		}
	}

	return false;
}

static bool parse_number(struct sim_spec *spec, const char *name, const char *text)
{
	const struct {
		const char *name;
		u32 *value;
		u32 min, max;
	} numbers[] = {
		{ "bus", &spec->build.bus, 4, 8 },
		{ "chips", &spec->build.chips, 1, SIM_CHIPS },
		{ "third-row", &spec->build.third_row, 1, 39 },
		{ "khz", &spec->build.part.khz, 10, 1000 },
		{ "exec-us", &spec->build.part.exec_us, 1, 100000 },
		{ "clear-us", &spec->build.part.clear_us, 1, 100000 },
		{ "rise-ns", &spec->build.rise_ns, 0, 100000 },
		{ "fall-ns", &spec->build.fall_ns, 0, 100000 },
		{ "address", &spec->address, 0x08, 0x77 },
		{ "look-at", &spec->look_at, 0x08, 0x77 },
		{ "rgb", &spec->light_address, 0x08, 0x77 },
		{ "i2c-khz", &spec->i2c_khz, 10, 1000 },
		{ "max-write", &spec->max_write, 1, U16_MAX },
		{ "smbus", &spec->smbus, 1, 33 },
		{ "data-lines", &spec->data_lines, 0, 8 },
		{ "enable-lines", &spec->enable_lines, 0, 3 },
		{ "rs-lines", &spec->rs_lines, 0, 2 },
		{ "rw-lines", &spec->rw_lines, 0, 2 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!strcmp(name, numbers[i].name))
			return !kstrtou32(text, 0, numbers[i].value) &&
			       *numbers[i].value >= numbers[i].min &&
			       *numbers[i].value <= numbers[i].max;

	return false;
}

static bool parse_i2c_chip(struct sim_spec *spec, const char *name)
{
	static const struct {
		const char *name;
		const struct sim_i2c_chip *chip;
		bool expander;
	} chips[] = {
		{ "backpack", &sim_backpack },
		{ "i2c", &sim_backpack, true },
		{ "mcp23008", &sim_mcp23008 },
		{ "mcp23017", &sim_mcp23017 },
		{ "aip31068", &sim_aip31068 },
		{ "st7032", &sim_st7032 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		if (!strcmp(name, chips[i].name)) {
			spec->i2c_chip = chips[i].chip;
			spec->expander |= chips[i].expander;
			return true;
		}
	}

	return false;
}

static bool parse_light(struct sim_spec *spec, const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_lights); i++) {
		if (!strcmp(name, sim_lights[i].name)) {
			spec->light = &sim_lights[i];
			spec->light_address = sim_lights[i].address;
			return true;
		}
	}

	return false;
}

/* The wire on each pin of the expander or GPIO chip, with commas between them. */
static bool parse_wires(struct sim_spec *spec, char *list)
{
	static const char * const names[] = {
		"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rs", "rw", "en", "en2", "bl",
		[SIM_NO_WIRE] = "",
	};
	int pin, wire = 0;

	for (pin = 0; wire >= 0 && pin < SIM_MAX_PINS; pin++) {
		wire = match_string(names, ARRAY_SIZE(names), strsep(&list, ",") ?: "");
		spec->wires[pin] = wire;
	}

	spec->rewired = true;
	spec->rw_lines = !!memchr(spec->wires, SIM_RW, SIM_MAX_PINS);
	return wire >= 0 && !list;
}

static bool parse_word(struct sim_spec *spec, const char *name, char *value)
{
	struct sim_build *build = &spec->build;
	int index;

	if (!value)
		return parse_i2c_chip(spec, name) || parse_flag(spec, name);

	if (!strcmp(name, "size"))
		return sscanf(value, "%ux%u", &build->cols, &build->rows) == 2 &&
		       build->cols >= 1 && build->cols <= 40 &&
		       build->rows >= 1 && build->rows <= 4;

	if (!strcmp(name, "driver")) {
		spec->driver = value;
		return true;
	}

	if (!strcmp(name, "wires"))
		return parse_wires(spec, value);
	if (!strcmp(name, "light"))
		return parse_light(spec, value);
	if (!strcmp(name, "rgb"))
		spec->light = &sim_pca9633;

	if (!strcmp(name, "family")) {
		index = match_string(sim_family_names, ARRAY_SIZE(sim_family_names), value);
		build->part.family = max(index, 0);
		return index >= 0;
	}

	if (!strcmp(name, "rom")) {
		index = match_string(sim_rom_names, ARRAY_SIZE(sim_rom_names), value);
		spec->rom = max(index, 0);
		return index >= 0;
	}

	return parse_number(spec, name, value);
}

/* What a board on I2C has, whatever the words say. */
static void complete_i2c_board(struct sim_spec *spec)
{
	if (spec->mjkdz && spec->i2c_chip == &sim_backpack)
		spec->i2c_chip = &sim_mjkdz_backpack;
	if (spec->widehk && spec->i2c_chip == &sim_mcp23008)
		spec->i2c_chip = &sim_widehk_backpack;
	if (spec->i2c_chip->wires && !spec->rewired)
		memcpy(spec->wires, spec->i2c_chip->wires, spec->i2c_chip->pins);
	if (spec->i2c_chip->wires && !memchr(spec->wires, SIM_RW, spec->i2c_chip->pins))
		spec->rw_lines = 0;
	if (spec->i2c_chip == &sim_aip31068)
		spec->build.part.family = SIM_AIP31068;
	if (spec->i2c_chip == &sim_st7032) {
		spec->build.part.family = SIM_ST7032;
		spec->rom = SIM_ROM_ST7032;
	}

	spec->hidden_clock |= spec->cp2112;
	spec->address = spec->address ?: spec->i2c_chip->address;
	spec->look_at = spec->look_at ?: spec->i2c_chip->address;
}

/* Cuts @words up; @spec goes on pointing into them. Logs what it refuses. */
int sim_spec_parse(struct sim_spec *spec, char *words)
{
	struct sim_build *build = &spec->build;
	char *word, *name;

	*spec = (struct sim_spec){
		.build = { .cols = 16, .rows = 2, .chips = 1, .bus = 4 },
		.i2c_khz = 100,
		.data_lines = FROM_BUILD,
		.enable_lines = FROM_BUILD,
		.rs_lines = 1,
		.rw_lines = 1,
		.driver = "gpiolcd",
	};

	while ((word = strsep(&words, "\n "))) {
		if (!*word)
			continue;

		if ((*word == '+' || *word == '-') && spec->count < SIM_MAX_WORDS) {
			spec->properties[spec->count++] = word;
			continue;
		}

		name = strsep(&word, "=");
		if (!parse_word(spec, name, word)) {
			pr_err("'%s' is unknown, or its value is out of range\n", name);
			return -EINVAL;
		}
	}

	if (build->bus % 4 ||
	    (spec->i2c_chip && (build->bus != 4 || (build->chips != 1 && !spec->rewired)))) {
		pr_err("bus must be 4 or 8; on I2C it must be 4, and chips=2 needs wires=\n");
		return -EINVAL;
	}

	if (spec->expander && !(spec->i2c_chip && spec->i2c_chip->wires)) {
		pr_err("pinctrl needs mcp23008 or mcp23017\n");
		return -EINVAL;
	}

	if (spec->i2c_chip && !sim_on_i2c(spec)) {
		pr_err("this panel needs a kernel with CONFIG_I2C\n");
		return -EINVAL;
	}

	if (spec->i2c_chip)
		complete_i2c_board(spec);
	if (!build->part.khz)
		build->part.khz = build->part.family == SIM_ST7032 ? 380 : 270;
	if (spec->data_lines == FROM_BUILD)
		spec->data_lines = build->bus;
	if (spec->enable_lines == FROM_BUILD)
		spec->enable_lines = build->chips;
	build->rw_grounded |= !spec->rw_lines;
	build->part.wide = build->part.family == SIM_KS0073 && build->rows == 4 && build->cols > 20;

	return 0;
}
