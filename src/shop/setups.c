#include "shop/shop-private.h"

#include <string.h>

static void free_setups(gpointer data)
{
    GantrySetups *setups = data;
    g_free(setups->key_of_job);
    g_free(setups->rows);
    g_free(setups->diagonal);
    g_hash_table_unref(setups->key_by_id);
    g_ptr_array_unref(setups->storage);
    g_free(setups);
}

static void add_key(GantrySetups *setups, const char *id)
{
    if (!g_hash_table_contains(setups->key_by_id, id))
        g_hash_table_insert(setups->key_by_id, (gpointer)id, GINT_TO_POINTER(setups->n_keys++));
}

static int key_of(const GantrySetups *setups, const char *id)
{
    gpointer key = NULL;
    if (id != NULL && g_hash_table_lookup_extended(setups->key_by_id, id, NULL, &key))
        return GPOINTER_TO_INT(key);
    return setups->initial_key - 1;
}

/* The times, with a zero for each key that has no column. */
static GantryTime *padded_row(GantrySetups *setups, const GArray *times)
{
    GantryTime *row = g_new0(GantryTime, setups->n_keys);
    if (times->len > 0)
        memcpy(row, times->data, MIN(times->len, (guint)setups->n_keys) * sizeof *row);
    g_ptr_array_add(setups->storage, row);
    return row;
}

static const char *key_id_of_job(const GantryShopJob *job, GantryChangeoverKey by)
{
    if (by == GANTRY_BY_JOB)
        return job->source->item.id;
    if (by == GANTRY_BY_PRODUCT)
        return job->source->product;
    return gantry_job_family(job->source, job->product);
}

static GantrySetups *setups_new(const GantryShop *shop, const GantryChangeovers *table)
{
    GantrySetups *setups = g_new0(GantrySetups, 1);
    setups->needs_job = table->needs_job;
    setups->key_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    setups->storage = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < table->keys->len; i++)
        add_key(setups, g_ptr_array_index(table->keys, i));
    for (guint i = 0; i < table->rows->len; i++)
        add_key(setups, g_array_index(table->rows, GantryChangeoverRow, i).from);
    setups->n_keys += 2;
    setups->initial_key = setups->n_keys - 1;

    setups->rows = g_new(GantryTime *, setups->n_keys);
    setups->diagonal = g_new0(GantryTime, setups->n_keys);
    GantryTime *fallback = padded_row(setups, table->fallback);
    for (int key = 0; key < setups->initial_key; key++)
        setups->rows[key] = fallback;
    setups->rows[setups->initial_key] = padded_row(setups, table->initial);
    for (guint i = 0; i < table->rows->len; i++) {
        const GantryChangeoverRow *row = &g_array_index(table->rows, GantryChangeoverRow, i);
        const int key = key_of(setups, row->from);
        setups->rows[key] = padded_row(setups, row->times);
        setups->diagonal[key] = setups->rows[key][key];
    }

    setups->key_of_job = g_new(int, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++)
        setups->key_of_job[j] = key_of(setups, key_id_of_job(&shop->jobs[j], table->by));
    return setups;
}

void gantry_shop_add_setups(GantryShop *shop)
{
    g_autoptr(GHashTable) by_machine = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) by_stage = g_hash_table_new(g_str_hash, g_str_equal);
    shop->setups = g_ptr_array_new_with_free_func(free_setups);
    for (guint t = 0; t < gantry_project_count(shop->project, GANTRY_KIND_CHANGEOVERS); t++) {
        const GantryChangeovers *table =
            gantry_project_get(shop->project, GANTRY_KIND_CHANGEOVERS, t);
        GantrySetups *setups = setups_new(shop, table);
        g_ptr_array_add(shop->setups, setups);
        for (guint i = 0; i < table->machines->len; i++)
            g_hash_table_insert(by_machine, g_ptr_array_index(table->machines, i), setups);
        if (table->machines->len == 0)
            g_hash_table_insert(by_stage, (gpointer)table->stage, setups);
    }

    for (int m = 0; m < shop->n_machines; m++) {
        const GantryMachine *source = shop->machines[m].source;
        const GantrySetups *setups = g_hash_table_lookup(by_machine, source->item.id);
        if (setups == NULL && source->like != NULL)
            setups = g_hash_table_lookup(by_machine, source->like);
        if (setups == NULL)
            setups = g_hash_table_lookup(by_stage, source->stage);
        if (setups == NULL)
            continue;
        shop->has_setups = true;
        shop->machines[m].setups = setups;
        shop->machines[m].first_key =
            source->set_up_for != NULL ? key_of(setups, source->set_up_for) : setups->initial_key;
    }
}
