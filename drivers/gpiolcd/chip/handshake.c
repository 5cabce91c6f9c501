// SPDX-License-Identifier: GPL-2.0
/*
 * Brings a chip into step from any state: 8-bit mode, 4-bit mode, or half-way
 * through a byte. Every strobe may end an instruction, so each has its wait.
 */

#include "handshake.h"

#define T_POWER_ON_US		50000		/* over 40 ms after VCC reaches 2.7 V */
#define T_WS0010_POWER_ON_US	500000
#define T_ST7032_SETTLE_US	200000		/* until its voltage is stable */
#define T_WAKE_FIRST_US		T_HOME_US	/* over 4.1 ms after the first Function Set */
#define T_WAKE_NEXT_US		T_SLOW_EXEC_US	/* over 100 us after the second */

#define WAKE_STROBES		3
#define WS0010_SYNC_STROBES	5
#define WAKE			(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)

static u8 handshake_function_set(const struct gpiolcd_chip *chip)
{
	const struct gpiolcd_layout *layout = chip->counter.layout;
	u8 function = chip->ready.bus->width == 8 ? WAKE : HD44780_FUNCTION;

	if (layout->lines > 1)
		function |= HD44780_FUNCTION_2LINES;
	if (layout->geo.tall_font)
		function |= HD44780_FUNCTION_5X10;
	if (gpiolcd_chip_is(chip, GPIOLCD_WS0010) &&
	    chip->ready.settings->rom == GPIOLCD_ROM_CYRILLIC)
		function |= WS0010_FUNCTION_RUSSIAN;

	return function;
}

/*
 * Bring the chip into 8-bit mode from any state, as the datasheet says. If it was waiting for
 * half a byte, the first strobe may complete a slow Return Home.
 */
static int handshake_wake(struct gpiolcd_chip *chip)
{
	u8 value = handshake_function_set(chip) | WAKE;
	int i, ret = 0;

	for (i = 0; !ret && i < WAKE_STROBES; i++)
		ret = gpiolcd_chip_strobe(chip, value, i ? T_WAKE_NEXT_US : T_WAKE_FIRST_US);

	return ret;
}

/*
 * A WS0010 ignores the datasheet's sequence. It takes five zero nibbles instead, and then
 * expects the low half of a byte.
 */
static int handshake_wake_ws0010(struct gpiolcd_chip *chip)
{
	int i, ret = 0;

	for (i = 0; !ret && i < WS0010_SYNC_STROBES; i++)
		ret = gpiolcd_chip_strobe(chip, WS0010_NOP, T_WAKE_NEXT_US);

	return ret;
}

/*
 * On four lines, the datasheet's nibbles 3, 3, 3, 2 take a healthy chip through
 * 8-bit mode. There it reads its line count from pins that are not wired, and
 * the second row blinks. So this sends 8, 3, 8, 3, 8, 3, 8, and the caller the 2.
 *
 * A chip that is in step pairs them as 83 and 82, which only set an address.
 * One that is out of step pairs them as 38, and goes to 8-bit mode. To a chip
 * in 8-bit mode the 8s are addresses, and the rest is the datasheet's sequence.
 */
static int handshake_wake_without_flicker(struct gpiolcd_chip *chip)
{
	int i, ret = 0;

	for (i = 0; !ret && i < WAKE_STROBES; i++)
		ret = gpiolcd_chip_strobe(chip, HD44780_DDRAM, T_WAKE_NEXT_US) ?:
		      gpiolcd_chip_strobe(chip, WAKE, T_WAKE_NEXT_US);

	return ret ?: gpiolcd_chip_strobe(chip, HD44780_DDRAM, T_WAKE_NEXT_US);
}

/* An ST7032 makes the voltage for the liquid crystal itself, and is blank until told to. */
static int handshake_power_st7032(struct gpiolcd_chip *chip, u8 function)
{
	const struct gpiolcd_settings *settings = chip->ready.settings;
	u8 power = ST7032_POWER | (settings->supply_5v ? 0 : ST7032_POWER_BOOSTER);

	return gpiolcd_chip_command(chip, function | ST7032_FUNCTION_EXTENDED) ?:
	       gpiolcd_chip_command(chip, ST7032_OSCILLATOR) ?:
	       gpiolcd_chip_command(chip, ST7032_CONTRAST | (settings->contrast & 0x0f)) ?:
	       gpiolcd_chip_command(chip, power | settings->contrast >> 4) ?:
	       gpiolcd_chip_command(chip, ST7032_FOLLOWER) ?:
	       gpiolcd_chip_command(chip, function);
}

/*
 * Set the bus width and the modes of a chip that has been woken. The busy flag works from the
 * first whole byte on.
 */
static int handshake_configure(struct gpiolcd_chip *chip)
{
	u8 lines = chip->counter.layout->lines == 4 ? KS0073_EXTENDED_4LINES : 0;
	bool ws0010 = gpiolcd_chip_is(chip, GPIOLCD_WS0010);
	u8 function = handshake_function_set(chip);
	int ret;

	/* To a WS0010 in 4-bit mode, this strobe is the low half of a Home. */
	ret = gpiolcd_chip_strobe(chip, function, ws0010 ? T_WS0010_HOME_US : T_WAKE_NEXT_US) ?:
	      gpiolcd_chip_command(chip, function);
	if (ret)
		return ret;

	if (gpiolcd_chip_is(chip, GPIOLCD_KS0073))
		return gpiolcd_chip_command(chip, function | KS0073_FUNCTION_RE) ?:
		       gpiolcd_chip_command(chip, KS0073_EXTENDED | lines) ?:
		       gpiolcd_chip_command(chip, function);
	if (gpiolcd_chip_is(chip, GPIOLCD_ST7032))
		return handshake_power_st7032(chip, function);
	if (ws0010)
		return gpiolcd_chip_command(chip, WS0010_MODE | WS0010_MODE_POWER);

	return 0;
}

/* Initialise a chip that may only just have got power. Leaves it blank and off. */
int gpiolcd_handshake_start(struct gpiolcd_chip *chip)
{
	bool ws0010 = gpiolcd_chip_is(chip, GPIOLCD_WS0010);
	int ret;

	gpiolcd_chip_distrust(chip, ws0010 ? T_WS0010_POWER_ON_US : T_POWER_ON_US);

	ret = (ws0010 ? handshake_wake_ws0010(chip) : handshake_wake(chip)) ?:
	      handshake_configure(chip);
	if (ret)
		return ret;

	if (gpiolcd_chip_is(chip, GPIOLCD_ST7032))
		gpiolcd_chip_distrust(chip, T_ST7032_SETTLE_US);

	return gpiolcd_chip_command(chip, HD44780_CONTROL) ?:
	       gpiolcd_chip_command(chip, HD44780_CLEAR) ?:
	       gpiolcd_chip_command(chip, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/*
 * Restore the bus, the modes and the shift. If they were right, nothing changes
 * on the panel. Display Control is left to the caller.
 */
int gpiolcd_handshake_resync(struct gpiolcd_chip *chip)
{
	int ret;

	if (gpiolcd_chip_is(chip, GPIOLCD_WS0010))
		ret = handshake_wake_ws0010(chip);
	else if (chip->ready.bus->width == 8)
		ret = handshake_wake(chip);
	else
		ret = handshake_wake_without_flicker(chip);

	return ret ?: handshake_configure(chip) ?:
	       gpiolcd_chip_command(chip, HD44780_HOME) ?:
	       gpiolcd_chip_command(chip, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}
