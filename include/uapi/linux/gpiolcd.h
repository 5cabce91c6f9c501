/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
#ifndef _UAPI_LINUX_GPIOLCD_H
#define _UAPI_LINUX_GPIOLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

/**
 * DOC: Conventions
 *
 * Rows and columns count from 0. Every argument is passed by pointer and has
 * the same layout for 32- and 64-bit callers. Reserved fields and unknown
 * flags must be zero.
 *
 * A call that changes the display returns once the panel has been sent the
 * change or, with O_NONBLOCK, once it is queued. A refused call changes
 * nothing. The errors are:
 *
 * ==========  ===============================================================
 * EINVAL      a value is out of range, or a reserved field or flag is set
 * EFAULT      a bad pointer
 * ENOTTY      an unknown call
 * EBADF       the call changes something and the file is not open for writing
 * EPERM       GPIOLCD_SEND_RAW without CAP_SYS_RAWIO
 * EOPNOTSUPP  the board lacks what the call needs; see &struct gpiolcd_info
 * ENODEV      the display was unbound
 * EIO         the panel could not be reached; a change is kept, and is shown
 *             when the panel is back
 * ==========  ===============================================================
 */

#define GPIOLCD_CAP_READ	(1U << 0)
#define GPIOLCD_CAP_BACKLIGHT	(1U << 1)
#define GPIOLCD_CAP_DIMMING	(1U << 2)
#define GPIOLCD_CAP_SPLIT_ROW	(1U << 3)
#define GPIOLCD_CAP_CHARLCD	(1U << 4)
#define GPIOLCD_CAP_COLOR	(1U << 5)
#define GPIOLCD_CAP_CONTRAST	(1U << 6)

/**
 * enum gpiolcd_rom - the character set built into the chip
 * @GPIOLCD_ROM_A00: ASCII and Japanese, the commonest
 * @GPIOLCD_ROM_A02: ASCII and Western European
 * @GPIOLCD_ROM_CYRILLIC: ASCII and Russian
 * @GPIOLCD_ROM_ST7032: ASCII, Japanese and Western European, as that chip has them
 */
enum gpiolcd_rom {
	GPIOLCD_ROM_A00 = 0,
	GPIOLCD_ROM_A02 = 1,
	GPIOLCD_ROM_CYRILLIC = 2,
	GPIOLCD_ROM_ST7032 = 3,
};

/**
 * enum gpiolcd_family - the kind of chip
 * @GPIOLCD_HD44780: also ST7066U, KS0066 and SPLC780
 * @GPIOLCD_KS0073: also KS0078
 * @GPIOLCD_WS0010: Winstar's OLED chip
 * @GPIOLCD_AIP31068: an HD44780 with an I2C port of its own
 * @GPIOLCD_ST7032: likewise, and with a contrast setting
 */
enum gpiolcd_family {
	GPIOLCD_HD44780 = 0,
	GPIOLCD_KS0073 = 1,
	GPIOLCD_WS0010 = 2,
	GPIOLCD_AIP31068 = 3,
	GPIOLCD_ST7032 = 4,
};

/**
 * struct gpiolcd_info - what the display is and can do
 * @rows: visible rows
 * @columns: visible columns
 * @bus_width: data lines, 4 or 8; 8 for a chip with its own I2C port
 * @glyph_height: pixel rows in a glyph, the cursor's row included: 8 or 11
 * @glyph_count: user glyphs: 8; 4 with the 5x10 font; 6 on some ST7032s
 * @capabilities: any of GPIOLCD_CAP_READ (the chip can be read),
 *	GPIOLCD_CAP_BACKLIGHT, GPIOLCD_CAP_DIMMING, GPIOLCD_CAP_COLOR,
 *	GPIOLCD_CAP_CONTRAST, GPIOLCD_CAP_SPLIT_ROW and GPIOLCD_CAP_CHARLCD (this
 *	display is also /dev/lcd). A backlight made of another driver's LEDs
 *	counts only while that driver is there.
 * @rom: an &enum gpiolcd_rom
 * @family: an &enum gpiolcd_family
 * @chips: chips behind the panel, 1 or 2
 * @reserved: zero
 */
struct gpiolcd_info {
	__u32 rows;
	__u32 columns;
	__u32 bus_width;
	__u32 glyph_height;
	__u32 glyph_count;
	__u32 capabilities;
	__u32 rom;
	__u32 family;
	__u32 chips;
	__u32 reserved[7];
};

/**
 * struct gpiolcd_position - a place for the cursor
 * @row: from the top
 * @column: from the left
 */
struct gpiolcd_position {
	__u32 row;
	__u32 column;
};

/**
 * enum gpiolcd_direction - where to move the cursor or shift the display
 * @GPIOLCD_LEFT: one column left
 * @GPIOLCD_RIGHT: one column right
 * @GPIOLCD_UP: one row up; for the cursor only
 * @GPIOLCD_DOWN: one row down; for the cursor only
 */
enum gpiolcd_direction {
	GPIOLCD_LEFT = 0,
	GPIOLCD_RIGHT = 1,
	GPIOLCD_UP = 2,
	GPIOLCD_DOWN = 3,
};

#define GPIOLCD_DISPLAY_ON	(1U << 0)
#define GPIOLCD_DISPLAY_CURSOR	(1U << 1)
#define GPIOLCD_DISPLAY_BLINK	(1U << 2)

#define GPIOLCD_ENTRY_LEFTWARD	(1U << 0)
#define GPIOLCD_ENTRY_SHIFT	(1U << 1)

#define GPIOLCD_BACKLIGHT_MAX	255
#define GPIOLCD_CONTRAST_MAX	63

#define GPIOLCD_GLYPH_DEFINED	(1U << 0)

/**
 * struct gpiolcd_glyph - a user glyph, shown by writing the byte @index
 * @index: below &gpiolcd_info.glyph_count
 * @flags: GPIOLCD_GET_GLYPH sets GPIOLCD_GLYPH_DEFINED if the glyph is defined;
 *	that flag is ignored on input
 * @rows: pixels from the top, 0x10 leftmost and 0x01 rightmost; other bits, and
 *	the rows from &gpiolcd_info.glyph_height on, must be zero
 * @reserved: zero
 */
struct gpiolcd_glyph {
	__u32 index;
	__u32 flags;
	__u8 rows[16];
	__u32 reserved[2];
};

/**
 * struct gpiolcd_status - the status register of a chip
 * @chip: which chip to ask, below &gpiolcd_info.chips
 * @busy: returns the busy flag
 * @address: returns the address counter, which follows the cursor only while
 *	the cursor is shown
 * @reserved: zero
 */
struct gpiolcd_status {
	__u32 chip;
	__u8 busy;
	__u8 address;
	__u16 reserved;
};

/**
 * struct gpiolcd_ram - a run of bytes in the memory of a chip
 * @chip: which chip to ask, below &gpiolcd_info.chips
 * @address: of the first byte, as in the datasheet
 * @length: at least 1; the run must lie within CGRAM or one line of DDRAM
 * @reserved: zero
 * @data: returns the bytes, and zeros after them
 */
struct gpiolcd_ram {
	__u32 chip;
	__u32 address;
	__u32 length;
	__u32 reserved;
	__u8 data[128];
};

#define GPIOLCD_RAW_DATA	(1U << 0)

/**
 * struct gpiolcd_raw - a byte to send to a chip as it is
 * @chip: which chip, below &gpiolcd_info.chips
 * @flags: GPIOLCD_RAW_DATA for data, 0 for an instruction
 * @value: the byte
 * @reserved: zero
 */
struct gpiolcd_raw {
	__u32 chip;
	__u8 flags;
	__u8 value;
	__u16 reserved;
};

#define GPIOLCD_WINDOW_HIDDEN	(1U << 0)

#define GPIOLCD_PRIORITY_MAX	255
#define GPIOLCD_WINDOWS_MAX	64

/**
 * struct gpiolcd_window - a rectangle of the panel that belongs to one open file
 * @row: of its top left cell
 * @column: of that cell
 * @rows: its height; 0 reaches to the bottom edge
 * @columns: its width; 0 reaches to the right edge
 * @priority: 0 to GPIOLCD_PRIORITY_MAX. The higher is in front, and among equals
 *	the one that was set last.
 * @flags: GPIOLCD_WINDOW_HIDDEN, or 0
 * @reserved: zero
 */
struct gpiolcd_window {
	__u32 row;
	__u32 column;
	__u32 rows;
	__u32 columns;
	__u32 priority;
	__u32 flags;
	__u32 reserved[2];
};

/**
 * DOC: Calls
 *
 * GPIOLCD_GET_INFO (&struct gpiolcd_info)
 *	Describe the display.
 *
 * GPIOLCD_CLEAR, GPIOLCD_HOME (no argument)
 *	Undo any shift and move the cursor to the start of the first row.
 *	GPIOLCD_CLEAR also blanks the screen.
 *
 * GPIOLCD_GET_CURSOR, GPIOLCD_SET_CURSOR (&struct gpiolcd_position)
 *	The position in the text, which a shift does not alter.
 *
 * GPIOLCD_MOVE_CURSOR (__u32, an &enum gpiolcd_direction)
 *	Move by one cell. The cursor stops at the edges.
 *
 * GPIOLCD_GET_DISPLAY, GPIOLCD_SET_DISPLAY (__u32)
 *	Any of GPIOLCD_DISPLAY_ON, GPIOLCD_DISPLAY_CURSOR (an underline) and
 *	GPIOLCD_DISPLAY_BLINK (a blinking block).
 *
 * GPIOLCD_GET_BACKLIGHT, GPIOLCD_SET_BACKLIGHT (__u32)
 *	0 to GPIOLCD_BACKLIGHT_MAX. Needs GPIOLCD_CAP_BACKLIGHT. Without
 *	GPIOLCD_CAP_DIMMING every level but 0 is full. 0 also ends an LED trigger.
 *	The level reads as 0 while the time-out has made the backlight dark.
 *
 * GPIOLCD_GET_COLOR, GPIOLCD_SET_COLOR (__u32, 0xRRGGBB)
 *	The colour of the backlight, at first white. Needs GPIOLCD_CAP_COLOR. The
 *	level stays as it is. Black is refused: set the level to 0 instead.
 *
 * GPIOLCD_GET_CONTRAST, GPIOLCD_SET_CONTRAST (__u32)
 *	0 to GPIOLCD_CONTRAST_MAX. Needs GPIOLCD_CAP_CONTRAST.
 *
 * GPIOLCD_GET_ENTRY, GPIOLCD_SET_ENTRY (__u32)
 *	With GPIOLCD_ENTRY_LEFTWARD rows start at the right and text runs to the
 *	left. With GPIOLCD_ENTRY_SHIFT the cursor stays and each character pushes
 *	the text of all rows along; what leaves the screen is gone.
 *
 * GPIOLCD_SHIFT (__u32, GPIOLCD_LEFT or GPIOLCD_RIGHT)
 *	Shift the display by a column, as the chip would: each line of its memory
 *	turns as a ring and no text is lost. On most four-row panels rows 0 and 2
 *	share a line, as do rows 1 and 3.
 *
 * GPIOLCD_GET_GLYPH, GPIOLCD_SET_GLYPH (&struct gpiolcd_glyph)
 *	Cells that hold the glyph change with it.
 *
 * GPIOLCD_RELEASE_GLYPH (__u32, the index)
 *	The glyph is blank again, and its slot free for characters that the ROM
 *	lacks.
 *
 * GPIOLCD_SET_WINDOW (&struct gpiolcd_window)
 *	Give this file a window, which lies in front of the screen that all other
 *	files share, until the file is closed. From then on its text, escapes,
 *	cursor, entry mode, glyphs, read() and TIOCGWINSZ are the window's.
 *	GPIOLCD_GET_INFO, backlight, contrast, and on and off stay the display's. A
 *	shift moves the screen behind the windows, and is undone when the window goes.
 *
 *	The window shows from its first write() or GPIOLCD_CLEAR on, blanks included.
 *	Calling again moves, resizes, raises or hides it, and keeps the text that still
 *	fits. A window that does not lie on the panel gets EINVAL, and one more than
 *	GPIOLCD_WINDOWS_MAX gets ENOSPC.
 *
 * GPIOLCD_IGNORE_WINDOWS (no argument)
 *	From now on, read() and GPIOLCD_GET_GLYPH on this file give what is behind
 *	the windows of other files.
 *
 * GPIOLCD_HIDE_OUTAGES (no argument)
 *	From now on, a change through this file succeeds even if the panel is away.
 *	It still waits for a panel that is there, which O_NONBLOCK would not. This is
 *	for a file that is handed to a program that would end on EIO.
 *
 * GPIOLCD_SAVE_SCREEN, GPIOLCD_RESTORE_SCREEN (no argument)
 *	The first keeps a copy of the shared screen's text, cursor, modes and glyphs
 *	in the open file. The second puts that copy back, or gives EINVAL if there is
 *	none. Closing the file also puts it back. Whatever other programs have written
 *	in between is lost, so use a window to show something for a while.
 *
 * GPIOLCD_READ_STATUS (&struct gpiolcd_status)
 *	Needs GPIOLCD_CAP_READ.
 *
 * GPIOLCD_READ_DDRAM, GPIOLCD_READ_CGRAM (&struct gpiolcd_ram)
 *	Read from the chip itself. Needs GPIOLCD_CAP_READ.
 *
 * GPIOLCD_REINIT (no argument)
 *	Initialise the panel as after power-on, and repaint it.
 *
 * GPIOLCD_SEND_RAW (&struct gpiolcd_raw)
 *	Needs CAP_SYS_RAWIO. The driver then trusts nothing on the panel, and
 *	repaints it at the next update or periodic repair.
 *
 * TIOCGWINSZ (struct winsize)
 *	The size, as a terminal gives it. The node is not a tty.
 */
#define GPIOLCD_MAGIC		0xBC

#define GPIOLCD_GET_INFO	_IOR(GPIOLCD_MAGIC, 0x00, struct gpiolcd_info)
#define GPIOLCD_CLEAR		_IO(GPIOLCD_MAGIC, 0x01)
#define GPIOLCD_HOME		_IO(GPIOLCD_MAGIC, 0x02)
#define GPIOLCD_GET_CURSOR	_IOR(GPIOLCD_MAGIC, 0x03, struct gpiolcd_position)
#define GPIOLCD_SET_CURSOR	_IOW(GPIOLCD_MAGIC, 0x04, struct gpiolcd_position)
#define GPIOLCD_MOVE_CURSOR	_IOW(GPIOLCD_MAGIC, 0x05, __u32)
#define GPIOLCD_GET_DISPLAY	_IOR(GPIOLCD_MAGIC, 0x06, __u32)
#define GPIOLCD_SET_DISPLAY	_IOW(GPIOLCD_MAGIC, 0x07, __u32)
#define GPIOLCD_GET_BACKLIGHT	_IOR(GPIOLCD_MAGIC, 0x08, __u32)
#define GPIOLCD_SET_BACKLIGHT	_IOW(GPIOLCD_MAGIC, 0x09, __u32)
#define GPIOLCD_GET_ENTRY	_IOR(GPIOLCD_MAGIC, 0x0a, __u32)
#define GPIOLCD_SET_ENTRY	_IOW(GPIOLCD_MAGIC, 0x0b, __u32)
#define GPIOLCD_SHIFT		_IOW(GPIOLCD_MAGIC, 0x0c, __u32)
#define GPIOLCD_GET_GLYPH	_IOWR(GPIOLCD_MAGIC, 0x0d, struct gpiolcd_glyph)
#define GPIOLCD_SET_GLYPH	_IOW(GPIOLCD_MAGIC, 0x0e, struct gpiolcd_glyph)
#define GPIOLCD_RELEASE_GLYPH	_IOW(GPIOLCD_MAGIC, 0x0f, __u32)
#define GPIOLCD_READ_STATUS	_IOWR(GPIOLCD_MAGIC, 0x10, struct gpiolcd_status)
#define GPIOLCD_READ_DDRAM	_IOWR(GPIOLCD_MAGIC, 0x11, struct gpiolcd_ram)
#define GPIOLCD_READ_CGRAM	_IOWR(GPIOLCD_MAGIC, 0x12, struct gpiolcd_ram)
#define GPIOLCD_REINIT		_IO(GPIOLCD_MAGIC, 0x13)
#define GPIOLCD_SEND_RAW	_IOW(GPIOLCD_MAGIC, 0x14, struct gpiolcd_raw)
#define GPIOLCD_GET_COLOR	_IOR(GPIOLCD_MAGIC, 0x15, __u32)
#define GPIOLCD_SET_COLOR	_IOW(GPIOLCD_MAGIC, 0x16, __u32)
#define GPIOLCD_GET_CONTRAST	_IOR(GPIOLCD_MAGIC, 0x17, __u32)
#define GPIOLCD_SET_CONTRAST	_IOW(GPIOLCD_MAGIC, 0x18, __u32)
#define GPIOLCD_SAVE_SCREEN	_IO(GPIOLCD_MAGIC, 0x19)
#define GPIOLCD_RESTORE_SCREEN	_IO(GPIOLCD_MAGIC, 0x1a)
#define GPIOLCD_SET_WINDOW	_IOW(GPIOLCD_MAGIC, 0x1b, struct gpiolcd_window)
#define GPIOLCD_HIDE_OUTAGES	_IO(GPIOLCD_MAGIC, 0x1c)
#define GPIOLCD_IGNORE_WINDOWS	_IO(GPIOLCD_MAGIC, 0x1d)

#endif /* _UAPI_LINUX_GPIOLCD_H */
