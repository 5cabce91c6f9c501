// SPDX-License-Identifier: GPL-2.0
/* Makes simulated panels, drives them through their nodes, and looks at their glass. */

#include <err.h>
#include <glob.h>

#include "display.h"

/* Panels with lower numbers may be the user's own. */
#define FIRST_PANEL	64

static struct display displays[40];
static unsigned int count;

/* Take on a panel that exists. */
struct display *adopt(unsigned int id)
{
	displays[count] = (struct display){ .id = id, .fd = -1, .driver = DRIVER_DIR };
	sprintf(displays[count].device, "gpiolcd.%u", id);
	return &displays[count++];
}

static void remove_panel(unsigned int id)
{
	try_store(SIM_DIR "control", format("remove %u", id));
}

/* A test that crashed has left its panels behind. */
void remove_leftovers(void)
{
	unsigned int id;

	for (id = FIRST_PANEL; exists(format(SIM_DIR "panel%u", id)); id++)
		remove_panel(id);
}

/* A display finds a simulated expander by the name of its kind, and could get a real one. */
static void avoid_real_expander(const char *name)
{
	glob_t found;
	size_t i;

	if (glob("/sys/bus/i2c/devices/*/name", 0, NULL, &found))
		return;

	for (i = 0; i < found.gl_pathc; i++) {
		char *path = realpath(found.gl_pathv[i], NULL);

		if (path && !strstr(path, SIM_DEVICE) && strstr(slurp(path), name))
			skip_for_want_of(format("a machine with no %s of its own", name));
		free(path);
	}
	globfree(&found);
}

void load_mcp_driver(void)
{
	if (exists("/modules/regmap-i2c.ko"))
		load("regmap-i2c", "");
	load("pinctrl-mcp23s08", "");
	load("pinctrl-mcp23s08_i2c", "");
}

struct display *add_panel(const char *words)
{
	char command[512];

	snprintf(command, sizeof(command), "add %u %s", FIRST_PANEL + count, words);
	if (!exists(SIM_DIR))
		load("gpiolcd-sim", "panel=none");
	if (!exists(DRIVER_DIR))
		load("gpiolcd", "");
	if (strstr(format("%s ", command), " i2c ")) {
		avoid_real_expander("pcf8574");
		load("gpio-pcf857x", "");
	}
	if (strstr(command, "pinctrl")) {
		avoid_real_expander("mcp230");
		load_mcp_driver();
	}

	if (!count)
		remove_leftovers();

	store(SIM_DIR "control", command);
	return adopt(FIRST_PANEL + count);
}

/* Also waits for the panel to be initialised. */
void open_node(struct display *lcd, const char *name)
{
	snprintf(lcd->name, sizeof(lcd->name), "%s", name);
	snprintf(lcd->node, sizeof(lcd->node), "/dev/%s", name);
	if (lcd == displays)
		setenv("LCD", lcd->node, true);
	lcd->fd = must_open(lcd->node, O_RDWR);
	if (fsync(lcd->fd))
		err(1, "# fsync of %s", lcd->node);
}

/* The display's device is below the panel's, or below the panel's I2C adapter. */
void find_node(struct display *lcd)
{
	const char *panel = format(SIM_DEVICE "%u", lcd->id);
	char *driver;
	glob_t found;

	if (glob(format("%s/{gpiolcd.*,i2c-*/*-00*}/gpiolcd/lcd*", panel), GLOB_BRACE, NULL,
		 &found))
		errx(1, "# panel%u has no node", lcd->id);
	open_node(lcd, basename(found.gl_pathv[0]));

	*strstr(found.gl_pathv[0], "/gpiolcd/lcd") = 0;
	driver = realpath(format("%s/driver", found.gl_pathv[0]), NULL);
	snprintf(lcd->device, sizeof(lcd->device), "%s", basename(found.gl_pathv[0]));
	snprintf(lcd->driver, sizeof(lcd->driver), "%s", driver);
	free(driver);
	globfree(&found);
}

/* The panel with that number in the device tree, and the node that leads to it. */
struct display *take_from_tree(unsigned int panel, const char *name)
{
	struct display *lcd = adopt(panel);

	load("gpiolcd", "");
	load("gpiolcd-sim", "");
	/* Deferred probes run from a workqueue. */
	sleep_ms(500);
	open_node(lcd, name);
	return lcd;
}

struct display *attach(const char *words)
{
	struct display *lcd = add_panel(words);

	find_node(lcd);
	return lcd;
}

/* The kernel's own driver, as /dev/lcd. Its start is not ours to judge. */
struct display *attach_in_tree(const char *words)
{
	struct display *lcd;

	load("charlcd", "");
	load("hd44780_common", "");
	load("hd44780", "");
	lcd = add_panel(format("driver=hd44780 %s", words));
	snprintf(lcd->node, sizeof(lcd->node), "/dev/lcd");
	lcd->fd = must_open(lcd->node, O_WRONLY);
	excuse_breaches(lcd);
	return lcd;
}

static struct sim_counts take_breaches(struct display *lcd)
{
	struct sim_counts fresh = look(lcd)->counts;
	unsigned int rule;

	for (rule = 0; rule < SIM_BREACHES; rule++)
		fresh.breaches[rule] -= lcd->excused[rule];
	memcpy(lcd->excused, lcd->state.counts.breaches, sizeof(lcd->excused));

	return fresh;
}

/* Returns the breaches since they were last asked for, and says which they are. */
unsigned int new_breaches(struct display *lcd)
{
	struct sim_counts fresh = take_breaches(lcd);

	return count_breaches(&fresh);
}

/* The breaches so far were brought about on purpose. */
void excuse_breaches(struct display *lcd)
{
	take_breaches(lcd);
}

/* Returns the breaches on all panels that were not excused. */
unsigned int detach_all(void)
{
	unsigned int breaches = 0;

	while (count) {
		struct display *lcd = &displays[--count];

		close(lcd->fd);
		if (exists(format(SIM_DIR "panel%u", lcd->id)))
			breaches += new_breaches(lcd);
		remove_panel(lcd->id);
	}

	return breaches;
}

void unbind(struct display *lcd)
{
	store(format("%s/%s", lcd->driver, __func__), lcd->device);
}

void rebind(struct display *lcd)
{
	close(lcd->fd);
	store(format("%s/bind", lcd->driver), lcd->device);
	find_node(lcd);
}

const struct sim_state *look(struct display *lcd)
{
	int fd = must_open(format(SIM_DIR "panel%u/state", lcd->id), O_RDONLY);

	if (read(fd, &lcd->state, sizeof(lcd->state)) != sizeof(lcd->state))
		err(1, "# the state of panel%u", lcd->id);
	close(fd);
	return &lcd->state;
}

const char *glass(struct display *lcd)
{
	const struct sim_state *state = look(lcd);

	return spell(state->glass.codes, state->rows, state->cols);
}

/* What read() gives, with '|' for each newline. */
const char *read_back(struct display *lcd)
{
	return bar_rows((char *)slurp(lcd->node));
}

void inject(struct display *lcd, const char *command)
{
	store(format(SIM_DIR "panel%u/control", lcd->id), command);
}

/* The path of a sysfs attribute. */
const char *attribute(struct display *lcd, const char *name)
{
	return format("/sys/class/gpiolcd/%s/%s", lcd->name, name);
}

void put_bytes(int fd, const void *bytes, size_t size)
{
	if (write(fd, bytes, size) != size)
		err(1, "# write");
}

void put(struct display *lcd, const char *text)
{
	put_bytes(lcd->fd, text, strlen(text));
}

/* This and the others that return an int give 0 or an errno. */
int call(int fd, unsigned long request, void *arg)
{
	return ioctl(fd, request, arg) ? errno : 0;
}

int call_with(int fd, unsigned long request, __u32 value)
{
	return call(fd, request, &value);
}

__u32 ask(struct display *lcd, unsigned long request)
{
	__u32 value;

	if (call(lcd->fd, request, &value))
		err(1, "# ioctl %#lx", request);
	return value;
}

int place(struct display *lcd, __u32 row, __u32 column)
{
	return call(lcd->fd, GPIOLCD_SET_CURSOR, &(struct gpiolcd_position){ row, column });
}

int define(struct display *lcd, __u32 index, const __u8 rows[8])
{
	struct gpiolcd_glyph glyph = { .index = index };

	memcpy(glyph.rows, rows, 8);
	return call(lcd->fd, GPIOLCD_SET_GLYPH, &glyph);
}

int set_window(int fd, struct gpiolcd_window window)
{
	return call(fd, GPIOLCD_SET_WINDOW, &window);
}

/* A new file with that window, and @text in it. */
int open_window(struct display *lcd, struct gpiolcd_window window, const char *text)
{
	int fd = must_open(lcd->node, O_RDWR);

	errno = set_window(fd, window);
	if (errno)
		err(1, "# GPIOLCD_SET_WINDOW");
	put_bytes(fd, text, strlen(text));
	return fd;
}

int raw(struct display *lcd, __u8 flags, __u8 value)
{
	return call(lcd->fd, GPIOLCD_SEND_RAW,
		    &(struct gpiolcd_raw){ .flags = flags, .value = value });
}

/* The number in a sysfs attribute. */
unsigned int counter(struct display *lcd, const char *name)
{
	return atoi(slurp(attribute(lcd, name)));
}
