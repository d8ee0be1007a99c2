#include "chart/build.h"

#include <string.h>

#define DIGITS "0123456789"

/* Of a long number, people go by the last digits. */
#define SHORT_NAME_DIGITS 5
#define TAG_DIGITS 3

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

void gantry_chart_list_orders(GantryChart *chart)
{
    GArray *orders = g_array_new(FALSE, FALSE, sizeof(GantryChartOrder));
    for (int job = 0; job < chart->shop->n_jobs; job++) {
        const GantryChartOrder order = order_of_job(chart, job);
        g_array_append_val(orders, order);
    }

    g_autoptr(GHashTable) gone = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < chart->n_bars; i++) {
        GantryChartBar *bar = &chart->bars[i];
        bar->order = bar->operation != GANTRY_NONE
                         ? chart->shop->operations[bar->operation].job
                         : gantry_shop_find_job(chart->shop, bar->task->job);
        if (bar->order == GANTRY_NONE)
            bar->order = find_gone_order(orders, gone, bar->task->job);
    }

    chart->n_orders = (int)orders->len;
    chart->orders = (GantryChartOrder *)g_array_free(orders, FALSE);
    shorten_names(chart);
}

int gantry_chart_find_order(const GantryChart *chart, const char *id)
{
    const int job = gantry_shop_find_job(chart->shop, id);
    for (int i = chart->shop->n_jobs; job == GANTRY_NONE && i < chart->n_orders; i++)
        if (g_str_equal(chart->orders[i].id, id))
            return i;
    return job;
}

const GantryChartBar *gantry_chart_find_step(const GantryChart *chart, int order, int step)
{
    for (int i = 0; i < chart->orders[order].n_steps; i++)
        if (chart->orders[order].steps[i]->task->step == step)
            return chart->orders[order].steps[i];
    return NULL;
}

static bool holds(const char *name, const char *folded_text)
{
    g_autofree char *folded = name != NULL ? g_utf8_casefold(name, -1) : NULL;
    return folded != NULL && strstr(folded, folded_text) != NULL;
}

bool gantry_chart_order_matches(const GantryChart *chart, int order, const char *text)
{
    const GantryChartOrder *entry = &chart->orders[order];
    const GantryFamily *family =
        entry->job != GANTRY_NONE ? chart->shop->jobs[entry->job].family : NULL;
    g_autofree char *folded = g_utf8_casefold(text, -1);
    return holds(entry->name, folded) || holds(entry->product, folded) ||
           (family != NULL && holds(gantry_item_label(family), folded));
}
