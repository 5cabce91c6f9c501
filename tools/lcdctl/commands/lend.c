// SPDX-License-Identifier: GPL-2.0
/* lcdctl lend: gives the panel's bus or pins to a program that drives it by itself. */

#include "commands.h"

static void refuse_if_in_use(const struct display *lcd)
{
	size_t count, i;
	const struct user *users = users_list(lcd, &count);
	const char *names = "";

	for (i = 0; i < count; i++)
		if (!i || users[i].pid != users[i - 1].pid)
			names = format("%s\n  %s, process %d", names, users[i].name, users[i].pid);

	if (*names)
		errx(EXIT_FAILURE, "these programs have %s open, and would lose it:%s\n%s",
		     lcd->path, names, "Stop them, or add --yes.");
}

/* Returns the node through which a program reaches the display's bus or pins, or NULL. */
static const char *offer_hardware(const struct display *lcd)
{
	unsigned int address;
	int bus;

	if (!display_on_i2c(lcd, &bus, &address))
		return gpio_node_of(display_fact(lcd, "GPIO_CHIP"));

	if (!file_exists("/sys/class/i2c-dev")) {
		program_run("modprobe", "-q", "i2c-dev", NULL);
		program_await_udev();
	}

	return format("/dev/i2c-%d", bus);
}

void run_lend(const struct request *request, const struct display *unused)
{
	struct display lcd;
	unsigned int id;
	bool is_back;
	int status;

	if (!root_is_ours())
		errx(EXIT_FAILURE, "lend needs root: run it with sudo");
	/* A display that is lent has no node to open. */
	if (sscanf(request->device, "/dev/lcd%u", &id) == 1 && id < GPIOLCD_MAX_DISPLAYS) {
		lock_display(id);
		loan_recover(id);
	}

	display_open(&lcd, request->device, O_RDONLY);
	lock_display(display_id(&lcd));
	if (!request->yes)
		refuse_if_in_use(&lcd);

	status = loan_run(&lcd, request->args, offer_hardware(&lcd), &is_back);
	if (!is_back)
		errx(status ?: EXIT_FAILURE, "%s is not back yet. It will be once %s, %s",
		     request->device, "the hardware is there and free",
		     format("and all that %s has started has ended.", request->args[0]));
	program_await_udev();
	exit(status);
}
