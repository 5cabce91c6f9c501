// SPDX-License-Identifier: GPL-2.0
/* The ioctls of /dev/lcdN. The uapi header documents them. */

#include <linux/capability.h>
#include <linux/nospec.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "display.h"
#include "text/glyphs.h"

union argument {
	u32 value;
	struct gpiolcd_info info;
	struct gpiolcd_position position;
	struct gpiolcd_glyph glyph;
	struct gpiolcd_status status;
	struct gpiolcd_ram ram;
	struct gpiolcd_raw raw;
};

static int get_info(struct gpiolcd_file *priv, union argument *arg)
{
	struct gpiolcd *lcd = priv->lcd;
	const struct gpiolcd_layout *layout = &lcd->config.layout;
	struct gpiolcd_info *info = &arg->info;

	info->rows = layout->geo.rows;
	info->columns = layout->geo.cols;
	info->bus_width = lcd->panel.bus.width;
	info->glyph_height = layout->glyph_height;
	info->glyph_count = layout->glyph_count;
	info->rom = lcd->config.rom;
	info->family = layout->geo.family;
	info->chips = layout->geo.chips;

	if (lcd->config.busy_flag)
		info->capabilities |= GPIOLCD_CAP_READ;
	if (gpiolcd_backlight_present(&lcd->backlight))
		info->capabilities |= GPIOLCD_CAP_BACKLIGHT;
	if (lcd->backlight.pwm)
		info->capabilities |= GPIOLCD_CAP_DIMMING;
	if (layout->geo.split_row)
		info->capabilities |= GPIOLCD_CAP_SPLIT_ROW;
	if (lcd->legacy.registered)
		info->capabilities |= GPIOLCD_CAP_CHARLCD;

	return 0;
}

static int clear(struct gpiolcd_file *priv, union argument *arg)
{
	gpiolcd_screen_clear(&priv->lcd->screen);
	return 0;
}

static int home(struct gpiolcd_file *priv, union argument *arg)
{
	gpiolcd_screen_home(&priv->lcd->screen);
	return 0;
}

static int get_cursor(struct gpiolcd_file *priv, union argument *arg)
{
	arg->position.row = priv->lcd->screen.cursor.row;
	arg->position.column = priv->lcd->screen.cursor.col;
	return 0;
}

static int set_cursor(struct gpiolcd_file *priv, union argument *arg)
{
	const struct gpiolcd_geometry *geo = &priv->lcd->config.layout.geo;

	if (arg->position.row >= geo->rows || arg->position.column >= geo->cols)
		return -EINVAL;

	gpiolcd_screen_move_to(&priv->lcd->screen, arg->position.row, arg->position.column);
	return 0;
}

static int move_cursor(struct gpiolcd_file *priv, union argument *arg)
{
	u32 to = arg->value;

	if (to > GPIOLCD_DOWN)
		return -EINVAL;

	gpiolcd_screen_move_by(&priv->lcd->screen, (to == GPIOLCD_DOWN) - (to == GPIOLCD_UP),
			       (to == GPIOLCD_RIGHT) - (to == GPIOLCD_LEFT));
	return 0;
}

static int get_display(struct gpiolcd_file *priv, union argument *arg)
{
	arg->value = priv->lcd->screen.display;
	return 0;
}

static int set_display(struct gpiolcd_file *priv, union argument *arg)
{
	if (arg->value & ~(GPIOLCD_DISPLAY_ON | GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK))
		return -EINVAL;

	priv->lcd->screen.display = arg->value;
	return 0;
}

static int get_backlight(struct gpiolcd_file *priv, union argument *arg)
{
	if (!gpiolcd_backlight_present(&priv->lcd->backlight))
		return -EOPNOTSUPP;

	arg->value = gpiolcd_backlight_get(&priv->lcd->backlight);
	return 0;
}

static int set_backlight(struct gpiolcd_file *priv, union argument *arg)
{
	if (!gpiolcd_backlight_present(&priv->lcd->backlight))
		return -EOPNOTSUPP;
	if (arg->value > GPIOLCD_BACKLIGHT_MAX)
		return -EINVAL;

	return gpiolcd_backlight_set(&priv->lcd->backlight, arg->value);
}

static int get_entry(struct gpiolcd_file *priv, union argument *arg)
{
	arg->value = priv->lcd->screen.entry;
	return 0;
}

static int set_entry(struct gpiolcd_file *priv, union argument *arg)
{
	if (arg->value & ~(GPIOLCD_ENTRY_LEFTWARD | GPIOLCD_ENTRY_SHIFT))
		return -EINVAL;

	gpiolcd_screen_set_entry(&priv->lcd->screen, arg->value);
	return 0;
}

static int shift(struct gpiolcd_file *priv, union argument *arg)
{
	if (arg->value != GPIOLCD_LEFT && arg->value != GPIOLCD_RIGHT)
		return -EINVAL;

	gpiolcd_screen_shift(&priv->lcd->screen, arg->value);
	return 0;
}

/* Returns the slot that @glyph names, or -EINVAL. */
static int glyph_slot(const struct gpiolcd_layout *layout, const struct gpiolcd_glyph *glyph)
{
	if (glyph->index >= layout->glyph_count || glyph->flags & ~GPIOLCD_GLYPH_DEFINED ||
	    memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved)))
		return -EINVAL;

	return array_index_nospec(glyph->index, GPIOLCD_MAX_GLYPHS);
}

static int get_glyph(struct gpiolcd_file *priv, union argument *arg)
{
	const struct gpiolcd_screen *screen = &priv->lcd->screen;
	int slot = glyph_slot(screen->layout, &arg->glyph);

	if (slot < 0)
		return slot;

	arg->glyph = (struct gpiolcd_glyph){ .index = slot };
	if (screen->user_slots & BIT(slot)) {
		arg->glyph.flags = GPIOLCD_GLYPH_DEFINED;
		memcpy(arg->glyph.rows, screen->bitmaps[slot], sizeof(screen->bitmaps[slot]));
	}

	return 0;
}

static int set_glyph(struct gpiolcd_file *priv, union argument *arg)
{
	struct gpiolcd_screen *screen = &priv->lcd->screen;
	unsigned int row, height = screen->layout->glyph_height;
	int slot = glyph_slot(screen->layout, &arg->glyph);

	if (slot < 0)
		return slot;

	for (row = 0; row < sizeof(arg->glyph.rows); row++)
		if (arg->glyph.rows[row] > (row < height ? GPIOLCD_GLYPH_PIXELS : 0))
			return -EINVAL;

	gpiolcd_glyphs_define(screen, slot, arg->glyph.rows, height);
	return 0;
}

static int release_glyph(struct gpiolcd_file *priv, union argument *arg)
{
	if (arg->value >= priv->lcd->config.layout.glyph_count)
		return -EINVAL;

	gpiolcd_glyphs_release(&priv->lcd->screen, arg->value);
	return 0;
}

/* Returns the chip that a read may ask, or an error. */
static int readable_chip(const struct gpiolcd *lcd, u32 chip, u32 reserved)
{
	if (!lcd->config.busy_flag)
		return -EOPNOTSUPP;
	if (chip >= lcd->panel.bus.chips || reserved)
		return -EINVAL;

	return array_index_nospec(chip, GPIOLCD_MAX_CHIPS);
}

static int read_status(struct gpiolcd_file *priv, union argument *arg)
{
	int ret = readable_chip(priv->lcd, arg->status.chip, arg->status.reserved);

	if (ret >= 0)
		ret = gpiolcd_panel_status(&priv->lcd->panel, ret);
	if (ret < 0)
		return ret;

	arg->status.busy = !!(ret & HD44780_STATUS_BUSY);
	arg->status.address = ret & HD44780_STATUS_ADDRESS;
	return 0;
}

/* @room is how many bytes there are from the address on. */
static int read_ram(struct gpiolcd *lcd, struct gpiolcd_ram *ram, u8 memory, unsigned int room)
{
	int chip = readable_chip(lcd, ram->chip, ram->reserved);

	if (chip < 0)
		return chip;
	if (!ram->length || ram->length > room)
		return -EINVAL;

	memset(ram->data, 0, sizeof(ram->data));
	return gpiolcd_panel_read(&lcd->panel, chip, memory + ram->address, ram->data, ram->length);
}

static int read_ddram(struct gpiolcd_file *priv, union argument *arg)
{
	return read_ram(priv->lcd, &arg->ram, HD44780_DDRAM,
			gpiolcd_layout_room(&priv->lcd->config.layout, arg->ram.address));
}

static int read_cgram(struct gpiolcd_file *priv, union argument *arg)
{
	return read_ram(priv->lcd, &arg->ram, HD44780_CGRAM,
			GPIOLCD_CGRAM_SIZE - min_t(u32, arg->ram.address, GPIOLCD_CGRAM_SIZE));
}

static int reinit(struct gpiolcd_file *priv, union argument *arg)
{
	priv->lcd->restart = true;
	return 0;
}

static int send_raw(struct gpiolcd_file *priv, union argument *arg)
{
	struct gpiolcd_panel *panel = &priv->lcd->panel;
	const struct gpiolcd_raw *raw = &arg->raw;

	if (!capable(CAP_SYS_RAWIO))
		return -EPERM;
	if (raw->chip >= panel->bus.chips || raw->flags & ~GPIOLCD_RAW_DATA || raw->reserved)
		return -EINVAL;

	return gpiolcd_panel_raw(panel, array_index_nospec(raw->chip, GPIOLCD_MAX_CHIPS),
				 raw->flags ? GPIOLCD_DATA : GPIOLCD_INSTRUCTION, raw->value);
}

#define WRITES		BIT(0)	/* needs a file that is open for writing */
#define REPAINTS	BIT(1)	/* an update follows */
#define MOVES		BIT(2)	/* positions the cursor, which cancels a new page */
#define ON_PANEL	BIT(3)	/* runs with the panel locked instead of the screen */

static const struct call {
	unsigned int cmd;
	int (*handle)(struct gpiolcd_file *priv, union argument *arg);
	unsigned int flags;
} calls[] = {
	{ GPIOLCD_GET_INFO,	 get_info },
	{ GPIOLCD_CLEAR,	 clear,		WRITES | REPAINTS | MOVES },
	{ GPIOLCD_HOME,		 home,		WRITES | REPAINTS | MOVES },
	{ GPIOLCD_GET_CURSOR,	 get_cursor },
	{ GPIOLCD_SET_CURSOR,	 set_cursor,	WRITES | REPAINTS | MOVES },
	{ GPIOLCD_MOVE_CURSOR,	 move_cursor,	WRITES | REPAINTS | MOVES },
	{ GPIOLCD_GET_DISPLAY,	 get_display },
	{ GPIOLCD_SET_DISPLAY,	 set_display,	WRITES | REPAINTS },
	{ GPIOLCD_GET_BACKLIGHT, get_backlight },
	{ GPIOLCD_SET_BACKLIGHT, set_backlight,	WRITES },
	{ GPIOLCD_GET_ENTRY,	 get_entry },
	{ GPIOLCD_SET_ENTRY,	 set_entry,	WRITES },
	{ GPIOLCD_SHIFT,	 shift,		WRITES | REPAINTS },
	{ GPIOLCD_GET_GLYPH,	 get_glyph },
	{ GPIOLCD_SET_GLYPH,	 set_glyph,	WRITES | REPAINTS },
	{ GPIOLCD_RELEASE_GLYPH, release_glyph,	WRITES | REPAINTS },
	{ GPIOLCD_READ_STATUS,	 read_status,	ON_PANEL },
	{ GPIOLCD_READ_DDRAM,	 read_ddram,	ON_PANEL },
	{ GPIOLCD_READ_CGRAM,	 read_cgram,	ON_PANEL },
	{ GPIOLCD_REINIT,	 reinit,	WRITES | REPAINTS },
	{ GPIOLCD_SEND_RAW,	 send_raw,	WRITES | ON_PANEL },
};

static int call_on_screen(struct file *file, const struct call *call, union argument *arg)
{
	struct gpiolcd_file *priv = file->private_data;
	int ret;

	ret = gpiolcd_lock(priv->lcd);
	if (ret)
		return ret;

	ret = call->handle(priv, arg);
	if (!ret && call->flags & MOVES)
		priv->term.new_page = false;
	if (!ret && call->flags & REPAINTS)
		return gpiolcd_commit(priv->lcd, gpiolcd_blocking(file));

	mutex_unlock(&priv->lcd->lock);
	return ret;
}

static int call_on_panel(struct file *file, const struct call *call, union argument *arg)
{
	struct gpiolcd_file *priv = file->private_data;
	int ret;

	ret = gpiolcd_lock_panel(priv->lcd);
	if (ret)
		return ret;

	ret = call->handle(priv, arg);
	mutex_unlock(&priv->lcd->io_lock);
	return ret;
}

long gpiolcd_ioctl(struct file *file, unsigned int cmd, unsigned long user_arg)
{
	void __user *user = (void __user *)user_arg;
	const struct call *call;
	union argument arg;
	size_t size;
	int ret;

	for (call = calls; call->cmd != cmd; call++)
		if (call == &calls[ARRAY_SIZE(calls) - 1])
			return -ENOTTY;

	if (call->flags & WRITES && !(file->f_mode & FMODE_WRITE))
		return -EBADF;

	size = min_t(size_t, _IOC_SIZE(cmd), sizeof(arg));
	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(cmd) & _IOC_WRITE && copy_from_user(&arg, user, size))
		return -EFAULT;

	if (call->flags & ON_PANEL)
		ret = call_on_panel(file, call, &arg);
	else
		ret = call_on_screen(file, call, &arg);

	if (!ret && _IOC_DIR(cmd) & _IOC_READ && copy_to_user(user, &arg, size))
		return -EFAULT;

	return ret;
}
