/* Dispatching: whenever a machine falls free, a rule picks among the jobs that wait for it, and
 * that job goes to whichever of its machines finishes it first. */
#pragma once

#include "solver/run.h"

typedef enum {
    GANTRY_RULE_FIFO, /* first come */
    GANTRY_RULE_SPT,  /* shortest step */
    GANTRY_RULE_LPT,  /* longest step */
    GANTRY_RULE_EDD,  /* earliest due date */
    GANTRY_RULE_WSPT, /* shortest step for its weight */
    GANTRY_RULE_ATCS, /* apparent tardiness cost with setups (Lee, Bhaskaran, Pinedo 1997) */
    GANTRY_RULE_MWKR, /* most work remaining */
} GantryRule;

#define GANTRY_ATCS_LOOK_AHEAD 3.0
#define GANTRY_ATCS_SETUP_SCALE 0.8

typedef struct {
    GantryRule rule;
    double look_ahead;  /* ATCS: the slack, in mean durations, that cuts urgency to 1/e */
    double setup_scale; /* ATCS: the same for the changeover, in mean changeovers */
    double lead_factor; /* ATCS: the time that later steps will take, over their work */
    double
        changeover_weight; /* how much more than its length a changeover counts against a machine */
} GantryDispatch;

GantryDispatch gantry_dispatch_default(GantryRule rule);

/* A complete plan with the pins of `start`, fit for the shop's buffers and rules of order. */
GantryPlan *gantry_dispatch(const GantryPlan *start, const GantryDispatch *how);

/* The same from the worker's start, counting the work; NULL if its slice is spent first. */
GantryPlan *gantry_dispatch_within(GantryWorker *worker, const GantryDispatch *how);
