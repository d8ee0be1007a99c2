/* Edits of routes and steps. Saved schedules, their pins and the jobs' progress follow, so that
 * none of them comes to mean another step. Routes and steps count from 0 here. */
#pragma once

#include "model/project.h"

/* A job or a product, by its place in the project's list. */
typedef struct {
    GantryKind kind;
    guint index;
} GantryRouteOwner;

/* The owner's routes (GantryRoute); for a job without any, its product's. */
const GArray *gantry_owner_routes(const GantryProject *project, GantryRouteOwner owner);

/* The same, ready for changes of names, machines and times. A job that follows its product first
 * gets copies of its own, here and in all functions below. */
GArray *gantry_edit_routes(GantryProject *draft, GantryRouteOwner owner);
GantryStep *gantry_edit_step(GantryProject *draft, GantryRouteOwner owner, guint route, guint step);

/* Appends a copy of the route at `original`, or an empty route for -1. */
void gantry_edit_add_route(GantryProject *draft, GantryRouteOwner owner, int original);
void gantry_edit_remove_route(GantryProject *draft, GantryRouteOwner owner, guint route);
void gantry_edit_move_route(GantryProject *draft, GantryRouteOwner owner, guint from, guint to);

/* Gives a job that product (an id, or NULL for none), and drops its own routes for the product's.
 * Where there are none to follow, the job keeps the routes that it had. */
void gantry_edit_set_job_product(GantryProject *draft, guint job, const char *product);

/* Appends a route with a step of no time for each stage that has a machine today. */
void gantry_edit_add_route_through_plant(GantryProject *draft, GantryRouteOwner owner);

/* A new step of no time at `stage`, which may be NULL. Among finished steps, it is finished. */
GantryStep *gantry_edit_insert_step(GantryProject *draft, GantryRouteOwner owner, guint route,
                                    guint position, const char *stage);
void gantry_edit_remove_step(GantryProject *draft, GantryRouteOwner owner, guint route, guint step);
void gantry_edit_move_step(GantryProject *draft, GantryRouteOwner owner, guint route, guint from,
                           guint to);
