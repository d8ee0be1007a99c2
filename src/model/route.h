/* The ways through the plant that a job or a product can take. */
#pragma once

#include "model/units.h"

/* A step's times for one lot. In a GantryStepOption, GANTRY_UNSET means "as the step says". */
typedef struct {
    GantryTime setup;
    GantryTime time;
    GantryDecimal per_piece; /* minutes */
} GantryStepTimes;

/* An <on> entry: a machine that can do the step. */
typedef struct {
    const char *machine;
    GantryStepTimes times;
} GantryStepOption;

typedef struct {
    const char *name;
    const char *stage;
    GantryStepTimes times;
    GantryTime transfer;
    GArray *options; /* GantryStepOption; empty for any machine of the stage */
    int line;
} GantryStep;

typedef struct {
    const char *id; /* never NULL */
    const char *name;
    GArray *steps; /* GantryStep */
} GantryRoute;

/* An empty array of GantryRoute, and a deep copy of one. */
GArray *gantry_routes_new(void);
GArray *gantry_routes_copy(const GArray *routes);

/* The index of the route with that id, or -1. */
int gantry_routes_find(const GArray *routes, const char *id);

/* Each of these appends an element with the format's defaults. The pointer holds until the array
 * next grows. */
GantryRoute *gantry_routes_add(GArray *routes, const char *id);
GantryStep *gantry_route_add_step(GantryRoute *route);
GantryStepOption *gantry_step_add_option(GantryStep *step, const char *machine);

/* The step's times, with whatever `option` (which may be NULL) overrides. */
GantryStepTimes gantry_step_times_on(const GantryStep *step, const GantryStepOption *option);

/* setup + (time + per-piece * quantity) / speed, rounded half up; at most GANTRY_NEVER. */
GantryTime gantry_step_duration(GantryStepTimes times, GantryDecimal quantity, GantryDecimal speed);

/* The same for `part` pieces of a split lot: the whole setup, and its share of the lot's time. */
GantryTime gantry_step_part_duration(GantryStepTimes times, GantryDecimal part,
                                     GantryDecimal quantity, GantryDecimal speed);
