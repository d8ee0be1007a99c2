#include "support/sample.h"

#define N_FAMILIES 3
#define LONGEST_CHANGEOVER 40

typedef struct {
    GRand *rand;
    GantryProject *project;
    SampleFeatures features;
    int max_steps;
} Sampler;

static int between(Sampler *sampler, int least, int most)
{
    return g_rand_int_range(sampler->rand, least, most + 1);
}

static bool one_in(Sampler *sampler, int odds)
{
    return between(sampler, 1, odds) == 1;
}

static bool has(const Sampler *sampler, SampleFeatures feature)
{
    return (sampler->features & feature) != 0;
}

static GantryTime minutes(Sampler *sampler, int least, int most)
{
    return between(sampler, least, most) * GANTRY_MINUTE;
}

static gpointer add(Sampler *sampler, GantryKind kind, const char *stem)
{
    return gantry_project_add(sampler->project, kind,
                              gantry_project_unused_id(sampler->project, kind, stem));
}

static const GantryItem *any(Sampler *sampler, GantryKind kind)
{
    const int count = (int)gantry_project_count(sampler->project, kind);
    return gantry_project_get(sampler->project, kind, between(sampler, 0, count - 1));
}

static GantryPeriod any_period(Sampler *sampler)
{
    const GantryTime from = minutes(sampler, 0, 900);
    return (GantryPeriod){from, from + minutes(sampler, 1, 240)};
}

static void add_calendar(Sampler *sampler)
{
    GantryCalendar *calendar = add(sampler, GANTRY_KIND_CALENDAR, "C");
    for (int i = between(sampler, 1, 3); i > 0; i--) {
        const GantryShift shift = {between(sampler, 1, 127), between(sampler, 0, 23) * GANTRY_HOUR,
                                   between(sampler, 1, 24) * GANTRY_HOUR};
        g_array_append_val(calendar->shifts, shift);
    }
    const GantryPeriod closed = any_period(sampler);
    const GantryPeriod open = any_period(sampler);
    g_array_append_val(calendar->closed, closed);
    g_array_append_val(calendar->open, open);
}

static void add_stage(Sampler *sampler)
{
    GantryStage *stage = add(sampler, GANTRY_KIND_STAGE, "S");
    if (has(sampler, SAMPLE_BUFFERS) && !one_in(sampler, 4))
        stage->buffer = between(sampler, 0, 2);
    for (int i = between(sampler, 1, 3); i > 0; i--) {
        GantryMachine *machine = add(sampler, GANTRY_KIND_MACHINE, "M");
        machine->stage = stage->item.id;
        if (one_in(sampler, 3))
            machine->speed = between(sampler, 5, 20) * GANTRY_ONE / 10;
        if (has(sampler, SAMPLE_CHANGEOVERS) && one_in(sampler, 3))
            machine->set_up_for = any(sampler, GANTRY_KIND_FAMILY)->id;
        if (!has(sampler, SAMPLE_CALENDARS))
            continue;
        if (!one_in(sampler, 3))
            machine->calendar = any(sampler, GANTRY_KIND_CALENDAR)->id;
        if (one_in(sampler, 3))
            machine->available = minutes(sampler, 0, 100);
        if (one_in(sampler, 3)) {
            const GantryPeriod down = any_period(sampler);
            g_array_append_val(machine->down, down);
        }
    }
}

static void fill_row(Sampler *sampler, GArray *row, guint length)
{
    for (guint i = 0; i < length; i++) {
        const GantryTime time = one_in(sampler, 4) ? 0 : minutes(sampler, 1, LONGEST_CHANGEOVER);
        g_array_append_val(row, time);
    }
}

static void add_changeovers(Sampler *sampler, const GantryStage *stage)
{
    static const GantryKind key_kinds[] = {GANTRY_KIND_FAMILY, GANTRY_KIND_PRODUCT,
                                           GANTRY_KIND_JOB};
    GantryChangeovers *table = gantry_project_add(sampler->project, GANTRY_KIND_CHANGEOVERS, NULL);
    table->stage = stage->item.id;
    table->by = (GantryChangeoverKey)between(sampler, GANTRY_BY_FAMILY, GANTRY_BY_JOB);
    table->needs_job = one_in(sampler, 3);
    const GantryKind kind = key_kinds[table->by];
    for (guint i = 0; i < gantry_project_count(sampler->project, kind); i++) {
        const GantryItem *key = gantry_project_get(sampler->project, kind, i);
        if (i == 0 || !one_in(sampler, 6))
            g_ptr_array_add(table->keys, (gpointer)key->id);
    }
    if (one_in(sampler, 2))
        fill_row(sampler, table->initial, table->keys->len);
    if (one_in(sampler, 2))
        fill_row(sampler, table->fallback, table->keys->len);
    for (guint i = 0; i < table->keys->len; i++) {
        if (one_in(sampler, 4))
            continue;
        const GantryChangeoverRow row = {g_ptr_array_index(table->keys, i),
                                         g_array_new(FALSE, TRUE, sizeof(GantryTime))};
        fill_row(sampler, row.times, table->keys->len);
        /* A job that stays on its machine would have nowhere to wait for this changeover. */
        if (stage->buffer == 0)
            g_array_index(row.times, GantryTime, i) = 0;
        g_array_append_val(table->rows, row);
    }
}

static void add_step(Sampler *sampler, GantryRoute *route)
{
    GantryStep *step = gantry_route_add_step(route);
    if (!one_in(sampler, 8))
        step->times.time = minutes(sampler, 1, 90);
    if (one_in(sampler, 4)) {
        step->times.setup = minutes(sampler, 0, 10);
        step->times.per_piece = between(sampler, 1, 3000) * GANTRY_ONE / 1000;
    }
    if (has(sampler, SAMPLE_TRANSFERS) && one_in(sampler, 2))
        step->transfer = minutes(sampler, 1, 30);
    if (!one_in(sampler, 3)) {
        step->stage = any(sampler, GANTRY_KIND_STAGE)->id;
        return;
    }
    const char *first = any(sampler, GANTRY_KIND_MACHINE)->id;
    const char *second = any(sampler, GANTRY_KIND_MACHINE)->id;
    gantry_step_add_option(step, first);
    if (second != first)
        gantry_step_add_option(step, second)->times.time = minutes(sampler, 0, 90);
}

static void add_routes(Sampler *sampler, GArray *routes)
{
    static const char *const ids[] = {"1", "other"};
    const int count = has(sampler, SAMPLE_ROUTES) ? between(sampler, 1, 2) : 1;
    for (int r = 0; r < count; r++) {
        GantryRoute *route =
            gantry_routes_add(routes, gantry_project_intern(sampler->project, ids[r]));
        for (int s = between(sampler, 1, sampler->max_steps); s > 0; s--)
            add_step(sampler, route);
    }
}

static void add_progress(Sampler *sampler, GantryJob *job)
{
    const GantryRoute *route = &g_array_index(job->routes, GantryRoute, job->routes->len - 1);
    if (route->steps->len < 2)
        return;
    const GantryDoneStep done = {any(sampler, GANTRY_KIND_MACHINE)->id, minutes(sampler, -90, -30),
                                 minutes(sampler, -30, 30)};
    job->done_route = route->id;
    g_array_append_val(job->done, done);
}

static GantryJob *add_job(Sampler *sampler)
{
    GantryJob *job = add(sampler, GANTRY_KIND_JOB, "J");
    job->quantity = between(sampler, 1, 20) * GANTRY_ONE;
    job->weight = between(sampler, 1, 6) * GANTRY_ONE / 2;
    if (has(sampler, SAMPLE_RELEASES) && one_in(sampler, 2))
        job->release = minutes(sampler, -20, 200);
    if (!one_in(sampler, 5))
        job->due = minutes(sampler, -20, 500);
    if (!one_in(sampler, 3))
        job->family = any(sampler, GANTRY_KIND_FAMILY)->id;
    if (one_in(sampler, 3)) {
        job->product = any(sampler, GANTRY_KIND_PRODUCT)->id;
        return job;
    }
    add_routes(sampler, job->routes);
    if (has(sampler, SAMPLE_PROGRESS) && one_in(sampler, 3))
        add_progress(sampler, job);
    return job;
}

static void add_scenario(Sampler *sampler)
{
    const GantryMachine *model = (const GantryMachine *)any(sampler, GANTRY_KIND_MACHINE);
    GantryJob *job = add_job(sampler);
    job->planned = true;

    /* Machines stand in the order of their stages, as they do in a file. */
    GantryMachine *machine = gantry_item_new(GANTRY_KIND_MACHINE);
    machine->item.id = gantry_project_intern(sampler->project, "new");
    machine->stage = model->stage;
    machine->like = model->item.id;
    machine->planned = true;
    machine->cost = 1000 * GANTRY_ONE;
    gantry_project_insert(
        sampler->project, machine,
        gantry_project_index_of(sampler->project, GANTRY_KIND_MACHINE, model->item.id) + 1);

    const GantryChange changes[] = {
        {GANTRY_CHANGE_ADD, GANTRY_KIND_MACHINE, machine->item.id},
        {GANTRY_CHANGE_ADD, GANTRY_KIND_JOB, job->item.id},
        {GANTRY_CHANGE_REMOVE, GANTRY_KIND_MACHINE, model->item.id},
        {GANTRY_CHANGE_SET, GANTRY_KIND_MACHINE, machine->item.id,
         gantry_field_find(GANTRY_KIND_MACHINE, "speed"), .value.number = 2 * GANTRY_ONE},
        {GANTRY_CHANGE_DOWN, GANTRY_KIND_MACHINE, machine->item.id, .period = any_period(sampler)},
    };
    GantryScenario *scenario = gantry_project_add(sampler->project, GANTRY_KIND_SCENARIO, "change");
    g_array_append_vals(scenario->changes, changes, G_N_ELEMENTS(changes));
}

static void add_plant(Sampler *sampler)
{
    GantryProject *project = sampler->project;
    if (has(sampler, SAMPLE_ORDER_RULES)) {
        project->same_job_order = one_in(sampler, 2);
        project->families_together = one_in(sampler, 2);
    }
    if (has(sampler, SAMPLE_CALENDARS)) {
        const GantryClock first_day = 740000 * GANTRY_DAY; /* in January 2027 */
        project->start = first_day + minutes(sampler, 0, 7 * 24 * 60);
        add_calendar(sampler);
        add_calendar(sampler);
    }
    for (int i = 0; i < N_FAMILIES; i++)
        add(sampler, GANTRY_KIND_FAMILY, "F");
    for (int i = between(sampler, 1, 4); i > 0; i--)
        add_stage(sampler);
}

GantryProject *sample_project(guint32 seed, SampleFeatures allowed, int max_jobs, int max_steps)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    GantryProject *project = gantry_project_new();
    Sampler sampler = {rand, project, allowed & g_rand_int(rand), max_steps};

    project->objective = (GantryObjective)between(&sampler, 0, GANTRY_OBJECTIVE_COUNT - 1);
    add_plant(&sampler);
    for (int i = 0; i < 2; i++) {
        GantryProduct *product = add(&sampler, GANTRY_KIND_PRODUCT, "P");
        product->family = any(&sampler, GANTRY_KIND_FAMILY)->id;
        add_routes(&sampler, product->routes);
    }
    for (int i = between(&sampler, (max_jobs + 1) / 2, max_jobs); i > 0; i--)
        add_job(&sampler);
    if (has(&sampler, SAMPLE_SCENARIOS))
        add_scenario(&sampler);
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_STAGE); i++) {
        if (has(&sampler, SAMPLE_CHANGEOVERS) && !one_in(&sampler, 3))
            add_changeovers(&sampler, gantry_project_get(project, GANTRY_KIND_STAGE, i));
    }
    return project;
}
