#include "model/edit-times.h"

#include "model/edit-routes.h"

#include <math.h>

static GantryStepOption *option_at(const GantryStep *step, guint index)
{
    return &g_array_index(step->options, GantryStepOption, index);
}

static int find_option(const GantryStep *step, const char *machine)
{
    for (guint i = 0; i < step->options->len; i++) {
        if (option_at(step, i)->machine == machine)
            return (int)i;
    }
    return -1;
}

const GantryStepOption *gantry_step_option_for(const GantryStep *step, const GantryMachine *machine)
{
    const int own = find_option(step, machine->item.id);
    const int index = own >= 0 ? own : find_option(step, machine->like);
    return index >= 0 ? option_at(step, index) : NULL;
}

bool gantry_step_runs_on(const GantryStep *step, const GantryMachine *machine)
{
    if (step->options->len == 0)
        return step->stage == machine->stage;
    return gantry_step_option_for(step, machine) != NULL;
}

const char *gantry_step_stage(const GantryProject *project, const GantryStep *step)
{
    if (step->stage != NULL || step->options->len == 0)
        return step->stage;
    const GantryMachine *first =
        gantry_project_find(project, GANTRY_KIND_MACHINE, option_at(step, 0)->machine);
    return first->stage;
}

static GantryTime extreme_duration(const GantryStep *step, GantryDecimal quantity, bool longest)
{
    GantryTime extreme = gantry_step_duration(step->times, quantity, GANTRY_ONE);
    for (guint i = 0; i < step->options->len; i++) {
        const GantryTime duration = gantry_step_duration(
            gantry_step_times_on(step, option_at(step, i)), quantity, GANTRY_ONE);
        if (i == 0 || (duration > extreme) == longest)
            extreme = duration;
    }
    return extreme;
}

GantryTime gantry_step_shortest(const GantryStep *step, GantryDecimal quantity)
{
    return extreme_duration(step, quantity, false);
}

GantryTime gantry_step_longest(const GantryStep *step, GantryDecimal quantity)
{
    return extreme_duration(step, quantity, true);
}

/* Turns "any machine of the stage" into entries. Machines that are like another need none. */
static void spell_out(const GantryProject *project, GantryStep *step)
{
    if (step->options->len > 0)
        return;
    for (guint m = 0; m < gantry_project_count(project, GANTRY_KIND_MACHINE); m++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, m);
        if (machine->stage == step->stage && machine->like == NULL)
            gantry_step_add_option(step, machine->item.id);
    }
}

GantryStepOption *gantry_step_allow(const GantryProject *project, GantryStep *step,
                                    const GantryMachine *machine)
{
    spell_out(project, step);
    const int own = find_option(step, machine->item.id);
    if (own >= 0)
        return option_at(step, own);
    const int model = find_option(step, machine->like);
    GantryStepOption *option = gantry_step_add_option(step, machine->item.id);
    if (model >= 0)
        option->times = option_at(step, model)->times;
    return option;
}

bool gantry_step_forbid(const GantryProject *project, GantryStep *step,
                        const GantryMachine *machine)
{
    if (!gantry_step_runs_on(step, machine))
        return true;
    const guint listed = step->options->len;
    spell_out(project, step);
    if (step->options->len == 1 || find_option(step, machine->like) >= 0) {
        g_array_set_size(step->options, listed);
        return false;
    }
    g_array_remove_index(step->options, find_option(step, machine->item.id));
    return true;
}

static bool overrides(const GantryStep *step, const GantryStepOption *option)
{
    const GantryStepTimes times = gantry_step_times_on(step, option);
    return times.setup != step->times.setup || times.time != step->times.time ||
           times.per_piece != step->times.per_piece;
}

void gantry_step_simplify(const GantryProject *project, GantryStep *step)
{
    const char *stage = gantry_step_stage(project, step);
    for (guint m = 0; m < gantry_project_count(project, GANTRY_KIND_MACHINE); m++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, m);
        if (gantry_step_runs_on(step, machine) != (machine->stage == stage) ||
            overrides(step, gantry_step_option_for(step, machine)))
            return;
    }
    step->stage = stage;
    g_array_set_size(step->options, 0);
}

static const GantryMachine *as_machine(const GantryItem *place)
{
    return place->kind == GANTRY_KIND_MACHINE ? (const GantryMachine *)place : NULL;
}

static bool is_at(const GantryProject *project, const GantryStep *step, const GantryItem *place)
{
    if (as_machine(place) != NULL)
        return gantry_step_runs_on(step, as_machine(place));
    return gantry_step_stage(project, step) == place->id;
}

guint gantry_route_time_at(const GantryProject *project, const GantryRoute *route,
                           GantryDecimal quantity, const GantryItem *place, GantryTime *duration)
{
    const GantryMachine *machine = as_machine(place);
    guint visits = 0;
    *duration = 0;
    for (guint s = 0; s < route->steps->len; s++) {
        const GantryStep *step = &g_array_index(route->steps, GantryStep, s);
        if (!is_at(project, step, place))
            continue;
        visits++;
        if (machine == NULL)
            *duration += gantry_step_shortest(step, quantity);
        else
            *duration += gantry_step_duration(
                gantry_step_times_on(step, gantry_step_option_for(step, machine)), quantity,
                machine->speed);
    }
    return visits;
}

static int find_step(const GantryProject *project, const GantryRoute *route,
                     const GantryItem *place)
{
    for (guint s = 0; s < route->steps->len; s++) {
        if (is_at(project, &g_array_index(route->steps, GantryStep, s), place))
            return (int)s;
    }
    return -1;
}

static guint position_for(const GantryProject *project, const GantryRoute *route, const char *stage)
{
    const int rank = gantry_project_index_of(project, GANTRY_KIND_STAGE, stage);
    guint position = route->steps->len;
    for (; position > 0; position--) {
        const GantryStep *before = &g_array_index(route->steps, GantryStep, position - 1);
        if (gantry_project_index_of(project, GANTRY_KIND_STAGE,
                                    gantry_step_stage(project, before)) <= rank)
            break;
    }
    return position;
}

/* Times that come to `duration`, with as much of the setup as fits. */
static GantryStepTimes times_for(GantryTime duration, GantryTime setup, GantryDecimal speed)
{
    setup = MIN(setup, duration);
    const double run = (double)(duration - setup) * gantry_decimal_to_double(speed);
    return (GantryStepTimes){setup, llround(MIN(run, (double)GANTRY_TIME_LIMIT)), 0};
}

static void set_time_at_stage(const GantryProject *project, GantryStep *step, GantryTime duration)
{
    step->times = times_for(duration, step->times.setup, GANTRY_ONE);
    for (guint i = 0; i < step->options->len; i++)
        option_at(step, i)->times = (GantryStepTimes){GANTRY_UNSET, GANTRY_UNSET, GANTRY_UNSET};
    gantry_step_simplify(project, step);
}

static gint64 unless_same(gint64 value, gint64 usual)
{
    return value != usual ? value : GANTRY_UNSET;
}

static void set_time_on_machine(const GantryProject *project, GantryStep *step,
                                const GantryMachine *machine, GantryTime duration)
{
    const bool had_no_time = gantry_step_longest(step, GANTRY_ONE) == 0;
    GantryStepOption *option = gantry_step_allow(project, step, machine);
    const GantryStepTimes times =
        times_for(duration, gantry_step_times_on(step, option).setup, machine->speed);
    if (had_no_time || step->options->len == 1)
        step->times = times;
    option->times = (GantryStepTimes){unless_same(times.setup, step->times.setup),
                                      unless_same(times.time, step->times.time),
                                      unless_same(0, step->times.per_piece)};
    gantry_step_simplify(project, step);
}

static const GantryRoute *first_route(const GantryProject *project, GantryRouteOwner owner)
{
    return &g_array_index(gantry_owner_routes(project, owner), GantryRoute, 0);
}

static void skip_place(GantryProject *draft, GantryRouteOwner owner, const GantryItem *place)
{
    const int index = find_step(draft, first_route(draft, owner), place);
    if (index < 0)
        return;
    const GantryMachine *machine = as_machine(place);
    if (machine == NULL ||
        (!gantry_step_forbid(draft, gantry_edit_step(draft, owner, 0, index), machine) &&
         machine->like == NULL))
        gantry_edit_remove_step(draft, owner, 0, index);
}

/* The step at that place, or else at its stage, or else a new one. */
static GantryStep *step_for(GantryProject *draft, GantryRouteOwner owner, const GantryItem *place)
{
    const GantryMachine *machine = as_machine(place);
    const GantryItem *stage =
        machine != NULL ? gantry_project_find(draft, GANTRY_KIND_STAGE, machine->stage) : place;
    const GantryRoute *route = first_route(draft, owner);
    int index = find_step(draft, route, place);
    if (index < 0)
        index = find_step(draft, route, stage);
    if (index >= 0)
        return gantry_edit_step(draft, owner, 0, index);

    GantryStep *step =
        gantry_edit_insert_step(draft, owner, 0, position_for(draft, route, stage->id), stage->id);
    if (machine != NULL)
        gantry_step_add_option(step, machine->item.id);
    return step;
}

void gantry_edit_set_time_at(GantryProject *draft, guint job, const GantryItem *place,
                             GantryTime duration)
{
    const GantryRouteOwner owner = {GANTRY_KIND_JOB, job};
    if (gantry_owner_routes(draft, owner)->len == 0)
        gantry_edit_add_route(draft, owner, -1);
    if (duration == GANTRY_UNSET)
        skip_place(draft, owner, place);
    else if (as_machine(place) == NULL)
        set_time_at_stage(draft, step_for(draft, owner, place), duration);
    else
        set_time_on_machine(draft, step_for(draft, owner, place), as_machine(place), duration);
}
