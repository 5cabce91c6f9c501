// SPDX-License-Identifier: GPL-2.0
/* Follows the [filters] of config.txt, which hide the lines below them from some Pis. */

#include "store.h"

#define SERIAL_DIGITS	8

/*
 * The filters that each model passes. The first entry whose name is part of the model's name
 * counts.
 */
static const struct {
	const char *name, *filters;
} models[] = {
	{ "Pi 500", "[pi5][pi500]" },
	{ "Pi 5", "[pi5]" },
	{ "Module 5", "[pi5][cm5]" },
	{ "Pi 400", "[pi4][pi400]" },
	{ "Pi 4", "[pi4]" },
	{ "Module 4S", "[pi4][cm4s]" },
	{ "Module 4", "[pi4][cm4]" },
	{ "Pi 3 Model A Plus", "[pi3][pi3+]" },
	{ "Pi 3 Model B Plus", "[pi3][pi3+]" },
	{ "Pi 3", "[pi3]" },
	{ "Module 3 Plus", "[pi3][pi3+][cm3+]" },
	{ "Module 3", "[pi3][cm3]" },
	{ "Pi 2", "[pi2]" },
	{ "Zero 2", "[pi0][pi0w][pi02]" },
	{ "Module 0", "[pi0][pi0w][pi02][cm0]" },
	{ "Zero W", "[pi0][pi0w]" },
	{ "Zero", "[pi0]" },
	{ "Pi Compute Module", "[pi1][cm1]" },
	{ "Pi Model", "[pi1]" },
};

static const char *filters_of(const char *model)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (strstr(model, models[i].name))
			return models[i].filters;

	return NULL;
}

/* Returns whether the model is known to pass that filter. */
bool filters_is_model(const char *model, const char *filter)
{
	return strcasestr(filters_of(model) ?: "", filter);
}

/* A model that is not known here is taken to pass every filter. */
static bool model_passes(const char *model, const char *filter)
{
	return !filters_of(model) || filters_is_model(model, filter);
}

static enum filter_kind kind_of(const char *filter)
{
	static const struct {
		const char *start;
		enum filter_kind kind;
	} starts[] = {
		{ "[none]", FILTER_OFF }, { "[tryboot]", FILTER_OFF }, { "[pi", FILTER_MODEL },
		{ "[cm", FILTER_MODEL }, { "[0x", FILTER_SERIAL }, { "[edid", FILTER_MONITOR },
		{ "[gpio", FILTER_GPIO }, { "[hdmi:", FILTER_PORT },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(starts); i++)
		if (!strncasecmp(filter, starts[i].start, strlen(starts[i].start)))
			return starts[i].kind;

	return FILTER_OTHER;
}

/* Returns the filter that only this Pi passes, or NULL if its serial number is not known. */
const char *filters_own(const struct boot_machine *machine)
{
	size_t length = strlen(machine->serial ?: "");

	return length < SERIAL_DIGITS ? NULL :
	       format("[0x%s]", machine->serial + length - SERIAL_DIGITS);
}

bool filters_is_serial(const char *filter)
{
	return kind_of(filter) == FILTER_SERIAL;
}

static __u32 serial_of(const char *filter)
{
	return strtoull(filter + strlen("["), NULL, 16);
}

static enum verdict judge(const struct boot_machine *machine, const char *filter)
{
	enum filter_kind kind = kind_of(filter);

	if (kind == FILTER_OFF)
		return VERDICT_FAILS;
	/* This filter hides no line. It only says which port the HDMI settings below it are for. */
	if (kind == FILTER_PORT)
		return VERDICT_PASSES;
	if (kind == FILTER_MODEL)
		return model_passes(machine->model, filter) ? VERDICT_PASSES : VERDICT_FAILS;
	if (kind == FILTER_SERIAL && filters_own(machine))
		return serial_of(filter) == serial_of(filters_own(machine)) ? VERDICT_PASSES :
									      VERDICT_FAILS;
	if (strstr(machine->fails ?: "", filter))
		return VERDICT_FAILS;

	return strstr(machine->passes ?: "", filter) ? VERDICT_PASSES : VERDICT_UNKNOWN;
}

/* A filter replaces the last one of its kind, and [all] ends them all. */
void filters_take(struct filters *filters, const struct boot_machine *machine, const char *filter)
{
	if (!strcasecmp(filter, "[all]")) {
		*filters = (struct filters){};
		return;
	}

	filters->text[kind_of(filter)] = filter;
	filters->verdict[kind_of(filter)] = judge(machine, filter);
}

/* Returns a filter that is in force and has that verdict, or NULL. */
const char *filters_find(const struct filters *filters, enum verdict verdict)
{
	enum filter_kind kind;

	for (kind = 0; kind < FILTER_KINDS; kind++)
		if (filters->verdict[kind] == verdict)
			return filters->text[kind];

	return NULL;
}
