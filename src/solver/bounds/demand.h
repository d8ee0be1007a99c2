/* What the jobs must ask of the machines, whichever routes and machines they take. */
#pragma once

#include "shop/plan.h"

/* An unbroken stay on one machine, or for a job with several routes, all its stays in a group. */
typedef struct {
    int job;
    GantryTime head; /* it begins no earlier */
    GantryTime work;
    GantryTime tail; /* the job ends no sooner after it */
} GantryStay;

/* A set of machines, and the stays that no other machine can take. */
typedef struct {
    int n_machines;
    GArray *stays; /* GantryStay, by job */
    GantryTime work;
    bool has_joined_stays; /* some stay stands for several, which may be on different machines */
} GantryGroup;

typedef struct {
    GantryTime *least_changeover; /* by operation */
    GantryTime *least_stay;       /* by operation: duration and changeover together */
    GantryTime *earliest_end;     /* by operation, if its job had the plant to itself */
    GantryTime *job_end;          /* by job: the least over its routes */
    GArray *groups;               /* GantryGroup, the most heavily loaded first */
} GantryDemand;

GantryDemand *gantry_demand_new(const GantryPlan *start);
void gantry_demand_free(GantryDemand *demand);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryDemand, gantry_demand_free)

/* By job: the least changeover that a machine can need before it. */
GantryTime *gantry_least_changeovers(const GantryShop *shop, int machine);
