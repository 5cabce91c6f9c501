# SPDX-License-Identifier: GPL-2.0
# Builds lcdctl, the driver for LCDproc, the examples and the terminfo entry into O.

TOP := ..
O ?= $(TOP)/build/tools
VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' $(TOP)/dkms.conf)

CFLAGS ?= -O2
COMPILE = $(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-D_GNU_SOURCE -DVERSION='"$(VERSION)"' -I$(TOP)/include/uapi $(CPPFLAGS) $(CFLAGS)
COMMON := $(TOP)/include/uapi/linux/gpiolcd.h $(TOP)/dkms.conf $(O)/compiler

PRODUCTS := $(O)/lcdctl $(O)/gpiolcd.so $(patsubst examples/%.c,$(O)/%,$(wildcard examples/*.c)) \
	$(O)/terminfo/g/gpiolcd

.PHONY: all clean FORCE
all: $(PRODUCTS)

# This file changes with the compiler or its flags, so a cross-build never takes the host's objects.
$(O)/compiler: FORCE
	@mkdir -p $(@D)
	@new='$(subst ',,$(COMPILE) $(LDFLAGS))'; [ "$$new" = "$$(cat $@ 2>/dev/null)" ] || echo "$$new" >$@

SHIM_DIR := $(O)/shim
include shim/shim.mk

# lcdctl has some of the driver's own code, so the two agree on cells and on what is accepted.
SOURCES := $(wildcard lcdctl/*.c lcdctl/*/*.c lib/*.c) \
	$(addprefix text/,charset.c decoder.c escape.c tables.c utf8.c) $(RULES)
HEADERS := $(wildcard lcdctl/*.h lcdctl/*/*.h lib/*.h shim/*.h shim/*/*.h \
	$(TOP)/drivers/gpiolcd/*/*.h)
vpath %.c $(TOP)/drivers/gpiolcd

$(O)/obj/%.o: %.c $(HEADERS) $(COMMON) | $(SHIM_HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) $(SHIM_FLAGS) -I. -Ilcdctl -I$(TOP)/drivers -c -o $@ $<

$(O)/lcdctl: $(SOURCES:%.c=$(O)/obj/%.o)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/gpiolcd.so: $(wildcard lcdproc/*.[ch] lib/*.c) $(addprefix text/,charset.c tables.c utf8.c) \
		$(HEADERS) $(COMMON) | $(SHIM_HEADERS)
	$(COMPILE) $(SHIM_FLAGS) -I. -shared -fPIC -fvisibility=hidden \
		$(filter-out -static,$(LDFLAGS)) -o $@ $(filter %.c,$^)

$(O)/%: examples/%.c $(COMMON)
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) -o $@ $<

$(O)/terminfo/g/gpiolcd: gpiolcd.terminfo
	@mkdir -p $(@D)
	tic -o $(O)/terminfo $<

BUILT := $(PRODUCTS) $(O)/compiler $(SOURCES:%.c=$(O)/obj/%.o) $(SHIM_HEADERS)

# O may hold files of others, so only ours go, and then the folders that this has emptied.
clean:
	@for file in $(BUILT); do [ -d $$file ] || rm -f $$file; done
	@for folder in $(sort $(dir $(BUILT))); do \
		while [ "$${folder#$(O)}" != "$$folder" ] && rmdir "$$folder" 2>/dev/null; do \
			folder=$$(dirname "$$folder"); \
		done; \
	done
