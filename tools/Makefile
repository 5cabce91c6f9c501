# SPDX-License-Identifier: GPL-2.0
# Builds lcdctl and the examples into O.

O ?= ../build/tools
VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)

CFLAGS ?= -O2
BUILD = $(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-D_GNU_SOURCE -DVERSION='"$(VERSION)"' \
	-I../include/uapi -Ilcdctl $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)
COMMON := ../include/uapi/linux/gpiolcd.h ../dkms.conf

.PHONY: all
all: $(O)/lcdctl $(patsubst examples/%.c,$(O)/%,$(wildcard examples/*.c))

$(O)/lcdctl: $(wildcard lcdctl/*.[ch] lcdctl/*/*.[ch]) $(COMMON) | $(O)
	$(BUILD)

$(O)/%: examples/%.c $(COMMON) | $(O)
	$(BUILD)

$(O):
	mkdir -p $@
