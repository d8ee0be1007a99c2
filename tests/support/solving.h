/* Short cuts for tests of the shop and the solver. Each fails the test on an error. */
#pragma once

#include "methods/solve.h"
#include "shop/timetable.h"

/* The shop of a project, given as the attributes and the content of its root element. */
GantryShop *solving_parse_shop(const char *attributes, const char *content);

/* The shop of a sample project: of its scenario, if it has one. */
GantryShop *solving_shop_of(const GantryProject *project);

/* Options for a counted run on one thread. */
GantrySolveOptions solving_options(const GantryShop *shop, const char *method, gint64 iterations);

/* Solves, and checks the result once more. */
GantrySchedule *solving_run(const GantryShop *shop, const GantrySolveOptions *options);

/* Builds a plan's timetable, has the checker pass it, and returns the measures that both agree on.
 */
GantryMeasures solving_measure(const GantryPlan *plan);

/* A complete plan with random routes, machines and order. It may deadlock or break rules of order.
 */
GantryPlan *solving_random_plan(const GantryShop *shop, GRand *rand);
