// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the simulator's place on a kernel that it does not compile for. DKMS
 * would otherwise miss a module, drop the driver too, and fail the kernel's upgrade.
 */

#include <linux/module.h>

static int __init sim_unavailable_init(void)
{
	pr_err("gpiolcd-sim: does not compile for this kernel; see DKMS's make.log\n");
	return -EOPNOTSUPP;
}
module_init(sim_unavailable_init);

MODULE_DESCRIPTION("Says that the simulated HD44780 panel is unavailable");
MODULE_LICENSE("GPL");
