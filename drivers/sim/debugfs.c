// SPDX-License-Identifier: GPL-2.0
/* The files under gpiolcd-sim/ in debugfs. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "draw.h"
#include "sim.h"

static struct dentry *root;

static int show(struct seq_file *seq,
		void (*print)(struct seq_file *seq, const struct sim_state *state,
			      const struct sim_spec *spec))
{
	struct sim_state *state = kzalloc(sizeof(*state), GFP_KERNEL);
	struct sim_panel *panel = seq->private;

	if (!state)
		return -ENOMEM;

	sim_panel_state(panel, state);
	print(seq, state, &panel->spec);
	kfree(state);
	return 0;
}

static int glass_show(struct seq_file *seq, void *unused)
{
	return show(seq, sim_draw);
}
DEFINE_SHOW_ATTRIBUTE(glass);

static void print_state(struct seq_file *seq, const struct sim_state *state,
			const struct sim_spec *spec)
{
	seq_write(seq, state, sizeof(*state));
}

static int state_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_state);
}
DEFINE_SHOW_ATTRIBUTE(state);

static void print_breaches(struct seq_file *seq, const struct sim_state *state,
			   const struct sim_spec *spec)
{
	static const char * const names[] = SIM_BREACH_NAMES;
	unsigned int i;

	for (i = 0; i < SIM_BREACHES; i++)
		seq_printf(seq, "%s %u\n", names[i], state->counts.breaches[i]);
}

static int breaches_show(struct seq_file *seq, void *unused)
{
	return show(seq, print_breaches);
}
DEFINE_SHOW_ATTRIBUTE(breaches);

/* The top-level control: "add ID WORDS..." or "remove ID". */
static int setup_command(char *words)
{
	const char *verb = strsep(&words, " ");
	const char *number = strsep(&words, "\n ");
	unsigned int id;

	if (number && !kstrtouint(number, 10, &id)) {
		if (!strcmp(verb, "add"))
			return sim_setup_add(id, words ?: "");
		if (!strcmp(verb, "remove"))
			return sim_setup_remove(id);
	}

	pr_err(SIM_NAME ": the commands are 'add ID WORDS...' and 'remove ID'\n");
	return -EINVAL;
}

static ssize_t control_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct sim_panel *panel = file->private_data;
	char *words;
	int ret;

	if (count >= PAGE_SIZE)
		return -E2BIG;

	words = memdup_user_nul(buf, count);
	if (IS_ERR(words))
		return PTR_ERR(words);

	ret = panel ? sim_fault_command(panel, words) : setup_command(words);
	kfree(words);
	return ret ?: count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_dir(void *dir)
{
	debugfs_remove_recursive(dir);
}

int sim_debugfs_add(struct sim_panel *panel)
{
	struct dentry *dir = debugfs_create_dir(panel->label, root);

	debugfs_create_file("glass", 0444, dir, panel, &glass_fops);
	debugfs_create_file("state", 0444, dir, panel, &state_fops);
	debugfs_create_file("breaches", 0444, dir, panel, &breaches_fops);
	debugfs_create_file("control", 0200, dir, panel, &control_fops);

	return devm_add_action_or_reset(panel->dev, remove_dir, dir);
}

void sim_debugfs_init(void)
{
	root = debugfs_create_dir(SIM_NAME, NULL);
	debugfs_create_file("control", 0200, root, NULL, &control_fops);
}

void sim_debugfs_exit(void)
{
	debugfs_remove_recursive(root);
}
