/* What the user is looking at or doing, for a painter to show on top of a chart. */
#pragma once

#include "chart/view.h"

typedef struct {
    int order;                 /* shown with its path, release and due date; or GANTRY_NONE */
    const GantryChartBar *bar; /* the step of that order that has the focus, or NULL */
    const bool *lit_orders;    /* by order: the ones that a search found; or NULL */
    const GPtrArray *chain;    /* GantryChartBar: the steps that decide the order's end; or NULL */
    GantryTime now;            /* or GANTRY_UNSET */
} GantryEmphasis;

#define GANTRY_NO_EMPHASIS ((GantryEmphasis){.order = GANTRY_NONE, .now = GANTRY_UNSET})

/* A step that is being moved. */
typedef struct {
    int order;
    int operation;   /* machines that cannot do it are dimmed; GANTRY_NONE for any of the order's */
    GantryRect held; /* its outline under the pointer; may be empty */
    int row;         /* where it would land, or GANTRY_NONE */
    GantryTime setup_start;
    GantryTime start;
    GantryTime end;
    bool refused;
} GantryGhost;
