// SPDX-License-Identifier: GPL-2.0
/* Takes the module's place on a kernel without configfs, where DKMS would miss it and fail. */

#include <linux/module.h>

static int __init unavailable_init(void)
{
	pr_err("gpiolcd-configfs: this kernel lacks CONFIG_CONFIGFS_FS\n");
	return -EOPNOTSUPP;
}
module_init(unavailable_init);

MODULE_DESCRIPTION("Says that gpiolcd displays cannot be described through configfs");
MODULE_LICENSE("GPL");
