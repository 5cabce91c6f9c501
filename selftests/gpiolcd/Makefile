# SPDX-License-Identifier: GPL-2.0
# The kselftest collection: the suites that need only the simulator, and are safe beside a
# real display. KSELFTEST is tools/testing/selftests in the source of Linux 6.12 or later.

TEST_GEN_PROGS := $(basename $(wildcard *.c))

include $(KSELFTEST)/lib.mk

TOP := ../..
SHIM_DIR := $(OUTPUT)/obj/shim
include ../flags.mk

CFLAGS += $(FLAGS)
LOCAL_HDRS += $(HEADERS)
EXTRA_CLEAN := $(OUTPUT)/obj

$(TEST_GEN_PROGS): $(patsubst ../%.c,$(OUTPUT)/obj/%.o,$(wildcard ../lib/*.c))

$(OUTPUT)/obj/lib/%.o: ../lib/%.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

# This suite compares the panel with a second copy of the driver's text.
$(OUTPUT)/random: private CFLAGS += -I$(SHIM_DIR)
$(OUTPUT)/random: $(TEXT:%.c=$(OUTPUT)/obj/%.o)

$(OUTPUT)/obj/gpiolcd/%.o: $(TOP)/drivers/gpiolcd/%.c $(HEADERS) | $(SHIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(SHIM_FLAGS) $(CFLAGS) -c -o $@ $<
