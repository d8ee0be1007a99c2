#include "app/schedule/edit-actions.h"

#include "app/schedule/edit-words.h"

#include <glib/gi18n-lib.h>

static GMenu *add_section(GMenu *menu, const char *heading)
{
    g_autoptr(GMenu) section = g_menu_new();
    g_menu_append_section(menu, heading, G_MENU_MODEL(section));
    return section; /* The menu keeps it. */
}

/* `keys` are only shown; the chart's own key handler acts on them. */
static void add_item(GMenu *menu, const char *label, const char *action, const char *keys)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, action);
    g_menu_item_set_attribute(item, "accel", "s", keys);
    g_menu_append_item(menu, item);
}

/* `label` may hold the user's text: it gets no mnemonic. */
static void add_choice(GMenu *menu, GantryPhrase label, const char *action, gint64 argument)
{
    g_autoptr(GString) literal = g_string_new(label.text);
    g_string_replace(literal, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(literal->str, NULL);
    g_menu_item_set_action_and_target_value(item, action, g_variant_new_int64(argument));
    g_menu_append_item(menu, item);
}

static void add_submenu(GMenu *menu, const char *label, GMenu *submenu)
{
    if (g_menu_model_get_n_items(G_MENU_MODEL(submenu)) > 0)
        g_menu_append_submenu(menu, label, G_MENU_MODEL(submenu));
}

static void add_machines(GMenu *menu, const GantryShop *shop, const GantryChartBar *bar)
{
    const GantryOperation *operation = &shop->operations[bar->operation];
    g_autoptr(GMenu) machines = g_menu_new();
    for (int i = 0; i < operation->n_choices; i++) {
        const GantryChoice *choice = &operation->choices[i];
        const GantryPhrase label =
            gantry_phrase("%s (%s)", gantry_item_label(shop->machines[choice->machine].source),
                          gantry_display_duration(shop->project, choice->duration).text);
        if (choice->machine != bar->machine)
            add_choice(machines, label, "edit.machine", choice->machine);
    }
    add_submenu(menu, _("Move to _Machine"), machines);
}

static void add_routes(GMenu *menu, const GantryShop *shop, const GantryChartOrder *order)
{
    const int first_step = order->steps[0]->operation;
    if (first_step == GANTRY_NONE)
        return;
    const GantryShopJob *job = &shop->jobs[order->job];
    g_autoptr(GMenu) routes = g_menu_new();
    for (int r = job->first_route; r < job->first_route + job->n_routes; r++) {
        const GantryRoute *route = shop->routes[r].source;
        if (r != shop->operations[first_step].route)
            add_choice(routes, gantry_phrase("%s", route->name != NULL ? route->name : route->id),
                       "edit.route", r);
    }
    add_submenu(menu, _("Switch _Route"), routes);
}

static void add_moves(GMenu *menu, const GantryChart *chart, const GantryChartOrder *order,
                      const GantryChartBar *bar)
{
    if (bar != NULL && bar->operation != GANTRY_NONE) {
        add_item(menu, _("One Turn _Earlier"), "edit.earlier", "<Alt>Left");
        add_item(menu, _("One Turn _Later"), "edit.later", "<Alt>Right");
        add_machines(menu, chart->shop, bar);
    }
    add_routes(menu, chart->shop, order);
    add_item(menu, _("_Take Order off the Schedule"), "edit.take-off", "Delete");
}

static void add_pins(GMenu *menu, const GantryChartOrder *order, const GantryChartBar *bar)
{
    if (bar != NULL)
        add_item(menu, bar->task->pinned ? _("Un_pin Step") : _("_Pin Step"), "edit.pin-step", "p");
    add_item(menu, gantry_edit_order_is_pinned(order) ? _("Unpin _Order") : _("Pin _Order"),
             "edit.pin-order", "<Shift>p");
    if (bar != NULL)
        add_choice(menu, gantry_phrase("%s", _("Pin All That Starts Earlier")), "edit.pin-before",
                   bar->task->start);
}

static void add_progress(GMenu *menu, const GantryShopJob *job, const GantryChartBar *bar)
{
    const guint done = job->source->done->len;
    if (bar != NULL)
        add_item(menu, _("Mark _Done"), "edit.done", "d");
    if (done > 0)
        add_choice(menu, gantry_phrase(_("Mark Step %u Not Done"), done), "edit.not-done", done);
}

GMenuModel *gantry_edit_menu_for_selection(GantryDesk *desk)
{
    const GantryChart *chart = gantry_desk_chart(desk);
    const GantryEmphasis *selection = gantry_desk_emphasis(desk);
    GMenu *menu = g_menu_new();
    if (selection->order == GANTRY_NONE || selection->order >= chart->shop->n_jobs)
        return G_MENU_MODEL(menu);

    const GantryChartOrder *order = &chart->orders[selection->order];
    if (order->n_steps == 0) {
        add_choice(menu, gantry_phrase("%s", _("Schedule After the Others")), "edit.put",
                   order->job);
        return G_MENU_MODEL(menu);
    }
    add_item(add_section(menu, NULL), gantry_order_question(order), "edit.why", "w");
    add_moves(add_section(menu, NULL), chart, order, selection->bar);
    add_pins(add_section(menu, NULL), order, selection->bar);
    add_progress(add_section(menu, NULL), &chart->shop->jobs[order->job], selection->bar);
    return G_MENU_MODEL(menu);
}

GMenuModel *gantry_edit_menu_for_moment(GantryDesk *desk, GantryTime moment)
{
    const GantryChart *chart = gantry_desk_chart(desk);
    GMenu *menu = g_menu_new();
    GMenu *section = add_section(menu, gantry_display_moment(chart->shop->project, moment).text);
    add_choice(section, gantry_phrase("%s", _("Pin All That Starts Earlier")), "edit.pin-before",
               moment);
    add_choice(section, gantry_phrase("%s", _("Mark All Done That Ends by Then")),
               "edit.done-until", moment);
    if (chart->marks & GANTRY_MARK_PINNED)
        g_menu_append(add_section(menu, NULL), _("_Unpin All Steps"), "edit.unpin-all");
    return G_MENU_MODEL(menu);
}
