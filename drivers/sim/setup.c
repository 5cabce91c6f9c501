// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for a device tree: makes a panel, and a display device that is
 * wired to it by a lookup table and described by a software node.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

#define MAX_SETUPS	128
#define MAX_PROPERTIES	(SIM_MAX_WORDS + 16)
#define MAX_LOOKUPS	16

/**
 * struct sim_setup - a panel and its display device
 * @words: what @spec points into
 * @spec: what they are
 * @label: the panel's name, and that of its GPIO chip
 * @display_name: the name of @display
 * @properties: of @display
 * @count: of @properties
 * @list: the value of the one among them that is a list
 * @lookups: the lines of @display
 * @panel: the simulator's device
 * @display: the driver's device, unless that is an I2C client
 * @node: holds @properties for such a client
 */
struct sim_setup {
	char *words;
	struct sim_spec spec;
	char label[16];
	char display_name[32];
	struct property_entry properties[MAX_PROPERTIES + 1];
	unsigned int count;
	u32 list[4];
	struct gpiod_lookup_table *lookups;
	struct platform_device *panel;
	struct platform_device *display;
	struct software_node node;
};

static DEFINE_MUTEX(setups_lock);
static struct sim_setup *setups[MAX_SETUPS];

static void drop_property(struct sim_setup *setup, const char *name)
{
	unsigned int i;

	for (i = 0; i < setup->count; i++) {
		if (!strcmp(setup->properties[i].name, name)) {
			setup->properties[i] = setup->properties[--setup->count];
			setup->properties[setup->count] = (struct property_entry){};
		}
	}
}

static void set_property(struct sim_setup *setup, struct property_entry property)
{
	drop_property(setup, property.name);
	setup->properties[setup->count++] = property;
}

/* +name, +name=number, +name=string or -name. One property can be a list of four numbers. */
static void apply_word(struct sim_setup *setup, char *word)
{
	char *value = word + 1;
	const char *name = strsep(&value, "=");
	u32 number, *list = setup->list;

	if (*word == '-')
		drop_property(setup, name);
	else if (!value)
		set_property(setup, PROPERTY_ENTRY_BOOL(name));
	else if (!kstrtou32(value, 10, &number))
		set_property(setup, PROPERTY_ENTRY_U32(name, number));
	else if (sscanf(value, "%u,%u,%u,%u", list, list + 1, list + 2, list + 3) == 4)
		set_property(setup, PROPERTY_ENTRY_U32_ARRAY(name, setup->list));
	else
		set_property(setup, PROPERTY_ENTRY_STRING(name, value));
}

/* For a backpack that has DB4 to DB7 on its first four pins. */
static void describe_pins(struct sim_setup *setup, u32 rs, u32 rw, u32 enable, u32 backlight)
{
	static const u32 data_pins[] = { 0, 1, 2, 3 };

	set_property(setup, PROPERTY_ENTRY_U32_ARRAY("gpiolcd,data-pins", data_pins));
	set_property(setup, PROPERTY_ENTRY_U32("gpiolcd,rs-pin", rs));
	set_property(setup, PROPERTY_ENTRY_U32("gpiolcd,rw-pin", rw));
	set_property(setup, PROPERTY_ENTRY_U32("gpiolcd,enable-pin", enable));
	set_property(setup, PROPERTY_ENTRY_U32("gpiolcd,backlight-pin", backlight));
}

/* For an expander whose wiring the word "wires" has given. */
static void describe_wires(struct sim_setup *setup)
{
	static const char * const names[SIM_WIRES] = {
		[SIM_RS] = "gpiolcd,rs-pin", [SIM_RW] = "gpiolcd,rw-pin",
		[SIM_E1] = "gpiolcd,enable-pin", [SIM_E2] = "gpiolcd,enable2-pin",
		[SIM_LIGHT] = "gpiolcd,backlight-pin",
	};
	unsigned int pin;

	for (pin = 0; pin < SIM_MAX_PINS; pin++) {
		unsigned int wire = setup->spec.wires[pin];

		if (wire >= SIM_DB4 && wire < SIM_RS)
			setup->list[wire - SIM_DB4] = pin;
		else if (wire != SIM_NO_WIRE && names[wire])
			set_property(setup, PROPERTY_ENTRY_U32(names[wire], pin));
	}
	set_property(setup, PROPERTY_ENTRY_U32_ARRAY("gpiolcd,data-pins", setup->list));
}

static void describe(struct sim_setup *setup)
{
	const struct sim_spec *spec = &setup->spec;
	const struct sim_build *build = &spec->build;
	unsigned int i;

	set_property(setup, PROPERTY_ENTRY_U32("display-width-chars", build->cols));
	set_property(setup, PROPERTY_ENTRY_U32("display-height-chars", build->rows));
	if (build->third_row)
		set_property(setup, PROPERTY_ENTRY_U32("internal-buffer-width", build->third_row));
	if (build->part.family == SIM_KS0073 || build->part.family == SIM_WS0010)
		set_property(setup, PROPERTY_ENTRY_STRING("gpiolcd,controller",
							  sim_family_names[build->part.family]));
	if (build->part.six_glyphs)
		set_property(setup, PROPERTY_ENTRY_U32("gpiolcd,glyph-count", 6));
	if (build->part.supply_5v)
		set_property(setup, PROPERTY_ENTRY_BOOL("gpiolcd,supply-5v"));
	if (spec->rom == SIM_ROM_A02 || spec->rom == SIM_ROM_CYRILLIC)
		set_property(setup, PROPERTY_ENTRY_STRING("gpiolcd,rom", sim_rom_names[spec->rom]));
	if (build->split)
		set_property(setup, PROPERTY_ENTRY_BOOL("gpiolcd,split-row"));
	if (spec->light && spec->light->name)
		set_property(setup, PROPERTY_ENTRY_STRING("gpiolcd,light", spec->light->name));
	else if (spec->light)
		set_property(setup, PROPERTY_ENTRY_U32("gpiolcd,rgb", spec->light_address));
	if (spec->tall)
		set_property(setup, PROPERTY_ENTRY_BOOL("gpiolcd,font-5x10"));

	if (spec->rewired && spec->i2c_chip && !spec->expander)
		describe_wires(setup);
	else if (spec->i2c_chip == &sim_mcp23017 && spec->backlight && !spec->expander)
		set_property(setup, PROPERTY_ENTRY_BOOL("gpiolcd,plate-clone"));
	if (spec->widehk && !spec->expander)
		describe_pins(setup, 4, 5, 7, 6);
	if (spec->mjkdz && !spec->expander) {
		describe_pins(setup, 6, 5, 4, 7);
		set_property(setup, PROPERTY_ENTRY_BOOL("gpiolcd,backlight-active-low"));
	}

	for (i = 0; i < spec->count; i++)
		apply_word(setup, spec->properties[i]);
}

static struct gpiod_lookup look_up(const struct sim_setup *setup, unsigned int wire,
				   const char *name, unsigned int index)
{
	const struct sim_i2c_chip *chip = setup->spec.i2c_chip;
	unsigned int pin = 0;

	while (pin < SIM_MAX_PINS && setup->spec.wires[pin] != wire)
		pin++;

	if (!setup->spec.expander)
		return GPIO_LOOKUP_IDX(setup->spec.header ? SIM_HEADER : setup->label,
				       setup->spec.rewired ? pin : wire, name, index,
				       GPIO_ACTIVE_HIGH);

	/* The kernel labels all chips of a kind alike, so there can be only one such panel. */
	return GPIO_LOOKUP_IDX(chip->name, pin, name, index,
			       chip->light_active_low && wire == SIM_LIGHT ? GPIO_ACTIVE_LOW :
									     GPIO_ACTIVE_HIGH);
}

static int wire(struct sim_setup *setup)
{
	const struct sim_spec *spec = &setup->spec;
	const struct {
		const char *name;
		unsigned int first, count;
	} groups[] = {
		{ "data", spec->data_lines > 4 ? SIM_DB0 : SIM_DB4, spec->data_lines },
		{ "rs", SIM_RS, spec->rs_lines },
		{ "rw", SIM_RW, spec->rw_lines },
		{ "enable", SIM_E1, spec->enable_lines },
		{ "backlight", SIM_LIGHT, spec->backlight },
	};
	struct gpiod_lookup_table *lookups;
	unsigned int group, i, n = 0;

	lookups = kzalloc(struct_size(lookups, table, MAX_LOOKUPS + 1), GFP_KERNEL);
	if (!lookups)
		return -ENOMEM;

	for (group = 0; group < ARRAY_SIZE(groups); group++)
		for (i = 0; i < groups[group].count; i++)
			lookups->table[n++] = look_up(setup, groups[group].first + i,
						      groups[group].name, i);

	lookups->dev_id = setup->display_name;
	gpiod_add_lookup_table(lookups);
	setup->lookups = lookups;
	return 0;
}

/* Not a managed node: the GPIO chip shares it, and would free it along with itself. */
static int add_device(struct platform_device **pdev, struct device *parent, const char *name,
		      int id, const struct property_entry *properties)
{
	struct platform_device_info info = {
		.parent = parent,
		.name = name,
		.id = id,
		.fwnode = fwnode_create_software_node(properties, NULL),
	};
	struct platform_device *added;

	if (IS_ERR(info.fwnode))
		return PTR_ERR(info.fwnode);

	added = platform_device_register_full(&info);
	if (IS_ERR(added)) {
		fwnode_remove_software_node(info.fwnode);
		return PTR_ERR(added);
	}

	*pdev = added;
	return 0;
}

static void remove_device(struct platform_device *pdev)
{
	struct fwnode_handle *node;

	if (!pdev)
		return;

	node = dev_fwnode(&pdev->dev);
	platform_device_unregister(pdev);
	fwnode_remove_software_node(node);
}

/* A client goes away with its adapter. */
static int add_client(struct sim_setup *setup, const char *name, const struct software_node *node)
{
	const struct sim_panel *panel = platform_get_drvdata(setup->panel);
	struct i2c_board_info info = { .addr = setup->spec.look_at, .swnode = node };

	if (!IS_ENABLED(CONFIG_I2C) || !panel)
		return -ENODEV;

	strscpy(info.type, name, sizeof(info.type));
	return PTR_ERR_OR_ZERO(i2c_new_client_device(panel->adapter, &info));
}

static int add_display(struct sim_setup *setup, unsigned int id)
{
	const struct sim_spec *spec = &setup->spec;

	if (!strcmp(spec->driver, "none"))
		return 0;

	if (spec->i2c_chip && !spec->expander) {
		setup->node.properties = setup->properties;
		return add_client(setup, spec->i2c_chip->display ?: spec->i2c_chip->name,
				  &setup->node);
	}

	return (spec->expander ? add_client(setup, spec->i2c_chip->name, NULL) : 0) ?:
	       wire(setup) ?:
	       add_device(&setup->display, &setup->panel->dev, spec->driver, id,
			  setup->properties);
}

static int build(struct sim_setup *setup, unsigned int id, const char *words)
{
	struct property_entry panel[] = {
		PROPERTY_ENTRY_STRING(SIM_PROPERTY, words),
		PROPERTY_ENTRY_STRING("label", setup->label),
		{ }, /* for the clock */
		{ }
	};
	int ret;

	setup->words = kstrdup(words, GFP_KERNEL);
	if (!setup->words)
		return -ENOMEM;

	ret = sim_spec_parse(&setup->spec, setup->words);
	if (ret)
		return ret;

	snprintf(setup->label, sizeof(setup->label), "panel%u", id);
	snprintf(setup->display_name, sizeof(setup->display_name), "%s.%u", setup->spec.driver, id);
	describe(setup);

	if (setup->spec.i2c_chip && !setup->spec.hidden_clock)
		panel[2] = PROPERTY_ENTRY_U32("clock-frequency", setup->spec.i2c_khz * 1000);

	return add_device(&setup->panel, NULL, SIM_NAME, id, panel) ?: add_display(setup, id);
}

static void destroy(struct sim_setup *setup)
{
	remove_device(setup->display);
	if (setup->lookups)
		gpiod_remove_lookup_table(setup->lookups);
	remove_device(setup->panel);
	kfree(setup->lookups);
	kfree(setup->words);
	kfree(setup);
}

int sim_setup_add(unsigned int id, const char *words)
{
	struct sim_setup *setup;
	int ret;

	if (id >= MAX_SETUPS)
		return -ERANGE;

	setup = kzalloc(sizeof(*setup), GFP_KERNEL);
	if (!setup)
		return -ENOMEM;

	mutex_lock(&setups_lock);
	ret = setups[id] ? -EEXIST : build(setup, id, words);
	if (ret)
		destroy(setup);
	else
		setups[id] = setup;
	mutex_unlock(&setups_lock);

	return ret;
}

int sim_setup_remove(unsigned int id)
{
	int ret = -ENOENT;

	mutex_lock(&setups_lock);
	if (id < MAX_SETUPS && setups[id]) {
		destroy(setups[id]);
		setups[id] = NULL;
		ret = 0;
	}
	mutex_unlock(&setups_lock);

	return ret;
}

void sim_setup_remove_all(void)
{
	unsigned int id;

	for (id = 0; id < MAX_SETUPS; id++)
		sim_setup_remove(id);
}
