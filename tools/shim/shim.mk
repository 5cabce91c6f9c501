# SPDX-License-Identifier: GPL-2.0
# Lets the driver's parts without I/O build as user programs. kernel.h stands in for the
# kernel's headers, which are made as empty files. Set TOP and SHIM_DIR before including this.

SHIM_HEADERS := $(SHIM_DIR)/compat.h $(patsubst %,$(SHIM_DIR)/linux/%.h,bitmap bitops bits \
	bsearch ctype delay device gpio/consumer kernel ktime minmax string)
SHIM_FLAGS := -I$(SHIM_DIR) -I$(TOP)/tools/shim -I$(TOP)/drivers/gpiolcd \
	-include $(TOP)/tools/shim/kernel.h -Wno-sign-compare

# The driver's files that say which properties it accepts.
RULES := boards/pinmap.c chip/layout.c display/config.c display/property.c display/schema.c

$(SHIM_HEADERS):
	@mkdir -p $(@D)
	@touch $@
