/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_H
#define SIM_H

#include <linux/device.h>
#include <linux/spinlock.h>

#include "board.h"

#define SIM_NAME	"gpiolcd-sim"
#define SIM_PROPERTY	"gpiolcd,panel"
#define SIM_MAX_WORDS	32

#define SIM_EXPANDER		"pcf8574"
#define SIM_USUAL_ADDRESS	0x27
#define SIM_PORT_AT_POWER_ON	0xff

enum sim_rom {
	SIM_A00,
	SIM_A02,
	SIM_CYRILLIC,
};

/**
 * struct sim_spec - the words that describe a panel, parsed
 * @build: the panel itself
 * @rom: its character set, for drawing it
 * @tall: its glass has room for the 5x10 font
 * @sleeping: its GPIO chip may sleep
 * @posted: its GPIO chip posts writes
 * @together: its GPIO chip changes several lines at one instant
 * @address: where its PCF8574 answers
 * @i2c: it hangs on a PCF8574 instead
 * @mjkdz: that has the pin map and inverted backlight of an mjkdz board
 * @backlight: the display device gets backlight-gpios
 * @data_lines: entries in the display device's data-gpios
 * @enable_lines: likewise
 * @rs_lines: likewise
 * @rw_lines: likewise
 * @driver: the name of the display device, which picks its driver
 * @properties: the words that begin with + or -, for the display device
 * @count: of @properties
 */
struct sim_spec {
	struct sim_build build;
	enum sim_rom rom;
	bool tall;
	bool sleeping;
	bool posted;
	bool together;
	u32 address;
	bool i2c;
	bool mjkdz;
	bool backlight;
	u32 data_lines;
	u32 enable_lines;
	u32 rs_lines;
	u32 rw_lines;
	const char *driver;
	char *properties[SIM_MAX_WORDS];
	unsigned int count;
};

/**
 * struct sim_fault - something that happens to a panel
 * @apply: makes it happen; NULL for no fault
 * @args: its numbers
 * @at_strobe: the count of strobes at which it is due
 */
struct sim_panel;
struct sim_fault {
	void (*apply)(struct sim_panel *panel, const u32 *args, u64 now);
	u32 args[3];
	u32 at_strobe;
};

/**
 * struct sim_panel - a board in the kernel
 * @dev: its device
 * @label: its name in debugfs
 * @spec: what it is
 * @lock: guards the rest
 * @board: the model
 * @fault: a fault that waits for its strobe
 * @unplugged: its backpack does not answer
 * @watching: changes of the glass are counted, which is slow
 * @seen: the glass as last seen, while watching
 * @fresh: room for the next look at it
 * @last_cursor: where a cursor was last seen
 * @changed_at: when the text of @seen last changed
 * @fault_at: when the last fault happened
 */
struct sim_panel {
	struct device *dev;
	const char *label;
	struct sim_spec spec;
	spinlock_t lock;	/* everything below */
	struct sim_board board;
	struct sim_fault fault;
	bool unplugged;
	bool watching;
	struct sim_glass seen;
	struct sim_glass fresh;
	u8 last_cursor;
	u64 changed_at;
	u64 fault_at;
};

/* spec.c */
extern const char * const sim_family_names[3];
extern const char * const sim_rom_names[3];
int sim_spec_parse(struct sim_spec *spec, char *words);

/* panel.c */
void sim_panel_drive(struct sim_panel *panel, u32 driven, u32 levels, u64 now);
void sim_panel_suffer(struct sim_panel *panel, struct sim_fault fault, u64 now);
void sim_panel_state(struct sim_panel *panel, struct sim_state *state);

/* fault.c */
int sim_fault_command(struct sim_panel *panel, char *words);

/* gpio.c */
int sim_gpio_register(struct sim_panel *panel);

/* backpack.c, with CONFIG_I2C only */
int sim_backpack_register(struct sim_panel *panel);
unsigned int sim_backpack_pin(const struct sim_spec *spec, unsigned int wire);
void sim_backpack_output(struct sim_panel *panel, u8 port, u64 now);

/* pwm.c, with CONFIG_PWM only */
int sim_pwm_register(struct sim_panel *panel);

/* debugfs.c */
void sim_debugfs_init(void);
void sim_debugfs_exit(void);
int sim_debugfs_add(struct sim_panel *panel);

/* setup.c */
int sim_setup_add(unsigned int id, const char *words);
int sim_setup_remove(unsigned int id);
void sim_setup_remove_all(void);

static inline bool sim_has_backpack(const struct sim_spec *spec)
{
	return IS_ENABLED(CONFIG_I2C) && spec->i2c;
}

#endif
