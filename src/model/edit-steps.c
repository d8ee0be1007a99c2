#include "model/edit-routes.h"
#include "model/edit-steps-private.h"

typedef struct {
    GantryRouteOwner owner;
    guint route;
    guint step;
} Place;

typedef bool (*StepTest)(const GantryProject *project, const GantryStep *step, const char *id);

static const GArray *own_routes(const GantryProject *project, GantryRouteOwner owner)
{
    gconstpointer item = gantry_project_get(project, owner.kind, owner.index);
    return owner.kind == GANTRY_KIND_JOB ? ((const GantryJob *)item)->routes
                                         : ((const GantryProduct *)item)->routes;
}

static void find_steps_of(const GantryProject *project, GantryRouteOwner owner, StepTest test,
                          const char *id, GArray *places)
{
    const GArray *routes = own_routes(project, owner);
    for (guint r = 0; r < routes->len; r++) {
        const GArray *steps = g_array_index(routes, GantryRoute, r).steps;
        for (guint s = 0; s < steps->len; s++) {
            const Place place = {owner, r, s};
            if (test(project, &g_array_index(steps, GantryStep, s), id))
                g_array_append_val(places, place);
        }
    }
}

/* A Place for each step that passes the test, in order. */
static GArray *find_steps(const GantryProject *project, StepTest test, const char *id)
{
    static const GantryKind kinds[] = {GANTRY_KIND_PRODUCT, GANTRY_KIND_JOB};
    GArray *places = g_array_new(FALSE, FALSE, sizeof(Place));
    for (guint k = 0; k < G_N_ELEMENTS(kinds); k++) {
        for (guint i = 0; i < gantry_project_count(project, kinds[k]); i++)
            find_steps_of(project, (GantryRouteOwner){kinds[k], i}, test, id, places);
    }
    return places;
}

static GantryStep *edit_step(GantryProject *draft, const GArray *places, guint index)
{
    const Place *place = &g_array_index(places, Place, index);
    return gantry_edit_step(draft, place->owner, place->route, place->step);
}

static int option_for(const GantryStep *step, const char *machine)
{
    for (guint i = 0; i < step->options->len; i++) {
        if (g_str_equal(g_array_index(step->options, GantryStepOption, i).machine, machine))
            return (int)i;
    }
    return -1;
}

static bool names_machine(const GantryProject *project, const GantryStep *step, const char *machine)
{
    return option_for(step, machine) >= 0;
}

static bool runs_only_on(const GantryProject *project, const GantryStep *step, const char *machine)
{
    return step->options->len == 1 && names_machine(project, step, machine);
}

static bool names_stage(const GantryProject *project, const GantryStep *step, const char *stage)
{
    return g_strcmp0(step->stage, stage) == 0;
}

static bool runs_only_at(const GantryProject *project, const GantryStep *step, const char *stage)
{
    for (guint i = 0; i < step->options->len; i++) {
        const char *id = g_array_index(step->options, GantryStepOption, i).machine;
        const GantryMachine *machine = gantry_project_find(project, GANTRY_KIND_MACHINE, id);
        if (!g_str_equal(machine->stage, stage))
            return false;
    }
    return step->options->len > 0 || names_stage(project, step, stage);
}

void gantry_steps_share_machine(GantryProject *draft, const char *machine, const char *heir)
{
    g_autoptr(GArray) places = find_steps(draft, names_machine, machine);
    for (guint i = 0; i < places->len; i++) {
        GantryStep *step = edit_step(draft, places, i);
        if (option_for(step, heir) >= 0)
            continue;
        const GantryStepOption model =
            g_array_index(step->options, GantryStepOption, option_for(step, machine));
        gantry_step_add_option(step, heir)->times = model.times;
    }
}

void gantry_steps_forget_machine(GantryProject *draft, const char *machine)
{
    g_autoptr(GArray) places = find_steps(draft, names_machine, machine);
    for (guint i = 0; i < places->len; i++) {
        GantryStep *step = edit_step(draft, places, i);
        /* Without options, the step would pass to machines that it had ruled out. */
        if (step->options->len == 1) {
            step->times =
                gantry_step_times_on(step, &g_array_index(step->options, GantryStepOption, 0));
            step->stage = NULL;
        }
        for (int option = 0; (option = option_for(step, machine)) >= 0;)
            g_array_remove_index(step->options, (guint)option);
    }
}

void gantry_steps_forget_stage(GantryProject *draft, const char *stage)
{
    g_autoptr(GArray) doomed = find_steps(draft, runs_only_at, stage);
    for (guint i = doomed->len; i-- > 0;) {
        const Place *place = &g_array_index(doomed, Place, i);
        gantry_edit_remove_step(draft, place->owner, place->route, place->step);
    }
    g_autoptr(GArray) places = find_steps(draft, names_stage, stage);
    for (guint i = 0; i < places->len; i++)
        edit_step(draft, places, i)->stage = NULL;
}

guint gantry_steps_count_only_on(const GantryProject *project, const char *machine)
{
    g_autoptr(GArray) places = find_steps(project, runs_only_on, machine);
    return places->len;
}

guint gantry_steps_count_only_at(const GantryProject *project, const char *stage)
{
    g_autoptr(GArray) places = find_steps(project, runs_only_at, stage);
    return places->len;
}
