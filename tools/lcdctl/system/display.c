// SPDX-License-Identifier: GPL-2.0
/* Talks to the driver, and turns its errors into a cause and a remedy. */

#include <errno.h>
#include <linux/major.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "system.h"

static const char *advise_on_access(const char *path)
{
	struct stat node;

	if (stat(root_path(path), &node) || !node.st_gid || (node.st_mode & 0060) != 0060)
		return "permission denied; use sudo, or make a group gpio, join it and reboot";

	return format("permission denied; run 'sudo usermod -aG gpio $USER' and log in again, %s",
		      "or give a service SupplementaryGroups=gpio");
}

/*
 * Explains why a node cannot be opened although the kernel has its device. @error is ENOENT if
 * the node is not in our /dev, and EPERM if a device policy refuses it. Returns NULL for others.
 */
const char *display_blame_sandbox(const char *path, int error)
{
	if (error == ENOENT)
		return format("%s: the device is there, but not in this program's /dev. %s", path,
			      format("%s BindPaths=%s and DeviceAllow=%s rw",
				     "In a sandbox with PrivateDevices, add", path, path));
	if (error == EPERM)
		return format("%s: a sandbox forbids this device. %s%s rw", path,
			      "In a service, add DeviceAllow=", path);

	return NULL;
}

/* Returns the name of another driver that has a node such as /dev/lcd0, or NULL. */
const char *display_foreign_owner(const char *path)
{
	unsigned int number, wanted;
	const char *list;
	struct stat node;
	char name[64];

	if (!names_match(path, "/dev/lcd[0-9]*") || stat(root_path(path), &node) ||
	    !S_ISCHR(node.st_mode))
		return NULL;

	wanted = major(node.st_rdev) == MISC_MAJOR ? minor(node.st_rdev) : major(node.st_rdev);
	list = file_read(major(node.st_rdev) == MISC_MAJOR ? "/proc/misc" : "/proc/devices", NULL);
	for (; list; list = strchr(list + 1, '\n'))
		if (sscanf(list, "%u %63s", &number, name) == 2 && number == wanted)
			return strcmp(name, "gpiolcd") ? format("%s", name) : NULL;

	return NULL;
}

/* Explains that a node is another driver's. Returns NULL if it is not. */
const char *display_blame_owner(const char *path)
{
	const char *owner = display_foreign_owner(path);

	return !owner ? NULL :
	       format("%s belongs to the driver '%s'. Give your display another number, %s", path,
		      owner, "by adding id=1 to lcdctl setup, and use it with -d 1");
}

static const char *explain(const char *path, int error)
{
	const char *cause;
	struct loan loan;
	struct stat node;
	unsigned int id;

	/* "echo > /dev/lcd0" as root makes a plain file of that name while there is no driver. */
	if (!stat(root_path(path), &node) && S_ISREG(node.st_mode) && !strncmp(path, "/dev/", 5))
		return format("%s is a plain file, made by writing before the driver was there."
			      NEXT_LINE "Run 'sudo rm %s; " RELOAD_DRIVER "', or reboot.",
			      path, path);

	if (error == ENOENT && sscanf(path, "/dev/lcd%u", &id) == 1 && marker_read(id, &loan))
		return format("%s is lent to %s; lcdctl doctor says more", path, loan.borrower);

	switch (error) {
	case ENOENT:
		cause = "no such display; name another with -d, or run lcdctl doctor";
		break;
	case EACCES:
		cause = advise_on_access(path);
		break;
	case EPERM:
	case ENOTTY:
		cause = "not a gpiolcd display; those are /dev/lcd0, /dev/lcd1 and so on";
		break;
	case ENODEV:
	case ENXIO:
		cause = "the display was removed; lcdctl doctor says why";
		break;
	case EOPNOTSUPP:
		cause = "this board cannot do that; lcdctl info says what it has";
		break;
	case ENOSPC:
		cause = "the display has 64 windows already; end some programs that use it";
		break;
	case EIO:
		cause = "the panel does not answer; check its cable, or run lcdctl doctor";
		break;
	default:
		cause = strerror(error);
	}

	return format("%s: %s", path, cause);
}

static void fail(const struct display *lcd)
{
	errx(EXIT_FAILURE, "%s", explain(lcd->path, errno));
}

/* Opens a display, with @flags as for open(). Returns NULL, or what is wrong. */
const char *display_try_open(struct display *lcd, const char *path, int flags)
{
	struct stat node;

	if (display_blame_owner(path))
		return display_blame_owner(path);

	/* O_TRUNC must not empty a file that is named by mistake. */
	if (!stat(root_path(path), &node) && !S_ISCHR(node.st_mode))
		return explain(path, ENOTTY);

	lcd->path = path;
	lcd->fd = open(root_path(path), flags | O_NOCTTY);
	if (lcd->fd < 0) {
		int error = errno;
		bool runs = !strncmp(path, "/dev/lcd", strlen("/dev/lcd")) &&
			    file_exists(format(DISPLAYS "%s", path + strlen("/dev/")));

		return (runs ? display_blame_sandbox(path, error) : NULL) ?: explain(path, error);
	}
	if (ioctl(lcd->fd, GPIOLCD_GET_INFO, &lcd->info))
		return explain(path, errno);

	return NULL;
}

void display_open(struct display *lcd, const char *path, int flags)
{
	const char *fault = display_try_open(lcd, path, flags);

	if (fault)
		errx(EXIT_FAILURE, "%s", fault);
}

void display_call(const struct display *lcd, unsigned long call, void *arg)
{
	if (!ioctl(lcd->fd, call, arg) || outage_excuses(errno))
		return;

	/* The node has answered GPIOLCD_GET_INFO, so it is ours. */
	if (errno == ENOTTY)
		errx(EXIT_FAILURE, "the driver that is loaded is older than lcdctl; reboot");
	fail(lcd);
}

__u32 display_get(const struct display *lcd, unsigned long call)
{
	__u32 value;

	display_call(lcd, call, &value);
	return value;
}

void display_set(const struct display *lcd, unsigned long call, __u32 value)
{
	display_call(lcd, call, &value);
}

/*
 * Writes to the display, or exits. Up to 4096 bytes are never mixed with another program's. A
 * signal handler may call this, though its error message is not safe there.
 */
void display_write(const struct display *lcd, const char *bytes, size_t length)
{
	if (write(lcd->fd, bytes, length) >= 0)
		outage_over();
	else if (!outage_excuses(errno))
		fail(lcd);
}

size_t display_read(const struct display *lcd, char *bytes, size_t size)
{
	ssize_t length = pread(lcd->fd, bytes, size, 0);

	if (length < 0)
		fail(lcd);
	return length;
}

/* Returns the path in /dev of the display that runs on that device in sysfs, or NULL. */
const char *display_on(const char *device)
{
	const char *found = *file_list(format("%s/gpiolcd/lcd*", device));

	return found ? format("/dev/%s", file_name(found)) : NULL;
}

/* Returns the N of /dev/lcdN. */
unsigned int display_id(const struct display *lcd)
{
	struct stat node;

	if (fstat(lcd->fd, &node))
		fail(lcd);
	return minor(node.st_rdev);
}

/* Returns the path of one of the display's files in sysfs. */
const char *display_sysfs(const struct display *lcd, const char *name)
{
	return format(DISPLAYS "lcd%u/%s", display_id(lcd), name);
}

/* Returns the value of GPIOLCD_@name in its uevent, which tells its wiring; or an empty string. */
const char *display_fact(const struct display *lcd, const char *name)
{
	const char *uevent = file_read(display_sysfs(lcd, "uevent"), NULL) ?: "";

	return description_find(uevent, format("GPIOLCD_%s", name)) ?: "";
}

/* Returns whether the display is on an I2C bus, and if so sets @bus and @address. */
bool display_on_i2c(const struct display *lcd, int *bus, unsigned int *address)
{
	const char *device = file_name(file_resolve(display_sysfs(lcd, "device")));

	return sscanf(device, "%d-%x", bus, address) == 2 &&
	       strcmp(display_fact(lcd, "BOARD"), "pins");
}

/* Whether its backlight is made of another driver's LEDs, be they there or not. */
bool display_names_leds(const struct display *lcd)
{
	return file_exists(display_sysfs(lcd, "device/of_node/backlight"));
}

/*
 * Returns the number in one of the display's sysfs files. That is UNSET if the board lacks the
 * setting, or if there is no sysfs, as in some containers.
 */
long display_number(const struct display *lcd, const char *name)
{
	const char *text = file_line(display_sysfs(lcd, ""), name);

	return *text ? atol(text) : UNSET;
}

/* Returns how many glyphs programs have defined. Text cannot use their slots. */
unsigned int display_count_glyphs(const struct display *lcd)
{
	struct gpiolcd_glyph glyph = {};
	unsigned int count = 0;

	for (; glyph.index < lcd->info.glyph_count; glyph.index++) {
		display_call(lcd, GPIOLCD_GET_GLYPH, &glyph);
		count += glyph.flags & GPIOLCD_GLYPH_DEFINED;
	}

	return count;
}

/* Like display_call(), but returns whether it worked. */
bool display_try(const struct display *lcd, unsigned long call, void *arg)
{
	return !ioctl(lcd->fd, call, arg);
}

/* Waits until the panel shows all that was written. Returns false if it cannot be reached. */
bool display_sync(const struct display *lcd)
{
	return !fsync(lcd->fd);
}
