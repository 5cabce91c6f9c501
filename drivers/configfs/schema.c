// SPDX-License-Identifier: GPL-2.0
/* The driver's tables. This module has a copy of them, so that it holds no other module loaded. */

#include "display/schema.c"
