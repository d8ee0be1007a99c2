/* What a Gantt chart shows: rows of bars, sorted by time. It knows nothing of sizes or surfaces
 * and never changes, so it may be built on any thread.
 *
 * A view (view.h) places it, a painter (painter.h) draws it, hit.h says what lies under a point,
 * pages.h lays it out on paper, and export.h makes files of it. */
#pragma once

#include "chart/gaps.h"
#include "shop/summary.h"

typedef enum {
    GANTRY_COLOR_AS_USUAL, /* by family where there are several, else by order */
    GANTRY_COLOR_BY_ORDER,
    GANTRY_COLOR_BY_FAMILY,
    GANTRY_COLOR_BY_PRODUCT,
    GANTRY_COLOR_BY_LATENESS,
} GantryColoring;

/* {0} gives the chart that is printed. */
typedef struct {
    bool by_order; /* a row for each order, not for each machine */
    GantryColoring coloring;
    bool hide_closed;
    bool with_queues;
    bool foldable;             /* headings carry the sign for it */
    const char *const *folded; /* ids of stages, closed by NULL; or NULL */
} GantryChartOptions;

typedef struct {
    const GantryTask *task;
    GantryTime begin; /* of its changeover; in an order's row, of its work */
    GantryTime reach; /* the latest `leave` of this bar and those before it in its row */
    int order;
    int row;
    int machine;   /* in the shop, or GANTRY_NONE if it is gone */
    int operation; /* likewise */
} GantryChartBar;

typedef struct {
    const char *id;
    const char *name;
    const char *product;    /* its name, or NULL */
    const char *short_name; /* the end of `name` that is its number: "27114" of "WO-27114" */
    const char *tag;        /* the least of that which tells it from the other orders: "114" */
    int job;                /* in the shop, or GANTRY_NONE if it is gone */
    int swatch;
    bool late;
    const GantryChartBar **steps; /* its bars, in the order of its route */
    int n_steps;
} GantryChartOrder;

/* A fill that bars share: a family's, or one of the palette's in turn. */
typedef struct {
    const char *name;  /* for the legend, or NULL if the fill only tells neighbours apart */
    const char *color; /* "#rrggbb", or NULL for the palette's next */
} GantryChartSwatch;

/* A step that the floor has finished. */
typedef struct {
    const char *name; /* of its order; in an order's row, of its machine */
    int row;
    GantryTime start;
    GantryTime end;
} GantryChartDone;

typedef struct {
    GantryTime since;
    int waiting;
} GantryQueueLevel;

/* The orders in the buffer in front of a stage, over time. */
typedef struct {
    GantryQueueLevel *levels;
    int n_levels;
    int most;
} GantryChartQueue;

typedef enum {
    GANTRY_ROW_HEADING, /* a stage's name, above its lanes; when folded, it holds their bars */
    GANTRY_ROW_LANE,    /* a machine or an order, and its bars */
} GantryRowKind;

typedef struct {
    GantryRowKind kind;
    const char *name;
    int stage;   /* in the shop, or GANTRY_NONE for machines that are gone */
    int machine; /* likewise; GANTRY_NONE in a heading */
    int order;   /* in an order's row; else GANTRY_NONE */
    bool folded;
    int heading; /* the row that it stands under (a heading: itself), or GANTRY_NONE */
    int lanes_above;
    const GantryLoad *load;     /* or NULL */
    const GantryChartBar *bars; /* by `begin` */
    int n_bars;
} GantryChartRow;

/* The kinds of marks that occur in a chart, and so in its legend. */
typedef enum {
    GANTRY_MARK_CHANGEOVER = 1 << 0,
    GANTRY_MARK_BLOCKED = 1 << 1,
    GANTRY_MARK_PAUSED = 1 << 2,
    GANTRY_MARK_CLOSED = 1 << 3,
    GANTRY_MARK_DOWN = 1 << 4,
    GANTRY_MARK_LATE = 1 << 5,
    GANTRY_MARK_PINNED = 1 << 6,
    GANTRY_MARK_INSTANT = 1 << 7, /* a task that takes no time */
    GANTRY_MARK_QUEUE = 1 << 8,
    GANTRY_MARK_FULL = 1 << 9, /* a buffer with no place left */
    GANTRY_MARK_DONE = 1 << 10,
    GANTRY_MARK_RELEASE = 1 << 11,
    GANTRY_MARK_DUE = 1 << 12,
} GantryMarks;

typedef struct {
    const GantryShop *shop;
    const GantrySchedule *schedule;
    const GantrySummary *summary;
    GantryTime begin; /* all bars lie from here to `end`, which is later */
    GantryTime end;
    GantryMarks marks;
    GantryColoring coloring; /* never GANTRY_COLOR_AS_USUAL */
    bool by_order;
    bool foldable;

    int n_rows;
    int n_lanes;
    int n_bars;
    int n_orders; /* the shop's jobs at their own indices, then those that are gone */
    int n_swatches;
    GantryChartRow *rows;
    GantryChartBar *bars;
    GantryChartOrder *orders;
    GantryChartSwatch *swatches;
    int *row_of_machine;          /* GANTRY_NONE where rows are orders */
    const GantryChartBar **steps; /* all bars, order by order */
    GArray *done;                 /* GantryChartDone */
    GantryChartQueue *queues;     /* by stage, or NULL */
    GantryGaps *gaps;             /* or NULL */
} GantryChart;

/* Keeps a reference to both. The schedule may be empty, partial or out of date; its strings must
 * belong to the shop's project. */
GantryChart *gantry_chart_new(const GantryShop *shop, const GantrySchedule *schedule);
GantryChart *gantry_chart_new_with_options(const GantryShop *shop, const GantrySchedule *schedule,
                                           const GantryChartOptions *options);
GantryChart *gantry_chart_ref(const GantryChart *chart);
void gantry_chart_unref(const GantryChart *chart);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryChart, gantry_chart_unref)

/* The index of the first bar of the row that may last until `moment`, or `n_bars`. */
int gantry_chart_row_seek(const GantryChartRow *row, GantryTime moment);

/* The working time of a machine; NULL if it is always open, or GANTRY_NONE. */
const GantryTimeline *gantry_chart_timeline(const GantryChart *chart, int machine);

/* The name of a bar's machine; its id if it is gone. */
const char *gantry_chart_machine_name(const GantryChart *chart, const GantryChartBar *bar);

/* The order with that id, or GANTRY_NONE. */
int gantry_chart_find_order(const GantryChart *chart, const char *id);

/* The bar of an order's step, counted from 1; or NULL. */
const GantryChartBar *gantry_chart_find_step(const GantryChart *chart, int order, int step);

/* Whether the order's name, product or family holds `text`, in any case. */
bool gantry_chart_order_matches(const GantryChart *chart, int order, const char *text);

/* The queue that a heading shows, or NULL. */
const GantryChartQueue *gantry_chart_row_queue(const GantryChart *chart, const GantryChartRow *row);

/* The index of the level at that moment, or -1 before the first. */
int gantry_chart_queue_seek(const GantryChartQueue *queue, GantryTime moment);

/* Work that has begun is pinned too, but the line for now says so better than a pin on each bar. */
static inline bool gantry_chart_shows_pin(const GantryChart *chart, const GantryTask *task)
{
    return task->pinned && task->start >= chart->schedule->now;
}
