/* The window that says what a re-plan changed. */
#include "app/replan/replan-private.h"

#include "analysis/changes.h"
#include "app/application.h"
#include "app/rows.h"
#include "model/display.h"

#include <glib/gi18n-lib.h>

#define MOST_ROWS 100

typedef struct {
    const GantryShop *shop;
    const GantryChanges *changes;
    AdwPreferencesPage *page;
} Report;

/* A titled list that appears with its first row. */
typedef struct {
    const Report *report;
    const char *title;
    AdwPreferencesGroup *group;
    int n_rows;
} Section;

static void add_row(Section *section, const char *title, const char *detail)
{
    if (section->group == NULL) {
        section->group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", section->title, NULL);
        adw_preferences_page_add(section->report->page, section->group);
    }
    if (++section->n_rows <= MOST_ROWS) {
        adw_preferences_group_add(section->group, GTK_WIDGET(gantry_row_new(title, detail)));
        return;
    }
    adw_preferences_group_set_description(
        section->group, gantry_phrase(_("The first %d of %d"), MOST_ROWS, section->n_rows).text);
}

static char *count_moves(const GantryChanges *changes)
{
    const int *n_steps = changes->n_steps;
    const int n_moved = n_steps[GANTRY_MOVE_MACHINE] + n_steps[GANTRY_MOVE_TURN];
    const int n_shifted = n_steps[GANTRY_MOVE_TIME];
    if (n_moved + n_shifted == 0)
        return g_strdup(_("All steps stay as they were"));
    const GantryPhrase moved =
        gantry_phrase(ngettext("%d step has another machine or turn",
                               "%d steps have another machine or turn", n_moved),
                      n_moved);
    const GantryPhrase shifted = gantry_phrase(
        ngettext("%d only starts at another time", "%d only start at another time", n_shifted),
        n_shifted);
    return g_strdup_printf(_("%s, and %s"), moved.text, shifted.text);
}

static void add_summary(const Report *report, const GPtrArray *notes)
{
    int n_newly_late = 0;
    for (guint i = 0; i < report->changes->orders->len; i++) {
        const GantryOrderChange *order =
            &g_array_index(report->changes->orders, GantryOrderChange, i);
        n_newly_late += order->is_late && !order->was_late;
    }
    const GantryPhrase headline =
        n_newly_late == 0
            ? gantry_phrase("%s", _("No order became late"))
            : gantry_phrase(ngettext("%d order became late", "%d orders became late", n_newly_late),
                            n_newly_late);
    g_autofree char *detail = count_moves(report->changes);
    Section section = {report, ""};
    add_row(&section, headline.text, detail);
    for (guint i = 0; i < notes->len; i++)
        add_row(&section, g_ptr_array_index(notes, i), NULL);
}

static char *describe_order(const GantryShop *shop, const GantryOrderChange *order)
{
    const GantryProject *project = shop->project;
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("Ends %s"), gantry_display_moment(project, order->finish).text);
    if (order->is_late)
        g_string_append_printf(
            text, _(", %s late"),
            gantry_display_duration(project, order->finish - shop->jobs[order->job].due).text);
    if (order->old_finish != GANTRY_UNSET)
        g_string_append_printf(text, _(" (was %s)"),
                               gantry_display_moment(project, order->old_finish).text);
    return g_string_free(text, FALSE);
}

static void add_orders(const Report *report, const char *title, bool is_new, bool was_late,
                       bool is_late)
{
    Section section = {report, title};
    for (guint i = 0; i < report->changes->orders->len; i++) {
        const GantryOrderChange *order =
            &g_array_index(report->changes->orders, GantryOrderChange, i);
        if (is_new != (order->old_finish == GANTRY_UNSET) ||
            (!is_new && (order->was_late != was_late || order->is_late != is_late)))
            continue;
        g_autofree char *detail = describe_order(report->shop, order);
        add_row(&section, gantry_item_label(report->shop->jobs[order->job].source), detail);
    }
}

static char *describe_place(const GantryShop *shop, const GantryTask *task)
{
    if (task == NULL)
        return g_strdup(_("Another route"));
    const int machine = gantry_shop_find_machine(shop, task->machine);
    return g_strdup_printf(
        "%s, %s",
        machine != GANTRY_NONE ? gantry_item_label(shop->machines[machine].source) : task->machine,
        gantry_display_moment(shop->project, task->start).text);
}

static void add_steps(const Report *report, const char *title, GantryMoveKind kind)
{
    const GantryShop *shop = report->shop;
    Section section = {report, title};
    for (guint i = 0; i < report->changes->steps->len; i++) {
        const GantryMovedStep *step = &g_array_index(report->changes->steps, GantryMovedStep, i);
        if (step->kind != kind)
            continue;
        const GantryShopJob *job = &shop->jobs[gantry_shop_find_job(shop, step->task->job)];
        g_autofree char *name =
            g_strdup_printf(_("%s, step %d"), gantry_item_label(job->source), step->task->step);
        g_autofree char *from = describe_place(shop, step->old);
        g_autofree char *to = describe_place(shop, step->task);
        g_autofree char *detail = g_strdup_printf(_("%s → %s"), from, to);
        add_row(&section, name, detail);
    }
}

void gantry_show_changes(GtkWidget *window, const GantryShop *shop, const GantrySchedule *before,
                         const GantrySchedule *after, const GPtrArray *notes)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(GANTRY_RESOURCES "/replan/changes-report.ui");
    g_autoptr(GantryChanges) changes = gantry_changes_new(shop, before, after);
    const Report report = {shop, changes,
                           ADW_PREFERENCES_PAGE(gtk_builder_get_object(builder, "page"))};
    add_summary(&report, notes);
    add_orders(&report, _("New Orders"), true, false, false);
    add_orders(&report, _("Became Late"), false, false, true);
    add_orders(&report, _("Still Late"), false, true, true);
    add_orders(&report, _("No Longer Late"), false, true, false);
    add_steps(&report, _("On Another Machine"), GANTRY_MOVE_MACHINE);
    add_steps(&report, _("At Another Turn"), GANTRY_MOVE_TURN);

    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "dialog"));
    gtk_window_set_transient_for(dialog, GTK_WINDOW(window));
    gtk_window_present(dialog);
}
