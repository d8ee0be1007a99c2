/* The six goals that a schedule can be made for, and is always measured by. */
#pragma once

#include <stdbool.h>

typedef enum {
    GANTRY_OBJECTIVE_MAKESPAN,
    GANTRY_OBJECTIVE_FLOW_TIME,
    GANTRY_OBJECTIVE_WEIGHTED_TARDINESS,
    GANTRY_OBJECTIVE_LATE_JOBS,
    GANTRY_OBJECTIVE_MAX_LATENESS,
    GANTRY_OBJECTIVE_CHANGEOVER_TIME,
} GantryObjective;

#define GANTRY_OBJECTIVE_COUNT 6

/* Each objective's value in minutes, times weights where it has them; late jobs as their weight. */
typedef struct {
    double of[GANTRY_OBJECTIVE_COUNT];
} GantryMeasures;

/* The name in files and on the command line, such as "flow-time". */
const char *gantry_objective_name(GantryObjective objective);
bool gantry_objective_from_name(const char *name, GantryObjective *objective);

/* Translated: the goal in a planner's words, and the scheduling literature's term for it. */
const char *gantry_objective_goal(GantryObjective objective);
const char *gantry_objective_term(GantryObjective objective);
