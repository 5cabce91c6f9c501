// SPDX-License-Identifier: GPL-2.0
/*
 * The instruction set, memories and busy time of an HD44780U, written from its
 * datasheet, with the differences of its relatives. Bits are named as in the
 * datasheets. Nothing here may come from the driver.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "chip.h"

#define DL	0x10	/* in function: 8-bit interface */
#define N	0x08	/* in function: two lines */
#define F	0x04	/* in function: 5x10 font */
#define RE	0x04	/* in function, on a KS0073: extended registers */
#define I_D	0x02	/* in entry: increment */
#define S	0x01	/* in entry: shift on write */
#define S_C	0x08	/* in a shift instruction: the display, not the cursor */
#define R_L	0x04	/* in a shift instruction: to the right */
#define NW	0x01	/* in the KS0073's Extended Function Set: four lines */
#define G_C	0x08	/* in the WS0010's mode instruction: graphics */
#define PWR	0x04	/* in the WS0010's mode instruction: power on */
#define IS	0x01	/* in function, on an ST7032: the extended instructions */
#define BON	0x04	/* in the ST7032's Power Control: the booster */
#define FON	0x08	/* in the ST7032's Follower Control: the follower */
#define BF	0x80

/* Execution times in oscillator cycles: 37 us and 1.52 ms at 270 kHz, 6.2 ms at 250. */
#define EXEC_CYCLES		10
#define HOME_CYCLES		410
#define WS0010_CLEAR_CYCLES	1550
#define RESET_NS		10000000
#define ST7032_RESET_NS		40000000
#define WS0010_SYNC_ZEROS	5

enum instruction {
	NOTHING,
	CLEAR_DISPLAY,
	RETURN_HOME,
	ENTRY_MODE_SET,
	DISPLAY_CONTROL,
	CURSOR_OR_DISPLAY_SHIFT,
	FUNCTION_SET,
	SET_CGRAM_ADDRESS,
	SET_DDRAM_ADDRESS,
};

static u32 cycles_ns(const struct sim_chip *chip, u32 cycles)
{
	return cycles * 1000000 / chip->part->khz;
}

static u32 exec_ns(const struct sim_chip *chip)
{
	return chip->part->exec_us ? chip->part->exec_us * 1000 : cycles_ns(chip, EXEC_CYCLES);
}

static unsigned int lines(const struct sim_chip *chip)
{
	if (chip->four_lines)
		return 4;

	return chip->function & N ? 2 : 1;
}

static int line_pitch(const struct sim_chip *chip)
{
	return SIM_DDRAM / lines(chip);
}

static int line_size(const struct sim_chip *chip)
{
	if (chip->part->family == SIM_WS0010)
		return line_pitch(chip);

	return (chip->part->wide ? 96 : 80) / lines(chip);
}

static u8 *addressed(struct sim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->ac] : &chip->ddram[chip->ac];
}

/* The counter jumps the gaps between lines, and wraps at both ends. */
static void step(struct sim_chip *chip, bool up)
{
	int gap = line_pitch(chip) - line_size(chip);
	int position = chip->ac % line_pitch(chip);
	int by = 1;

	if (!chip->in_cgram && position == (up ? line_size(chip) - 1 : 0))
		by += gap;

	chip->ac = (chip->ac + (up ? by : -by)) & ((chip->in_cgram ? SIM_CGRAM : SIM_DDRAM) - 1);
}

static void set_address(struct sim_chip *chip, bool cgram, u8 address)
{
	if (!cgram && address % line_pitch(chip) >= line_size(chip))
		chip->counts->breaches[SIM_NO_SUCH_ADDRESS]++;

	chip->in_cgram = cgram;
	chip->in_icons = false;
	chip->ac = address;
	chip->dr = *addressed(chip);
}

static void shift_instruction(struct sim_chip *chip, u8 byte)
{
	if (chip->part->family == SIM_WS0010 && (byte & 0x03) == 0x03) {
		chip->dark = (byte & (G_C | PWR)) != PWR;
	} else if (byte & S_C) {
		chip->shift += byte & R_L ? -1 : 1;
	} else {
		step(chip, byte & R_L);
		if (!chip->in_cgram)
			chip->dr = *addressed(chip);
	}
}

static void function_set(struct sim_chip *chip, u8 byte)
{
	/* Only a loss of power gets a WS0010 out of 4-bit mode. */
	if (chip->part->family == SIM_WS0010 && !(chip->function & DL))
		byte &= ~DL;
	/* A chip's own I2C port carries whole bytes, whatever DL is. */
	if (chip->part->family == SIM_AIP31068 || chip->part->family == SIM_ST7032)
		byte |= DL;

	chip->function = byte;
}

static void home(struct sim_chip *chip)
{
	chip->in_cgram = false;
	chip->in_icons = false;
	chip->ac = 0;
	chip->shift = 0;
}

/* Returns whether @byte is one of those that mean something else to an ST7032 with IS set. */
static bool st7032_instruction(struct sim_chip *chip, u8 byte, u64 now)
{
	switch (byte >> 4) {
	case 1: /* Internal OSC Frequency */
		return true;
	case 4: /* Set ICON Address */
		chip->in_icons = true;
		return true;
	case 5: /* Power, ICON and Contrast Control */
		chip->contrast = (chip->contrast & 0x0f) | (byte & 0x03) << 4;
		chip->booster = byte & BON;
		if (chip->booster && chip->part->supply_5v)
			chip->counts->breaches[SIM_MISUSE]++;
		return true;
	case 6: /* Follower Control */
		if (!chip->follower)
			chip->follower_at = now;
		chip->follower = byte & FON;
		return true;
	case 7: /* Contrast Set */
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
		return true;
	default:
		return false;
	}
}

/* Returns how long the instruction takes. */
static u32 instruction(struct sim_chip *chip, u8 byte, u64 now)
{
	bool extended = chip->part->family == SIM_KS0073 && chip->function & RE;
	enum instruction kind = fls(byte);
	u32 slow_ns = chip->part->clear_us * 1000;

	if (chip->part->family == SIM_ST7032 && chip->function & IS &&
	    st7032_instruction(chip, byte, now))
		return exec_ns(chip);

	/* With RE set, the other opcodes reach registers that are not modelled. */
	if (extended && kind != FUNCTION_SET && kind != CLEAR_DISPLAY) {
		if (kind == DISPLAY_CONTROL)
			chip->four_lines = byte & NW;
		return exec_ns(chip);
	}

	switch (kind) {
	case NOTHING:
		break;
	case CLEAR_DISPLAY:
		chip->counts->clears++;
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		chip->entry |= I_D;
		home(chip);
		return slow_ns ?: cycles_ns(chip, chip->part->family == SIM_WS0010 ?
						  WS0010_CLEAR_CYCLES : HOME_CYCLES);
	case RETURN_HOME:
		home(chip);
		return slow_ns ?: cycles_ns(chip, HOME_CYCLES);
	case ENTRY_MODE_SET:
		chip->entry = byte;
		break;
	case DISPLAY_CONTROL:
		if (byte & ~chip->control & SIM_D)
			chip->settle_ns = now - chip->follower_at;
		chip->control = byte;
		break;
	case CURSOR_OR_DISPLAY_SHIFT:
		shift_instruction(chip, byte);
		break;
	case FUNCTION_SET:
		function_set(chip, byte);
		break;
	case SET_CGRAM_ADDRESS:
		set_address(chip, true, byte % SIM_CGRAM);
		break;
	case SET_DDRAM_ADDRESS:
		set_address(chip, false, byte % SIM_DDRAM);
		break;
	}

	return exec_ns(chip);
}

/* After a data access the counter moves tADD, 1.5 cycles, later than BF falls. */
static void end_data_access(struct sim_chip *chip, u64 now)
{
	chip->old_ac = chip->ac;
	step(chip, chip->entry & I_D);
	chip->busy_until = now + exec_ns(chip);
	chip->ac_valid_at = chip->busy_until + cycles_ns(chip, 3) / 2;

	/* The AiP31068 gives 43 us for a write to RAM, which includes that. */
	if (chip->part->family == SIM_AIP31068)
		chip->busy_until = chip->ac_valid_at;
}

static void execute(struct sim_chip *chip, bool rs, u8 byte, u64 now)
{
	chip->counts->writes++;

	if (!rs) {
		chip->ac_valid_at = 0;
		chip->busy_until = now + instruction(chip, byte, now);
		return;
	}

	chip->counts->data_writes++;
	if (!chip->in_icons)
		*addressed(chip) = byte;
	chip->dr = byte;
	if (chip->entry & S && !chip->in_cgram)
		chip->shift += chip->entry & I_D ? 1 : -1;
	end_data_access(chip, now);
}

/*
 * Returns whether this strobe ends a byte. The datasheet does not say what a
 * change of RS or R/W between two nibbles does. The unkindest reading is taken:
 * every strobe flips the phase, and the second says what the pair was.
 */
static bool ends_byte(struct sim_chip *chip)
{
	if (chip->function & DL)
		return true;

	chip->second_nibble = !chip->second_nibble;
	return !chip->second_nibble;
}

static bool refuses(struct sim_chip *chip, u64 rose)
{
	if (rose >= chip->busy_until)
		return false;

	chip->counts->breaches[SIM_WHILE_BUSY]++;
	return true;
}

/* A write strobe that began at @rose has ended. */
void sim_chip_write(struct sim_chip *chip, bool rs, u8 db, u64 rose, u64 now)
{
	if (refuses(chip, rose))
		return;

	chip->zeros = rs || db & 0xf0 ? 0 : chip->zeros + 1;

	/* After five zeros in 4-bit mode, a WS0010 takes the next strobe as a low half. */
	if (chip->part->family == SIM_WS0010 && !(chip->function & DL) &&
	    chip->zeros >= WS0010_SYNC_ZEROS)
		chip->second_nibble = false;

	if (!ends_byte(chip))
		chip->first_nibble = db & 0xf0;
	else
		execute(chip, rs, chip->function & DL ? db : chip->first_nibble | db >> 4, now);
}

/* What the chip puts on DB7 to DB0 when a read strobe begins. */
u8 sim_chip_begin_read(const struct sim_chip *chip, bool rs, u64 now)
{
	u8 byte = chip->dr;

	if (!rs)
		byte = (now < chip->busy_until ? BF : 0) |
		       (now < chip->ac_valid_at ? chip->old_ac : chip->ac);

	return chip->second_nibble ? byte << 4 : byte;
}

void sim_chip_end_read(struct sim_chip *chip, bool rs, u64 rose, u64 now)
{
	if (rs && refuses(chip, rose))
		return;

	chip->zeros = 0;
	if (ends_byte(chip) && rs) {
		end_data_access(chip, now);
		chip->dr = *addressed(chip);
	}
}

/* The state that the internal reset leaves. CGRAM is whatever it came up as. */
void sim_chip_reset(struct sim_chip *chip)
{
	unsigned int i;

	*chip = (struct sim_chip){
		.part = chip->part,
		.counts = chip->counts,
		.function = DL,
		.entry = I_D,
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (i = 0; i < SIM_CGRAM; i++)
		chip->cgram[i] = i * 73 + 41;
}

void sim_chip_power_on(struct sim_chip *chip, u64 now)
{
	sim_chip_reset(chip);
	chip->busy_until = now + (chip->part->family == SIM_ST7032 ? ST7032_RESET_NS : RESET_NS);
}

/* An ST7032 drives its glass through its follower, and 3.3 V is too little without its booster. */
static bool lacks_voltage(const struct sim_chip *chip)
{
	return chip->part->family == SIM_ST7032 &&
	       !(chip->follower && (chip->booster || chip->part->supply_5v));
}

/* The DDRAM address that is driven at a place on the glass, or -1 for none. */
int sim_chip_scan(const struct sim_chip *chip, unsigned int line, unsigned int position)
{
	int size = line_size(chip);

	if (!(chip->control & SIM_D) || chip->dark || lacks_voltage(chip) || line >= lines(chip))
		return -1;

	return line * line_pitch(chip) + (position + chip->shift % size + size) % size;
}

/* The picture of a code below SIM_CGRAM_CODES. Rows that the font lacks are left alone. */
void sim_chip_pixels(const struct sim_chip *chip, u8 code, u8 pixels[SIM_PIXEL_ROWS])
{
	bool tall = chip->part->family != SIM_KS0073 && chip->part->family != SIM_ST7032 &&
		    (chip->function & (N | F)) == F;
	const u8 *rows = chip->cgram + (tall ? (code >> 1 & 3) * 16 : (code & 7) * 8);
	unsigned int row;

	for (row = 0; row < (tall ? 11 : 8); row++)
		pixels[row] = chip->part->six_glyphs && (code & 7) >= 6 ? 0x15 : rows[row] & 0x1f;
}
