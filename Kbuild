# SPDX-License-Identifier: GPL-2.0
subdir-ccflags-y := -I$(src)/include/uapi

# gpiolcd_have NAME,HEADER,PATTERN: define HAVE_NAME if a line of that kernel header matches.
# The patterns begin where a declaration does, so that a comment cannot match.
gpiolcd_have = $(shell grep -qsE '$(3)' $(srctree)/include/linux/$(2) && echo -DHAVE_$(1))

subdir-ccflags-y += $(call gpiolcd_have,HEX_H,hex.h,^[a-z].* hex_to_bin)
subdir-ccflags-y += $(call gpiolcd_have,I2C_PROBE_NEW,i2c.h,^\s+int .\*probe_new)
subdir-ccflags-y += $(call gpiolcd_have,PWM_APPLY_MIGHT_SLEEP,pwm.h,^int pwm_apply_might_sleep)
subdir-ccflags-y += $(call gpiolcd_have,DEVM_PWMCHIP_ALLOC,pwm.h,^struct .*devm_pwmchip_alloc)
subdir-ccflags-y += $(call gpiolcd_have,PWMCHIP_PARENT,pwm.h,^static .*pwmchip_parent)
subdir-ccflags-y += $(call gpiolcd_have,UEVENT_CONST,device/class.h,^\s+int .\*dev_uevent..const)
subdir-ccflags-y += $(call gpiolcd_have,GPIO_DEVICE,gpio/driver.h,^struct .*gpiod_to_gpio_device)
subdir-ccflags-y += $(call gpiolcd_have,GPIO_SET_RESULT,gpio/driver.h,^\s+int\s+.\*set\b)

obj-m += drivers/gpiolcd/ drivers/configfs/ drivers/sim/
