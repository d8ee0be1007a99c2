/* A scenario: changes to today's plant. */
#pragma once

#include "model/field.h"
#include "model/plant.h"

typedef struct GantryProject GantryProject;

typedef enum {
    GANTRY_CHANGE_ADD,
    GANTRY_CHANGE_REMOVE,
    GANTRY_CHANGE_SET,
    GANTRY_CHANGE_DOWN,
} GantryChangeVerb;

/* A <set> with several attributes is several changes. */
typedef struct {
    GantryChangeVerb verb;
    GantryKind kind; /* of the target: a stage, a machine or a job */
    const char *target;
    const GantryField *field; /* for GANTRY_CHANGE_SET */
    GantryValue value;        /* for GANTRY_CHANGE_SET */
    GantryPeriod period;      /* for GANTRY_CHANGE_DOWN */
} GantryChange;

typedef struct {
    GantryItem item;
    GArray *changes; /* GantryChange */
} GantryScenario;

/* A version of the project as the scenario has it, or as it is today if `scenario` is NULL: values
 * are set, down time is added, and the machines and jobs that do not exist in it are gone. What
 * remains may still refer to those. */
GantryProject *gantry_scenario_apply(const GantryScenario *scenario, const GantryProject *project);
