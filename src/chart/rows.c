#include "chart/build.h"

#include <glib/gi18n-lib.h>

/* The rows of a chart while they are listed. */
typedef struct {
    GArray *rows;
    int heading;
    int n_lanes;
} RowList;

static int add_heading(RowList *list, GantryChartRow row)
{
    list->heading = (int)list->rows->len;
    row.kind = GANTRY_ROW_HEADING;
    row.machine = GANTRY_NONE;
    row.order = GANTRY_NONE;
    row.heading = list->heading;
    row.lanes_above = list->n_lanes;
    g_array_append_val(list->rows, row);
    return list->heading;
}

static int add_lane(RowList *list, GantryChartRow row)
{
    row.kind = GANTRY_ROW_LANE;
    row.heading = list->heading;
    row.lanes_above = list->n_lanes++;
    g_array_append_val(list->rows, row);
    return (int)list->rows->len - 1;
}

/* Headings would say nothing where stages have no names and group nothing, as in a flow shop. */
static bool needs_headings(const GantryShop *shop, const GantryChartOptions *options)
{
    for (int s = 0; s < shop->n_stages; s++) {
        const GantryShopStage *stage = &shop->stages[s];
        if (stage->source->item.name != NULL || (stage->n_machines > 1 && shop->n_stages > 1))
            return true;
    }
    return options->with_queues && shop->has_limited_buffers;
}

static void add_stage(RowList *list, GantryChart *chart, int index, bool with_heading, bool folded)
{
    const GantryShopStage *stage = &chart->shop->stages[index];
    if (with_heading && stage->n_machines > 0)
        add_heading(list, (GantryChartRow){
                              .name = gantry_item_label(stage->source),
                              .stage = index,
                              .folded = folded,
                              .load = &chart->summary->stages[index],
                          });
    for (int m = stage->first_machine; m < stage->first_machine + stage->n_machines; m++) {
        const GantryChartRow lane = {
            .name = gantry_item_label(chart->shop->machines[m].source),
            .stage = index,
            .machine = m,
            .order = GANTRY_NONE,
            .load = &chart->summary->machines[m],
        };
        chart->row_of_machine[m] = with_heading && folded ? list->heading : add_lane(list, lane);
    }
}

/* `lanes` maps the ids of the removed machines that have a lane so far to its row. */
static int find_removed_lane(RowList *list, GHashTable *lanes, const char *id)
{
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(lanes, id, NULL, &known))
        return GPOINTER_TO_INT(known);
    if (g_hash_table_size(lanes) == 0)
        add_heading(list, (GantryChartRow){.name = _("Removed machines"), .stage = GANTRY_NONE});
    const GantryChartRow lane = {
        .name = id, .stage = GANTRY_NONE, .machine = GANTRY_NONE, .order = GANTRY_NONE};
    const int row = add_lane(list, lane);
    g_hash_table_insert(lanes, (gpointer)id, GINT_TO_POINTER(row));
    return row;
}

static void list_machines(RowList *list, GantryChart *chart, const GantryChartOptions *options)
{
    const GantryShop *shop = chart->shop;
    const bool headings = needs_headings(shop, options);
    for (int s = 0; s < shop->n_stages; s++) {
        const char *id = shop->stages[s].source->item.id;
        add_stage(list, chart, s, headings,
                  options->folded != NULL && g_strv_contains(options->folded, id));
    }

    g_autoptr(GHashTable) removed = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < chart->n_bars; i++) {
        GantryChartBar *bar = &chart->bars[i];
        bar->row = bar->machine != GANTRY_NONE
                       ? chart->row_of_machine[bar->machine]
                       : find_removed_lane(list, removed, bar->task->machine);
    }
}

static void list_orders(RowList *list, GantryChart *chart)
{
    for (int m = 0; m < chart->shop->n_machines; m++)
        chart->row_of_machine[m] = GANTRY_NONE;
    for (int i = 0; i < chart->n_orders; i++)
        add_lane(list, (GantryChartRow){
                           .name = chart->orders[i].name,
                           .stage = GANTRY_NONE,
                           .machine = GANTRY_NONE,
                           .order = i,
                       });
    for (int i = 0; i < chart->n_bars; i++)
        chart->bars[i].row = chart->bars[i].order;
}

void gantry_chart_list_rows(GantryChart *chart, const GantryChartOptions *options)
{
    RowList list = {g_array_new(FALSE, FALSE, sizeof(GantryChartRow)), .heading = GANTRY_NONE};
    chart->row_of_machine = g_new(int, chart->shop->n_machines);
    if (chart->by_order)
        list_orders(&list, chart);
    else
        list_machines(&list, chart, options);
    chart->n_lanes = list.n_lanes;
    chart->n_rows = (int)list.rows->len;
    chart->rows = (GantryChartRow *)g_array_free(list.rows, FALSE);
}
