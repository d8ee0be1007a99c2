#include "chart/orders.h"

#include "chart/theme.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DIGITS "0123456789"

/* Of a long number, people go by the last digits. */
#define SHORT_NAME_DIGITS 5
#define TAG_DIGITS 3

/* With more families than the palette has shades, a legend would mislead. */
#define MOST_NAMED_SWATCHES (2 * GANTRY_PALETTE_SIZE)

#define PLAIN_COLOR "#d0d0d0"

/* A name's stem is the text before its first digit: "WO-" in "WO-27101". */
static bool same_stem(const char *a, const char *b)
{
    const size_t length = strcspn(a, DIGITS);
    return length == strcspn(b, DIGITS) && strncmp(a, b, length) == 0;
}

/* A name with the stem that most orders have, if there is such a stem (Boyer and Moore's vote). */
static const char *typical_name(const GantryChart *chart)
{
    const char *candidate = "";
    int lead = 0;
    for (int i = 0; i < chart->n_orders; i++) {
        if (lead == 0)
            candidate = chart->orders[i].name;
        lead += same_stem(candidate, chart->orders[i].name) ? 1 : -1;
    }
    return candidate;
}

/* How many bytes all names with the stem of `typical` can do without. */
static size_t needless_prefix(const GantryChart *chart, const char *typical, size_t digits_kept)
{
    size_t common = strlen(typical);
    for (int i = 0; i < chart->n_orders; i++) {
        const char *name = chart->orders[i].name;
        if (same_stem(typical, name)) {
            size_t length = 0;
            while (length < common && name[length] == typical[length])
                length++;
            common = length;
        } else if (g_ascii_isdigit(name[0])) {
            return 0; /* It could be taken for a shortened name. */
        }
    }

    /* The rest begins with a digit, and with a whole number unless that is long. */
    while (common > 0 && !g_ascii_isdigit(typical[common]))
        common--;
    while (common > 0 && g_ascii_isdigit(typical[common - 1]) &&
           strspn(typical + common, DIGITS) < digits_kept)
        common--;
    return common;
}

static void shorten_names(GantryChart *chart)
{
    const char *typical = typical_name(chart);
    const size_t short_cut = needless_prefix(chart, typical, SHORT_NAME_DIGITS);
    const size_t tag_cut = needless_prefix(chart, typical, TAG_DIGITS);
    for (int i = 0; i < chart->n_orders; i++) {
        GantryChartOrder *order = &chart->orders[i];
        const bool shortened = same_stem(typical, order->name) && strlen(order->name) > tag_cut;
        order->short_name = order->name + (shortened ? short_cut : 0);
        order->tag = order->name + (shortened ? tag_cut : 0);
    }
}

static void fill_by_order(GantryChart *chart)
{
    chart->n_swatches = GANTRY_PALETTE_SIZE;
    chart->swatches = g_new0(GantryChartSwatch, chart->n_swatches);
    for (int i = 0; i < chart->n_orders; i++)
        chart->orders[i].swatch = i % chart->n_swatches;
}

static const GantryFamily *family_of(const GantryChart *chart, int order)
{
    return order < chart->shop->n_jobs ? chart->shop->jobs[order].family : NULL;
}

/* `used` is the set of the orders' families, with NULL if some have none. */
static void fill_by_family(GantryChart *chart, GHashTable *used)
{
    const GantryProject *project = chart->shop->project;
    const bool named = g_hash_table_size(used) <= MOST_NAMED_SWATCHES;
    g_autoptr(GHashTable) swatch_of = g_hash_table_new(NULL, NULL);
    chart->swatches = g_new(GantryChartSwatch, g_hash_table_size(used));

    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_FAMILY); i++) {
        const GantryFamily *family = gantry_project_get(project, GANTRY_KIND_FAMILY, i);
        if (!g_hash_table_contains(used, family))
            continue;
        g_hash_table_insert(swatch_of, (gpointer)family, GINT_TO_POINTER(chart->n_swatches));
        chart->swatches[chart->n_swatches++] =
            (GantryChartSwatch){named ? gantry_item_label(family) : NULL, family->color};
    }
    if (g_hash_table_contains(used, NULL)) {
        g_hash_table_insert(swatch_of, NULL, GINT_TO_POINTER(chart->n_swatches));
        chart->swatches[chart->n_swatches++] =
            (GantryChartSwatch){named ? _("No family") : NULL, PLAIN_COLOR};
    }
    for (int i = 0; i < chart->n_orders; i++)
        chart->orders[i].swatch =
            GPOINTER_TO_INT(g_hash_table_lookup(swatch_of, family_of(chart, i)));
}

static void choose_fills(GantryChart *chart)
{
    g_autoptr(GHashTable) families = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < chart->n_orders; i++)
        g_hash_table_add(families, (gpointer)family_of(chart, i));
    if (g_hash_table_size(families) > 1)
        fill_by_family(chart, families);
    else
        fill_by_order(chart);
}

static GantryChartOrder order_of_job(const GantryChart *chart, int index)
{
    const GantryShopJob *job = &chart->shop->jobs[index];
    return (GantryChartOrder){
        .id = job->source->item.id,
        .name = gantry_item_label(job->source),
        .product = job->product != NULL ? gantry_item_label(job->product) : NULL,
        .job = index,
        .late = gantry_order_is_late(&chart->summary->orders[index]),
    };
}

/* `gone` maps the ids of the orders that were appended so far to their indices. */
static int find_gone_order(GArray *orders, GHashTable *gone, const char *id)
{
    gpointer index = NULL;
    if (g_hash_table_lookup_extended(gone, id, NULL, &index))
        return GPOINTER_TO_INT(index);
    const GantryChartOrder order = {.id = id, .name = id, .job = GANTRY_NONE};
    g_hash_table_insert(gone, (gpointer)id, GINT_TO_POINTER(orders->len));
    g_array_append_val(orders, order);
    return (int)orders->len - 1;
}

int *gantry_chart_list_orders(GantryChart *chart)
{
    GArray *orders = g_array_new(FALSE, FALSE, sizeof(GantryChartOrder));
    for (int job = 0; job < chart->shop->n_jobs; job++) {
        const GantryChartOrder order = order_of_job(chart, job);
        g_array_append_val(orders, order);
    }

    const GArray *tasks = chart->schedule->tasks;
    g_autoptr(GHashTable) gone = g_hash_table_new(g_str_hash, g_str_equal);
    int *order_of_task = g_new(int, tasks->len);
    for (guint i = 0; i < tasks->len; i++) {
        const char *id = g_array_index(tasks, GantryTask, i).job;
        const int job = gantry_shop_find_job(chart->shop, id);
        order_of_task[i] = job != GANTRY_NONE ? job : find_gone_order(orders, gone, id);
    }

    chart->n_orders = (int)orders->len;
    chart->orders = (GantryChartOrder *)g_array_free(orders, FALSE);
    shorten_names(chart);
    choose_fills(chart);
    return order_of_task;
}
