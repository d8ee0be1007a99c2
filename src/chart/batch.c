#include "chart/batch.h"

#include "chart/raster.h"

#define LEVEL_COUNT 2

typedef struct {
    GantryColor color;
    GArray *rects; /* GantryRect */
} Group;

struct GantryBatch {
    GArray *groups[LEVEL_COUNT]; /* Group */
};

static void clear_group(gpointer data)
{
    g_array_unref(((Group *)data)->rects);
}

GantryBatch *gantry_batch_new(void)
{
    GantryBatch *batch = g_new(GantryBatch, 1);
    for (int level = 0; level < LEVEL_COUNT; level++) {
        batch->groups[level] = g_array_new(FALSE, FALSE, sizeof(Group));
        g_array_set_clear_func(batch->groups[level], clear_group);
    }
    return batch;
}

void gantry_batch_free(GantryBatch *batch)
{
    for (int level = 0; level < LEVEL_COUNT; level++)
        g_array_unref(batch->groups[level]);
    g_free(batch);
}

static GArray *rects_of(GArray *groups, GantryColor color)
{
    for (guint i = 0; i < groups->len; i++)
        if (g_array_index(groups, Group, i).color == color)
            return g_array_index(groups, Group, i).rects;
    const Group group = {color, g_array_new(FALSE, FALSE, sizeof(GantryRect))};
    g_array_append_val(groups, group);
    return group.rects;
}

void gantry_batch_add(GantryBatch *batch, GantryLevel level, GantryRect rect, GantryColor color)
{
    g_array_append_val(rects_of(batch->groups[level], color), rect);
}

static void flush_group(const Group *group, cairo_t *cr)
{
    if (group->rects->len == 0)
        return;
    gantry_fill_rects(cr, &g_array_index(group->rects, GantryRect, 0), group->rects->len,
                      group->color);
    g_array_set_size(group->rects, 0);
}

void gantry_batch_flush(GantryBatch *batch, cairo_t *cr)
{
    for (int level = 0; level < LEVEL_COUNT; level++)
        for (guint i = 0; i < batch->groups[level]->len; i++)
            flush_group(&g_array_index(batch->groups[level], Group, i), cr);
}
