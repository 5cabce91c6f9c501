// SPDX-License-Identifier: GPL-2.0
/* Keeps an overlay applied for as long as it is loaded, as the Pi's dtoverlay command can. */

#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/vmalloc.h>

static char *path = "";
module_param(path, charp, 0);
MODULE_PARM_DESC(path, "the .dtbo file");

static int changeset;

static int __init loader_init(void)
{
	void *blob = NULL;
	ssize_t size;
	int ret;

	size = kernel_read_file_from_path(path, 0, &blob, INT_MAX, NULL, READING_UNKNOWN);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(blob, size, &changeset, NULL);
	if (ret)
		of_overlay_remove(&changeset);

	vfree(blob);
	return ret;
}
module_init(loader_init);

static void __exit loader_exit(void)
{
	WARN_ON(of_overlay_remove(&changeset));
}
module_exit(loader_exit);

MODULE_DESCRIPTION("Applies a device tree overlay, for gpiolcd's tests");
MODULE_LICENSE("GPL");
