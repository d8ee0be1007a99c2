#include "chart/hit.h"
#include "model/display.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const GantryChart *chart;
    const GantryProject *project;
    const GantryChartRow *row;
    int machine;
    const char *machine_name;
    GString *markup;
} Tooltip;

/* Whatever the line holds stays text. The first line is bold. */
G_GNUC_PRINTF(2, 3) static void add_line(const Tooltip *tip, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    g_autofree char *escaped = g_markup_escape_text(text, -1);
    if (tip->markup->len == 0)
        g_string_append_printf(tip->markup, "<b>%s</b>", escaped);
    else
        g_string_append_printf(tip->markup, "\n%s", escaped);
}

static GantryPhrase duration(const Tooltip *tip, GantryTime time)
{
    return gantry_display_duration(tip->project, time);
}

static GantryPhrase moment(const Tooltip *tip, GantryTime time)
{
    return gantry_display_moment(tip->project, time);
}

static GantryTime working_time(const Tooltip *tip, GantryTime from, GantryTime to)
{
    return gantry_working_time(gantry_chart_timeline(tip->chart, tip->machine), from, to);
}

static void add_period(const Tooltip *tip, GantryTime from, GantryTime to)
{
    add_line(tip, "%s – %s", moment(tip, from).text, moment(tip, to).text);
}

static void describe_name(const Tooltip *tip)
{
    const GantryLoad *load = tip->row->load;
    add_line(tip, "%s", tip->row->name);
    if (load == NULL) {
        add_line(tip, _("No longer in the plant"));
        return;
    }
    add_line(tip, _("Busy for %1$s of %2$s open time"),
             gantry_display_percent(gantry_load_utilisation(load)).text,
             duration(tip, load->open).text);
    add_line(tip, _("Work: %s"), duration(tip, load->work).text);
    if (load->changeover > 0)
        add_line(tip, _("Changeovers: %s"), duration(tip, load->changeover).text);
    if (load->blocked > 0)
        add_line(tip, _("Blocked: %s"), duration(tip, load->blocked).text);
}

static const GantryPeriod *find_period(const GArray *periods, GantryTime time)
{
    for (guint i = 0; i < periods->len; i++) {
        const GantryPeriod *period = &g_array_index(periods, GantryPeriod, i);
        if (period->from <= time && time < period->to)
            return period;
    }
    return NULL;
}

static void describe_closed(const Tooltip *tip, GantryTime time)
{
    const GantryShopMachine *machine = &tip->chart->shop->machines[tip->row->machine];
    const GantryCalendar *calendar =
        gantry_project_find(tip->project, GANTRY_KIND_CALENDAR, machine->source->calendar);
    const GantryPeriod *period = find_period(machine->source->down, time);
    add_line(tip, period != NULL ? _("%s is down") : _("%s is closed"), tip->machine_name);

    if (period == NULL && calendar != NULL)
        period = find_period(calendar->closed, time);
    if (period != NULL && period->name != NULL)
        add_line(tip, "%s", period->name);

    GantryTime opens = 0;
    GantryTime unused = 0;
    gantry_timeline_fit(machine->timeline, MAX(MAX(time, machine->available), 0), 1, &opens,
                        &unused);
    if (opens < GANTRY_NEVER)
        add_line(tip, _("Until %s"), moment(tip, opens).text);
}

static void add_lot(const Tooltip *tip, const GantryChartOrder *order, const GantryTask *task)
{
    const GantryShopJob *job = &tip->chart->shop->jobs[order->job];
    const GantryPhrase lot =
        gantry_display_number(gantry_decimal_to_double(job->source->quantity), 3);
    if (order->product != NULL)
        add_line(tip, "%s × %s", order->product, lot.text);
    else if (job->source->quantity != GANTRY_ONE)
        add_line(tip, _("Quantity: %s"), lot.text);
    if (task->quantity != GANTRY_UNSET)
        add_line(tip, _("Split lot: %1$s of %2$s"),
                 gantry_display_number(gantry_decimal_to_double(task->quantity), 3).text, lot.text);
    if (job->family != NULL)
        add_line(tip, _("Family: %s"), gantry_item_label(job->family));
}

static void add_step(const Tooltip *tip, const GantryTask *task)
{
    const GantryShop *shop = tip->chart->shop;
    const int index = gantry_shop_find_operation(shop, task);
    if (index == GANTRY_NONE) {
        add_line(tip, _("Step %1$d on %2$s"), task->step, tip->machine_name);
        return;
    }
    const GantryOperation *operation = &shop->operations[index];
    const guint n_steps = shop->routes[operation->route].source->steps->len;
    if (operation->source->name != NULL)
        add_line(tip, _("Step %1$d of %2$u: %3$s on %4$s"), task->step, n_steps,
                 operation->source->name, tip->machine_name);
    else
        add_line(tip, _("Step %1$d of %2$u on %3$s"), task->step, n_steps, tip->machine_name);
}

static void add_times(const Tooltip *tip, const GantryTask *task)
{
    const GantryTime work = working_time(tip, task->start, task->end);
    const GantryTime paused = task->end - task->start - work;
    add_period(tip, task->start, task->end);
    if (paused > 0)
        add_line(tip, _("Work: %1$s, paused for %2$s"), duration(tip, work).text,
                 duration(tip, paused).text);
    else
        add_line(tip, _("Work: %s"), duration(tip, work).text);
    if (task->setup_start < task->start)
        add_line(tip, _("Changeover: %s"),
                 duration(tip, working_time(tip, task->setup_start, task->start)).text);
    if (task->end < task->leave)
        add_line(tip, _("Blocked: %s"), duration(tip, task->leave - task->end).text);
}

static void add_due_date(const Tooltip *tip, int job)
{
    const GantryTime lateness = tip->chart->summary->orders[job].lateness;
    if (lateness == GANTRY_UNSET)
        return;
    const GantryPhrase due = moment(tip, tip->chart->shop->jobs[job].due);
    if (lateness > 0)
        add_line(tip, _("Due %1$s: %2$s late"), due.text, duration(tip, lateness).text);
    else
        add_line(tip, _("Due %s: on time"), due.text);
}

static void describe_work(const Tooltip *tip, const GantryChartBar *bar)
{
    const GantryChartOrder *order = &tip->chart->orders[bar->order];
    add_line(tip, "%s", order->name);
    if (order->job != GANTRY_NONE)
        add_lot(tip, order, bar->task);
    add_step(tip, bar->task);
    add_times(tip, bar->task);
    if (order->job != GANTRY_NONE)
        add_due_date(tip, order->job);
    else
        add_line(tip, _("No longer among the open orders"));
    if (bar->task->pinned)
        add_line(tip, gantry_chart_shows_pin(tip->chart, bar->task) ? _("Pinned") : _("Has begun"));
}

/* The name of a bar's family or, failing that, of its order. */
static const char *kind_of_work(const Tooltip *tip, const GantryChartBar *bar)
{
    const GantryChartOrder *order = &tip->chart->orders[bar->order];
    const GantryFamily *family =
        order->job != GANTRY_NONE ? tip->chart->shop->jobs[order->job].family : NULL;
    return family != NULL ? gantry_item_label(family) : order->name;
}

static void describe_changeover(const Tooltip *tip, const GantryChartBar *bar)
{
    const GantryTask *task = bar->task;
    add_line(tip, _("Changeover for %s"), tip->chart->orders[bar->order].name);
    if (bar > tip->row->bars)
        add_line(tip, _("From %1$s to %2$s"), kind_of_work(tip, bar - 1), kind_of_work(tip, bar));
    add_period(tip, task->setup_start, task->start);
    add_line(tip, _("%1$s on %2$s"),
             duration(tip, working_time(tip, task->setup_start, task->start)).text,
             tip->machine_name);
}

static void describe_blocked(const Tooltip *tip, const GantryChartBar *bar)
{
    add_line(tip, _("%1$s is blocked by %2$s"), tip->machine_name,
             tip->chart->orders[bar->order].name);
    add_line(tip, _("The step is done, but the next stage has no room"));
    add_period(tip, bar->task->end, bar->task->leave);
    add_line(tip, "%s", duration(tip, bar->task->leave - bar->task->end).text);
}

static void describe_order(const Tooltip *tip, const GantryChartOrder *order)
{
    add_line(tip, "%s", order->name);
    if (order->product != NULL)
        add_line(tip, "%s", order->product);
    if (order->job != GANTRY_NONE)
        add_due_date(tip, order->job);
}

static void describe_queue(const Tooltip *tip, GantryTime time)
{
    const GantryChartQueue *queue = gantry_chart_row_queue(tip->chart, tip->row);
    const int level = gantry_chart_queue_seek(queue, time);
    const int waiting = level >= 0 ? queue->levels[level].waiting : 0;
    const int places = tip->chart->shop->stages[tip->row->stage].buffer;
    add_line(tip, ngettext("%1$d order waits for %2$s", "%1$d orders wait for %2$s", waiting),
             waiting, tip->row->name);
    add_line(tip, "%s", moment(tip, time).text);
    add_line(tip, _("Longest queue: %d"), queue->most);
    if (places != GANTRY_UNLIMITED)
        add_line(tip, _("Buffer places: %d"), places);
}

static void describe_bar(const Tooltip *tip, GantryHitKind part, const GantryChartBar *bar)
{
    if (part == GANTRY_HIT_CHANGEOVER)
        describe_changeover(tip, bar);
    else if (part == GANTRY_HIT_BLOCKED)
        describe_blocked(tip, bar);
    else
        describe_work(tip, bar);
}

static void describe_row(const Tooltip *tip, const GantryHit *hit)
{
    if (hit->kind == GANTRY_HIT_QUEUE)
        describe_queue(tip, hit->moment);
    else if (hit->kind == GANTRY_HIT_CLOSED)
        describe_closed(tip, hit->moment);
    else if (tip->row->order != GANTRY_NONE)
        describe_order(tip, &tip->chart->orders[tip->row->order]);
    else
        describe_name(tip);
}

char *gantry_hit_describe(const GantryChart *chart, const GantryHit *hit)
{
    if (hit->kind == GANTRY_HIT_NOTHING || hit->kind == GANTRY_HIT_IDLE)
        return NULL;

    const GantryChartRow *row = &chart->rows[hit->row];
    const Tooltip tip = {
        .chart = chart,
        .project = chart->shop->project,
        .row = row,
        .machine = hit->bar != NULL ? hit->bar->machine : row->machine,
        .machine_name = hit->bar != NULL ? gantry_chart_machine_name(chart, hit->bar) : row->name,
        .markup = g_string_new(NULL),
    };
    if (hit->bar != NULL)
        describe_bar(&tip, hit->kind, hit->bar);
    else
        describe_row(&tip, hit);
    return g_string_free(tip.markup, FALSE);
}
