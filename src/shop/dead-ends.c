/* Finds the machines on which a step can never lead to the end of its route, whatever else the
 * plant does. With those gone, a job that has the plant to itself always gets through. */
#include "shop/shop-private.h"

#include <glib/gi18n-lib.h>

typedef enum {
    WAY_OPEN,
    WAY_NO_WORKING_TIME,
    WAY_NOWHERE_TO_WAIT,
} Way;

static bool has_working_time(const GantryShopMachine *machine, const GantryShopJob *job,
                             GantryTime duration)
{
    if (machine->timeline == NULL || machine->timeline->weekly_work > 0)
        return true;
    const GantryTime earliest = MAX(machine->available, job->ready);
    return gantry_timeline_advance(machine->timeline, earliest, duration) < GANTRY_NEVER;
}

static bool has_nowhere_to_wait(const GantryShop *shop, const GantryOperation *op, int m)
{
    const GantryShopMachine *machine = &shop->machines[m];
    if (op->next == GANTRY_NONE || machine->buffer != 0)
        return false;
    const GantryOperation *next = &shop->operations[op->next];
    return next->n_choices == 1 && next->choices[0].machine == m &&
           gantry_machine_needs_place(machine, op);
}

static Way way_through(const GantryShop *shop, const GantryOperation *op, GantryChoice choice)
{
    if (!has_working_time(&shop->machines[choice.machine], &shop->jobs[op->job], choice.duration))
        return WAY_NO_WORKING_TIME;
    return has_nowhere_to_wait(shop, op, choice.machine) ? WAY_NOWHERE_TO_WAIT : WAY_OPEN;
}

/* Keeps the open choices; if there is none, it keeps all and returns false. */
static bool drop_closed_choices(GantryShop *shop, GantryOperation *op)
{
    GantryChoice *choices = shop->choices + (op->choices - shop->choices);
    int kept = 0;
    for (int c = 0; c < op->n_choices; c++) {
        if (way_through(shop, op, choices[c]) == WAY_OPEN)
            choices[kept++] = choices[c];
    }
    if (kept > 0)
        op->n_choices = kept;
    return kept > 0;
}

/* Returns the operation at which the route is closed, or GANTRY_NONE. */
static int finish_route(GantryShop *shop, GantryShopRoute *route)
{
    int closed_at = GANTRY_NONE;
    for (int index = route->first + route->length - 1; index >= route->first; index--) {
        GantryOperation *op = &shop->operations[index];
        if (!drop_closed_choices(shop, op))
            closed_at = index;
        op->shortest = GANTRY_NEVER;
        for (int c = 0; c < op->n_choices; c++) {
            op->shortest = MIN(op->shortest, op->choices[c].duration);
            if (op->previous != GANTRY_NONE)
                shop->has_limited_buffers |=
                    shop->machines[op->choices[c].machine].buffer != GANTRY_UNLIMITED;
        }
        op->tail = op->transfer + route->shortest;
        route->shortest = op->shortest + op->tail;
    }
    return closed_at;
}

static void report(GantryShop *shop, const GantryOperation *op)
{
    const GantryItem *job = &shop->jobs[op->job].source->item;
    const GantryItem *machine = &shop->machines[op->choices[0].machine].source->item;
    GantryProblem problem = {GANTRY_KIND_JOB, job->id, shop->routes[op->route].source->id,
                             op->number, op->source->line};
    if (way_through(shop, op, op->choices[0]) == WAY_NO_WORKING_TIME) {
        problem = (GantryProblem){GANTRY_KIND_MACHINE, machine->id, .line = machine->line};
        problem.message =
            g_strdup_printf(_("“%s” is never open long enough for step %d of “%s”"),
                            gantry_item_label(machine), op->number, gantry_item_label(job));
    } else {
        problem.message = g_strdup_printf(
            _("“%s” stays on “%s” after step %d and needs a changeover there, but the stage has "
              "no buffer place in which to wait for it"),
            gantry_item_label(job), gantry_item_label(machine), op->number);
    }
    gantry_shop_add_problem(shop, problem);
}

/* Moves the route's operations to the end of those kept so far. */
static void keep_route(GantryShop *shop, GantryShopRoute route)
{
    for (int i = 0; i < route.length; i++) {
        GantryOperation op = shop->operations[route.first + i];
        const int index = shop->n_operations + i;
        op.route = shop->n_routes;
        op.previous = i == 0 ? GANTRY_NONE : index - 1;
        op.next = i == route.length - 1 ? GANTRY_NONE : index + 1;
        shop->operations[index] = op;
    }
    route.first = shop->n_operations;
    shop->n_operations += route.length;
    shop->routes[shop->n_routes++] = route;
}

void gantry_shop_finish_routes(GantryShop *shop)
{
    shop->n_routes = 0;
    shop->n_operations = 0;
    for (int j = 0; j < shop->n_jobs; j++) {
        GantryShopJob *job = &shop->jobs[j];
        const int first_kept = shop->n_routes;
        int closed_at = GANTRY_NONE;
        for (int r = job->first_route; r < job->first_route + job->n_routes; r++) {
            closed_at = finish_route(shop, &shop->routes[r]);
            if (closed_at == GANTRY_NONE)
                keep_route(shop, shop->routes[r]);
        }
        job->first_route = first_kept;
        job->n_routes = shop->n_routes - first_kept;
        if (job->n_routes == 0 && closed_at != GANTRY_NONE)
            report(shop, &shop->operations[closed_at]);
    }
}
