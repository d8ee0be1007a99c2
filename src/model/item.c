#include "model/item.h"

#include "model/job.h"
#include "model/plant.h"
#include "model/scenario.h"
#include "model/schedule.h"

#include <math.h>

static const struct {
    const char *name;
    size_t size;
} kinds[GANTRY_KIND_COUNT] = {
    [GANTRY_KIND_CALENDAR] = {"calendar", sizeof(GantryCalendar)},
    [GANTRY_KIND_STAGE] = {"stage", sizeof(GantryStage)},
    [GANTRY_KIND_MACHINE] = {"machine", sizeof(GantryMachine)},
    [GANTRY_KIND_CHANGEOVERS] = {"changeovers", sizeof(GantryChangeovers)},
    [GANTRY_KIND_FAMILY] = {"family", sizeof(GantryFamily)},
    [GANTRY_KIND_PRODUCT] = {"product", sizeof(GantryProduct)},
    [GANTRY_KIND_JOB] = {"job", sizeof(GantryJob)},
    [GANTRY_KIND_SCENARIO] = {"scenario", sizeof(GantryScenario)},
    [GANTRY_KIND_SCHEDULE] = {"schedule", sizeof(GantrySchedule)},
    [GANTRY_KIND_COMPARISON] = {"comparison", sizeof(GantryComparison)},
};

typedef enum {
    LIST_PLAIN, /* a GArray whose elements own nothing */
    LIST_IDS,
    LIST_ROUTES,
    LIST_ROWS,
} ListType;

/* A member of an item that is an array. Creating, copying and freeing all follow this table. */
typedef struct {
    GantryKind kind;
    ListType type;
    size_t offset;
    guint element_size;
} List;

static const List lists[] = {
    {GANTRY_KIND_CALENDAR, LIST_PLAIN, offsetof(GantryCalendar, shifts), sizeof(GantryShift)},
    {GANTRY_KIND_CALENDAR, LIST_PLAIN, offsetof(GantryCalendar, closed), sizeof(GantryPeriod)},
    {GANTRY_KIND_CALENDAR, LIST_PLAIN, offsetof(GantryCalendar, open), sizeof(GantryPeriod)},
    {GANTRY_KIND_MACHINE, LIST_PLAIN, offsetof(GantryMachine, down), sizeof(GantryPeriod)},
    {GANTRY_KIND_CHANGEOVERS, LIST_IDS, offsetof(GantryChangeovers, machines)},
    {GANTRY_KIND_CHANGEOVERS, LIST_IDS, offsetof(GantryChangeovers, keys)},
    {GANTRY_KIND_CHANGEOVERS, LIST_PLAIN, offsetof(GantryChangeovers, initial), sizeof(GantryTime)},
    {GANTRY_KIND_CHANGEOVERS, LIST_PLAIN, offsetof(GantryChangeovers, fallback),
     sizeof(GantryTime)},
    {GANTRY_KIND_CHANGEOVERS, LIST_ROWS, offsetof(GantryChangeovers, rows)},
    {GANTRY_KIND_PRODUCT, LIST_ROUTES, offsetof(GantryProduct, routes)},
    {GANTRY_KIND_JOB, LIST_ROUTES, offsetof(GantryJob, routes)},
    {GANTRY_KIND_JOB, LIST_PLAIN, offsetof(GantryJob, done), sizeof(GantryDoneStep)},
    {GANTRY_KIND_SCENARIO, LIST_PLAIN, offsetof(GantryScenario, changes), sizeof(GantryChange)},
    {GANTRY_KIND_SCHEDULE, LIST_PLAIN, offsetof(GantrySchedule, tasks), sizeof(GantryTask)},
    {GANTRY_KIND_COMPARISON, LIST_PLAIN, offsetof(GantryComparison, entries),
     sizeof(GantryComparisonEntry)},
};

static void clear_row(gpointer data)
{
    g_array_unref(((GantryChangeoverRow *)data)->times);
}

static gpointer list_new(const List *list)
{
    if (list->type == LIST_IDS)
        return g_ptr_array_new();
    if (list->type == LIST_ROUTES)
        return gantry_routes_new();
    if (list->type == LIST_PLAIN)
        return g_array_new(FALSE, TRUE, list->element_size);
    GArray *rows = g_array_new(FALSE, TRUE, sizeof(GantryChangeoverRow));
    g_array_set_clear_func(rows, clear_row);
    return rows;
}

static gpointer list_copy(const List *list, gpointer original)
{
    if (list->type == LIST_IDS)
        return g_ptr_array_copy(original, NULL, NULL);
    if (list->type == LIST_ROUTES)
        return gantry_routes_copy(original);
    GArray *copy = g_array_copy(original);
    if (list->type == LIST_ROWS) {
        g_array_set_clear_func(copy, clear_row);
        for (guint i = 0; i < copy->len; i++) {
            GantryChangeoverRow *row = &g_array_index(copy, GantryChangeoverRow, i);
            row->times = g_array_copy(row->times);
        }
    }
    return copy;
}

static void set_defaults(GantryItem *item)
{
    guint count = 0;
    const GantryField *fields = gantry_fields_of(item->kind, &count);
    for (guint i = 0; i < count; i++)
        gantry_field_set(&fields[i], item, (GantryValue){.number = fields[i].fallback});

    if (item->kind == GANTRY_KIND_SCHEDULE) {
        GantrySchedule *schedule = (GantrySchedule *)item;
        schedule->now = GANTRY_UNSET;
        schedule->figures.seed = GANTRY_UNSET;
        schedule->figures.lower_bound = NAN;
    } else if (item->kind == GANTRY_KIND_COMPARISON) {
        ((GantryComparison *)item)->date = GANTRY_UNSET;
    }
}

gpointer gantry_item_new(GantryKind kind)
{
    GantryItem *item = g_malloc0(kinds[kind].size);
    g_atomic_ref_count_init(&item->references);
    item->kind = kind;
    for (guint i = 0; i < G_N_ELEMENTS(lists); i++) {
        if (lists[i].kind == kind)
            G_STRUCT_MEMBER(gpointer, item, lists[i].offset) = list_new(&lists[i]);
    }
    set_defaults(item);
    return item;
}

gpointer gantry_item_copy(gconstpointer item)
{
    const GantryKind kind = ((const GantryItem *)item)->kind;
    GantryItem *copy = g_memdup2(item, kinds[kind].size);
    g_atomic_ref_count_init(&copy->references);
    for (guint i = 0; i < G_N_ELEMENTS(lists); i++) {
        if (lists[i].kind != kind)
            continue;
        gpointer *member = G_STRUCT_MEMBER_P(copy, lists[i].offset);
        *member = list_copy(&lists[i], *member);
    }
    return copy;
}

gpointer gantry_item_ref(gconstpointer item)
{
    GantryItem *self = (GantryItem *)item;
    g_atomic_ref_count_inc(&self->references);
    return self;
}

void gantry_item_unref(gconstpointer item)
{
    GantryItem *self = (GantryItem *)item;
    if (!g_atomic_ref_count_dec(&self->references))
        return;
    for (guint i = 0; i < G_N_ELEMENTS(lists); i++) {
        if (lists[i].kind != self->kind)
            continue;
        gpointer array = G_STRUCT_MEMBER(gpointer, self, lists[i].offset);
        if (lists[i].type == LIST_IDS)
            g_ptr_array_unref(array);
        else
            g_array_unref(array);
    }
    g_free(self);
}

const char *gantry_item_label(gconstpointer item)
{
    const GantryItem *self = item;
    return self->name != NULL && self->name[0] != '\0' ? self->name : self->id;
}

const char *gantry_kind_name(GantryKind kind)
{
    return kinds[kind].name;
}
