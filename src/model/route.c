#include "model/route.h"

__extension__ typedef __int128 Wide;

static void clear_step(gpointer data)
{
    g_array_unref(((GantryStep *)data)->options);
}

static void clear_route(gpointer data)
{
    g_array_unref(((GantryRoute *)data)->steps);
}

GArray *gantry_routes_new(void)
{
    GArray *routes = g_array_new(FALSE, TRUE, sizeof(GantryRoute));
    g_array_set_clear_func(routes, clear_route);
    return routes;
}

GArray *gantry_routes_copy(const GArray *routes)
{
    GArray *copies = gantry_routes_new();
    for (guint r = 0; r < routes->len; r++) {
        const GantryRoute *route = &g_array_index(routes, GantryRoute, r);
        GantryRoute *copy = gantry_routes_add(copies, route->id);
        copy->name = route->name;
        for (guint s = 0; s < route->steps->len; s++) {
            GantryStep step = g_array_index(route->steps, GantryStep, s);
            step.options = g_array_copy(step.options);
            g_array_append_val(copy->steps, step);
        }
    }
    return copies;
}

int gantry_routes_find(const GArray *routes, const char *id)
{
    for (guint r = 0; r < routes->len; r++) {
        if (g_strcmp0(g_array_index(routes, GantryRoute, r).id, id) == 0)
            return (int)r;
    }
    return -1;
}

GantryRoute *gantry_routes_add(GArray *routes, const char *id)
{
    GantryRoute route = {.id = id, .steps = g_array_new(FALSE, TRUE, sizeof(GantryStep))};
    g_array_set_clear_func(route.steps, clear_step);
    g_array_append_val(routes, route);
    return &g_array_index(routes, GantryRoute, routes->len - 1);
}

GantryStep *gantry_route_add_step(GantryRoute *route)
{
    GantryStep step = {.options = g_array_new(FALSE, TRUE, sizeof(GantryStepOption))};
    g_array_append_val(route->steps, step);
    return &g_array_index(route->steps, GantryStep, route->steps->len - 1);
}

GantryStepOption *gantry_step_add_option(GantryStep *step, const char *machine)
{
    GantryStepOption option = {machine, {GANTRY_UNSET, GANTRY_UNSET, GANTRY_UNSET}};
    g_array_append_val(step->options, option);
    return &g_array_index(step->options, GantryStepOption, step->options->len - 1);
}

GantryStepTimes gantry_step_times_on(const GantryStep *step, const GantryStepOption *option)
{
    GantryStepTimes times = step->times;
    if (option == NULL)
        return times;
    if (option->times.setup != GANTRY_UNSET)
        times.setup = option->times.setup;
    if (option->times.time != GANTRY_UNSET)
        times.time = option->times.time;
    if (option->times.per_piece != GANTRY_UNSET)
        times.per_piece = option->times.per_piece;
    return times;
}

GantryTime gantry_step_duration(GantryStepTimes times, GantryDecimal quantity, GantryDecimal speed)
{
    return gantry_step_part_duration(times, quantity, quantity, speed);
}

GantryTime gantry_step_part_duration(GantryStepTimes times, GantryDecimal part,
                                     GantryDecimal quantity, GantryDecimal speed)
{
    /* The run is summed in 10^-18 minutes, the unit of a product of two decimals. */
    const Wide decimals_per_tick = GANTRY_ONE / GANTRY_MINUTE;
    Wide lot = (Wide)times.time * GANTRY_ONE;
    if (part != quantity)
        lot = lot * part / quantity;
    const Wide run = lot * decimals_per_tick + (Wide)times.per_piece * part;
    const Wide divisor = (Wide)speed * decimals_per_tick;
    const Wide duration = times.setup + (run + divisor / 2) / divisor;
    return duration < GANTRY_NEVER ? (GantryTime)duration : GANTRY_NEVER;
}
