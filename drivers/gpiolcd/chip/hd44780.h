/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set of the HD44780 and its relatives. */
#ifndef GPIOLCD_HD44780_H
#define GPIOLCD_HD44780_H

#include <linux/bits.h>

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02

#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		BIT(1)

#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		BIT(2)
#define HD44780_CONTROL_CURSOR		BIT(1)
#define HD44780_CONTROL_BLINK		BIT(0)

#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		BIT(4)
#define HD44780_FUNCTION_2LINES		BIT(3)
#define HD44780_FUNCTION_5X10		BIT(2)

#define HD44780_CGRAM			0x40
#define HD44780_DDRAM			0x80

#define HD44780_BYTES_PER_CODE		8

#define HD44780_STATUS_BUSY		BIT(7)
#define HD44780_STATUS_ADDRESS		GENMASK(6, 0)

/* The KS0073 has no tall font; that bit selects its extended registers. */
#define KS0073_FUNCTION_RE		BIT(2)
#define KS0073_EXTENDED			0x08
#define KS0073_EXTENDED_4LINES		BIT(0)

/* With this bit of Function Set, the ST7032 gives the codes below other meanings. */
#define ST7032_FUNCTION_EXTENDED	BIT(0)
#define ST7032_OSCILLATOR		0x14	/* 1/5 bias, and about 183 frames a second */
#define ST7032_POWER			0x50	/* with the top two bits of the contrast */
#define ST7032_POWER_BOOSTER		BIT(2)
#define ST7032_FOLLOWER			0x6c	/* on, at the ratio that these panels use */
#define ST7032_CONTRAST			0x70	/* with the low four bits of the contrast */

#define WS0010_NOP			0x00
#define WS0010_FUNCTION_RUSSIAN		BIT(1)
#define WS0010_MODE			0x13
#define WS0010_MODE_POWER		BIT(2)

#endif
