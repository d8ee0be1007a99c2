#include "model/project.h"

#include <string.h>

#define STRING_BLOCK_SIZE 4096

struct GantryStringPool {
    GMutex lock;
    GStringChunk *chunk;
};

static void clear_pool(gpointer data)
{
    GantryStringPool *pool = data;
    g_mutex_clear(&pool->lock);
    g_string_chunk_free(pool->chunk);
}

static void release_item(gpointer item)
{
    gantry_item_unref(item);
}

static gpointer share_item(gconstpointer item, gpointer unused)
{
    return gantry_item_ref(item);
}

GantryProject *gantry_project_new(void)
{
    GantryProject *project = g_atomic_rc_box_new0(GantryProject);
    project->start = GANTRY_UNSET;
    project->strings = g_atomic_rc_box_new0(GantryStringPool);
    g_mutex_init(&project->strings->lock);
    project->strings->chunk = g_string_chunk_new(STRING_BLOCK_SIZE);
    for (int kind = 0; kind < GANTRY_KIND_COUNT; kind++)
        project->items[kind] = g_ptr_array_new_with_free_func(release_item);
    return project;
}

GantryProject *gantry_project_copy(const GantryProject *project)
{
    GantryProject *copy = g_atomic_rc_box_new(GantryProject);
    *copy = *project;
    copy->strings = g_atomic_rc_box_acquire(project->strings);
    for (int kind = 0; kind < GANTRY_KIND_COUNT; kind++)
        copy->items[kind] = g_ptr_array_copy(project->items[kind], share_item, NULL);
    return copy;
}

GantryProject *gantry_project_ref(const GantryProject *project)
{
    return g_atomic_rc_box_acquire((GantryProject *)project);
}

static void clear_project(gpointer data)
{
    GantryProject *project = data;
    for (int kind = 0; kind < GANTRY_KIND_COUNT; kind++)
        g_ptr_array_unref(project->items[kind]);
    g_atomic_rc_box_release_full(project->strings, clear_pool);
}

void gantry_project_unref(const GantryProject *project)
{
    g_atomic_rc_box_release_full((GantryProject *)project, clear_project);
}

const char *gantry_project_intern(const GantryProject *project, const char *text)
{
    if (text == NULL)
        return NULL;
    g_mutex_lock(&project->strings->lock);
    const char *interned = g_string_chunk_insert_const(project->strings->chunk, text);
    g_mutex_unlock(&project->strings->lock);
    return interned;
}

guint gantry_project_count(const GantryProject *project, GantryKind kind)
{
    return project->items[kind]->len;
}

gconstpointer gantry_project_get(const GantryProject *project, GantryKind kind, guint index)
{
    g_assert(index < project->items[kind]->len);
    return g_ptr_array_index(project->items[kind], index);
}

int gantry_project_index_of(const GantryProject *project, GantryKind kind, const char *id)
{
    for (guint i = 0; id != NULL && i < project->items[kind]->len; i++) {
        const GantryItem *item = g_ptr_array_index(project->items[kind], i);
        if (g_strcmp0(item->id, id) == 0)
            return (int)i;
    }
    return -1;
}

gconstpointer gantry_project_find(const GantryProject *project, GantryKind kind, const char *id)
{
    const int index = gantry_project_index_of(project, kind, id);
    return index < 0 ? NULL : g_ptr_array_index(project->items[kind], index);
}

GHashTable *gantry_project_make_index(const GantryProject *project, GantryKind kind)
{
    GHashTable *index = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < project->items[kind]->len; i++) {
        GantryItem *item = g_ptr_array_index(project->items[kind], i);
        if (item->id != NULL)
            g_hash_table_insert(index, (gpointer)item->id, item);
    }
    return index;
}

gpointer gantry_project_add(GantryProject *project, GantryKind kind, const char *id)
{
    GantryItem *item = gantry_item_new(kind);
    item->id = gantry_project_intern(project, id);
    gantry_project_insert(project, item, -1);
    return item;
}

void gantry_project_insert(GantryProject *project, gpointer item, int position)
{
    g_ptr_array_insert(project->items[((GantryItem *)item)->kind], position, item);
}

gpointer gantry_project_edit(GantryProject *project, GantryKind kind, guint index)
{
    g_assert(index < project->items[kind]->len);
    GantryItem *item = g_ptr_array_index(project->items[kind], index);
    if (!g_atomic_ref_count_compare(&item->references, 1)) {
        project->items[kind]->pdata[index] = gantry_item_copy(item);
        gantry_item_unref(item);
    }
    return g_ptr_array_index(project->items[kind], index);
}

void gantry_project_remove(GantryProject *project, GantryKind kind, guint index)
{
    g_ptr_array_remove_index(project->items[kind], index);
}

void gantry_project_move(GantryProject *project, GantryKind kind, guint from, guint to)
{
    gpointer item = g_ptr_array_steal_index(project->items[kind], from);
    g_ptr_array_insert(project->items[kind], (int)to, item);
}

/* The highest number that follows `stem` in any id seen so far. */
typedef struct {
    const char *stem;
    size_t length;
    guint64 highest;
} Numbering;

static void note_id(Numbering *numbering, const char *id)
{
    if (id == NULL || strncmp(id, numbering->stem, numbering->length) != 0)
        return;
    guint64 number = 0;
    for (id += numbering->length; g_ascii_isdigit(*id) && number < G_MAXINT64 / 10; id++)
        number = number * 10 + (*id - '0');
    if (*id == '\0')
        numbering->highest = MAX(numbering->highest, number);
}

/* A record may name an item that is gone; a new item with that id would inherit its past. */
static void note_recorded_ids(const GantryProject *project, GantryKind kind, Numbering *numbering)
{
    for (guint m = 0; m < gantry_project_count(project, GANTRY_KIND_MACHINE); m++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, m);
        note_id(numbering, machine->set_up_for);
    }
    for (guint s = 0; s < gantry_project_count(project, GANTRY_KIND_SCHEDULE); s++) {
        const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, s);
        if (kind == GANTRY_KIND_SCENARIO)
            note_id(numbering, schedule->scenario);
        if (kind != GANTRY_KIND_JOB && kind != GANTRY_KIND_MACHINE)
            continue;
        for (guint t = 0; t < schedule->tasks->len; t++) {
            const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
            note_id(numbering, kind == GANTRY_KIND_JOB ? task->job : task->machine);
        }
    }
    if (kind != GANTRY_KIND_SCHEDULE)
        return;
    for (guint c = 0; c < gantry_project_count(project, GANTRY_KIND_COMPARISON); c++) {
        const GantryComparison *comparison = gantry_project_get(project, GANTRY_KIND_COMPARISON, c);
        for (guint e = 0; e < comparison->entries->len; e++)
            note_id(numbering,
                    g_array_index(comparison->entries, GantryComparisonEntry, e).schedule);
    }
}

const char *gantry_project_unused_id(const GantryProject *project, GantryKind kind,
                                     const char *stem)
{
    const guint count = gantry_project_count(project, kind);
    Numbering numbering = {stem, strlen(stem), count};
    for (guint i = 0; i < count; i++)
        note_id(&numbering, ((const GantryItem *)gantry_project_get(project, kind, i))->id);
    note_recorded_ids(project, kind, &numbering);

    g_autofree char *id = g_strdup_printf("%s%" G_GUINT64_FORMAT, stem, numbering.highest + 1);
    return gantry_project_intern(project, id);
}

GantrySchedule *gantry_project_add_schedule(GantryProject *project, const GantrySchedule *schedule)
{
    GantrySchedule *copy = gantry_item_copy(schedule);
    copy->item.id = gantry_project_unused_id(project, GANTRY_KIND_SCHEDULE, "s");
    copy->item.line = 0;
    gantry_project_insert(project, copy, -1);
    return copy;
}

const GArray *gantry_job_routes(const GantryJob *job, const GantryProduct *product)
{
    return job->routes->len == 0 && product != NULL ? product->routes : job->routes;
}

const char *gantry_job_family(const GantryJob *job, const GantryProduct *product)
{
    return job->family == NULL && product != NULL ? product->family : job->family;
}
