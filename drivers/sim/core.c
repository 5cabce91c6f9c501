// SPDX-License-Identifier: GPL-2.0
/* A simulated HD44780 panel, for tests and for writing programs without hardware. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

static char *default_panel = "size=16x2 backlight";
module_param_named(panel, default_panel, charp, 0444);
MODULE_PARM_DESC(panel, "the panel to make if the device tree has none, or \"none\"");

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_panel *panel;
	const char *spec = "";
	char *words;
	int ret;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->dev = dev;
	panel->label = dev_name(dev);
	spin_lock_init(&panel->lock);
	platform_set_drvdata(pdev, panel);

	device_property_read_string(dev, "label", &panel->label);
	device_property_read_string(dev, SIM_PROPERTY, &spec);
	words = devm_kstrdup(dev, spec, GFP_KERNEL);
	if (!words)
		return -ENOMEM;

	ret = sim_spec_parse(&panel->spec, words);
	if (ret)
		return ret;
	sim_board_init(&panel->board, &panel->spec.build);

	ret = sim_debugfs_add(panel);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_PWM) && device_property_present(dev, "#pwm-cells")) {
		ret = sim_pwm_register(panel);
		if (ret)
			return ret;
	}

	if (sim_on_i2c(&panel->spec))
		return sim_i2c_register(panel);

	return sim_gpio_register(panel);
}

/* The panel has no power while the machine sleeps. */
static int sim_resume(struct device *dev)
{
	char command[] = "power";

	return sim_fault_command(dev_get_drvdata(dev), command);
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm, NULL, sim_resume);

/* Its display has been shut down by now, and only the log can still tell what that has left. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_state *state = kzalloc(sizeof(*state), GFP_KERNEL);
	struct sim_panel *panel = platform_get_drvdata(pdev);

	if (!state)
		return;

	sim_panel_state(panel, state);
	dev_info(&pdev->dev, "%s is left with [%*pE], backlight %u, colour %06x%s\n", panel->label,
		 state->rows * state->cols, state->glass.codes, state->backlight, state->color,
		 memchr_inv(state->counts.breaches, 0, sizeof(state->counts.breaches)) ?
		 ", and breaches" : "");
	kfree(state);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "gpiolcd,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = SIM_NAME,
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm),
		/* Lines must not vanish under a display that no device link protects. */
		.suppress_bind_attrs = true,
		/* The display's device is added straight after the panel's. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};

static bool wants_default_panel(void)
{
	struct device_node *np = of_find_matching_node(NULL, sim_of_match);

	of_node_put(np);
	return !np && strcmp(default_panel, "none");
}

static int __init sim_init(void)
{
	int ret;

	sim_debugfs_init();

	ret = platform_driver_register(&sim_driver);
	if (ret)
		goto err_debugfs;

	if (wants_default_panel()) {
		ret = sim_setup_add(0, default_panel);
		if (ret)
			goto err_driver;
	}

	return 0;

err_driver:
	platform_driver_unregister(&sim_driver);
err_debugfs:
	sim_debugfs_exit();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_setup_remove_all();
	platform_driver_unregister(&sim_driver);
	sim_debugfs_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated HD44780 panel");
MODULE_SOFTDEP("post: gpiolcd");
MODULE_LICENSE("GPL");
