/* The desk's selection, search and explanation. */
#include "app/schedule/desk-private.h"

static int find_matches(GantryDesk *self)
{
    g_clear_pointer(&self->found, g_free);
    int count = 0;
    if (self->chart != NULL && self->search != NULL) {
        self->found = g_new(bool, self->chart->n_orders + 1);
        for (int i = 0; i < self->chart->n_orders; i++) {
            self->found[i] = gantry_chart_order_matches(self->chart, i, self->search);
            count += self->found[i];
        }
    }
    self->emphasis.lit_orders = self->found;
    return count;
}

static GPtrArray *bars_of_chain(const GantryChart *chart, const GArray *chain)
{
    GPtrArray *bars = g_ptr_array_new();
    for (guint i = 0; i < chain->len; i++) {
        const GantryTask *task =
            &g_array_index(chart->schedule->tasks, GantryTask, g_array_index(chain, guint, i));
        const int order = gantry_chart_find_order(chart, task->job);
        g_ptr_array_add(bars, (gpointer)gantry_chart_find_step(chart, order, task->step));
    }
    return bars;
}

static void explain_selection(GantryDesk *self)
{
    const GantryChart *chart = self->chart;
    const int order = self->emphasis.order;
    g_clear_pointer(&self->chain, g_ptr_array_unref);
    g_clear_pointer(&self->explanation, gantry_explanation_free);
    if (self->explaining && order != GANTRY_NONE && order < chart->shop->n_jobs)
        self->explanation = gantry_explain(chart->shop, chart->schedule, order, NULL);
    if (self->explanation != NULL)
        self->chain = bars_of_chain(chart, self->explanation->chain);
    self->emphasis.chain = self->chain;
}

static void find_selection(GantryDesk *self)
{
    GantryEmphasis *emphasis = &self->emphasis;
    const bool has_order = self->chart != NULL && self->order_id != NULL;
    emphasis->order =
        has_order ? gantry_chart_find_order(self->chart, self->order_id) : GANTRY_NONE;
    emphasis->bar = emphasis->order != GANTRY_NONE
                        ? gantry_chart_find_step(self->chart, emphasis->order, self->step)
                        : NULL;
    explain_selection(self);
}

void gantry_desk_restore_emphasis(GantryDesk *self)
{
    find_matches(self);
    find_selection(self);
}

const GantryEmphasis *gantry_desk_emphasis(GantryDesk *self)
{
    return &self->emphasis;
}

void gantry_desk_select(GantryDesk *self, int order, const GantryChartBar *bar)
{
    if (order == self->emphasis.order && bar == self->emphasis.bar)
        return;
    g_free(self->order_id);
    self->order_id = order != GANTRY_NONE ? g_strdup(self->chart->orders[order].id) : NULL;
    self->step = bar != NULL ? bar->task->step : 0;
    self->explaining = self->explaining && order != GANTRY_NONE;
    find_selection(self);
    gantry_desk_announce(self, GANTRY_DESK_EMPHASIS);
}

void gantry_desk_reveal(GantryDesk *self)
{
    gantry_desk_announce(self, GANTRY_DESK_REVEAL);
}

int gantry_desk_search(GantryDesk *self, const char *text)
{
    g_free(self->search);
    self->search = g_strstrip(g_strdup(text));
    if (*self->search == '\0')
        g_clear_pointer(&self->search, g_free);
    const int count = find_matches(self);
    gantry_desk_announce(self, GANTRY_DESK_EMPHASIS);
    return count;
}

void gantry_desk_find_next(GantryDesk *self, int direction)
{
    const int count = self->found != NULL ? self->chart->n_orders : 0;
    int order = self->emphasis.order == GANTRY_NONE && direction < 0 ? 0 : self->emphasis.order;
    for (int tried = 0; tried < count; tried++) {
        order = (order + direction + count) % count;
        if (!self->found[order])
            continue;
        const GantryChartOrder *found = &self->chart->orders[order];
        gantry_desk_select(self, order, found->n_steps > 0 ? found->steps[0] : NULL);
        gantry_desk_reveal(self);
        return;
    }
}

void gantry_desk_set_explaining(GantryDesk *self, bool explaining)
{
    if (explaining == self->explaining)
        return;
    self->explaining = explaining;
    explain_selection(self);
    gantry_desk_announce(self, GANTRY_DESK_EMPHASIS);
}

bool gantry_desk_is_explaining(GantryDesk *self)
{
    return self->explaining;
}

const GantryExplanation *gantry_desk_explanation(GantryDesk *self)
{
    return self->explanation;
}
