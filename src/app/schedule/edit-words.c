#include "app/schedule/edit-words.h"

#include "app/schedule/key-figures.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static GantryPhrase describe_lateness(const GantryProject *project, GantryTime lateness)
{
    if (lateness == GANTRY_UNSET)
        return (GantryPhrase){0};
    if (lateness <= 0)
        return gantry_phrase("%s", _("On time"));
    return gantry_phrase(_("%s late"), gantry_display_duration(project, lateness).text);
}

GantryPhrase gantry_order_standing(const GantryChart *chart, int order)
{
    if (chart->orders[order].job == GANTRY_NONE)
        return gantry_phrase("%s", _("No longer among the open orders"));
    if (chart->orders[order].n_steps == 0)
        return gantry_phrase("%s", _("Not scheduled"));
    return describe_lateness(chart->shop->project, chart->summary->orders[order].lateness);
}

const char *gantry_order_question(const GantryChartOrder *order)
{
    return order->late ? _("_Why Is This Late?") : _("_Where Does the Time Go?");
}

GantryPhrase gantry_order_lot(const GantryChart *chart, int order)
{
    const char *product = chart->orders[order].product;
    if (product == NULL)
        return (GantryPhrase){0};
    const double quantity = gantry_decimal_to_double(chart->shop->jobs[order].source->quantity);
    return gantry_phrase("%s × %s", product, gantry_display_number(quantity, 3).text);
}

GantryPhrase gantry_step_title(const GantryChart *chart, const GantryChartBar *bar)
{
    const char *name =
        bar->operation != GANTRY_NONE ? chart->shop->operations[bar->operation].source->name : NULL;
    if (name == NULL)
        return gantry_phrase(_("Step %d"), bar->task->step);
    return gantry_phrase(_("Step %1$d: %2$s"), bar->task->step, name);
}

static void add_landing(GString *text, const GantryChart *chart, int order, const GantryEdit *edit)
{
    const GantryShop *shop = chart->shop;
    const int machine = gantry_shop_find_machine(shop, edit->task->machine);
    /* Translators: an order, a working time and a machine: "WO-1: 2 h on Laser 2". */
    g_string_append_printf(text, _("%1$s: %2$s on %3$s"), chart->orders[order].name,
                           gantry_display_duration(shop->project, edit->duration).text,
                           gantry_item_label(shop->machines[machine].source));
    g_string_append_printf(text, "\n%s – %s",
                           gantry_display_moment(shop->project, edit->task->start).text,
                           gantry_display_moment(shop->project, edit->task->end).text);
    if (edit->took_pin)
        g_string_append_printf(text, "\n%s", _("Will be pinned, so that it waits there"));
}

static void add_change(GString *text, const GantryProject *project, const char *name,
                       GantryTime change)
{
    if (change != 0)
        g_string_append_printf(text, "\n%s: %s%s", name, change > 0 ? "+" : "−",
                               gantry_display_duration(project, ABS(change)).text);
}

static void add_goal(GString *text, const GantryProject *project, const GantryEdit *edit)
{
    const GantryFigures *figures = &edit->schedule->figures;
    const GantryObjective goal = figures->objective;
    if (!figures->measured || !gantry_key_figures_show_goal(goal))
        return;
    const double minutes = figures->measures.of[goal] - edit->before.of[goal];
    add_change(
        text, project, gantry_objective_term(goal),
        llround(CLAMP(minutes * GANTRY_MINUTE, -(double)GANTRY_NEVER, (double)GANTRY_NEVER)));
}

static void add_effects(GString *text, const GantryChart *chart, int order, const GantryEdit *edit)
{
    const GantryProject *project = chart->shop->project;
    const GantrySummary *before = chart->summary;
    g_autoptr(GantrySummary) after = gantry_summary_new(chart->shop, edit->schedule);
    const GantryPhrase standing = describe_lateness(project, after->orders[order].lateness);
    if (standing.text[0] != '\0')
        g_string_append_printf(text, "\n%s: %s", _("This order"), standing.text);

    const gsize length = text->len;
    if (after->n_late != before->n_late)
        g_string_append_printf(text, "\n%s: %d → %d", _("Late orders"), before->n_late,
                               after->n_late);
    add_goal(text, project, edit);
    add_change(text, project, _("Ends"), before->n_orders > 0 ? after->end - before->end : 0);
    add_change(text, project, _("Changeovers"), after->changeover - before->changeover);
    if (text->len == length && before->n_orders > 0)
        g_string_append_printf(text, "\n%s",
                               edit->changed ? _("The key figures stay as they are")
                                             : _("Nothing moves"));
}

char *gantry_edit_describe(const GantryChart *chart, int order, const GantryEdit *edit)
{
    GString *text = g_string_new(NULL);
    add_landing(text, chart, order, edit);
    add_effects(text, chart, order, edit);
    return g_string_free(text, FALSE);
}
