/* The board's selection, search and explanation. */
#include "app/schedule/board-private.h"

static int find_matches(GantryBoard *self)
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

static void explain_selection(GantryBoard *self)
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

static void find_selection(GantryBoard *self)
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

void gantry_board_restore_emphasis(GantryBoard *self)
{
    find_matches(self);
    find_selection(self);
}

const GantryEmphasis *gantry_board_emphasis(GantryBoard *self)
{
    return &self->emphasis;
}

void gantry_board_select(GantryBoard *self, int order, const GantryChartBar *bar)
{
    if (order == self->emphasis.order && bar == self->emphasis.bar)
        return;
    g_free(self->order_id);
    self->order_id = order != GANTRY_NONE ? g_strdup(self->chart->orders[order].id) : NULL;
    self->step = bar != NULL ? bar->task->step : 0;
    self->explaining = self->explaining && order != GANTRY_NONE;
    find_selection(self);
    gantry_board_announce(self, GANTRY_BOARD_EMPHASIS);
}

void gantry_board_reveal(GantryBoard *self)
{
    gantry_board_announce(self, GANTRY_BOARD_REVEAL);
}

int gantry_board_search(GantryBoard *self, const char *text)
{
    g_free(self->search);
    self->search = g_strstrip(g_strdup(text));
    if (*self->search == '\0')
        g_clear_pointer(&self->search, g_free);
    const int count = find_matches(self);
    gantry_board_announce(self, GANTRY_BOARD_EMPHASIS);
    return count;
}

void gantry_board_find_next(GantryBoard *self, int direction)
{
    const int count = self->found != NULL ? self->chart->n_orders : 0;
    int order = self->emphasis.order == GANTRY_NONE && direction < 0 ? 0 : self->emphasis.order;
    for (int tried = 0; tried < count; tried++) {
        order = (order + direction + count) % count;
        if (!self->found[order])
            continue;
        const GantryChartOrder *found = &self->chart->orders[order];
        gantry_board_select(self, order, found->n_steps > 0 ? found->steps[0] : NULL);
        gantry_board_reveal(self);
        return;
    }
}

void gantry_board_set_explaining(GantryBoard *self, bool explaining)
{
    if (explaining == self->explaining)
        return;
    self->explaining = explaining;
    explain_selection(self);
    gantry_board_announce(self, GANTRY_BOARD_EMPHASIS);
}

bool gantry_board_is_explaining(GantryBoard *self)
{
    return self->explaining;
}

const GantryExplanation *gantry_board_explanation(GantryBoard *self)
{
    return self->explanation;
}
