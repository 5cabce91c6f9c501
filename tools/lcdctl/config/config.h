/* SPDX-License-Identifier: GPL-2.0 */
/* config.txt and /etc/gpiolcd.conf. Nothing here does I/O. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "text/text.h"

/**
 * struct boot_machine - all that the files in this folder know of the machine
 * @model: the name of this Pi in its device tree, or an empty string
 * @serial: its serial number in hex, or an empty string
 * @passes: filters that cannot be judged from here, and that the user says this Pi passes
 * @fails: likewise, those that it fails
 * @read: returns a file's bytes, followed by a 0; or NULL
 * @exists: returns whether there is such a file
 * @has_parameter: returns whether the Pi's own device tree takes a parameter, such as i2c_arm
 */
struct boot_machine {
	const char *model;
	const char *serial;
	const char *passes, *fails;
	const char *(*read)(const char *path, size_t *size);
	bool (*exists)(const char *path);
	bool (*has_parameter)(const char *name);
};

/* overlay.c */

/**
 * struct boot_param - one parameter of an overlay
 * @where: its file and line, in words
 * @name: what stands before the equals sign
 * @value: what stands after it, or NULL if there is none
 * @from_dtparam: it is on a dtparam line, so it may be meant for the board instead
 */
struct boot_param {
	const char *where;
	const char *name;
	const char *value;
	bool from_dtparam;
};

/**
 * struct boot_overlay - a dtoverlay line, with the dtparam lines that follow it
 * @where: its file and line, in words
 * @name: of the overlay
 * @filter: the filter that hides the line from this Pi, or NULL
 * @doubt: a filter above the line that cannot be judged from here, or NULL. The line is
 *	taken to be read all the same.
 * @too_long: where one of its lines is longer than the firmware reads, or NULL
 * @params: its parameters
 * @count: of @params
 */
struct boot_overlay {
	const char *where;
	const char *name;
	const char *filter;
	const char *doubt;
	const char *too_long;
	struct boot_param *params;
	size_t count;
};

void overlay_append(struct boot_overlay *overlay, const struct boot_param *param);
void overlay_add(struct boot_overlay *overlay, const char *params, const char *where,
		 bool from_dtparam);
const char *overlay_spell(const struct boot_param *param);
const struct boot_param *overlay_param(const struct boot_overlay *overlay, const char *name);
const char *overlay_value(const struct boot_overlay *overlay, const char *name,
			  const char *otherwise);
unsigned long overlay_param_number(const struct boot_param *param);
unsigned long overlay_number(const struct boot_overlay *overlay, const char *name,
			     unsigned long otherwise);
bool overlay_is_on(const struct boot_param *param);

/* bootconfig.c */
#define BOOT_LINE_MAX	98
#define BOOT_CONFIG	"/boot/firmware/config.txt"
#define OLD_BOOT_CONFIG	"/boot/config.txt"

/* Keeps the displays that config.txt cannot. It has the same syntax, and lines of any length. */
#define OWN_CONFIG	"/etc/gpiolcd.conf"
/* Where lcdctl 1.2 kept such a display. */
#define OLD_UDEV_RULE	"/etc/udev/rules.d/61-gpiolcd-setup.rules"

/**
 * struct boot_line - any line of config.txt, or of a file that it includes
 * @where: its file and number, in words; its parameters have the same pointer
 * @bytes: as it stands in the file, with its line end
 * @size: of @bytes
 * @text: without the blanks round it
 * @kind: what it is
 * @overlay: for the two kinds that have one, its index
 * @hidden: a filter hides it from this Pi
 * @included: it is in another file than config.txt
 */
struct boot_line {
	const char *where;
	const char *bytes;
	size_t size;
	const char *text;
	enum { BOOT_OTHER, BOOT_OVERLAY, BOOT_DTPARAM } kind;
	size_t overlay;
	bool hidden;
	bool included;
};

/**
 * struct boot_config - config.txt and what it includes; its memory is never freed
 * @path: of config.txt
 * @machine: the machine that it is read for
 * @overlay_dir: where the firmware looks for overlays, with a slash at its end
 * @bytes: all of config.txt
 * @size: of @bytes
 * @overlays: in the order of their lines. The first has an empty name, as "dtoverlay="
 *	gives, and takes the dtparam lines that come before any other.
 * @count: of @overlays
 * @lines: in the order in which the firmware reads them
 * @line_count: of @lines
 * @ends_filtered: at the end, a filter other than [all] is in force
 * @is_own: it is /etc/gpiolcd.conf
 * @fault: why the file cannot be read, or NULL
 */
struct boot_config {
	const char *path;
	const struct boot_machine *machine;
	const char *overlay_dir;
	const char *bytes;
	size_t size;
	struct boot_overlay *overlays;
	size_t count;
	struct boot_line *lines;
	size_t line_count;
	bool ends_filtered;
	bool is_own;
	const char *fault;
};

void bootconfig_parse(struct boot_config *config, const struct boot_machine *machine,
		      const char *path, const char *bytes, size_t size);
const struct boot_overlay *bootconfig_next(const struct boot_config *config,
					   const struct boot_overlay *after);
const struct boot_param *bootconfig_switched_on(const struct boot_config *config, const char *name);

/* boards.c */

/**
 * struct variant - another way in which a kind of board is made
 * @title: what it is called
 * @params: its parameters, with commas between them
 * @light_only: only its backlight differs
 * @address: of the further chip that it has, or 0
 */
struct variant {
	const char *title;
	const char *params;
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
 * @second_e: the parameter for the usual place of a 40x4 panel's second E, or NULL
 * @stock: the overlay of the kernel's own driver for it, or NULL
 * @pins: for a panel on the Pi's own pins, the default wiring; otherwise NULL
 * @pinmap: for a panel on an expander, the default wiring; otherwise NULL
 * @family: the panel's chip, if that is itself on I2C; otherwise 0
 * @variants: the others of its kind, up to one with no title; or NULL
 */
struct board {
	const char *name;
	const char *overlay;
	const char *title;
	const char *chip;
	unsigned int address;
	const char *second_e;
	const char *stock;
	const char *pins;
	const struct gpiolcd_pins *pinmap;
	enum gpiolcd_family family;
	const struct variant *variants;
};

enum { BOARD_PINS, BOARD_PCF8574, BOARD_MCP23008, BOARD_PLATE, BOARD_AIP31068, BOARD_ST7032 };
#define BOARDS	6

extern const struct board boards[BOARDS];

const struct board *boards_find(const char *overlay);
const struct board *boards_find_stock(const char *overlay);
const struct board *boards_of(const struct boot_overlay *overlay);
const struct board *boards_meant_by(const char *name);
bool boards_is_misspelt(const struct boot_line *line, const struct boot_config *config);
bool boards_share_a_node(const struct boot_overlay *a, const struct boot_overlay *b);
bool boards_uses_gpios(const struct boot_overlay *overlay);
bool boards_is_backpack(const struct board *board);
bool boards_is_backpack_address(unsigned long address);

/* parameters.c */
enum parameter_kind {
	PARAMETER_NUMBER,
	PARAMETER_TEXT,
	PARAMETER_SWITCH,
	PARAMETER_ADDRESS,	/* of a chip on I2C */
	PARAMETER_PIN,		/* of an expander */
	PARAMETER_GPIO,		/* a line of the machine's own GPIO chip */
	PARAMETER_INVERT,	/* a switch that makes such a line active low */
};

/**
 * struct parameter - a parameter of our overlays
 * @name: as it is written in config.txt
 * @kind: what its value is
 * @property: the property of the display's node that it sets, or NULL
 * @boards: a bit for each board whose overlay has it
 * @index: if the property is a list, its place in that
 */
struct parameter {
	const char *name;
	enum parameter_kind kind;
	const char *property;
	unsigned int boards;
	unsigned int index;
};

/* All parameters, up to an entry with no name. */
extern const struct parameter parameters[];

bool parameters_belongs(const struct parameter *parameter, const struct board *board);
const struct parameter *parameters_find(const struct board *board, const char *name);

/* node.c */
#define MAX_VALUES	8

/**
 * struct property - one property of a display's node
 * @name: as in the bindings
 * @kind: that of the parameters which set it
 * @text: its value, if it is a string
 * @values: its numbers, or the numbers of its GPIO lines
 * @count: of @values
 * @skipped: how many places at the start of the list are not used, as DB0 to DB3 may not be
 * @active_low: its GPIO line is on while it is low
 */
struct property {
	const char *name;
	enum parameter_kind kind;
	const char *text;
	__u32 values[MAX_VALUES];
	size_t count;
	size_t skipped;
	bool active_low;
};

/* The properties that an overlay gives its display. */
struct node {
	struct property *properties;
	size_t count;
};

struct property *node_find(const struct node *node, const char *name);
struct node node_of(const struct boot_overlay *overlay);

/* findings.c */
#define NEXT_LINE	"\n         "

#define MOVE_COMMENT	"Move the comment to a line of its own."

/* Something that is wrong, and what to do about it. */
struct finding {
	const char *problem;
	const char *remedy;
};

void findings_add(const char *problem, const char *remedy);
void findings_blame(const struct boot_param *param, const char *fault, const char *remedy);
size_t findings_count(void);
const struct finding *findings_get(size_t index);

/* filters.c */
enum filter_kind {
	FILTER_OFF,
	FILTER_MODEL,
	FILTER_SERIAL,
	FILTER_MONITOR,
	FILTER_GPIO,
	FILTER_PORT,
	FILTER_OTHER,
	FILTER_KINDS
};

/* Whether this Pi reads the lines below a filter. */
enum verdict {
	VERDICT_PASSES,
	VERDICT_FAILS,
	VERDICT_UNKNOWN,
};

/* The filters that are in force, by kind. All zero at first. */
struct filters {
	const char *text[FILTER_KINDS];
	enum verdict verdict[FILTER_KINDS];
};

const char *filters_own(const struct boot_machine *machine);
bool filters_is_serial(const char *filter);
void filters_take(struct filters *filters, const struct boot_machine *machine, const char *filter);
const char *filters_find(const struct filters *filters, enum verdict verdict);

/* header.c */
#define HEADER_GPIOS	28

extern const __u8 header_pins[HEADER_GPIOS];

const char *header_user(const struct boot_overlay *overlay, unsigned int gpio);
const char *header_user_by_setting(const struct boot_config *config, unsigned int gpio);

/* dtbo.c */

/* The names of the parameters of a compiled overlay. */
struct dtbo {
	const char **names;
	size_t count;
};

bool dtbo_read(struct dtbo *dtbo, const struct boot_config *config, const char *overlay);
bool dtbo_has(const struct dtbo *dtbo, const char *name);

/* pins.c */
struct boot_overlay pins_of(const struct boot_overlay *overlay);

/* probe.c */
const char *probe_refusal(const struct boot_overlay *overlay);

/* rules.c */
void rules_check(const struct boot_config *config, const struct boot_overlay *overlay);

/* spelling.c */
void spelling_check_own(const struct boot_config *config, const struct boot_overlay *overlay);
void spelling_check(const struct boot_config *config, const struct boot_overlay *overlay);

/* description.c */
const char *description_of(const struct boot_overlay *overlay, int bus, const char *gpio_chip);

/* edit.c */

/**
 * struct edit - a change to config.txt
 * @config: the file as it is
 * @wanted: the display that it is to load, or NULL to take ours out
 * @id: without @wanted, the only display to take out, or UNSET for all
 * @bytes: the file as it is to be
 * @size: of @bytes
 * @shown: the lines that go and come, each after a - or a +; empty if there are none
 */
struct edit {
	const struct boot_config *config;
	const struct boot_overlay *wanted;
	int id;
	char *bytes;
	size_t size;
	const char *shown;
};

bool edit_replaces(const struct edit *edit, const struct boot_overlay *old);
bool edit_replaces_line(const struct edit *edit, const struct boot_line *line);
void edit_make(struct edit *edit);

#endif
