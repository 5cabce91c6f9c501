// SPDX-License-Identifier: GPL-2.0
/* lcdctl contrast: sets or prints the contrast of an ST7032. */

#include "contrast.h"
#include "dialog/options.h"
#include "system/display.h"
#include "text/number.h"

void run_contrast(const struct request *request, const struct display *lcd)
{
	if (!(lcd->info.capabilities & GPIOLCD_CAP_CONTRAST))
		errx(EXIT_FAILURE,
		     "%s has no contrast setting; turn its potentiometer, if any", lcd->path);

	if (request->count)
		display_set(lcd, GPIOLCD_SET_CONTRAST,
			    parse_number("the contrast", *request->args, 0, GPIOLCD_CONTRAST_MAX));
	else
		printf("%u\n", display_get(lcd, GPIOLCD_GET_CONTRAST));
}
