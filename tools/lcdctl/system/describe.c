// SPDX-License-Identifier: GPL-2.0
/* Starts and stops displays through configfs. Each of ours is a directory lcdctl-ID there. */

#include <errno.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <syslog.h>
#include <unistd.h>

#include "system.h"

#define CONFIGFS	"/sys/kernel/config"
#define DESCRIPTIONS	CONFIGFS "/gpiolcd"
#define MOUNT_MS	3000

static const char *directory(unsigned int id)
{
	return format(DESCRIPTIONS "/lcdctl-%u", id);
}

static bool store(unsigned int id, const char *name, const char *text)
{
	return file_store(format("%s/%s", directory(id), name), text);
}

/* Loads the modules, and mounts configfs. Returns NULL, or why displays cannot be described. */
const char *describe_prepare(void)
{
	int waited;

	if (!file_exists("/sys/module/gpiolcd") && !program_run("modprobe", "gpiolcd", NULL))
		errx(EXIT_FAILURE, "the driver cannot be loaded; lcdctl doctor says more");
	if (!file_exists("/sys/module/gpiolcd_configfs") &&
	    !program_run("modprobe", "gpiolcd-configfs", NULL))
		return "the module gpiolcd-configfs cannot be loaded; dmesg says why";

	/* A program that udev has started may not mount anything, but systemd is about to. */
	for (waited = 0; !file_exists(DESCRIPTIONS); waited += 50) {
		if (waited > MOUNT_MS)
			return "configfs cannot be mounted on " CONFIGFS;
		if (mount("configfs", root_path(CONFIGFS), "configfs", 0, NULL))
			sleep_ms(50);
	}

	return NULL;
}

/* Returns the name of the display's device in sysfs, or NULL if it is not running. */
const char *describe_device(unsigned int id)
{
	const char *name = file_line(directory(id), "dev_name");

	return *name ? name : NULL;
}

/* Returns the description of the display, or NULL if it is not running. */
const char *describe_text(unsigned int id)
{
	return describe_device(id) ? file_read(format("%s/properties", directory(id)), NULL) :
				     NULL;
}

/*
 * Returns the errors that our modules have logged since @log, which is /dev/kmsg, was last read.
 * A record there is "PRIORITY,...;TEXT". udev does not allow its programs the call syslog().
 */
static const char *read_complaints(int log)
{
	const char *found = "", *text;
	char record[2048];
	ssize_t length;

	while ((length = read(log, record, sizeof(record) - 1)) > 0) {
		record[length] = 0;
		record[strcspn(record, "\n")] = 0;
		text = strstr(record, ";gpiolcd");
		if (text && atoi(record) <= LOG_ERR)
			found = format("%s" NEXT_LINE "%s", found, text + 1);
	}

	return *found ? format("The kernel says:%s", found) : "'sudo dmesg' may say more.";
}

void describe_stop(unsigned int id)
{
	store(id, "live", "0");
}

/* Starts a display, in place of any with that id. Returns NULL, or why it has not started. */
const char *describe_start(unsigned int id, const char *text)
{
	int log = file_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	const char *fault = NULL;

	if (mkdir(root_path(directory(id)), 0755) && errno != EEXIST)
		err(EXIT_FAILURE, "cannot make %s", directory(id));

	describe_stop(id);
	lseek(log, 0, SEEK_END);
	if (!store(id, "properties", text) || !store(id, "live", "1")) {
		fault = strerror(errno);
		fault = format("%s. %s", fault, read_complaints(log));
	}
	close(log);

	return fault;
}

/* Removes a description, which also stops its display. */
void describe_remove(unsigned int id)
{
	file_remove(directory(id));
}

/* Returns the description that has made that device, ours or someone else's; or NULL. */
const char *describe_text_of(const char *device)
{
	const char **found;

	for (found = file_list(DESCRIPTIONS "/*"); *found; found++)
		if (!strcmp(file_line(*found, "dev_name"), device))
			return file_read(format("%s/properties", *found), NULL);

	return NULL;
}
