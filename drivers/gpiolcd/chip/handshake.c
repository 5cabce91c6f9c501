// SPDX-License-Identifier: GPL-2.0
/*
 * Brings a chip into step from any state: 8-bit mode, 4-bit mode, or half-way
 * through a byte. Every strobe may end an instruction, so each has its wait.
 */

#include "chip.h"

#define T_POWER_ON_US		50000	/* over 40 ms after VCC reaches 2.7 V */
#define T_WS0010_POWER_ON_US	500000
#define T_WAKE_FIRST_US		T_HOME_US	/* over 4.1 ms after the first Function Set */
#define T_WAKE_NEXT_US		150	/* over 100 us after the second */

#define WAKE_STROBES		3
#define WS0010_SYNC_STROBES	5
#define WAKE			(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)

static bool is_family(const struct gpiolcd_controller *ctl, enum gpiolcd_family family)
{
	return ctl->config->layout.geo.family == family;
}

static u8 function_set(const struct gpiolcd_controller *ctl)
{
	const struct gpiolcd_config *config = ctl->config;
	u8 function = ctl->bus->width == 8 ? WAKE : HD44780_FUNCTION;

	if (config->layout.lines > 1)
		function |= HD44780_FUNCTION_2LINES;
	if (config->layout.geo.tall_font)
		function |= HD44780_FUNCTION_5X10;
	if (is_family(ctl, GPIOLCD_WS0010) && config->rom == GPIOLCD_ROM_CYRILLIC)
		function |= WS0010_FUNCTION_RUSSIAN;

	return function;
}

static int strobe(struct gpiolcd_controller *ctl, u8 value, unsigned int us)
{
	int ret;

	ctl->blind = true;
	gpiolcd_ready_wait(ctl, false);
	ret = gpiolcd_bus_strobe(ctl->bus, ctl->index, GPIOLCD_INSTRUCTION, value);
	gpiolcd_ready_expect_blind(ctl, us);
	return ret;
}

/* The datasheet's way to 8-bit mode. The first strobe may complete a Home. */
static int wake(struct gpiolcd_controller *ctl)
{
	u8 value = function_set(ctl) | WAKE;
	int i, ret = 0;

	for (i = 0; !ret && i < WAKE_STROBES; i++)
		ret = strobe(ctl, value, i ? T_WAKE_NEXT_US : T_WAKE_FIRST_US);

	return ret;
}

/* A WS0010 ignores that, and counts zeros instead. */
static int wake_ws0010(struct gpiolcd_controller *ctl)
{
	int i, ret = 0;

	for (i = 0; !ret && i < WS0010_SYNC_STROBES; i++)
		ret = strobe(ctl, WS0010_NOP, T_WAKE_NEXT_US);

	return ret;
}

/*
 * On four lines the datasheet's 3, 3, 3, 2 takes a healthy chip through 8-bit
 * mode, where it reads its line count from pins that are not wired, and the
 * second row blinks. With an 8 before each nibble, a chip that is in step only
 * gets addresses. One that is out of step pairs them as 38 and goes to 8-bit
 * mode, and to one in 8-bit mode the 8s are addresses again.
 */
static int wake_unseen(struct gpiolcd_controller *ctl)
{
	int i, ret = 0;

	for (i = 0; !ret && i < WAKE_STROBES; i++)
		ret = strobe(ctl, HD44780_DDRAM, T_WAKE_NEXT_US) ?:
		      strobe(ctl, WAKE, T_WAKE_NEXT_US);

	return ret ?: strobe(ctl, HD44780_DDRAM, T_WAKE_NEXT_US);
}

/* After any of the above. The busy flag works from the first whole byte on. */
static int configure(struct gpiolcd_controller *ctl)
{
	u8 lines = ctl->config->layout.lines == 4 ? KS0073_EXTENDED_4LINES : 0;
	u8 function = function_set(ctl);
	int ret;

	/* After its zeros, a WS0010 in 4-bit mode takes this strobe as the low half of a Home. */
	ret = strobe(ctl, function,
		     is_family(ctl, GPIOLCD_WS0010) ? T_WS0010_HOME_US : T_WAKE_NEXT_US) ?:
	      gpiolcd_controller_command(ctl, function);
	if (ret)
		return ret;

	if (is_family(ctl, GPIOLCD_KS0073))
		return gpiolcd_controller_command(ctl, function | KS0073_FUNCTION_RE) ?:
		       gpiolcd_controller_command(ctl, KS0073_EXTENDED | lines) ?:
		       gpiolcd_controller_command(ctl, function);
	if (is_family(ctl, GPIOLCD_WS0010))
		return gpiolcd_controller_command(ctl, WS0010_MODE | WS0010_MODE_POWER);

	return 0;
}

/* The bus may be out of step, and the flag with it. A slow chip may still be busy. */
void gpiolcd_controller_distrust(struct gpiolcd_controller *ctl)
{
	gpiolcd_ready_expect_blind(ctl, T_WAKE_NEXT_US);
}

/* Initialise a chip that may only just have got power. Leaves it blank and off. */
int gpiolcd_controller_start(struct gpiolcd_controller *ctl)
{
	bool ws0010 = is_family(ctl, GPIOLCD_WS0010);

	gpiolcd_ready_expect_blind(ctl, ws0010 ? T_WS0010_POWER_ON_US : T_POWER_ON_US);

	return (ws0010 ? wake_ws0010(ctl) : wake(ctl)) ?:
	       configure(ctl) ?:
	       gpiolcd_controller_command(ctl, HD44780_CONTROL) ?:
	       gpiolcd_controller_command(ctl, HD44780_CLEAR) ?:
	       gpiolcd_controller_command(ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/* Restore the bus, modes and shift, unseen if they were right. Display Control is not set. */
int gpiolcd_controller_resync(struct gpiolcd_controller *ctl)
{
	int ret;

	if (is_family(ctl, GPIOLCD_WS0010))
		ret = wake_ws0010(ctl);
	else
		ret = ctl->bus->width == 8 ? wake(ctl) : wake_unseen(ctl);

	return ret ?: configure(ctl) ?:
	       gpiolcd_controller_command(ctl, HD44780_HOME) ?:
	       gpiolcd_controller_command(ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}
