#include "model/edit-changeovers.h"

GantryKind gantry_changeover_key_kind(GantryChangeoverKey by)
{
    static const GantryKind kinds[] = {
        [GANTRY_BY_FAMILY] = GANTRY_KIND_FAMILY,
        [GANTRY_BY_PRODUCT] = GANTRY_KIND_PRODUCT,
        [GANTRY_BY_JOB] = GANTRY_KIND_JOB,
    };
    return kinds[by];
}

static const GantryChangeovers *table_at(const GantryProject *project, guint index)
{
    return gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, index);
}

static GantryChangeoverRow *row_at(const GantryChangeovers *table, guint index)
{
    return &g_array_index(table->rows, GantryChangeoverRow, index);
}

static const char *key_at(const GantryProject *project, const GantryChangeovers *table, guint index)
{
    const GantryItem *item =
        gantry_project_get(project, gantry_changeover_key_kind(table->by), index);
    return item->id;
}

int gantry_changeovers_find(const GantryProject *project, const char *stage, const char *machine)
{
    for (guint t = 0; t < gantry_project_count(project, GANTRY_KIND_CHANGEOVERS); t++) {
        const GantryChangeovers *table = table_at(project, t);
        if (machine == NULL
                ? table->machines->len == 0 && g_str_equal(table->stage, stage)
                : g_ptr_array_find_with_equal_func(table->machines, machine, g_str_equal, NULL))
            return (int)t;
    }
    return -1;
}

int gantry_changeovers_serving(const GantryProject *project, const char *stage, const char *machine)
{
    const GantryMachine *item = gantry_project_find(project, GANTRY_KIND_MACHINE, machine);
    int index = gantry_changeovers_find(project, stage, machine);
    if (index < 0 && item != NULL && item->like != NULL)
        index = gantry_changeovers_find(project, stage, item->like);
    return index >= 0 ? index : gantry_changeovers_find(project, stage, NULL);
}

GantryChangeovers *gantry_edit_changeovers(GantryProject *draft, const char *stage,
                                           const char *machine)
{
    const int own = gantry_changeovers_find(draft, stage, machine);
    if (own >= 0)
        return gantry_project_edit(draft, GANTRY_KIND_CHANGEOVERS, own);

    const int shared = gantry_changeovers_serving(draft, stage, machine);
    GantryChangeovers *table = shared >= 0 ? gantry_item_copy(table_at(draft, shared))
                                           : gantry_item_new(GANTRY_KIND_CHANGEOVERS);
    table->item.name = NULL;
    table->stage = gantry_project_intern(draft, stage);
    g_ptr_array_set_size(table->machines, 0);
    if (machine != NULL)
        g_ptr_array_add(table->machines, (gpointer)gantry_project_intern(draft, machine));
    gantry_project_insert(draft, table, -1);
    return table;
}

void gantry_edit_remove_changeovers(GantryProject *draft, const char *stage, const char *machine)
{
    const int index = gantry_changeovers_find(draft, stage, machine);
    if (index < 0)
        return;
    if (table_at(draft, index)->machines->len <= 1) {
        gantry_project_remove(draft, GANTRY_KIND_CHANGEOVERS, index);
        return;
    }
    GantryChangeovers *table = gantry_project_edit(draft, GANTRY_KIND_CHANGEOVERS, index);
    g_ptr_array_remove(table->machines, (gpointer)gantry_project_intern(draft, machine));
}

void gantry_edit_share_changeovers(GantryProject *draft, const char *stage, const char *machine,
                                   const char *other)
{
    gantry_edit_remove_changeovers(draft, stage, other);
    g_ptr_array_add(gantry_edit_changeovers(draft, stage, machine)->machines,
                    (gpointer)gantry_project_intern(draft, other));
}

void gantry_changeovers_set_by(GantryChangeovers *table, GantryChangeoverKey by)
{
    if (table->by == by)
        return;
    table->by = by;
    g_ptr_array_set_size(table->keys, 0);
    g_array_set_size(table->initial, 0);
    g_array_set_size(table->fallback, 0);
    g_array_set_size(table->rows, 0);
}

static GArray *find_row(const GantryChangeovers *table, const char *from)
{
    for (guint r = 0; r < table->rows->len; r++) {
        if (row_at(table, r)->from == from)
            return row_at(table, r)->times;
    }
    return NULL;
}

static GantryTime time_in(const GantryChangeovers *table, const GArray *times, const char *to)
{
    guint column = 0;
    if (times->len == 0 || !g_ptr_array_find(table->keys, to, &column))
        return 0;
    return g_array_index(times, GantryTime, column);
}

GantryTime gantry_changeovers_get_default(const GantryChangeovers *table, const char *to)
{
    return time_in(table, table->fallback, to);
}

GantryTime gantry_changeovers_get(const GantryChangeovers *table, const char *from, const char *to)
{
    const GArray *times = from != NULL ? find_row(table, from) : table->initial;
    if (times != NULL)
        return time_in(table, times, to);
    return from != to ? gantry_changeovers_get_default(table, to) : 0;
}

static void pad(GArray *times, guint length)
{
    const GantryTime none = 0;
    while (times->len < length)
        g_array_append_val(times, none);
}

static guint ensure_column(GantryChangeovers *table, const char *key)
{
    guint column = 0;
    if (g_ptr_array_find(table->keys, key, &column))
        return column;
    g_ptr_array_add(table->keys, (gpointer)key);
    if (table->initial->len > 0)
        pad(table->initial, table->keys->len);
    if (table->fallback->len > 0)
        pad(table->fallback, table->keys->len);
    for (guint r = 0; r < table->rows->len; r++)
        pad(row_at(table, r)->times, table->keys->len);
    return table->keys->len - 1;
}

static void put_time(GantryChangeovers *table, GArray *times, const char *to, GantryTime time)
{
    const guint column = ensure_column(table, to);
    pad(times, table->keys->len);
    g_array_index(times, GantryTime, column) = time;
}

/* A new row says what the default row said for it. */
static GArray *ensure_row(GantryChangeovers *table, const char *from)
{
    GArray *times = find_row(table, from);
    if (times != NULL)
        return times;
    const GantryChangeoverRow row = {from, g_array_copy(table->fallback)};
    g_array_append_val(table->rows, row);
    put_time(table, row.times, from, 0);
    return row.times;
}

void gantry_changeovers_set(GantryChangeovers *table, const char *from, const char *to,
                            GantryTime time)
{
    if (gantry_changeovers_get(table, from, to) != time)
        put_time(table, from != NULL ? ensure_row(table, from) : table->initial, to, time);
}

void gantry_changeovers_set_default(GantryChangeovers *table, const char *to, GantryTime time)
{
    put_time(table, table->fallback, to, time);
}

void gantry_changeovers_fill(GantryChangeovers *table, const GantryProject *project,
                             GantryTime time)
{
    for (guint k = 0; k < gantry_project_count(project, gantry_changeover_key_kind(table->by)); k++)
        gantry_changeovers_set_default(table, key_at(project, table, k), time);

    /* Only a row can hold a time between two jobs of one key. */
    for (guint r = table->rows->len; r-- > 0;) {
        const GantryChangeoverRow *row = row_at(table, r);
        if (time_in(table, row->times, row->from) == 0) {
            g_array_remove_index(table->rows, r);
            continue;
        }
        for (guint column = 0; column < table->keys->len; column++) {
            if (g_ptr_array_index(table->keys, column) != row->from)
                g_array_index(row->times, GantryTime, column) = time;
        }
    }
}

void gantry_changeovers_make_independent(GantryChangeovers *table)
{
    pad(table->fallback, table->keys->len);
    for (guint r = 0; r < table->rows->len; r++) {
        for (guint column = 0; column < table->keys->len; column++) {
            GantryTime *longest = &g_array_index(table->fallback, GantryTime, column);
            *longest = MAX(*longest, g_array_index(row_at(table, r)->times, GantryTime, column));
        }
    }
    g_array_set_size(table->rows, 0);
}

void gantry_changeovers_make_symmetric(GantryChangeovers *table, const GantryProject *project)
{
    const guint count = gantry_project_count(project, gantry_changeover_key_kind(table->by));
    for (guint a = 0; a < count; a++) {
        for (guint b = 0; b < a; b++) {
            const char *one = key_at(project, table, a);
            const char *other = key_at(project, table, b);
            const GantryTime there = gantry_changeovers_get(table, one, other);
            const GantryTime back = gantry_changeovers_get(table, other, one);
            if (there < back)
                gantry_changeovers_set(table, one, other, back);
            else if (back < there)
                gantry_changeovers_set(table, other, one, there);
        }
    }
}

static void remove_column(GantryChangeovers *table, guint column)
{
    g_ptr_array_remove_index(table->keys, column);
    if (table->initial->len > 0)
        g_array_remove_index(table->initial, column);
    if (table->fallback->len > 0)
        g_array_remove_index(table->fallback, column);
    for (guint r = 0; r < table->rows->len; r++)
        g_array_remove_index(row_at(table, r)->times, column);
}

static GHashTable *known_keys(const GantryProject *project, GantryKind kind)
{
    GHashTable *known = gantry_project_make_index(project, kind);
    for (guint m = 0; m < gantry_project_count(project, GANTRY_KIND_MACHINE); m++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, m);
        if (machine->set_up_for != NULL)
            g_hash_table_add(known, (gpointer)machine->set_up_for);
    }
    for (guint s = 0; s < gantry_project_count(project, GANTRY_KIND_SCENARIO); s++) {
        const GantryScenario *scenario = gantry_project_get(project, GANTRY_KIND_SCENARIO, s);
        for (guint c = 0; c < scenario->changes->len; c++) {
            const GantryChange *change = &g_array_index(scenario->changes, GantryChange, c);
            if (change->verb == GANTRY_CHANGE_SET && change->field->type == GANTRY_FIELD_KEY &&
                change->value.text != NULL)
                g_hash_table_add(known, (gpointer)change->value.text);
        }
    }
    return known;
}

static void prune_table(GantryProject *draft, guint index)
{
    g_autoptr(GHashTable) known =
        known_keys(draft, gantry_changeover_key_kind(table_at(draft, index)->by));
    for (guint r = table_at(draft, index)->rows->len; r-- > 0;) {
        if (g_hash_table_contains(known, row_at(table_at(draft, index), r)->from))
            continue;
        GantryChangeovers *table = gantry_project_edit(draft, GANTRY_KIND_CHANGEOVERS, index);
        g_array_remove_index(table->rows, r);
    }
    for (guint column = table_at(draft, index)->keys->len; column-- > 0;) {
        if (!g_hash_table_contains(known, g_ptr_array_index(table_at(draft, index)->keys, column)))
            remove_column(gantry_project_edit(draft, GANTRY_KIND_CHANGEOVERS, index), column);
    }
}

void gantry_edit_prune_changeovers(GantryProject *draft)
{
    for (guint t = 0; t < gantry_project_count(draft, GANTRY_KIND_CHANGEOVERS); t++)
        prune_table(draft, t);
}

static void copy_time(GantryChangeovers *table, GArray *times, const char *original,
                      const char *copy)
{
    if (times->len > 0)
        put_time(table, times, copy, time_in(table, times, original));
}

static void copy_key(GantryChangeovers *table, const char *original, const char *copy)
{
    copy_time(table, table->initial, original, copy);
    copy_time(table, table->fallback, original, copy);
    for (guint r = 0; r < table->rows->len; r++)
        copy_time(table, row_at(table, r)->times, original, copy);

    GArray *times = find_row(table, original);
    if (times != NULL && find_row(table, copy) == NULL) {
        const GantryChangeoverRow row = {copy, g_array_copy(times)};
        g_array_append_val(table->rows, row);
    }
}

void gantry_edit_copy_key(GantryProject *draft, GantryKind kind, const char *original,
                          const char *copy)
{
    for (guint t = 0; t < gantry_project_count(draft, GANTRY_KIND_CHANGEOVERS); t++) {
        if (gantry_changeover_key_kind(table_at(draft, t)->by) == kind)
            copy_key(gantry_project_edit(draft, GANTRY_KIND_CHANGEOVERS, t), original, copy);
    }
}
