# SPDX-License-Identifier: GPL-2.0
subdir-ccflags-y := -I$(src)/include/uapi -I$(src)/drivers

obj-m += drivers/gpiolcd/ drivers/sim/
