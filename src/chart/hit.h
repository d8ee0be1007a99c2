/* What lies under a point of a view, and what to tell the user about it. */
#pragma once

#include "chart/view.h"

typedef enum {
    GANTRY_HIT_NOTHING,
    GANTRY_HIT_NAME, /* of a stage, a machine or an order */
    GANTRY_HIT_QUEUE,
    GANTRY_HIT_IDLE,
    GANTRY_HIT_CLOSED, /* or down */
    GANTRY_HIT_CHANGEOVER,
    GANTRY_HIT_WORK,
    GANTRY_HIT_BLOCKED,
} GantryHitKind;

typedef struct {
    GantryHitKind kind;
    int row;                   /* or GANTRY_NONE */
    const GantryChartBar *bar; /* for a changeover, work and blocked time; else NULL */
    GantryTime moment;
    GantryRect area; /* the part of the view that the thing covers */
} GantryHit;

/* A bar that is too thin to point at is hit from close by. */
GantryHit gantry_hit_test(const GantryChart *chart, const GantryView *view, double x, double y);

/* A few lines of Pango markup for a tooltip, or NULL if there is nothing to say. Only `kind`, `row`
 * and `bar` are read for a bar, so the keyboard can have one described too. */
char *gantry_hit_describe(const GantryChart *chart, const GantryHit *hit);
