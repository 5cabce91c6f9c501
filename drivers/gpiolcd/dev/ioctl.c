// SPDX-License-Identifier: GPL-2.0
/* The ioctls of /dev/lcdN. The uapi header documents them. */

#include <linux/capability.h>
#include <linux/nospec.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "dev.h"
#include "display/update.h"
#include "opener.h"

union ioctl_arg {
	u32 value;
	struct gpiolcd_info info;
	struct gpiolcd_position position;
	struct gpiolcd_glyph glyph;
	struct gpiolcd_status status;
	struct gpiolcd_ram ram;
	struct gpiolcd_raw raw;
	struct gpiolcd_window window;
};

static int ioctl_get_info(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;
	const struct gpiolcd_layout *layout = &display->config.layout;
	struct gpiolcd_info *info = &arg->info;

	info->rows = layout->geo.rows;
	info->columns = layout->geo.cols;
	info->bus_width = display->panel.bus->width;
	info->glyph_height = layout->glyph_height;
	info->glyph_count = layout->glyph_count;
	info->rom = display->config.settings.rom;
	info->family = layout->geo.family;
	info->chips = layout->geo.chips;
	info->capabilities = gpiolcd_backlight_capabilities(&display->backlight);

	if (display->config.settings.busy_flag)
		info->capabilities |= GPIOLCD_CAP_READ;
	if (gpiolcd_config_has_contrast(&display->config))
		info->capabilities |= GPIOLCD_CAP_CONTRAST;
	if (layout->geo.split_row)
		info->capabilities |= GPIOLCD_CAP_SPLIT_ROW;
	if (display->has_charlcd)
		info->capabilities |= GPIOLCD_CAP_CHARLCD;

	return 0;
}

static int ioctl_clear(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	gpiolcd_screen_clear(opener->term.pen.screen);
	if (opener->window)
		opener->window->written = true;
	return 0;
}

static int ioctl_home(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	gpiolcd_screen_home(opener->term.pen.screen);
	return 0;
}

static int ioctl_get_cursor(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	arg->position.row = opener->term.pen.screen->cursor.row;
	arg->position.column = opener->term.pen.screen->cursor.col;
	return 0;
}

static int ioctl_set_cursor(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_screen *screen = opener->term.pen.screen;

	if (arg->position.row >= screen->rows || arg->position.column >= screen->cols)
		return -EINVAL;

	gpiolcd_screen_move_to(screen, arg->position.row, arg->position.column);
	return 0;
}

static int ioctl_move_cursor(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	u32 to = arg->value;

	if (to > GPIOLCD_DOWN)
		return -EINVAL;

	gpiolcd_screen_move_by(opener->term.pen.screen, (to == GPIOLCD_DOWN) - (to == GPIOLCD_UP),
			       (to == GPIOLCD_RIGHT) - (to == GPIOLCD_LEFT));
	return 0;
}

static int ioctl_get_display(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	arg->value = (opener->term.pen.screen->flags & ~GPIOLCD_DISPLAY_ON) |
		     (opener->display->screen.flags & GPIOLCD_DISPLAY_ON);
	return 0;
}

static int ioctl_set_display(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	if (arg->value & ~(GPIOLCD_DISPLAY_ON | GPIOLCD_DISPLAY_CURSOR | GPIOLCD_DISPLAY_BLINK))
		return -EINVAL;

	/* A window has a cursor of its own, but on and off are the display's. */
	opener->term.pen.screen->flags = arg->value;
	gpiolcd_screen_set_flag(&opener->display->screen, GPIOLCD_DISPLAY_ON,
				arg->value & GPIOLCD_DISPLAY_ON);
	return 0;
}

static bool ioctl_backlight_has(struct gpiolcd_display *display, u32 capability)
{
	return gpiolcd_backlight_capabilities(&display->backlight) & capability;
}

static int ioctl_get_backlight(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;

	if (!ioctl_backlight_has(display, GPIOLCD_CAP_BACKLIGHT))
		return -EOPNOTSUPP;

	arg->value = gpiolcd_backlight_get(&display->backlight);
	return 0;
}

static int ioctl_set_backlight(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;

	if (!ioctl_backlight_has(display, GPIOLCD_CAP_BACKLIGHT))
		return -EOPNOTSUPP;
	if (arg->value > GPIOLCD_BACKLIGHT_MAX)
		return -EINVAL;

	gpiolcd_backlight_set(&display->backlight, arg->value);
	return 0;
}

static int ioctl_get_color(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;

	if (!ioctl_backlight_has(display, GPIOLCD_CAP_COLOR))
		return -EOPNOTSUPP;

	arg->value = READ_ONCE(display->backlight.color);
	return 0;
}

static int ioctl_set_color(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;

	if (!ioctl_backlight_has(display, GPIOLCD_CAP_COLOR))
		return -EOPNOTSUPP;
	if (!arg->value || arg->value > GPIOLCD_BACKLIGHT_WHITE)
		return -EINVAL;

	gpiolcd_backlight_set_color(&display->backlight, arg->value);
	return 0;
}

static int ioctl_get_contrast(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;

	if (!gpiolcd_config_has_contrast(&display->config))
		return -EOPNOTSUPP;

	arg->value = display->config.settings.contrast;
	return 0;
}

static int ioctl_set_contrast(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	return gpiolcd_update_set_contrast(opener->display, arg->value);
}

static int ioctl_get_entry(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	arg->value = opener->term.pen.screen->entry;
	return 0;
}

static int ioctl_set_entry(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	if (arg->value & ~(GPIOLCD_ENTRY_LEFTWARD | GPIOLCD_ENTRY_SHIFT))
		return -EINVAL;

	gpiolcd_screen_set_entry(opener->term.pen.screen, arg->value);
	return 0;
}

static int ioctl_shift(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	if (arg->value != GPIOLCD_LEFT && arg->value != GPIOLCD_RIGHT)
		return -EINVAL;

	gpiolcd_stack_shift(opener->window, &opener->display->screen, arg->value);
	return 0;
}

/* Returns the slot that @glyph names, or -EINVAL. */
static int ioctl_glyph_slot(const struct gpiolcd_layout *layout, const struct gpiolcd_glyph *glyph)
{
	if (glyph->index >= layout->glyph_count || glyph->flags & ~GPIOLCD_GLYPH_DEFINED ||
	    memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved)))
		return -EINVAL;

	return array_index_nospec(glyph->index, GPIOLCD_MAX_GLYPHS);
}

static int ioctl_get_glyph(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	const struct gpiolcd_screen *screen = opener->term.pen.screen;
	struct gpiolcd_display *display = opener->display;
	int slot = ioctl_glyph_slot(screen->layout, &arg->glyph);

	if (slot < 0)
		return slot;

	if (!(screen->user_slots & BIT(slot)) && !opener->ignores_windows)
		screen = gpiolcd_stack_glyph_owner(&display->windows, &display->screen, slot);

	arg->glyph = (struct gpiolcd_glyph){ .index = slot };
	if (screen->user_slots & BIT(slot)) {
		arg->glyph.flags = GPIOLCD_GLYPH_DEFINED;
		memcpy(arg->glyph.rows, screen->bitmaps[slot], sizeof(screen->bitmaps[slot]));
	}

	return 0;
}

static int ioctl_set_glyph(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_screen *screen = opener->term.pen.screen;
	unsigned int row, height = screen->layout->glyph_height;
	int slot = ioctl_glyph_slot(screen->layout, &arg->glyph);

	if (slot < 0)
		return slot;

	for (row = 0; row < sizeof(arg->glyph.rows); row++)
		if (arg->glyph.rows[row] > (row < height ? GPIOLCD_GLYPH_PIXELS : 0))
			return -EINVAL;

	gpiolcd_screen_define_glyph(screen, slot, arg->glyph.rows, height);
	return 0;
}

static int ioctl_release_glyph(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	if (arg->value >= opener->display->config.layout.glyph_count)
		return -EINVAL;

	gpiolcd_screen_release_glyph(opener->term.pen.screen, arg->value);
	return 0;
}

/* Returns the chip that a read may ask, or an error. */
static int ioctl_readable_chip(const struct gpiolcd_display *display, u32 chip, u32 reserved)
{
	if (!display->config.settings.busy_flag)
		return -EOPNOTSUPP;
	if (chip >= display->panel.bus->chips || reserved)
		return -EINVAL;

	return array_index_nospec(chip, GPIOLCD_MAX_CHIPS);
}

static int ioctl_read_status(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;
	int ret = ioctl_readable_chip(display, arg->status.chip, arg->status.reserved);

	if (ret >= 0)
		ret = gpiolcd_panel_status(&display->panel, ret);
	if (ret < 0)
		return ret;

	arg->status.busy = !!(ret & HD44780_STATUS_BUSY);
	arg->status.address = ret & HD44780_STATUS_ADDRESS;
	return 0;
}

/* @room is how many bytes there are from the address on. */
static int ioctl_read_ram(struct gpiolcd_display *display, struct gpiolcd_ram *ram, u8 memory,
			  unsigned int room)
{
	int chip = ioctl_readable_chip(display, ram->chip, ram->reserved);

	if (chip < 0)
		return chip;
	if (!ram->length || ram->length > room)
		return -EINVAL;

	memset(ram->data, 0, sizeof(ram->data));
	return gpiolcd_panel_read(&display->panel, chip, memory + ram->address, ram->data,
				  ram->length);
}

static int ioctl_read_ddram(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;

	return ioctl_read_ram(display, &arg->ram, HD44780_DDRAM,
			      gpiolcd_layout_room(&display->config.layout, arg->ram.address));
}

static int ioctl_read_cgram(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	return ioctl_read_ram(opener->display, &arg->ram, HD44780_CGRAM,
			      GPIOLCD_CGRAM_SIZE - min_t(u32, arg->ram.address,
							 GPIOLCD_CGRAM_SIZE));
}

static int ioctl_reinit(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	gpiolcd_update_require(opener->display, GPIOLCD_NEED_INIT);
	return 0;
}

static int ioctl_send_raw(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_panel *panel = &opener->display->panel;
	const struct gpiolcd_raw *raw = &arg->raw;

	if (!capable(CAP_SYS_RAWIO))
		return -EPERM;
	if (raw->chip >= panel->bus->chips || raw->flags & ~GPIOLCD_RAW_DATA || raw->reserved)
		return -EINVAL;

	return gpiolcd_panel_raw(panel, array_index_nospec(raw->chip, GPIOLCD_MAX_CHIPS),
				 raw->flags ? GPIOLCD_DATA : GPIOLCD_INSTRUCTION, raw->value);
}

static int ioctl_save_screen(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	opener->saved = opener->display->screen;
	opener->has_saved = true;
	return 0;
}

static int ioctl_restore_screen(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	return gpiolcd_opener_restore(opener) ? 0 : -EINVAL;
}

static int ioctl_set_window(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;

	if (!gpiolcd_stack_fit(&display->config.layout, &arg->window))
		return -EINVAL;

	if (!opener->window) {
		if (display->windows.count == GPIOLCD_WINDOWS_MAX)
			return -ENOSPC;

		opener->window = kzalloc(sizeof(*opener->window), GFP_KERNEL_ACCOUNT);
		if (!opener->window)
			return -ENOMEM;
	}

	gpiolcd_stack_place(&display->windows, opener->window, &arg->window, &opener->term.pen);
	return 0;
}

static int ioctl_hide_outages(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	WRITE_ONCE(opener->hides_outages, true);
	return 0;
}

static int ioctl_ignore_windows(struct gpiolcd_opener *opener, union ioctl_arg *arg)
{
	opener->ignores_windows = true;
	return 0;
}

#define WRITES		BIT(0)	/* needs a file that is open for writing */
#define REPAINTS	BIT(1)	/* an update follows */
#define MOVES		BIT(2)	/* positions the cursor, which cancels a new page */
#define ON_PANEL	BIT(3)	/* runs with the panel locked instead of the screen */
#define LIGHTS		BIT(4)	/* changes the backlight */

static const struct ioctl_call {
	unsigned int cmd;
	int (*handle)(struct gpiolcd_opener *opener, union ioctl_arg *arg);
	unsigned int flags;
} ioctl_calls[] = {
	{ GPIOLCD_GET_INFO, ioctl_get_info },
	{ GPIOLCD_CLEAR, ioctl_clear, WRITES | REPAINTS | MOVES },
	{ GPIOLCD_HOME, ioctl_home, WRITES | REPAINTS | MOVES },
	{ GPIOLCD_GET_CURSOR, ioctl_get_cursor },
	{ GPIOLCD_SET_CURSOR, ioctl_set_cursor, WRITES | REPAINTS | MOVES },
	{ GPIOLCD_MOVE_CURSOR, ioctl_move_cursor, WRITES | REPAINTS | MOVES },
	{ GPIOLCD_GET_DISPLAY, ioctl_get_display },
	{ GPIOLCD_SET_DISPLAY, ioctl_set_display, WRITES | REPAINTS },
	{ GPIOLCD_GET_BACKLIGHT, ioctl_get_backlight },
	{ GPIOLCD_SET_BACKLIGHT, ioctl_set_backlight, WRITES | LIGHTS },
	{ GPIOLCD_GET_ENTRY, ioctl_get_entry },
	{ GPIOLCD_SET_ENTRY, ioctl_set_entry, WRITES },
	{ GPIOLCD_SHIFT, ioctl_shift, WRITES | REPAINTS },
	{ GPIOLCD_GET_GLYPH, ioctl_get_glyph },
	{ GPIOLCD_SET_GLYPH, ioctl_set_glyph, WRITES | REPAINTS },
	{ GPIOLCD_RELEASE_GLYPH, ioctl_release_glyph, WRITES | REPAINTS },
	{ GPIOLCD_READ_STATUS, ioctl_read_status, ON_PANEL },
	{ GPIOLCD_READ_DDRAM, ioctl_read_ddram, ON_PANEL },
	{ GPIOLCD_READ_CGRAM, ioctl_read_cgram, ON_PANEL },
	{ GPIOLCD_REINIT, ioctl_reinit, WRITES | REPAINTS },
	{ GPIOLCD_SEND_RAW, ioctl_send_raw, WRITES | ON_PANEL },
	{ GPIOLCD_GET_COLOR, ioctl_get_color },
	{ GPIOLCD_SET_COLOR, ioctl_set_color, WRITES | LIGHTS },
	{ GPIOLCD_GET_CONTRAST, ioctl_get_contrast },
	{ GPIOLCD_SET_CONTRAST, ioctl_set_contrast, WRITES | REPAINTS },
	{ GPIOLCD_SAVE_SCREEN, ioctl_save_screen, WRITES },
	{ GPIOLCD_RESTORE_SCREEN, ioctl_restore_screen, WRITES | REPAINTS | MOVES },
	{ GPIOLCD_SET_WINDOW, ioctl_set_window, WRITES | REPAINTS },
	{ GPIOLCD_HIDE_OUTAGES, ioctl_hide_outages, WRITES },
	{ GPIOLCD_IGNORE_WINDOWS, ioctl_ignore_windows },
};

static int ioctl_call_on_screen(struct gpiolcd_opener *opener, bool wait,
				const struct ioctl_call *call, union ioctl_arg *arg)
{
	struct gpiolcd_display *display = opener->display;
	int ret;

	ret = gpiolcd_display_lock(display);
	if (ret)
		return ret;

	ret = call->handle(opener, arg);
	if (!ret && call->flags & MOVES)
		gpiolcd_pen_moved(&opener->term.pen);
	if (!ret && call->flags & REPAINTS)
		gpiolcd_update_request(display);
	gpiolcd_display_unlock(display);

	if (!ret && wait && call->flags & REPAINTS)
		ret = gpiolcd_update_wait(display);
	if (!ret && wait && call->flags & LIGHTS)
		ret = gpiolcd_backlight_wait(&display->backlight);
	return gpiolcd_opener_result(opener, ret);
}

static int ioctl_call_on_panel(struct gpiolcd_opener *opener, const struct ioctl_call *call,
			       union ioctl_arg *arg)
{
	int ret;

	ret = gpiolcd_display_lock_panel(opener->display);
	if (ret)
		return ret;

	ret = call->handle(opener, arg);
	gpiolcd_display_unlock_panel(opener->display);
	return ret;
}

/* This call is not in the table, since its number does not encode the size of its argument. */
static int ioctl_get_size(struct gpiolcd_opener *opener, struct winsize __user *user)
{
	struct winsize size = {};
	int ret;

	ret = gpiolcd_display_lock(opener->display);
	if (ret)
		return ret;

	size.ws_row = opener->term.pen.screen->rows;
	size.ws_col = opener->term.pen.screen->cols;
	gpiolcd_display_unlock(opener->display);

	return copy_to_user(user, &size, sizeof(size)) ? -EFAULT : 0;
}

long gpiolcd_ioctl_call(struct file *file, unsigned int cmd, unsigned long address)
{
	struct gpiolcd_opener *opener = file->private_data;
	void __user *user = (void __user *)address;
	const struct ioctl_call *call;
	union ioctl_arg arg;
	size_t size;
	int ret;

	if (cmd == TIOCGWINSZ)
		return ioctl_get_size(opener, user);

	for (call = ioctl_calls; call->cmd != cmd; call++)
		if (call == &ioctl_calls[ARRAY_SIZE(ioctl_calls) - 1])
			return -ENOTTY;

	if (call->flags & WRITES && !(file->f_mode & FMODE_WRITE))
		return -EBADF;

	size = min_t(size_t, _IOC_SIZE(cmd), sizeof(arg));
	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(cmd) & _IOC_WRITE && copy_from_user(&arg, user, size))
		return -EFAULT;

	if (call->flags & ON_PANEL)
		ret = ioctl_call_on_panel(opener, call, &arg);
	else
		ret = ioctl_call_on_screen(opener, gpiolcd_write_waits(file), call, &arg);

	if (!ret && _IOC_DIR(cmd) & _IOC_READ && copy_to_user(user, &arg, size))
		return -EFAULT;

	return ret;
}
