// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the module's place on a kernel that lacks configfs, or that it does not compile for. DKMS
 * would otherwise miss a module, and drop the driver too.
 */

#include <linux/module.h>

static int __init unavailable_init(void)
{
	pr_err("gpiolcd-configfs: %s\n", IS_ENABLED(CONFIG_CONFIGFS_FS) ?
	       "does not compile for this kernel; see DKMS's make.log" :
	       "this kernel lacks CONFIG_CONFIGFS_FS");
	return -EOPNOTSUPP;
}
module_init(unavailable_init);

MODULE_DESCRIPTION("Says that gpiolcd displays cannot be described through configfs");
MODULE_LICENSE("GPL");
