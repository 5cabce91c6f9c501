// SPDX-License-Identifier: GPL-2.0
/* Shows the patterns, and changes the plan until they are right. */

#include <unistd.h>

#include "setup.h"

#define CONTRAST_STEP	6

enum step {
	DONE,
	LOOK_AGAIN,
	START_AGAIN,
};

[[gnu::noreturn]]
static void give_up(const char *why)
{
	errx(EXIT_FAILURE, "%s; no file has changed", why);
}

/* Goes on to the next variant that could help. Returns false if none is left. */
static bool try_variant(struct setup *setup, bool for_light)
{
	const struct variant *next = setup->variant ? setup->variant + 1 :
						      setup->plan->board->variants;

	for (; next && next->title; next++) {
		if (next->light_only && !for_light)
			continue;
		/* The other pin maps have no pin for a second E. */
		if (!next->light_only && spec_param(setup->plan, "pin_en2"))
			continue;
		if (next->address &&
		    !ask_yes(format("It may be a '%s'. Trying that writes to 0x%02x. Go on?",
				    next->title, next->address)))
			continue;

		printf("\nTrying: %s.\n", next->title);
		plan_use_variant(setup, next);
		return true;
	}

	return false;
}

/*
 * Asks about the backlight, before the patterns, since a blue panel cannot be read in the
 * dark. Sets @settled once there is nothing more to try.
 */
static enum step check_light(struct setup *setup, bool *settled)
{
	static const char * const answers[] = { "lit", "dark", "this panel has none" };
	int answer;

	if (*settled || !setup->plan->board->variants)
		return DONE;

	answer = ask_choice("Look at the glow behind the text. Is the backlight lit?", answers,
			    ARRAY_SIZE(answers));
	if (answer == UNSET)
		give_up("no answer");
	if (answer == 1 && try_variant(setup, true))
		return START_AGAIN;

	/* An LED chip at this address serves panels with three colours and with one. */
	if (!answer && params_number(&setup->plan->settings, "rgb", 0) == 0x60 &&
	    setup->variant && !ask_yes("Look at the board's name. Does it say RGB?")) {
		plan_use_variant(setup, setup->variant + 1);
		*settled = true;
		return START_AGAIN;
	}

	if (answer == 1)
		puts("\nNothing lights it. On a backpack, see that its jumper is fitted.");
	*settled = answer;
	if (!answer || !setup->variant)
		return DONE;

	plan_use_variant(setup, NULL);
	return START_AGAIN;
}

static enum step cure_by_variant(struct setup *setup)
{
	if (!try_variant(setup, false))
		give_up(boards_is_backpack(setup->plan->board) ?
			"no pin map that can be tried fits; look at the solder of the backpack" :
			"check the panel's wires and its power");
	return START_AGAIN;
}

static enum step cure_by_hand(struct setup *setup, const struct answer *answer)
{
	static const char * const answers[] = { "yes, look again", "no, nothing helps" };
	int helped;

	printf("\nThen %s.\n         %s\n", answer->cause, answer->remedy);
	helped = ask_choice("Do that now, and watch the panel. Has it changed?", answers,
			    ARRAY_SIZE(answers));
	if (helped == UNSET)
		give_up("no answer");

	return helped ? cure_by_variant(setup) : LOOK_AGAIN;
}

/* Adds @param to the planned line. Gives up if it is there already, and so has not helped. */
static enum step cure_by_param(struct setup *setup, const char *param)
{
	const char *name = format("%.*s", (int)strcspn(param, "="), param);
	const struct param *old = spec_param(setup->plan, name);

	if (old && !strcmp(param_spell(old), param))
		give_up(format("%s has not helped; check the wires", param));

	printf("\nTrying %s.\n", param);
	spec_set(setup->plan, param);
	return START_AGAIN;
}

static enum step cure_contrast(struct setup *setup, struct display *lcd, int by)
{
	int contrast = display_get(lcd, GPIOLCD_GET_CONTRAST) + by;

	if (contrast < 0 || contrast > GPIOLCD_CONTRAST_MAX)
		give_up("no contrast fits; give supply_5v on 5 V, and only then");
	return cure_by_param(setup, format("contrast=%d", contrast));
}

static enum step cure_rows(struct setup *setup)
{
	bool four_rows = setup->rows == 4;

	if (four_rows && setup->columns < 20 && !spec_param(setup->plan, "buffer_width"))
		return cure_by_param(setup, "buffer_width=20");
	if (four_rows && setup->plan->board != BOARD(AIP31068))
		return cure_by_param(setup, "controller=ks0073");

	give_up("count the panel's rows and columns again");
}

static enum step check_patterns(struct setup *setup, struct display *lcd)
{
	struct answer answer = patterns_ask(lcd);

	switch (answer.cure) {
	case CURE_NONE:
		return DONE;
	case CURE_BY_HAND:
		return cure_by_hand(setup, &answer);
	case CURE_VARIANT:
		return cure_by_variant(setup);
	case CURE_SLOWER:
		return cure_by_param(setup, "delay_percent=300");
	case CURE_DARKER:
		return cure_contrast(setup, lcd, CONTRAST_STEP);
	case CURE_LIGHTER:
		return cure_contrast(setup, lcd, -CONTRAST_STEP);
	case CURE_ROWS:
		return cure_rows(setup);
	case CURE_ROM:
		return cure_by_param(setup, format("rom=%s", answer.rom));
	case CURE_SPLIT_ROW:
		if (setup->rows == 1)
			return cure_by_param(setup, "split_row");
		break;
	case CURE_UNANSWERED:
		give_up("no answer");
	case CURE_SIZE:
		break;
	}

	give_up("the size is wrong: count the cells, and run setup with COLUMNSxROWS");
}

/* Writes "Hello!" on the panel, unless another program has put text there. */
static void greet(const struct setup *setup)
{
	const char *greeting = format("\fHello!\n%s", setup->rows > 1 ? setup->node : "");
	char text[MAX_ROWS * (4 * MAX_COLUMNS + 1) + 1];
	struct display lcd;

	display_open(&lcd, setup->node, O_RDWR);
	text[display_read(&lcd, text, sizeof(text) - 1)] = 0;
	if (!text[strspn(text, "\n ")])
		display_write(&lcd, greeting, strlen(greeting));
	close(lcd.fd);
}

/*
 * Asks about the running display, and changes the plan until all is right. If a change can be
 * tried only by a reboot, the display is left stopped.
 */
void tune_display(struct setup *setup)
{
	bool light_is_settled = false;
	struct display lcd;
	enum step step;

	do {
		display_open(&lcd, setup->node, O_RDWR);
		if (!display_sync(&lcd))
			give_up("no answer: check SDA, SCL and the power");

		step = DONE;
		if (!setup->request->yes) {
			display_call(&lcd, GPIOLCD_SET_WINDOW,
				     &(struct gpiolcd_window){ .priority = GPIOLCD_PRIORITY_MAX });
			patterns_fill(&lcd, "█ ");
			step = check_light(setup, &light_is_settled) ?:
			       check_patterns(setup, &lcd);
		}
		close(lcd.fd);

		if (step == START_AGAIN)
			refuse_bad_plan(setup);
	} while (step == LOOK_AGAIN || (step == START_AGAIN && trial_start(setup)));

	if (setup->node)
		greet(setup);
}
