#include "model/edit-routes.h"

#include <string.h>

#define NOWHERE (-1)

/* What happened to one route. */
typedef struct {
    const char *route;
    bool is_first; /* it was the route of tasks that name none */
    bool is_gone;
    int from; /* the step that was taken out, or NOWHERE */
    int to;   /* where a step was put in after that, or NOWHERE */
} RouteChange;

static GantryRoute *route_at(const GArray *routes, guint index)
{
    return &g_array_index(routes, GantryRoute, index);
}

const GArray *gantry_owner_routes(const GantryProject *project, GantryRouteOwner owner)
{
    gconstpointer item = gantry_project_get(project, owner.kind, owner.index);
    if (owner.kind == GANTRY_KIND_PRODUCT)
        return ((const GantryProduct *)item)->routes;
    const GantryJob *job = item;
    if (job->routes->len > 0)
        return job->routes;
    return gantry_job_routes(job, gantry_project_find(project, GANTRY_KIND_PRODUCT, job->product));
}

GArray *gantry_edit_routes(GantryProject *draft, GantryRouteOwner owner)
{
    gpointer item = gantry_project_edit(draft, owner.kind, owner.index);
    if (owner.kind == GANTRY_KIND_PRODUCT)
        return ((GantryProduct *)item)->routes;
    GantryJob *job = item;
    const GArray *routes = gantry_owner_routes(draft, owner);
    if (routes != job->routes) {
        g_array_unref(job->routes);
        job->routes = gantry_routes_copy(routes);
    }
    return job->routes;
}

GantryStep *gantry_edit_step(GantryProject *draft, GantryRouteOwner owner, guint route, guint step)
{
    const GantryRoute *edited = route_at(gantry_edit_routes(draft, owner), route);
    return &g_array_index(edited->steps, GantryStep, step);
}

static bool follows(const GantryJob *job, const GantryItem *owner)
{
    if (owner->kind == GANTRY_KIND_JOB)
        return job->item.id == owner->id;
    return job->routes->len == 0 && job->product == owner->id;
}

/* The ids of the jobs that take the owner's routes in a scenario, which may change products. */
static GHashTable *followers_in(const GantryProject *project, const char *scenario,
                                const GantryItem *owner)
{
    GHashTable *ids = g_hash_table_new(g_str_hash, g_str_equal);
    if (owner->kind == GANTRY_KIND_JOB) {
        g_hash_table_add(ids, (gpointer)owner->id);
        return ids;
    }
    g_autoptr(GantryProject) version = gantry_scenario_apply(
        gantry_project_find(project, GANTRY_KIND_SCENARIO, scenario), project);
    for (guint j = 0; j < gantry_project_count(version, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(version, GANTRY_KIND_JOB, j);
        if (follows(job, owner))
            g_hash_table_add(ids, (gpointer)job->item.id);
    }
    return ids;
}

static int new_position(const RouteChange *change, int step)
{
    if (change->is_gone)
        return NOWHERE;
    if (step == change->from)
        return change->to;
    if (change->from != NOWHERE && step > change->from)
        step--;
    return change->to != NOWHERE && step >= change->to ? step + 1 : step;
}

static void mend_schedule(GantryProject *draft, guint index, const GantryItem *owner,
                          const RouteChange *change)
{
    const GantrySchedule *schedule = gantry_project_get(draft, GANTRY_KIND_SCHEDULE, index);
    g_autoptr(GHashTable) jobs = followers_in(draft, schedule->scenario, owner);
    for (guint t = schedule->tasks->len; t-- > 0;) {
        GantryTask task = g_array_index(schedule->tasks, GantryTask, t);
        const bool on_route = task.route != NULL ? task.route == change->route : change->is_first;
        if (!on_route || !g_hash_table_contains(jobs, task.job))
            continue;
        schedule = gantry_project_edit(draft, GANTRY_KIND_SCHEDULE, index);
        task.route = change->route;
        task.step = new_position(change, task.step - 1) + 1;
        if (task.step == 0)
            g_array_remove_index(schedule->tasks, t);
        else
            g_array_index(schedule->tasks, GantryTask, t) = task;
    }
}

/* The finished steps stay the first ones: a step that comes among them took no time. */
static void mend_progress(GantryJob *job, const RouteChange *change)
{
    GArray *done = job->done;
    const bool was_done = change->from != NOWHERE && change->from < (int)done->len;
    GantryDoneStep moved = {0};
    if (was_done) {
        moved = g_array_index(done, GantryDoneStep, change->from);
        g_array_remove_index(done, change->from);
    }
    if (change->to != NOWHERE && change->to < (int)done->len + (was_done ? 1 : 0)) {
        if (!was_done)
            moved.start = moved.end = g_array_index(done, GantryDoneStep, change->to).start;
        g_array_insert_val(done, change->to, moved);
    }
    if (change->is_gone)
        g_array_set_size(done, 0);
    if (done->len == 0)
        job->done_route = NULL;
}

/* Call this while the routes are still as they were. */
static void announce(GantryProject *draft, GantryRouteOwner owner, guint route, RouteChange change)
{
    const GantryItem item = {
        .kind = owner.kind,
        .id = ((const GantryItem *)gantry_project_get(draft, owner.kind, owner.index))->id};
    change.route = route_at(gantry_owner_routes(draft, owner), route)->id;
    change.is_first = route == 0;
    for (guint s = 0; s < gantry_project_count(draft, GANTRY_KIND_SCHEDULE); s++)
        mend_schedule(draft, s, &item, &change);
    for (guint j = 0; j < gantry_project_count(draft, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(draft, GANTRY_KIND_JOB, j);
        if (job->done_route == change.route && follows(job, &item))
            mend_progress(gantry_project_edit(draft, GANTRY_KIND_JOB, j), &change);
    }
}

static void move_element(GArray *array, guint from, guint to)
{
    const gsize size = g_array_get_element_size(array);
    g_autofree char *moved = g_memdup2(array->data + from * size, size);
    if (from < to)
        memmove(array->data + from * size, array->data + (from + 1) * size, (to - from) * size);
    else
        memmove(array->data + (to + 1) * size, array->data + to * size, (from - to) * size);
    memcpy(array->data + to * size, moved, size);
}

static const char *unused_route_id(const GantryProject *project, const GArray *routes)
{
    for (guint number = routes->len + 1;; number++) {
        g_autofree char *id = g_strdup_printf("%u", number);
        if (gantry_routes_find(routes, id) < 0)
            return gantry_project_intern(project, id);
    }
}

void gantry_edit_add_route(GantryProject *draft, GantryRouteOwner owner, int original)
{
    GArray *routes = gantry_edit_routes(draft, owner);
    GantryRoute *route = gantry_routes_add(routes, unused_route_id(draft, routes));
    for (guint s = 0; original >= 0 && s < route_at(routes, original)->steps->len; s++) {
        GantryStep step = g_array_index(route_at(routes, original)->steps, GantryStep, s);
        step.options = g_array_copy(step.options);
        g_array_append_val(route->steps, step);
    }
}

void gantry_edit_remove_route(GantryProject *draft, GantryRouteOwner owner, guint route)
{
    announce(draft, owner, route, (RouteChange){.is_gone = true, .from = NOWHERE, .to = NOWHERE});
    g_array_remove_index(gantry_edit_routes(draft, owner), route);
}

void gantry_edit_move_route(GantryProject *draft, GantryRouteOwner owner, guint from, guint to)
{
    announce(draft, owner, 0, (RouteChange){.from = NOWHERE, .to = NOWHERE});
    move_element(gantry_edit_routes(draft, owner), from, to);
}

static bool has_same_stages(const GArray *routes, const GantryRoute *route)
{
    const int index = gantry_routes_find(routes, route->id);
    if (index < 0 || route_at(routes, index)->steps->len != route->steps->len)
        return false;
    for (guint s = 0; s < route->steps->len; s++) {
        if (g_array_index(route->steps, GantryStep, s).stage !=
            g_array_index(route_at(routes, index)->steps, GantryStep, s).stage)
            return false;
    }
    return true;
}

void gantry_edit_set_job_product(GantryProject *draft, guint job, const char *product)
{
    const GantryRouteOwner owner = {GANTRY_KIND_JOB, job};
    const GantryProduct *next = gantry_project_find(draft, GANTRY_KIND_PRODUCT, product);
    GArray *routes = gantry_edit_routes(draft, owner);
    if (next != NULL && next->routes->len > 0) {
        for (guint r = 0; r < routes->len; r++) {
            const bool is_gone = !has_same_stages(next->routes, route_at(routes, r));
            announce(draft, owner, r,
                     (RouteChange){.is_gone = is_gone, .from = NOWHERE, .to = NOWHERE});
        }
        g_array_set_size(routes, 0);
    }
    GantryJob *edited = gantry_project_edit(draft, GANTRY_KIND_JOB, job);
    edited->product = next != NULL ? next->item.id : NULL;
}

static bool has_machine_today(const GantryProject *project, const char *stage)
{
    for (guint m = 0; m < gantry_project_count(project, GANTRY_KIND_MACHINE); m++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, m);
        if (!machine->planned && g_strcmp0(machine->stage, stage) == 0)
            return true;
    }
    return false;
}

void gantry_edit_add_route_through_plant(GantryProject *draft, GantryRouteOwner owner)
{
    GArray *routes = gantry_edit_routes(draft, owner);
    GantryRoute *route = gantry_routes_add(routes, unused_route_id(draft, routes));
    for (guint s = 0; s < gantry_project_count(draft, GANTRY_KIND_STAGE); s++) {
        const GantryItem *stage = gantry_project_get(draft, GANTRY_KIND_STAGE, s);
        if (has_machine_today(draft, stage->id))
            gantry_route_add_step(route)->stage = stage->id;
    }
}

GantryStep *gantry_edit_insert_step(GantryProject *draft, GantryRouteOwner owner, guint route,
                                    guint position, const char *stage)
{
    announce(draft, owner, route, (RouteChange){.from = NOWHERE, .to = (int)position});
    GantryRoute *edited = route_at(gantry_edit_routes(draft, owner), route);
    gantry_route_add_step(edited)->stage = gantry_project_intern(draft, stage);
    move_element(edited->steps, edited->steps->len - 1, position);
    return &g_array_index(edited->steps, GantryStep, position);
}

void gantry_edit_remove_step(GantryProject *draft, GantryRouteOwner owner, guint route, guint step)
{
    announce(draft, owner, route, (RouteChange){.from = (int)step, .to = NOWHERE});
    g_array_remove_index(route_at(gantry_edit_routes(draft, owner), route)->steps, step);
}

void gantry_edit_move_step(GantryProject *draft, GantryRouteOwner owner, guint route, guint from,
                           guint to)
{
    announce(draft, owner, route, (RouteChange){.from = (int)from, .to = (int)to});
    move_element(route_at(gantry_edit_routes(draft, owner), route)->steps, from, to);
}
