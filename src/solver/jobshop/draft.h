/* A schedule in a form that is easy to mix with another: routes, machines and rough starts. Any
 * starts that do not fall along a job stand for a plan, the one that lists operations by them. */
#pragma once

#include "solver/jobshop/graph.h"
#include "solver/random.h"

typedef struct {
    const GantryShop *shop;
    int *route; /* by job: index into the shop's routes */

    /* By operation; they mean nothing for one that is not on its job's route. */
    int *choice;
    GantryTime *start;

    /* Set only by gantry_draft_take(). */
    int *position; /* by operation: on its machine */
    GantryTime value;
    GantryTime work;

    double thrift; /* for the tabu search that improves it */
} GantryDraft;

GantryDraft *gantry_draft_new(const GantryShop *shop);
void gantry_draft_free(GantryDraft *draft);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryDraft, gantry_draft_free)

void gantry_draft_take(GantryDraft *draft, const GantryGraph *graph);
GantryPlan *gantry_draft_to_plan(const GantryDraft *draft);

/* Puts a job on another route, within the span of time that it had. */
void gantry_draft_reroute(GantryDraft *draft, int job, int route);

/* Does so for a random job and route. Some job must have more than one. */
void gantry_draft_mutate(GantryDraft *draft, GantryRandom *random);

/* Draws routes, machines and for each job a span that ends by about `horizon`. */
void gantry_draft_scatter(GantryDraft *draft, GantryTime horizon, GantryRandom *random);

/* Makes `child` a point on a path from `a` to `b`: each job goes a random share of the way from
 * its starts in one to those in the other, and takes its route and machines from either. */
void gantry_draft_blend(GantryDraft *child, const GantryDraft *a, const GantryDraft *b,
                        GantryRandom *random);

/* About how many moves lie between two drafts that were taken from graphs. */
int gantry_draft_distance(const GantryDraft *a, const GantryDraft *b);
