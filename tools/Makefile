# SPDX-License-Identifier: GPL-2.0
# Builds lcdctl and the examples into O.

O ?= ../build/tools
VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)

CFLAGS ?= -O2
COMPILE = $(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-D_GNU_SOURCE -DVERSION='"$(VERSION)"' -I../include/uapi -Ilcdctl $(CPPFLAGS) $(CFLAGS)
COMMON := ../include/uapi/linux/gpiolcd.h ../dkms.conf

.PHONY: all
all: $(O)/lcdctl $(patsubst examples/%.c,$(O)/%,$(wildcard examples/*.c))

$(O)/obj/%.o: lcdctl/%.c $(wildcard lcdctl/*.h lcdctl/*/*.h) $(COMMON)
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(O)/lcdctl: $(patsubst lcdctl/%.c,$(O)/obj/%.o,$(wildcard lcdctl/*.c lcdctl/*/*.c))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/%: examples/%.c $(COMMON)
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) -o $@ $<
