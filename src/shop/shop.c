#include "shop/shop-private.h"

#include "model/error.h"

#include <glib/gi18n-lib.h>

static void clear_problem(gpointer data)
{
    g_free(((GantryProblem *)data)->message);
}

void gantry_shop_add_problem(GantryShop *shop, GantryProblem problem)
{
    g_array_append_val(shop->problems, problem);
}

static int look_up(GHashTable *indexes, const char *id)
{
    gpointer index = NULL;
    if (id == NULL || !g_hash_table_lookup_extended(indexes, id, NULL, &index))
        return GANTRY_NONE;
    return GPOINTER_TO_INT(index);
}

static void add_stages(GantryShop *shop, GHashTable *stage_by_id)
{
    shop->n_stages = (int)gantry_project_count(shop->project, GANTRY_KIND_STAGE);
    shop->stages = g_new0(GantryShopStage, shop->n_stages);
    for (int s = 0; s < shop->n_stages; s++) {
        const GantryStage *source = gantry_project_get(shop->project, GANTRY_KIND_STAGE, s);
        shop->stages[s] = (GantryShopStage){.source = source, .buffer = source->buffer};
        g_hash_table_insert(stage_by_id, (gpointer)source->item.id, GINT_TO_POINTER(s));
    }
}

static int compare_by_stage(gconstpointer a, gconstpointer b)
{
    return ((const GantryShopMachine *)a)->stage - ((const GantryShopMachine *)b)->stage;
}

static void add_machines(GantryShop *shop, GHashTable *stage_by_id)
{
    GArray *machines = g_array_new(FALSE, TRUE, sizeof(GantryShopMachine));
    for (guint i = 0; i < gantry_project_count(shop->project, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine *source = gantry_project_get(shop->project, GANTRY_KIND_MACHINE, i);
        const int stage = look_up(stage_by_id, source->stage);
        g_assert(stage != GANTRY_NONE);
        const GantryShopMachine machine = {.source = source,
                                           .stage = stage,
                                           .buffer = shop->stages[stage].buffer,
                                           .available = MAX(source->available, 0)};
        g_array_append_val(machines, machine);
    }
    g_array_sort(machines, compare_by_stage);
    shop->n_machines = (int)machines->len;
    shop->machines = (GantryShopMachine *)g_array_free(machines, FALSE);

    for (int m = 0; m < shop->n_machines; m++) {
        GantryShopStage *stage = &shop->stages[shop->machines[m].stage];
        if (stage->n_machines++ == 0)
            stage->first_machine = m;
        g_hash_table_insert(shop->machine_by_id, (gpointer)shop->machines[m].source->item.id,
                            GINT_TO_POINTER(m));
    }
}

/* Machines without down time share their calendar's timeline. */
static void add_timelines(GantryShop *shop)
{
    g_autoptr(GHashTable) shared = g_hash_table_new(NULL, NULL);
    for (int m = 0; m < shop->n_machines; m++) {
        const GantryMachine *source = shop->machines[m].source;
        gconstpointer calendar =
            gantry_project_find(shop->project, GANTRY_KIND_CALENDAR, source->calendar);
        const bool can_share = source->down->len == 0;
        gpointer timeline = NULL;
        if (!can_share || !g_hash_table_lookup_extended(shared, calendar, NULL, &timeline)) {
            timeline = gantry_timeline_new(calendar, source->down, shop->project->start);
            g_ptr_array_add(shop->timelines, timeline);
            if (can_share)
                g_hash_table_insert(shared, (gpointer)calendar, timeline);
        }
        shop->machines[m].timeline = timeline;
        shop->has_pauses |= timeline != NULL;
    }
}

GantryShop *gantry_shop_new(const GantryProject *project, const char *scenario, GError **error)
{
    const GantryScenario *changes = gantry_project_find(project, GANTRY_KIND_SCENARIO, scenario);
    if (scenario != NULL && changes == NULL) {
        gantry_fail(error, GANTRY_ERROR_INPUT, _("The project has no scenario “%s”"), scenario);
        return NULL;
    }

    GantryShop *shop = g_atomic_rc_box_new0(GantryShop);
    shop->project = gantry_scenario_apply(changes, project);
    shop->scenario = changes != NULL ? changes->item.id : NULL;
    shop->same_job_order = project->same_job_order;
    shop->families_together = project->families_together;
    shop->problems = g_array_new(FALSE, TRUE, sizeof(GantryProblem));
    g_array_set_clear_func(shop->problems, clear_problem);
    shop->timelines = g_ptr_array_new_with_free_func((GDestroyNotify)gantry_timeline_free);
    shop->job_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    shop->machine_by_id = g_hash_table_new(g_str_hash, g_str_equal);

    g_autoptr(GHashTable) stage_by_id = g_hash_table_new(g_str_hash, g_str_equal);
    add_stages(shop, stage_by_id);
    add_machines(shop, stage_by_id);
    add_timelines(shop);
    gantry_shop_add_work(shop);
    gantry_shop_add_setups(shop);
    shop->fingerprint = gantry_shop_make_fingerprint(shop);
    gantry_shop_finish_routes(shop);
    return shop;
}

GantryShop *gantry_shop_ref(const GantryShop *shop)
{
    return g_atomic_rc_box_acquire((GantryShop *)shop);
}

static void clear_shop(gpointer data)
{
    GantryShop *shop = data;
    g_free(shop->stages);
    g_free(shop->machines);
    g_free(shop->jobs);
    g_free(shop->routes);
    g_free(shop->operations);
    g_free(shop->choices);
    g_array_unref(shop->problems);
    g_ptr_array_unref(shop->timelines);
    g_ptr_array_unref(shop->setups);
    g_hash_table_unref(shop->job_by_id);
    g_hash_table_unref(shop->machine_by_id);
    gantry_project_unref(shop->project);
}

void gantry_shop_unref(const GantryShop *shop)
{
    g_atomic_rc_box_release_full((GantryShop *)shop, clear_shop);
}

int gantry_shop_find_job(const GantryShop *shop, const char *id)
{
    return look_up(shop->job_by_id, id);
}

int gantry_shop_find_machine(const GantryShop *shop, const char *id)
{
    return look_up(shop->machine_by_id, id);
}

int gantry_shop_find_operation(const GantryShop *shop, const GantryTask *task)
{
    const int j = gantry_shop_find_job(shop, task->job);
    if (j == GANTRY_NONE || shop->jobs[j].n_routes == 0)
        return GANTRY_NONE;

    const GantryShopJob *job = &shop->jobs[j];
    const char *id = task->route;
    if (id == NULL)
        id = g_array_index(gantry_job_routes(job->source, job->product), GantryRoute, 0).id;
    for (int r = job->first_route; r < job->first_route + job->n_routes; r++) {
        const GantryShopRoute *route = &shop->routes[r];
        const int offset = task->step - shop->operations[route->first].number;
        if (g_str_equal(route->source->id, id) && offset >= 0 && offset < route->length)
            return route->first + offset;
    }
    return GANTRY_NONE;
}

int gantry_shop_find_choice(const GantryShop *shop, int operation, int machine)
{
    const GantryOperation *op = &shop->operations[operation];
    for (int c = 0; c < op->n_choices; c++) {
        if (op->choices[c].machine == machine)
            return c;
    }
    return GANTRY_NONE;
}

GantryStepTimes gantry_shop_step_times(const GantryShop *shop, int operation, int machine)
{
    const GantryStep *step = shop->operations[operation].source;
    const GantryMachine *source = shop->machines[machine].source;
    const GantryStepOption *found = NULL;
    for (guint i = 0; i < step->options->len; i++) {
        const GantryStepOption *option = &g_array_index(step->options, GantryStepOption, i);
        if (g_str_equal(option->machine, source->item.id))
            return gantry_step_times_on(step, option);
        if (g_strcmp0(option->machine, source->like) == 0)
            found = option;
    }
    return gantry_step_times_on(step, found);
}

bool gantry_shop_outdates(const GantryShop *shop, const GantrySchedule *schedule)
{
    return schedule->fingerprint != NULL && !g_str_equal(schedule->fingerprint, shop->fingerprint);
}
