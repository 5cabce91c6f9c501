/* SPDX-License-Identifier: GPL-2.0 */
/* What the properties of a display say about its backlight. */
#ifndef GPIOLCD_BACKLIGHT_SETTINGS_H
#define GPIOLCD_BACKLIGHT_SETTINGS_H

#include <linux/types.h>

/* The child of a display's node that names LEDs of another driver. */
#define GPIOLCD_LEDS_NODE	"backlight"

enum gpiolcd_backlight_kind {
	GPIOLCD_BACKLIGHT_NONE,
	GPIOLCD_BACKLIGHT_PIN,
	GPIOLCD_BACKLIGHT_PWM,
	GPIOLCD_BACKLIGHT_CHIP,
	GPIOLCD_BACKLIGHT_LEDS,
};

/* The LED chips that we drive ourselves. */
enum gpiolcd_light {
	GPIOLCD_LIGHT_SN3193,
	GPIOLCD_LIGHT_SGM31323,
	GPIOLCD_LIGHT_DFROBOT,
	GPIOLCD_LIGHT_PCA9633,
	GPIOLCD_LIGHT_RGB,	/* a PCA9633 with three colours */
};

/* What starts the time-out again, other than setting the backlight. */
enum gpiolcd_backlight_wake {
	GPIOLCD_WAKE_CHANGE,	/* a change on the panel */
	GPIOLCD_WAKE_MANUAL,	/* nothing */
};

/**
 * struct gpiolcd_backlight_config - the settings of a backlight
 * @kind: the hardware that lights the panel
 * @light: which LED chip that is, if it is one
 * @chip_name: the name of that chip, for the log
 * @address: the address of that chip, or 0 for its usual one
 * @off: it starts dark
 * @timeout_ms: it goes dark after this long, unless this is 0
 * @wake: what starts that time again
 */
struct gpiolcd_backlight_config {
	enum gpiolcd_backlight_kind kind;
	enum gpiolcd_light light;
	const char *chip_name;
	u32 address;
	bool off;
	u32 timeout_ms;
	enum gpiolcd_backlight_wake wake;
};

#endif
