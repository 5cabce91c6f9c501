# SPDX-License-Identifier: GPL-2.0
# What all the test programs are built with. Set TOP, SHIM_DIR and KSELFTEST before including this.

FLAGS := -std=gnu11 -O2 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -D_GNU_SOURCE= -isystem $(KSELFTEST) \
	$(addprefix -I$(TOP)/,include/uapi selftests/lib drivers drivers/gpiolcd)
HEADERS := $(wildcard $(addprefix $(TOP)/,include/uapi/linux/*.h drivers/*/*.h drivers/*/*/*.h \
	selftests/*/*.h tools/shim/*.h selftests/flags.mk))

# The driver's parts without I/O, as paths below drivers/.
TEXT := $(patsubst $(TOP)/drivers/%,%,$(wildcard $(TOP)/drivers/gpiolcd/text/*.c)) \
	gpiolcd/chip/layout.c

include $(TOP)/tools/shim/shim.mk
