/* SPDX-License-Identifier: GPL-2.0 */
/* What doctor and setup both know: the boards, the Raspberry Pi and its config.txt. */
#ifndef LCDCTL_MACHINE_H
#define LCDCTL_MACHINE_H

#include "bootconfig.h"
#include "dtbo.h"
#include "lcdctl.h"

#define TREE		"/sys/firmware/devicetree/base"
#define I2C_DEVICES	"/sys/bus/i2c/devices/"
#define DISPLAYS	"/sys/class/gpiolcd/"

/* Between two lines of a remedy. */
#define NEXT_LINE	"\n         "

#define MOVE_COMMENT	"Move the comment to a line of its own."

/* report.c */
void report_good(const char *finding);
void report_bad(const char *finding, const char *remedy);
void report_word(const struct boot_word *word, const char *fault, const char *remedy);
unsigned int report_problems(void);

/* ask.c */
int ask_choice(const char *question, const char * const *answers, int count);
bool ask_yes(const char *question);

/**
 * struct variant - another way in which a kind of board is made
 * @title: what it is called
 * @words: its parameters, with commas between them
 * @light_only: only its backlight differs
 * @address: of the further chip that it has, or 0
 */
struct variant {
	const char *title;
	const char *words;
	bool light_only;
	unsigned int address;
};

/**
 * struct board - what an overlay of ours is for
 * @name: as --board takes it
 * @overlay: its overlay
 * @title: what it is, in words
 * @chip: what the kernel calls its chip on I2C, or NULL
 * @address: that chip's default address
 * @client: its name for new_device, or NULL. One that ends in a dash goes on with the size.
 * @stock: the overlay of the kernel's own driver for it, or NULL
 * @pins: the wiring that its parameters have by default, or NULL if they have none
 * @variants: the others of its kind, up to one with no title; or NULL
 * @named_by_id: its node takes its name from id, and not from the address
 */
struct board {
	const char *name;
	const char *overlay;
	const char *title;
	const char *chip;
	unsigned int address;
	const char *client;
	const char *stock;
	const char *pins;
	const struct variant *variants;
	bool named_by_id;
};

enum { BOARD_PINS, BOARD_PCF8574, BOARD_MCP23008, BOARD_PLATE, BOARD_AIP31068, BOARD_ST7032 };
#define BOARDS	6

/* boards.c */
extern const struct board boards[BOARDS];
const struct board *boards_find(const char *overlay);
const struct board *boards_find_stock(const char *overlay);
const struct board *boards_of(const struct boot_overlay *overlay);
const struct board *boards_meant_by(const char *name);
bool boards_is_misspelt(const struct boot_line *line, const struct boot_config *config);
bool boards_share_a_node(const struct boot_overlay *a, const struct boot_overlay *b);
bool boards_is_backpack(const struct board *board);
bool boards_is_backpack_address(unsigned long address);
size_t boards_distance(const char *a, const char *b);

/* tree.c */
size_t tree_property(const char *node, const char *name, void *value, size_t size);
const char *tree_text(const char *node, const char *name);
bool tree_node_is(__u32 phandle, const char *compatible);
bool tree_has_parameter(const char *name);
unsigned int tree_count(const char *compatible);
unsigned int tree_count_displays(void);
bool tree_read_config(struct boot_config *config);

/* i2c.c */
#define I2C_NEVER_READ	0x3e	/* a Grove panel, which a read locks up */

bool i2c_read(int fd, unsigned long address, __u8 *bytes, size_t count);
const struct board *i2c_backpack_of(const struct display *lcd);
bool i2c_is_panel_itself(const struct display *lcd);

/* header.c */
#define HEADER_GPIOS	28

extern const __u8 header_pins[HEADER_GPIOS];
const char *header_user(const struct boot_overlay *overlay, unsigned int gpio);
const char *header_user_by_setting(const struct boot_config *config, unsigned int gpio);
const char *header_holder(unsigned int gpio);

/* pins.c */
struct boot_overlay pins_of(const struct boot_overlay *overlay);
unsigned int pins_number(const struct boot_word *pin);

/* parameters.c */
void parameters_check(const struct boot_config *config, const struct boot_overlay *overlay,
		      const struct dtbo *dtbo);

/* rules.c */
void rules_check(const struct boot_config *config, const struct boot_overlay *overlay);

/* What setup can do about an answer. */
enum cure {
	CURE_NONE,
	CURE_BY_HAND,
	CURE_VARIANT,
	CURE_SIZE,
	CURE_SLOWER,
	CURE_DARKER,
	CURE_LIGHTER,
	CURE_SPLIT_ROW,
	CURE_ROWS,
	CURE_ROM,
	CURE_UNANSWERED,
};

/**
 * struct answer - what someone sees of a pattern
 * @seen: in their words
 * @cure: for setup
 * @cause: what is wrong, if anything is
 * @remedy: for the doctor
 * @rom: with CURE_ROM, the name of the ROM that the panel has
 */
struct answer {
	const char *seen;
	enum cure cure;
	const char *cause;
	const char *remedy;
	const char *rom;
};

/* patterns.c */
void patterns_fill(const struct display *lcd, const char *cells);
struct answer patterns_ask(const struct display *lcd);

#endif
