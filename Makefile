# SPDX-License-Identifier: GPL-2.0
# The commands for people. The kernel's build reads Kbuild instead of this file.

VERSION := $(shell sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(or $(KVER),$(shell uname -r))/build)
O ?= build
# To kbuild, and so to Yocto, O is the folder in which the kernel was built. That one is not ours.
KERNEL_O := $(if $(wildcard $(O)/.config $(O)/include/config),$(abspath $(O)))
override O := $(if $(KERNEL_O),build,$(O))
START_RULE := /usr/lib/udev/rules.d/62-gpiolcd-start.rules
# That rule names lcdctl, so it tells what the PREFIX of an installation was.
ifeq ($(MAKECMDGOALS),uninstall)
INSTALLED_PREFIX := $(or $(shell sed -n 's|^RUN.* \(/[^ ]*\)/bin/lcdctl start.*|\1|p' \
	$(DESTDIR)$(START_RULE) 2>/dev/null),/usr/local)
PREFIX ?= $(INSTALLED_PREFIX)
endif
PREFIX ?= /usr/local
KERNEL ?= 6.12
FUZZ_SECONDS ?= 60

OVERLAYS := $(patsubst dts/%-overlay.dts,$(O)/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))
PACKAGES = $(wildcard $(addprefix $(O)/deb/*gpiolcd*_[0-9]*.,deb buildinfo changes))
MODULE_SOURCE := Kbuild dkms.conf include/uapi/linux/gpiolcd.h scripts/shipped/build-modules \
	$(shell find drivers -name 'Kbuild*' -o -name '*.[ch]' ! -name '*.mod.c')

.PHONY: all modules modules_install overlays tools clean help install install-driver \
	install-tools install-python uninstall deb docs tables demo shell selftest test test-debug \
	test-host test-kernels test-install fuzz bench lint

# Yocto's class for modules sets KERNEL_SRC, and a compiler that can build nothing else.
all: modules $(if $(KERNEL_SRC),,overlays tools)

help:	## this list
	@sed -n 's/^\([a-z_-]*\):.*## /\1\t/p' Makefile | expand -t 17

modules:	## the modules, for the kernel in KDIR
	$(MAKE) -C $(KDIR) M=$(CURDIR) O=$(KERNEL_O) modules

modules_install:	## copy those modules below INSTALL_MOD_PATH, without DKMS
	$(MAKE) -C $(KDIR) M=$(CURDIR) O=$(KERNEL_O) modules_install

overlays: $(OVERLAYS)	## the Raspberry Pi overlays

# Overlays are not whole trees, and these checks would take them for broken ones.
$(O)/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@mkdir -p $(@D)
	dtc -@ -Wno-unit_address_vs_reg -Wno-gpios_property -Wno-pwms_property -O dtb -o $@ $<

tools:	## lcdctl, the driver for LCDproc, the examples and the terminfo entry
	$(MAKE) -C tools O=$(abspath $(O))/tools

tables:	## the character tables, after a change in data/
	scripts/generate/make_tables.py

# Any other folder than build may hold more than we have put there, so its files go by name.
clean:	## remove what was built; the cache of kernels stays
ifeq ($(abspath $(O)),$(CURDIR)/build)
	rm -rf build
else
	$(MAKE) -C tools O=$(abspath $(O))/tools clean
	rm -rf $(OVERLAYS) $(O)/start.rules $(PACKAGES)
	@rmdir $(O)/overlays $(O)/deb $(O) 2>/dev/null || true
endif
	rm -f Module.symvers modules.order .*.cmd .*.o
	rm -f $(foreach name,*.o *.ko *.mod *.mod.c .*.cmd modules.order,\
		drivers/*/$(name) drivers/*/*/$(name))

SOURCE_DIR := /usr/src/gpiolcd-$(VERSION)
SHARE := /usr/share/gpiolcd
HOOK := /etc/kernel/postinst.d/zzz-gpiolcd
INITRAMFS_HOOK := /etc/initramfs/post-update.d/zzz-gpiolcd
APT_HOOK := /etc/apt/apt.conf.d/80gpiolcd
UDEV_RULE := /usr/lib/udev/rules.d/60-gpiolcd.rules
HEADER := $(PREFIX)/include/linux/gpiolcd.h
LCDCTL := $(PREFIX)/bin/lcdctl
MAN_PAGE := $(PREFIX)/share/man/man1/lcdctl.1
COMPLETION := $(PREFIX)/share/bash-completion/completions/lcdctl
EXAMPLES := $(PREFIX)/share/doc/gpiolcd-tools/examples
LCDPROC_DRIVER = /usr/lib/$(shell $(CC) -print-multiarch)/lcdproc/gpiolcd.so
# Debian has one folder that serves every version of Python. Elsewhere, Python is asked.
PYTHON ?= /usr/bin/python3
DEBIAN_PYTHON_DIR := /usr/lib/python3/dist-packages
ifndef PYTHON_DIR
PYTHON_DIR := $(or $(shell $(PYTHON) -I -c 'import site; folders = site.getsitepackages(); \
	"$(DEBIAN_PYTHON_DIR)" in folders or print(folders[0])' 2>/dev/null),$(DEBIAN_PYTHON_DIR))
endif

# make would take each word for a path of its own, and remove it.
$(foreach name,O PREFIX DESTDIR PYTHON_DIR,$(if $(word 2,x$($(name))x),\
	$(error $(name) is '$($(name))', and make cannot work with a space in a path)))
$(if $(filter-out /%,$(PREFIX)),$(error PREFIX is '$(PREFIX)', but has to begin with /))

# ncurses does not look under /usr/local.
TERMINFO_ENTRY := $(if $(filter /usr,$(PREFIX)),/usr/share,/etc)/terminfo/g/gpiolcd

install-driver: overlays
	for file in $(MODULE_SOURCE); do \
		install -Dm644 $$file $(DESTDIR)$(SOURCE_DIR)/$$file || exit; \
	done
	chmod 755 $(DESTDIR)$(SOURCE_DIR)/scripts/shipped/build-modules
	install -Dm644 -t $(DESTDIR)$(SHARE)/overlays $(OVERLAYS)
	install -Dm755 -t $(DESTDIR)$(SHARE) \
		$(addprefix scripts/shipped/,activate gpiolcd-overlays preflight)
	install -Dm755 scripts/shipped/kernel-hook $(DESTDIR)$(HOOK)
	install -Dm755 scripts/shipped/kernel-hook $(DESTDIR)$(INITRAMFS_HOOK)
	install -Dm644 scripts/shipped/apt-hook.conf $(DESTDIR)$(APT_HOOK)
	install -Dm644 debian/60-gpiolcd.rules $(DESTDIR)$(UDEV_RULE)

install-tools: tools	## for image builders: copy the tools below DESTDIR
	install -Dm755 $(O)/tools/lcdctl $(DESTDIR)$(LCDCTL)
	sed 's|@LCDCTL@|$(LCDCTL)|' debian/62-gpiolcd-start.rules >$(O)/start.rules
	install -Dm644 $(O)/start.rules $(DESTDIR)$(START_RULE)
	install -Dm644 $(O)/tools/gpiolcd.so $(DESTDIR)$(LCDPROC_DRIVER)
	install -Dm644 tools/lcdctl/lcdctl.1 $(DESTDIR)$(MAN_PAGE)
	install -Dm644 tools/lcdctl/lcdctl.bash $(DESTDIR)$(COMPLETION)
	install -Dm644 include/uapi/linux/gpiolcd.h $(DESTDIR)$(HEADER)
	install -Dm644 $(O)/tools/terminfo/g/gpiolcd $(DESTDIR)$(TERMINFO_ENTRY)
	install -Dm644 -t $(DESTDIR)$(EXAMPLES) $(wildcard tools/examples/*.*)
	install -Dm755 -t $(DESTDIR)$(EXAMPLES) tools/examples/lcd-status tools/examples/hello.py

install-python:	## likewise the Python package
	rm -rf $(DESTDIR)$(PYTHON_DIR)/gpiolcd
	cd tools/python && for file in $$(find gpiolcd -name '*.py' -o -name py.typed); do \
		install -Dm644 $$file $(abspath $(DESTDIR)$(PYTHON_DIR))/$$file || exit; \
	done

INSTALLED = $(SOURCE_DIR) $(SHARE) $(dir $(EXAMPLES)) $(PYTHON_DIR)/gpiolcd $(HOOK) \
	$(INITRAMFS_HOOK) $(APT_HOOK) $(UDEV_RULE) $(START_RULE) $(HEADER) $(LCDCTL) $(MAN_PAGE) \
	$(COMPLETION) $(TERMINFO_ENTRY) $(LCDPROC_DRIVER)

ifdef DESTDIR
install: install-driver install-tools install-python
else
install:	## modules through DKMS, for KVER if given; overlays, udev rules, tools and Python package
	@MAKE='$(MAKE)' PYTHON='$(PYTHON)' PYTHON_DIR=$(PYTHON_DIR) \
		scripts/make-install install $(VERSION) $(INSTALLED)
endif

uninstall:	## undo install
	@[ -n "$(DESTDIR)" ] || scripts/make-install deactivate $(INSTALLED)
	@rm -rf $(addprefix $(DESTDIR),$(INSTALLED))
	@rmdir $(addprefix $(DESTDIR),$(dir $(HEADER) $(MAN_PAGE) $(COMPLETION)) \
		$(dir $(TERMINFO_ENTRY)) $(PREFIX)/share/doc \
		$(PREFIX)/share/bash-completion $(dir $(INITRAMFS_HOOK)) /etc/initramfs \
		$(dir $(LCDPROC_DRIVER)) \
		$(if $(wildcard $(PYTHON)),,$(PYTHON_DIR) $(dir $(PYTHON_DIR)))) \
		2>/dev/null || true
	@echo "Removed. Any dtoverlay=gpiolcd line in config.txt or /etc/gpiolcd.conf is still there."

# From a copy, since dpkg-buildpackage cleans its source and writes beside it.
deb:	## the Debian packages, into build/deb
	rm -rf $(PACKAGES) $(O)/deb/gpiolcd-source
	mkdir -p $(O)/deb/gpiolcd-source
	cp -r $(filter-out build $(O),$(wildcard *)) $(O)/deb/gpiolcd-source
	cd $(O)/deb/gpiolcd-source && MAKEFLAGS= dpkg-buildpackage --build=binary --no-sign
	rm -r $(O)/deb/gpiolcd-source

docs:	## the manual, into build/html
	@selftests/manual

# TEXT reaches the script as it was typed, dollar signs included.
unexport TEXT
demo: export DEMO_TEXT := $(value TEXT)
demo:	## show TEXT, or run SCRIPT, on a simulated panel, in QEMU
	@selftests/demo

shell:	## a prompt in that machine; PANEL describes the panel
	@selftests/demo shell

selftest:	## the kselftests on this machine, with the installed driver and simulator
	@selftests/this-machine $(SUITES)

test:	## host tests, and guest tests on KERNEL; SUITES picks some
	@selftests/run $(KERNEL) $(SUITES)

test-host:	## the tests that need no guest; T=doctor and so on picks some
	@selftests/on-host $(T)

test-debug:	## the guest tests with KASAN, UBSAN, lockdep and kmemleak
	@selftests/run debug $(SUITES)

test-kernels:	## builds for three kernels and three architectures; tests on 6.1, 7.3, RT and a Pi Zero
	@selftests/kernels

test-install:	## a whole Debian system: installing, upgrades, reboots, and the manual
	@selftests/installation $(SUITES)

fuzz:	## the driver's text, and then the reader of config.txt, for FUZZ_SECONDS each
	@selftests/fuzzer $(FUZZ_SECONDS)

bench:	## compare with the in-tree driver; PARTS=frames,i2c and so on picks some
	@selftests/benchmark $(PARTS)

lint:	## style and type checks
	@selftests/lint
