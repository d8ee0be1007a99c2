/* What a Gantt chart shows: rows of bars, sorted by time. It knows nothing of sizes or surfaces
 * and never changes, so it may be built on any thread.
 *
 * A view (view.h) places it, a painter (painter.h) draws it, hit.h says what lies under a point,
 * pages.h lays it out on paper, and export.h makes files of it. */
#pragma once

#include "shop/summary.h"

typedef struct {
    const char *id;
    const char *name;
    const char *product;    /* its name, or NULL */
    const char *short_name; /* the end of `name` that is its number: "27114" of "WO-27114" */
    const char *tag;        /* the least of that which tells it from the other orders: "114" */
    int job;                /* in the shop, or GANTRY_NONE if it is gone */
    int swatch;
    bool late;
} GantryChartOrder;

/* A fill that bars share: a family's, or one of the palette's in turn. */
typedef struct {
    const char *name;  /* for the legend, or NULL if the fill only tells neighbours apart */
    const char *color; /* "#rrggbb", or NULL for the palette's next */
} GantryChartSwatch;

typedef struct {
    const GantryTask *task;
    GantryTime reach; /* the latest `leave` of this bar and those before it in its row */
    int order;
} GantryChartBar;

typedef enum {
    GANTRY_ROW_HEADING, /* a stage's name, above its lanes */
    GANTRY_ROW_LANE,    /* a machine and its bars */
} GantryRowKind;

typedef struct {
    GantryRowKind kind;
    const char *name;
    int stage;   /* in the shop, or GANTRY_NONE for machines that are gone */
    int machine; /* likewise; GANTRY_NONE in a heading */
    int heading; /* the row that it stands under (a heading: itself), or GANTRY_NONE */
    int lanes_above;
    const GantryLoad *load;     /* or NULL */
    const GantryChartBar *bars; /* by `setup_start` */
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
} GantryMarks;

typedef struct {
    const GantryShop *shop;
    const GantrySchedule *schedule;
    const GantrySummary *summary;
    GantryTime begin; /* all bars lie from here to `end`, which is later */
    GantryTime end;
    GantryMarks marks;

    int n_rows;
    int n_lanes;
    int n_bars;
    int n_orders; /* the shop's jobs at their own indices, then those that are gone */
    int n_swatches;
    GantryChartRow *rows;
    GantryChartBar *bars;
    GantryChartOrder *orders;
    GantryChartSwatch *swatches;
} GantryChart;

/* Keeps a reference to both. The schedule may be empty, partial or out of date; its strings must
 * belong to the shop's project. */
GantryChart *gantry_chart_new(const GantryShop *shop, const GantrySchedule *schedule);
GantryChart *gantry_chart_ref(const GantryChart *chart);
void gantry_chart_unref(const GantryChart *chart);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryChart, gantry_chart_unref)

/* The index of the first bar of the row that may last until `moment`, or `n_bars`. */
int gantry_chart_row_seek(const GantryChartRow *row, GantryTime moment);

/* The working time of a lane's machine; NULL if it is always open, or gone. */
const GantryTimeline *gantry_chart_row_timeline(const GantryChart *chart,
                                                const GantryChartRow *row);
