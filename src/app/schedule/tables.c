#include "app/schedule/tables.h"

#include "app/schedule/edit-words.h"

#include <glib/gi18n-lib.h>

typedef enum {
    ORDER_NAME,
    ORDER_PRODUCT,
    ORDER_START,
    ORDER_END,
    ORDER_DUE,
    ORDER_LATENESS,
    ORDER_COLUMN_COUNT,
} OrderColumn;

typedef enum {
    STEP_ORDER,
    STEP_TITLE,
    STEP_MACHINE,
    STEP_CHANGEOVER,
    STEP_START,
    STEP_END,
    STEP_WORK,
    STEP_PINNED,
    STEP_COLUMN_COUNT,
} StepColumn;

typedef struct {
    GantryDesk *desk;
    GantryGrid *grid;
    GantryChart *chart; /* the one on show: a hidden table lags behind the desk */
    bool of_steps;
    bool refreshing;
} Table;

static guint count_orders(gpointer data)
{
    const Table *table = data;
    return table->chart != NULL ? table->chart->shop->n_jobs : 0;
}

static guint count_steps(gpointer data)
{
    const Table *table = data;
    return table->chart != NULL ? table->chart->n_bars : 0;
}

/* Rounded for reading, where a cell that can be edited would be exact. */
static void show_moment(GantryCell *cell, const GantryProject *project, GantryTime moment)
{
    if (moment == GANTRY_UNSET)
        return;
    gantry_cell_set_text(cell, gantry_display_moment(project, moment).text);
    cell->value = gantry_time_to_minutes(moment);
}

static void show_duration(GantryCell *cell, const GantryProject *project, GantryTime duration)
{
    gantry_cell_set_text(cell, gantry_display_duration(project, duration).text);
    cell->value = gantry_time_to_minutes(duration);
}

static void describe_lateness(const GantryChart *chart, int order, GantryCell *cell)
{
    const GantryTime lateness = chart->summary->orders[order].lateness;
    gantry_cell_set_text(cell, gantry_order_standing(chart, order).text);
    if (lateness != GANTRY_UNSET)
        cell->value = gantry_time_to_minutes(lateness);
    if (lateness > 0)
        cell->warning = _("Ends after its due date");
}

static void describe_order(gpointer data, guint row, guint column, GantryCell *cell)
{
    const GantryChart *chart = ((const Table *)data)->chart;
    const GantryProject *project = chart->shop->project;
    const GantryChartOrder *order = &chart->orders[row];
    const GantryTime due = chart->shop->jobs[row].due;
    switch ((OrderColumn)column) {
    case ORDER_NAME:
        gantry_cell_set_text(cell, order->name);
        break;
    case ORDER_PRODUCT:
        gantry_cell_set_text(cell, gantry_order_lot(chart, (int)row).text);
        break;
    case ORDER_START:
        show_moment(cell, project,
                    order->n_steps > 0 ? order->steps[0]->task->start : GANTRY_UNSET);
        break;
    case ORDER_END:
        show_moment(cell, project, chart->summary->orders[row].finish);
        break;
    case ORDER_DUE:
        show_moment(cell, project, due < GANTRY_NEVER ? due : GANTRY_UNSET);
        break;
    default:
        describe_lateness(chart, (int)row, cell);
    }
}

static void describe_step(gpointer data, guint row, guint column, GantryCell *cell)
{
    const GantryChart *chart = ((const Table *)data)->chart;
    const GantryProject *project = chart->shop->project;
    const GantryChartBar *bar = chart->steps[row];
    const GantryTask *task = bar->task;
    const GantryTimeline *timeline = gantry_chart_timeline(chart, bar->machine);
    switch ((StepColumn)column) {
    case STEP_ORDER:
        gantry_cell_set_text(cell, chart->orders[bar->order].name);
        break;
    case STEP_TITLE:
        gantry_cell_set_text(cell, gantry_step_title(chart, bar).text);
        break;
    case STEP_MACHINE:
        gantry_cell_set_text(cell, gantry_chart_machine_name(chart, bar));
        break;
    case STEP_CHANGEOVER:
        if (task->setup_start < task->start)
            show_duration(cell, project,
                          gantry_working_time(timeline, task->setup_start, task->start));
        break;
    case STEP_START:
    case STEP_END:
        show_moment(cell, project, column == STEP_START ? task->start : task->end);
        break;
    case STEP_WORK:
        show_duration(cell, project, gantry_working_time(timeline, task->start, task->end));
        break;
    default:
        gantry_cell_set_text(cell, task->pinned ? _("Pinned") : NULL);
    }
}

static void catch_up(Table *table)
{
    const GantryChart *chart = gantry_desk_chart(table->desk);
    if (chart == table->chart || !gtk_widget_get_mapped(GTK_WIDGET(table->grid)))
        return;
    g_clear_pointer(&table->chart, gantry_chart_unref);
    table->chart = chart != NULL ? gantry_chart_ref(chart) : NULL;
    table->refreshing = true;
    gantry_grid_refresh(table->grid);
    table->refreshing = false;
}

static Table *table_of(GantryGrid *grid)
{
    return g_object_get_data(G_OBJECT(grid), "table");
}

static void on_shown_or_changed(GantryGrid *grid)
{
    catch_up(table_of(grid));
}

static void on_selection_changed(GantryGrid *grid)
{
    const Table *table = table_of(grid);
    const int row = gantry_grid_cursor_row(grid);
    const bool in_use = gtk_widget_get_state_flags(GTK_WIDGET(grid)) & GTK_STATE_FLAG_FOCUS_WITHIN;
    if (row < 0 || table->refreshing || !in_use || table->chart != gantry_desk_chart(table->desk))
        return;
    if (table->of_steps)
        gantry_desk_select(table->desk, table->chart->steps[row]->order, table->chart->steps[row]);
    else
        gantry_desk_select(table->desk, row, NULL);
}

static void on_activated(GantryGrid *grid)
{
    on_selection_changed(grid);
    gtk_widget_activate_action(GTK_WIDGET(grid), "chart.content", "s", "chart");
    gantry_desk_reveal(table_of(grid)->desk);
}

static void table_free(gpointer data)
{
    Table *table = data;
    g_clear_pointer(&table->chart, gantry_chart_unref);
    g_free(table);
}

static Table *table_new(GantryDesk *desk, const char *name, const GantryGridSource *source)
{
    Table *table = g_new0(Table, 1);
    table->desk = desk;
    table->grid = gantry_grid_new(gantry_desk_session(desk), name, source, table);
    g_object_set_data_full(G_OBJECT(table->grid), "table", table, table_free);
    g_signal_connect_after(table->grid, "map", G_CALLBACK(on_shown_or_changed), NULL);
    g_signal_connect(table->grid, "selection-changed", G_CALLBACK(on_selection_changed), NULL);
    g_signal_connect(table->grid, "activated", G_CALLBACK(on_activated), NULL);
    gantry_desk_watch(desk, table->grid, G_CALLBACK(on_shown_or_changed));
    return table;
}

GantryGrid *gantry_order_table_new(GantryDesk *desk)
{
    static const GantryGridSource source = {count_orders, describe_order, .sortable = true};
    const GantryColumn columns[ORDER_COLUMN_COUNT] = {
        [ORDER_NAME] = {_("Order"), GANTRY_COLUMN_TEXT, 10, true},
        [ORDER_PRODUCT] = {_("Product"), GANTRY_COLUMN_TEXT, 13, true},
        [ORDER_START] = {_("Starts"), GANTRY_COLUMN_MOMENT, 14, true},
        [ORDER_END] = {_("Ends"), GANTRY_COLUMN_MOMENT, 14, true},
        [ORDER_DUE] = {_("Due"), GANTRY_COLUMN_MOMENT, 14, true},
        [ORDER_LATENESS] = {_("Lateness"), GANTRY_COLUMN_NUMBER, 16, true},
    };
    const Table *table = table_new(desk, _("Orders of the schedule"), &source);
    gantry_grid_set_columns(table->grid, columns, ORDER_COLUMN_COUNT);
    return table->grid;
}

GantryGrid *gantry_task_table_new(GantryDesk *desk)
{
    static const GantryGridSource source = {count_steps, describe_step, .sortable = true};
    const GantryColumn columns[STEP_COLUMN_COUNT] = {
        [STEP_ORDER] = {_("Order"), GANTRY_COLUMN_TEXT, 10, true},
        [STEP_TITLE] = {_("Step"), GANTRY_COLUMN_TEXT, 17, true},
        [STEP_MACHINE] = {_("Machine"), GANTRY_COLUMN_TEXT, 13, true},
        [STEP_CHANGEOVER] = {_("Changeover"), GANTRY_COLUMN_NUMBER, 10, true},
        [STEP_START] = {_("Starts"), GANTRY_COLUMN_MOMENT, 14, true},
        [STEP_END] = {_("Ends"), GANTRY_COLUMN_MOMENT, 14, true},
        [STEP_WORK] = {_("Work"), GANTRY_COLUMN_NUMBER, 10, true},
        [STEP_PINNED] = {_("Pin"), GANTRY_COLUMN_TEXT, 7, true},
    };
    Table *table = table_new(desk, _("Steps of the schedule"), &source);
    table->of_steps = true;
    gantry_grid_set_columns(table->grid, columns, STEP_COLUMN_COUNT);
    return table->grid;
}
