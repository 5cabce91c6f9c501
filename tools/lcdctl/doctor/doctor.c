// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: goes from the module to the panel, and stops where the way is broken. */

#include <unistd.h>

#include "doctor.h"

#define DKMS_KEY	"/var/lib/dkms/mok.pub"
#define UBUNTU_KEY	"/var/lib/shim-signed/mok/MOK.der"

/* Secure Boot locks the kernel down. The file has the mode in brackets: "none [integrity]". */
static bool wants_signed_modules(void)
{
	return !strcmp(file_line("/sys/module/module/parameters", "sig_enforce"), "Y") ||
	       strstr(file_line("/sys/kernel/security", "lockdown"), "none ");
}

static void check_module(void)
{
	if (file_exists("/sys/module/gpiolcd"))
		report_good("the module is loaded");
	else if (wants_signed_modules())
		report_bad("the module is not loaded, and this kernel takes only signed ones",
			   format("Run 'sudo modprobe gpiolcd'. If its key is rejected, run"
				  NEXT_LINE "'sudo mokutil --import %s', and" NEXT_LINE
				  "confirm that on the screen at the next boot.",
				  file_exists(UBUNTU_KEY) ? UBUNTU_KEY : DKMS_KEY));
	else
		report_bad("the module is not loaded",
			   "Run 'sudo modprobe gpiolcd'. If it is not found, install the headers"
			   NEXT_LINE "of this kernel and run 'sudo dkms autoinstall'.");
}

static bool check_node(const struct store *store, struct display *lcd, const char *path)
{
	const char *fault;

	if (!file_exists(path) && file_exists(format(DISPLAYS "%s", file_name(path)))) {
		report_bad("the display is there, but its node has been removed",
			   "Run '" RELOAD_DRIVER "', or reboot.");
		return false;
	}
	if (!file_exists(path)) {
		compare_holders(store);
		backpack_check_expanders(store);
		if (!findings_count())
			report_bad("the node does not exist",
				   "'ls /dev/lcd*' lists the others, and dmesg has the cause.");
		return false;
	}

	fault = display_try_open(lcd, path, O_RDWR);
	if (fault) {
		report_bad("the node cannot be used", fault);
		return false;
	}

	/* A panel that has gone is found out only when something is sent to it. */
	if (!display_sync(lcd) ||
	    (i2c_is_panel_itself(lcd) && !display_try(lcd, GPIOLCD_REINIT, NULL))) {
		backpack_explain_silence(store, lcd);
		return false;
	}

	report_good("the node can be read and written");
	return true;
}

/*
 * Tests the backlight's chip by setting the level that it has already. A level of 0 is not
 * set, since that would end an LED trigger.
 */
static bool light_fails(const struct display *lcd)
{
	__u32 level = display_get(lcd, GPIOLCD_GET_BACKLIGHT);

	return lcd->info.family == GPIOLCD_AIP31068 && level &&
	       !display_try(lcd, GPIOLCD_SET_BACKLIGHT, &level);
}

static void check_backlight(const struct display *lcd)
{
	bool present = lcd->info.capabilities & GPIOLCD_CAP_BACKLIGHT;
	long timeout = display_number(lcd, "backlight_timeout_ms");

	if (!present && display_names_leds(lcd))
		report_bad("the LEDs of the backlight are not there",
			   "The kernel lacks their driver, or the device tree names the wrong"
			   NEXT_LINE "ones. Text works without them.");
	else if (present && light_fails(lcd))
		report_bad("the chip of the backlight does not answer",
			   "Run 'sudo lcdctl setup' with the panel's size, to find the right one."
			   NEXT_LINE "By hand, try rgb=0x60 and rgb=0x62.");
	else if (timeout > 0)
		printf("note     the backlight goes dark %ld ms after the last change\n", timeout);
	else if (present && !display_get(lcd, GPIOLCD_GET_BACKLIGHT))
		report_bad("the backlight is off", "Run 'lcdctl backlight on'.");
}

static void check_windows(const struct display *lcd)
{
	size_t count, i;
	const struct user *users = users_of_windows(lcd, &count);

	for (i = 0; i < count; i++)
		if (!users[i].window.flags)
			printf("note     a window hides what other programs write behind it:%s%s\n",
			       NEXT_LINE, users_describe(&users[i]));
	if (display_number(lcd, "windows") > (long)count)
		puts("note     another user's program has a window; 'sudo lcdctl info' names it");
}

static void check_settings(const struct display *lcd)
{
	long delay = display_number(lcd, "delay_percent");
	unsigned int glyphs = display_count_glyphs(lcd);

	if (!(display_get(lcd, GPIOLCD_GET_DISPLAY) & GPIOLCD_DISPLAY_ON))
		report_bad("a program has switched the display off", "Run 'lcdctl display on'.");
	check_backlight(lcd);
	check_windows(lcd);
	if (glyphs)
		printf("note     programs have taken %u of the %u glyph slots. Accents, bars and"
		       NEXT_LINE
		       "big digits get only the rest; 'lcdctl glyph --release' frees all.\n",
		       glyphs, lcd->info.glyph_count);
	if (delay != UNSET && delay < 100)
		printf("note     delay_percent is %ld; try 100 if characters go missing\n", delay);
}

/*
 * Tests the panel in a window. That goes when the file is closed, even if a signal ends us, so
 * no other program's text is lost.
 */
static void examine_panel(const struct request *request, const struct display *lcd)
{
	__u32 flags = display_get(lcd, GPIOLCD_GET_DISPLAY);
	struct answer answer;

	display_call(lcd, GPIOLCD_SET_WINDOW,
		     &(struct gpiolcd_window){ .priority = GPIOLCD_PRIORITY_MAX });
	memtest_run(lcd);
	if (request->quick)
		return;

	display_set(lcd, GPIOLCD_SET_DISPLAY, GPIOLCD_DISPLAY_ON);
	answer = patterns_ask(lcd);
	if (answer.cause)
		report_bad(answer.cause, answer.remedy);
	if (!(flags & GPIOLCD_DISPLAY_ON))
		display_set(lcd, GPIOLCD_SET_DISPLAY, 0);
}

/* A display that is lent has no node, which would otherwise look like a fault. */
static bool is_lent(const char *path)
{
	unsigned int id;
	struct loan loan;

	if (sscanf(path, "/dev/lcd%u", &id) != 1 || file_exists(path) || !marker_read(id, &loan))
		return false;

	if (loan.is_abandoned)
		report_bad(format("%s was lent to %s, and lcdctl lend was killed", path,
				  loan.borrower), "Run 'sudo lcdctl start', which takes it back.");
	else
		printf("note     %s is lent to %s, and is back when that ends\n", path,
		       loan.borrower);
	return true;
}

void run_doctor(const struct request *request, const struct display *unused)
{
	struct store store;
	struct display lcd;

	if (is_lent(request->device))
		exit(findings_count() ? EXIT_FAILURE : EXIT_SUCCESS);

	store_read(&store);
	compare_etc(&store);
	overlays_check(&store);
	check_module();
	compare_unkept(&store);

	if (check_node(&store, &lcd, request->device)) {
		if (!findings_count())
			compare_firmware(&store, &lcd);
		check_settings(&lcd);
		puts("note     other programs that drive the panel get 'Device or resource busy'."
		     NEXT_LINE "For Python, run 'sudo python3 -m gpiolcd.compat --enable' once."
		     NEXT_LINE "Start any other with 'sudo lcdctl lend PROGRAM'.");
		wiring_list(&lcd);

		ask_catch_signals();
		examine_panel(request, &lcd);
		close(lcd.fd);
	}

	if (findings_count())
		exit(EXIT_FAILURE);
}
