# SPDX-License-Identifier: GPL-2.0
# Builds the test programs that are not in the kselftest collection, gpiolcd/. The scripts
# beside this file call it, and set O, CROSS, CROSS32 and KSELFTEST.

GUEST := $(patsubst %.c,$(O)/%,$(wildcard guest/*.c)) \
	$(patsubst %.dtso,$(O)/%.dtbo,$(wildcard guest/*.dtso)) $(O)/guest/abi32 $(O)/guest/ioctl32

.PHONY: all overlays
.SECONDARY:
all: $(GUEST) $(O)/host/replay

# What each of the host's tests needs.
$(patsubst host/test-%.c,for-%,$(wildcard host/test-*.c)): for-%: $(O)/host/test-%
for-curses: $(O)/host/terminfo/g/gpiolcd
for-doctor for-etc for-options for-setup: $(O)/host/lcdctl overlays
for-building for-harmless:
for-musl: $(O)/musl/lcdctl overlays
for-overlays: overlays $(O)/host/describe-line
for-schema: overlays $(O)/host/list-schema
for-python: $(O)/host/count-cells

overlays:
	$(MAKE) -C .. O=$(O) overlays

$(O)/host/terminfo/g/gpiolcd: ../tools/gpiolcd.terminfo
	$(MAKE) -C ../tools O=$(O)/host $@

# The makefile of the tools knows when this is out of date.
.PHONY: $(O)/host/lcdctl
$(O)/host/lcdctl:
	$(MAKE) -C ../tools O=$(O)/host "CFLAGS=-O0 -Werror $(SANITIZE)" \
		"LDFLAGS=-no-pie -static-libasan -static-libubsan" $@

# Debian's musl has no headers of the kernel, and must not see those of glibc.
.PHONY: $(O)/musl/lcdctl
$(O)/musl/lcdctl:
	mkdir -p $(O)/musl/include
	ln -sf /usr/include/linux /usr/include/asm-generic \
		/usr/include/$(shell gcc -print-multiarch)/asm $(O)/musl/include
	$(MAKE) -C ../tools O=$(O)/musl CC=musl-gcc "CFLAGS=-O0 -Werror" \
		"CPPFLAGS=-idirafter $(O)/musl/include"

TOP := ..
SHIM_DIR := $(O)/shim
include flags.mk
FLAGS += -Werror

# These programs have the guest to themselves, and load and unload modules as they please.
LIB := $(filter-out lib/collection.c,$(wildcard lib/*.c))
GUEST_LIB := $(LIB:%.c=$(O)/obj/guest/%.o)

$(O)/obj/guest/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CROSS)gcc $(FLAGS) -c -o $@ $<

$(O)/guest/%: $(O)/obj/guest/guest/%.o $(GUEST_LIB)
	@mkdir -p $(@D)
	$(CROSS)gcc -static -s -o $@ $^

# A suite of the collection as a 32-bit program.
$(O)/guest/%32: gpiolcd/%.c $(LIB) $(HEADERS)
	@mkdir -p $(@D)
	$(CROSS32)gcc $(FLAGS) -static -s -o $@ $(filter %.c,$^)

# A suite of the collection that runs by itself, for a guest that has no use for the rest.
$(O)/guest/alone-%: $(O)/obj/guest/gpiolcd/%.o $(GUEST_LIB)
	@mkdir -p $(@D)
	$(CROSS)gcc -static -s -o $@ $^

$(O)/bench: $(O)/obj/guest/bench/bench.o $(GUEST_LIB)
	$(CROSS)gcc -static -s -o $@ $^

$(O)/guest/%.dtbo: guest/%.dtso
	@mkdir -p $(@D)
	dtc -q $(if $(filter tree,$*),-@) -I dts -O dtb -o $@ $<

# The parts without I/O: the driver's text, and the simulator's model as its Kbuild names it.
MODEL := $(shell sed -n 's/^gpiolcd-sim-y := //p' ../drivers/sim/Kbuild)
PURE := $(TEXT) $(MODEL:%.o=sim/%.c)
SANITIZE := -g -fsanitize=address,undefined -fno-sanitize-recover=all
HOST_FLAGS := $(SHIM_FLAGS) $(FLAGS) -include common.h $(SANITIZE)
HOST_LIB := $(PURE:%.c=$(O)/obj/host/%.o) $(O)/obj/host/lib/glass.o $(O)/obj/host/lib/stream.o

vpath %.c ../drivers

$(O)/obj/host/%.o: %.c $(HEADERS) | $(SHIM_HEADERS)
	@mkdir -p $(@D)
	gcc $(HOST_FLAGS) -c -o $@ $<

$(O)/obj/host/host/test-bus.o: gpiolcd/bus/lines.c

$(O)/fuzz-text: fuzz/text.c $(TEXT) $(HEADERS) | $(SHIM_HEADERS)
	clang $(HOST_FLAGS) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

LCDCTL := $(TOP)/tools/lcdctl
SPEC := $(wildcard $(LCDCTL)/spec/*.[ch]) $(addprefix $(LCDCTL)/text/,buffer.c names.c) \
	$(RULES:%=gpiolcd/%)
# The end of an empty list is NULL + 0 there, which only clang objects to.
$(O)/fuzz-config: fuzz/config.c $(SPEC) $(LCDCTL)/store/store.h \
		$(addprefix $(LCDCTL)/store/,bootconfig.c edit.c filters.c header.c) | $(SHIM_HEADERS)
	clang $(HOST_FLAGS) -std=gnu2x -I$(LCDCTL) -fsanitize=fuzzer \
		-fno-sanitize=pointer-overflow -o $@ $(filter %.c,$^)

$(O)/host/count-cells: host/count-cells.c $(HOST_LIB) $(wildcard $(LCDCTL)/*/*.h) \
		$(addprefix $(LCDCTL)/,system/input.c text/basics.c text/cells.c)
	@mkdir -p $(@D)
	gcc $(HOST_FLAGS) -I$(LCDCTL) -o $@ $(filter-out %.h,$^)

$(O)/host/describe-line $(O)/host/list-schema: $(O)/host/%: host/%.c $(SPEC) \
		$(LCDCTL)/text/basics.c | $(SHIM_HEADERS)
	@mkdir -p $(@D)
	gcc $(SHIM_FLAGS) $(FLAGS) -I$(LCDCTL) -o $@ $(filter %.c,$^)

LIBS_test-vterm := -lvterm
LIBS_test-curses := -lncursesw

$(O)/host/%: $(O)/obj/host/host/%.o $(HOST_LIB)
	@mkdir -p $(@D)
	gcc $(HOST_FLAGS) -o $@ $^ $(LIBS_$*)
