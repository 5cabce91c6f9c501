/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_H
#define SIM_H

#include <linux/device.h>
#include <linux/spinlock.h>

#include "board.h"

#define SIM_NAME	"gpiolcd-sim"
#define SIM_PROPERTY	"gpiolcd,panel"
#define SIM_HEADER	"pinctrl-sim"
#define SIM_MAX_WORDS	32

#define SIM_NO_WIRE		SIM_WIRES
#define SIM_MAX_PINS		28	/* as a Raspberry Pi's header has */
#define SIM_MCP_REGISTERS	11
#define SIM_LIGHT_REGISTERS	0x30

enum sim_rom {
	SIM_ROM_A00,
	SIM_ROM_A02,
	SIM_ROM_CYRILLIC,
	SIM_ROM_ST7032,
};

struct i2c_adapter;
struct sim_panel;

/**
 * struct sim_i2c_chip - a chip on a panel's I2C bus; the panel is locked for each call
 * @name: of an I2C device for it
 * @display: the name of one that is a display, where that is another
 * @address: where it usually answers
 * @wires: of an expander, the &enum sim_wire on each pin, or SIM_NO_WIRE; otherwise NULL
 * @pins: of @wires
 * @light_active_low: the backlight is on when its pin is low
 * @power_on: it gets power
 * @write: it gets the byte with this index in its message
 * @read: it sends a byte
 */
struct sim_i2c_chip {
	const char *name;
	const char *display;
	u8 address;
	const u8 *wires;
	unsigned int pins;
	bool light_active_low;
	void (*power_on)(struct sim_panel *panel, u64 now);
	void (*write)(struct sim_panel *panel, unsigned int index, u8 byte, u64 now);
	u8 (*read)(struct sim_panel *panel, u64 now);
};

/**
 * struct sim_spec - the words that describe a panel, parsed
 * @build: the panel itself
 * @rom: its character set, for drawing it
 * @tall: its glass has room for the 5x10 font
 * @sleeping: its GPIO chip may sleep
 * @posted: its GPIO chip posts writes
 * @header: its GPIO chip is labelled as that of a Raspberry Pi's header is
 * @together: its GPIO chip changes several lines at one instant
 * @i2c_chip: the chip on I2C that it hangs on instead, or NULL
 * @wires: the &enum sim_wire on each pin of that expander or of its GPIO chip, or SIM_NO_WIRE
 * @rewired: a word has given @wires, so they are not the chip's usual ones
 * @address: where that answers
 * @look_at: where the driver is told to look for it
 * @light: the LED chip on that bus, or NULL
 * @light_address: where that answers
 * @i2c_khz: the speed of the I2C bus
 * @hidden_clock: the adapter does not tell that speed
 * @cp2112: the adapter is a CP2112, with the habits of the kernel's driver for that
 * @max_write: the longest message that the adapter takes, or 0 for any
 * @smbus: unless 0, the adapter has only the SMBus calls that send up to this many bytes
 * @expander: @i2c_chip is given to the kernel's GPIO driver, and the display uses its lines
 * @mjkdz: a PCF8574 has the pin map and inverted backlight of an mjkdz board
 * @widehk: an MCP23008 has the pin map of a WIDE.HK board
 * @noisy: an input of an MCP that nothing drives or pulls up changes at every read
 * @backlight: the display device gets backlight-gpios
 * @data_lines: entries in the display device's data-gpios
 * @enable_lines: likewise
 * @rs_lines: likewise
 * @rw_lines: likewise
 * @driver: the name of the display device, which picks its driver; "none" for no device
 * @properties: the words that begin with + or -, for the display device
 * @count: of @properties
 */
struct sim_spec {
	struct sim_build build;
	enum sim_rom rom;
	bool tall;
	bool sleeping;
	bool posted;
	bool header;
	bool together;
	const struct sim_i2c_chip *i2c_chip;
	u8 wires[SIM_MAX_PINS];
	bool rewired;
	u32 address;
	u32 look_at;
	const struct sim_i2c_chip *light;
	u32 light_address;
	u32 i2c_khz;
	bool hidden_clock;
	bool cp2112;
	u32 max_write;
	u32 smbus;
	bool expander;
	bool mjkdz;
	bool widehk;
	bool noisy;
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
struct sim_fault {
	void (*apply)(struct sim_panel *panel, const u32 *args, u64 now);
	u32 args[3];
	u32 at_strobe;
};

enum sim_hold {
	SIM_FREE,
	SIM_HELD_BCM2835,	/* a time-out after a second, as on a Raspberry Pi 1 to 4 */
	SIM_HELD_DESIGNWARE,	/* EREMOTEIO after 200 ms, as on a Raspberry Pi 5 */
};

/**
 * struct sim_glitch - one byte that fails on the I2C bus
 * @bytes: which one, counted from 1 with the addresses; 0 for none
 * @error: what the adapter returns: -EREMOTEIO for a NACK, -EAGAIN for a lost arbitration
 * @taken: the chip has taken the byte, and only its acknowledge is lost
 */
struct sim_glitch {
	u32 bytes;
	int error;
	bool taken;
};

/**
 * struct sim_panel - a board in the kernel
 * @dev: its device
 * @label: its name in debugfs
 * @spec: what it is
 * @adapter: its I2C bus, or NULL
 * @lock: guards the rest
 * @board: the model
 * @fault: a fault that waits for its strobe
 * @unplugged: its chips on I2C do not answer
 * @held: how SDA being held low ends each transfer, or SIM_FREE
 * @glitch: a byte that is to fail on the I2C bus
 * @flaky: unless 0, one message in so many fails
 * @seed: for choosing those
 * @mcp: the registers of an MCP23008 or MCP23017, for each port
 * @mcp_pointer: the one that is accessed next
 * @noise: what a floating input of that chip read as last
 * @pressed: mask of the pins of that chip that a button connects to ground
 * @light: the registers of its LED chip
 * @light_pointer: the one that is accessed next
 * @color: what its red, green and blue LED give, as 0xRRGGBB
 * @control: the last control byte on the chip's own I2C port
 * @control_next: the next byte there is a control byte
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
	struct i2c_adapter *adapter;
	spinlock_t lock;	/* everything below */
	struct sim_board board;
	struct sim_fault fault;
	bool unplugged;
	enum sim_hold held;
	struct sim_glitch glitch;
	u32 flaky;
	u32 seed;
	u8 mcp[SIM_MCP_REGISTERS][2];
	u8 mcp_pointer;
	bool noise;
	u16 pressed;
	u8 light[SIM_LIGHT_REGISTERS];
	u8 light_pointer;
	u32 color;
	u8 control;
	bool control_next;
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
void sim_panel_take_byte(struct sim_panel *panel, bool rs, u8 byte, u64 now);
void sim_panel_power_i2c(struct sim_panel *panel, u64 now);
void sim_panel_suffer(struct sim_panel *panel, struct sim_fault fault, u64 now);
void sim_panel_state(struct sim_panel *panel, struct sim_state *state);

/* fault.c */
int sim_fault_command(struct sim_panel *panel, char *words);

/* gpio.c */
int sim_gpio_register(struct sim_panel *panel);

/* i2c.c, with CONFIG_I2C only */
int sim_i2c_register(struct sim_panel *panel);

/* backpack.c */
extern const struct sim_i2c_chip sim_backpack;
extern const struct sim_i2c_chip sim_mjkdz_backpack;

/* mcp.c */
extern const struct sim_i2c_chip sim_mcp23008;
extern const struct sim_i2c_chip sim_widehk_backpack;
extern const struct sim_i2c_chip sim_mcp23017;

/* lights.c */
extern const struct sim_i2c_chip sim_pca9633;
extern const struct sim_i2c_chip sim_lights[4];

/* serial.c */
extern const struct sim_i2c_chip sim_aip31068;
extern const struct sim_i2c_chip sim_st7032;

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

static inline bool sim_on_i2c(const struct sim_spec *spec)
{
	return IS_ENABLED(CONFIG_I2C) && spec->i2c_chip;
}

#endif
