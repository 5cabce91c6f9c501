# SPDX-License-Identifier: GPL-2.0
# Builds the test programs. The scripts beside this file call it, and set O,
# CROSS, CROSS32 and KSELFTEST.

FLAGS := -std=gnu11 -O2 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -Werror -D_GNU_SOURCE \
	-I../include/uapi -Ilib -I../drivers -I../drivers/gpiolcd -isystem $(KSELFTEST)
HEADERS := $(wildcard ../include/uapi/linux/*.h ../drivers/*/*.h ../drivers/*/*/*.h */*.h) Makefile

GUEST := $(patsubst %.c,$(O)/%,$(wildcard guest/*.c)) \
	$(patsubst %.dtso,$(O)/%.dtbo,$(wildcard guest/*.dtso)) $(O)/guest/abi32 $(O)/guest/ioctl32
HOST := $(patsubst %.c,$(O)/%,$(wildcard host/test-*.c)) $(O)/host/replay

.PHONY: all
.SECONDARY:
all: $(GUEST) $(HOST) $(O)/bench

GUEST_LIB := $(patsubst %.c,$(O)/obj/guest/%.o,$(wildcard lib/*.c))

$(O)/obj/guest/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CROSS)gcc $(FLAGS) -c -o $@ $<

$(O)/guest/%: $(O)/obj/guest/guest/%.o $(GUEST_LIB)
	@mkdir -p $(@D)
	$(CROSS)gcc -static -s -o $@ $^

# The same test as a 32-bit program.
$(O)/guest/%32: guest/%.c $(wildcard lib/*.c) $(HEADERS)
	@mkdir -p $(@D)
	$(CROSS32)gcc $(FLAGS) -static -s -o $@ $(filter %.c,$^)

$(O)/bench: $(O)/obj/guest/bench/bench.o $(GUEST_LIB)
	$(CROSS)gcc -static -s -o $@ $^

$(O)/guest/%.dtbo: guest/%.dtso
	@mkdir -p $(@D)
	dtc -q $(if $(filter tree,$*),-@) -I dts -O dtb -o $@ $<

# The parts without I/O: the driver's text, and the simulator's model as its Kbuild names it.
TEXT := $(patsubst ../drivers/%,%,$(wildcard ../drivers/gpiolcd/text/*.c)) gpiolcd/chip/layout.c
PURE := $(TEXT) $(patsubst %.o,sim/%.c,$(shell sed -n 's/^[a-z-]*-y := //p' ../drivers/sim/Kbuild))

# host/kernel.h and host/gpiolib.h stand in for the kernel's headers, which are left empty.
STUBS := $(patsubst %,$(O)/stubs/linux/%.h,bitmap bitops bits bsearch ctype delay device \
	gpio/consumer kernel ktime minmax string) $(O)/stubs/compat.h
PURE_FLAGS := -I$(O)/stubs $(FLAGS) -include host/kernel.h
HOST_FLAGS := $(PURE_FLAGS) -g -fsanitize=address,undefined -fno-sanitize-recover=all
HOST_LIB := $(PURE:%.c=$(O)/obj/host/%.o) $(O)/obj/host/lib/glass.o $(O)/obj/host/lib/stream.o

$(STUBS):
	@mkdir -p $(@D)
	touch $@

vpath %.c ../drivers

$(O)/obj/guest/gpiolcd/%.o: gpiolcd/%.c $(HEADERS) | $(STUBS)
	@mkdir -p $(@D)
	$(CROSS)gcc $(PURE_FLAGS) -c -o $@ $<

$(O)/obj/guest/guest/random.o: FLAGS += -I$(O)/stubs
$(O)/obj/guest/guest/random.o: | $(STUBS)
$(O)/guest/random: $(TEXT:%.c=$(O)/obj/guest/%.o)

$(O)/obj/host/%.o: %.c $(HEADERS) | $(STUBS)
	@mkdir -p $(@D)
	gcc $(HOST_FLAGS) -c -o $@ $<

$(O)/obj/host/host/test-bus.o: gpiolcd/bus/lines.c

$(O)/fuzzer: fuzz/target.c $(TEXT) $(HEADERS) | $(STUBS)
	clang $(HOST_FLAGS) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

LIBS_test-vterm := -lvterm
LIBS_test-curses := -lncursesw

$(O)/host/%: $(O)/obj/host/host/%.o $(HOST_LIB)
	@mkdir -p $(@D)
	gcc $(HOST_FLAGS) -o $@ $^ $(LIBS_$*)
