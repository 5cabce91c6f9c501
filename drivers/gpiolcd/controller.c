// SPDX-License-Identifier: GPL-2.0
/* Instructions for one chip, and when it is ready for them. */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "controller.h"

/* At the slowest oscillator, 190 kHz. */
#define T_EXEC_US		62	/* 37 us at 270 kHz plus tADD; a KS0066's 43 us */
#define T_HOME_US		2350	/* Clear and Home: up to 1.64 ms at 270 kHz */

#define T_POWER_ON_US		50000	/* over 40 ms after VCC reaches 2.7 V */
#define T_WAKE_FIRST_US		4500	/* over 4.1 ms after the first Function Set */
#define T_WAKE_NEXT_US		150	/* over 100 us after the second */

static void expect(struct gpiolcd_controller *ctl, unsigned int us)
{
	ctl->ready_at = ktime_add_ns(ktime_get(), us * ctl->config->delay_percent * 10);
}

static void wait_ready(struct gpiolcd_controller *ctl)
{
	while (ktime_before(ktime_get(), ctl->ready_at)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&ctl->ready_at, HRTIMER_MODE_ABS);
	}
}

static int send(struct gpiolcd_controller *ctl, enum gpiolcd_register reg, u8 value)
{
	int ret;

	wait_ready(ctl);
	ret = gpiolcd_bus_write(ctl->bus, ctl->index, reg, value);
	expect(ctl, reg == GPIOLCD_INSTRUCTION && value < HD44780_ENTRY ? T_HOME_US : T_EXEC_US);
	return ret;
}

int gpiolcd_controller_command(struct gpiolcd_controller *ctl, u8 instruction)
{
	return send(ctl, GPIOLCD_INSTRUCTION, instruction);
}

int gpiolcd_controller_seek(struct gpiolcd_controller *ctl, u8 location)
{
	if (ctl->location == location)
		return 0;

	ctl->location = location;
	return gpiolcd_controller_command(ctl, location);
}

int gpiolcd_controller_write(struct gpiolcd_controller *ctl, u8 location, u8 value)
{
	int ret = gpiolcd_controller_seek(ctl, location);

	if (ret)
		return ret;

	ctl->location = location == HD44780_DDRAM - 1 ? GPIOLCD_UNKNOWN : location + 1;
	return send(ctl, GPIOLCD_DATA, value);
}

int gpiolcd_controller_raw(struct gpiolcd_controller *ctl, enum gpiolcd_register reg, u8 value)
{
	ctl->location = GPIOLCD_UNKNOWN;
	return send(ctl, reg, value);
}

static int strobe(struct gpiolcd_controller *ctl, u8 value, unsigned int us)
{
	int ret;

	wait_ready(ctl);
	ret = gpiolcd_bus_strobe(ctl->bus, ctl->index, GPIOLCD_INSTRUCTION, value);
	expect(ctl, us);
	return ret;
}

/* Initialise by instruction, from any state. Leaves the display blank and off. */
int gpiolcd_controller_start(struct gpiolcd_controller *ctl)
{
	const u8 wake = HD44780_FUNCTION | HD44780_FUNCTION_8BIT;
	u8 function = ctl->bus->width == 8 ? wake : HD44780_FUNCTION;

	if (ctl->config->layout.lines > 1)
		function |= HD44780_FUNCTION_2LINES;

	expect(ctl, T_POWER_ON_US);
	ctl->location = HD44780_DDRAM;

	return strobe(ctl, wake, T_WAKE_FIRST_US) ?:
	       strobe(ctl, wake, T_WAKE_NEXT_US) ?:
	       strobe(ctl, wake, T_WAKE_NEXT_US) ?:
	       strobe(ctl, function, T_WAKE_NEXT_US) ?:
	       gpiolcd_controller_command(ctl, function) ?:
	       gpiolcd_controller_command(ctl, HD44780_CONTROL) ?:
	       gpiolcd_controller_command(ctl, HD44780_CLEAR) ?:
	       gpiolcd_controller_command(ctl, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}
