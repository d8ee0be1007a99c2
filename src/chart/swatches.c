#include "chart/build.h"
#include "chart/theme.h"

#include <glib/gi18n-lib.h>

/* With more groups than the palette has shades, a legend would mislead. */
#define MOST_NAMED_SWATCHES (2 * GANTRY_PALETTE_SIZE)

#define PLAIN_COLOR "#d0d0d0"

typedef enum {
    ON_TIME,
    TIGHT,
    LATE,
    VERY_LATE,
    NOT_DUE,
    PUNCTUALITY_COUNT,
} Punctuality;

/* From blue to red, and ever darker on the late side, so that lightness tells them apart too. */
static const GantryChartSwatch punctuality_swatches[PUNCTUALITY_COUNT] = {
    [ON_TIME] = {N_("A day or more early"), "#6ea6cd"},
    [TIGHT] = {N_("Less than a day early"), "#c2e4ef"},
    [LATE] = {N_("Up to a day late"), "#fdb366"},
    [VERY_LATE] = {N_("Over a day late"), "#c2281e"},
    [NOT_DUE] = {N_("No due date"), PLAIN_COLOR},
};

static void fill_by_order(GantryChart *chart)
{
    const bool named = chart->n_orders > 0 && chart->n_orders <= GANTRY_PALETTE_SIZE;
    chart->n_swatches = named ? chart->n_orders : GANTRY_PALETTE_SIZE;
    chart->swatches = g_new0(GantryChartSwatch, chart->n_swatches);
    for (int i = 0; i < chart->n_orders; i++) {
        chart->orders[i].swatch = i % chart->n_swatches;
        if (named)
            chart->swatches[i].name = chart->orders[i].name;
    }
}

static Punctuality punctuality_of(const GantryChart *chart, int job)
{
    const GantryTime lateness =
        job != GANTRY_NONE ? chart->summary->orders[job].lateness : GANTRY_UNSET;
    if (lateness == GANTRY_UNSET)
        return NOT_DUE;
    if (lateness > 0)
        return lateness > GANTRY_DAY ? VERY_LATE : LATE;
    return lateness > -GANTRY_DAY ? TIGHT : ON_TIME;
}

static void fill_by_lateness(GantryChart *chart)
{
    chart->swatches = g_memdup2(punctuality_swatches, sizeof punctuality_swatches);
    for (int i = 0; i < PUNCTUALITY_COUNT; i++)
        chart->swatches[i].name = _(chart->swatches[i].name);
    chart->n_swatches = NOT_DUE;
    for (int i = 0; i < chart->n_orders; i++) {
        chart->orders[i].swatch = (int)punctuality_of(chart, chart->orders[i].job);
        chart->n_swatches = MAX(chart->n_swatches, chart->orders[i].swatch + 1);
    }
}

/* An order's family or product, or NULL. */
static gconstpointer group_of(const GantryChart *chart, GantryKind kind, int order)
{
    if (order >= chart->shop->n_jobs)
        return NULL;
    const GantryShopJob *job = &chart->shop->jobs[order];
    return kind == GANTRY_KIND_FAMILY ? (gconstpointer)job->family : job->product;
}

static GHashTable *groups_in_use(const GantryChart *chart, GantryKind kind)
{
    GHashTable *groups = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < chart->n_orders; i++)
        g_hash_table_add(groups, (gpointer)group_of(chart, kind, i));
    return groups;
}

static void fill_by_group(GantryChart *chart, GantryKind kind, const char *name_of_the_rest)
{
    const GantryProject *project = chart->shop->project;
    g_autoptr(GHashTable) used = groups_in_use(chart, kind);
    g_autoptr(GHashTable) swatch_of = g_hash_table_new(NULL, NULL);
    const bool named = g_hash_table_size(used) <= MOST_NAMED_SWATCHES;
    chart->swatches = g_new(GantryChartSwatch, g_hash_table_size(used));

    for (guint i = 0; i < gantry_project_count(project, kind); i++) {
        gconstpointer group = gantry_project_get(project, kind, i);
        if (!g_hash_table_contains(used, group))
            continue;
        g_hash_table_insert(swatch_of, (gpointer)group, GINT_TO_POINTER(chart->n_swatches));
        chart->swatches[chart->n_swatches++] = (GantryChartSwatch){
            .name = named ? gantry_item_label(group) : NULL,
            .color = kind == GANTRY_KIND_FAMILY ? ((const GantryFamily *)group)->color : NULL,
        };
    }
    if (g_hash_table_contains(used, NULL)) {
        g_hash_table_insert(swatch_of, NULL, GINT_TO_POINTER(chart->n_swatches));
        chart->swatches[chart->n_swatches++] =
            (GantryChartSwatch){named ? name_of_the_rest : NULL, PLAIN_COLOR};
    }
    for (int i = 0; i < chart->n_orders; i++)
        chart->orders[i].swatch =
            GPOINTER_TO_INT(g_hash_table_lookup(swatch_of, group_of(chart, kind, i)));
}

static GantryColoring usual_coloring(const GantryChart *chart)
{
    g_autoptr(GHashTable) families = groups_in_use(chart, GANTRY_KIND_FAMILY);
    return g_hash_table_size(families) > 1 ? GANTRY_COLOR_BY_FAMILY : GANTRY_COLOR_BY_ORDER;
}

void gantry_chart_choose_fills(GantryChart *chart, GantryColoring coloring)
{
    if (coloring == GANTRY_COLOR_AS_USUAL || chart->n_orders == 0)
        coloring = usual_coloring(chart);
    chart->coloring = coloring;
    if (coloring == GANTRY_COLOR_BY_FAMILY)
        fill_by_group(chart, GANTRY_KIND_FAMILY, _("No family"));
    else if (coloring == GANTRY_COLOR_BY_PRODUCT)
        fill_by_group(chart, GANTRY_KIND_PRODUCT, _("No product"));
    else if (coloring == GANTRY_COLOR_BY_LATENESS)
        fill_by_lateness(chart);
    else
        fill_by_order(chart);
}
