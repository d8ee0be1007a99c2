/* Turns a project's jobs into the shop's routes, operations and choices. */
#include "shop/shop-private.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GantryShop *shop;
    GArray *jobs;
    GArray *routes;
    GArray *operations;
    GArray *choices;
    GHashTable *products;
    GHashTable *families;
    GHashTable *stages;    /* id to GantryShopStage */
    GHashTable *followers; /* machine id to a GArray of the machines that are like it */
    GHashTable *blocks;    /* GantryFamily to block number */
    GHashTable *reported;  /* the products' routes that have a problem listed */
} Builder;

typedef enum {
    ROUTE_USABLE,
    ROUTE_EMPTY,
    ROUTE_LACKS_MACHINE,
    ROUTE_TOO_LONG,
} RouteFault;

static void add_choice(Builder *builder, const GantryJob *job, GantryStepTimes times, int machine)
{
    const GantryDecimal speed = builder->shop->machines[machine].source->speed;
    const GantryChoice choice = {machine, gantry_step_duration(times, job->quantity, speed)};
    g_array_append_val(builder->choices, choice);
}

static bool names_machine(const GantryStep *step, const char *id)
{
    for (guint i = 0; i < step->options->len; i++) {
        if (g_str_equal(g_array_index(step->options, GantryStepOption, i).machine, id))
            return true;
    }
    return false;
}

static void add_option(Builder *builder, const GantryJob *job, const GantryStep *step,
                       const GantryStepOption *option)
{
    const GantryStepTimes times = gantry_step_times_on(step, option);
    const int machine = gantry_shop_find_machine(builder->shop, option->machine);
    if (machine != GANTRY_NONE)
        add_choice(builder, job, times, machine);

    const GArray *followers = g_hash_table_lookup(builder->followers, option->machine);
    for (guint i = 0; followers != NULL && i < followers->len; i++) {
        const int follower = g_array_index(followers, int, i);
        if (!names_machine(step, builder->shop->machines[follower].source->item.id))
            add_choice(builder, job, times, follower);
    }
}

static void add_stage(Builder *builder, const GantryJob *job, const GantryStep *step,
                      const GantryShopStage *stage)
{
    const guint first = builder->choices->len;
    g_array_set_size(builder->choices, first + stage->n_machines);
    for (int i = 0; i < stage->n_machines; i++) {
        GantryChoice *choice = &g_array_index(builder->choices, GantryChoice, first + i);
        choice->machine = stage->first_machine + i;
        const GantryShopMachine *machine = &builder->shop->machines[choice->machine];
        const GantryDecimal speed = machine->source->speed;

        /* Like machines stand together, and the exact division is slow. */
        if (i > 0 && speed == machine[-1].source->speed)
            choice->duration = choice[-1].duration;
        else
            choice->duration = gantry_step_duration(step->times, job->quantity, speed);
    }
}

static void add_choices(Builder *builder, const GantryJob *job, const GantryStep *step)
{
    for (guint i = 0; i < step->options->len; i++)
        add_option(builder, job, step, &g_array_index(step->options, GantryStepOption, i));
    const GantryShopStage *stage =
        step->stage != NULL ? g_hash_table_lookup(builder->stages, step->stage) : NULL;
    if (step->options->len == 0 && stage != NULL)
        add_stage(builder, job, step, stage);
}

static RouteFault add_operation(Builder *builder, const GantryJob *job, const GantryRoute *route,
                                guint index)
{
    const GantryStep *step = &g_array_index(route->steps, GantryStep, index);
    const guint first_choice = builder->choices->len;
    add_choices(builder, job, step);

    const int self = (int)builder->operations->len;
    const bool is_last = index + 1 == route->steps->len;
    const GantryOperation operation = {
        .job = (int)builder->jobs->len,
        .route = (int)builder->routes->len,
        .previous = index == job->done->len ? GANTRY_NONE : self - 1,
        .next = is_last ? GANTRY_NONE : self + 1,
        .n_choices = (int)(builder->choices->len - first_choice),
        .number = (int)index + 1,
        .transfer = is_last ? 0 : step->transfer,
        .source = step,
    };
    g_array_append_val(builder->operations, operation);

    for (guint c = first_choice; c < builder->choices->len; c++) {
        if (g_array_index(builder->choices, GantryChoice, c).duration > GANTRY_TIME_LIMIT)
            return ROUTE_TOO_LONG;
    }
    return operation.n_choices > 0 ? ROUTE_USABLE : ROUTE_LACKS_MACHINE;
}

/* Adds the route, or else nothing; then `faulty_step` tells where it fails, from 1. */
static RouteFault add_route(Builder *builder, const GantryJob *job, const GantryRoute *source,
                            int *faulty_step)
{
    if (source->steps->len == 0)
        return ROUTE_EMPTY;

    const guint first_operation = builder->operations->len;
    const guint first_choice = builder->choices->len;
    for (guint s = job->done->len; s < source->steps->len; s++) {
        const RouteFault fault = add_operation(builder, job, source, s);
        if (fault != ROUTE_USABLE) {
            g_array_set_size(builder->operations, first_operation);
            g_array_set_size(builder->choices, first_choice);
            *faulty_step = (int)s + 1;
            return fault;
        }
    }
    const GantryShopRoute route = {source, (int)first_operation,
                                   (int)(builder->operations->len - first_operation)};
    g_array_append_val(builder->routes, route);
    return ROUTE_USABLE;
}

static char *describe_missing_machine(const Builder *builder, const GantryStep *step, int number,
                                      const char *owner)
{
    if (step->options->len > 0)
        return g_strdup_printf(_("None of the machines for step %d of “%s” is in the plant"),
                               number, owner);
    const GantryShopStage *stage =
        step->stage != NULL ? g_hash_table_lookup(builder->stages, step->stage) : NULL;
    if (stage == NULL)
        return g_strdup_printf(_("Step %d of “%s” has no stage and no machine"), number, owner);
    return g_strdup_printf(_("Step %d of “%s” needs the stage “%s”, which has no machine"), number,
                           owner, gantry_item_label(stage->source));
}

static void report_route(Builder *builder, const GantryShopJob *job, const GantryRoute *route,
                         RouteFault fault, int number)
{
    /* A product's faulty route is one problem, however many orders follow it. */
    const bool is_own =
        job->product == NULL || job->source->routes->len > 0 || fault == ROUTE_TOO_LONG;
    const GantryItem *owner = is_own ? &job->source->item : &job->product->item;
    if (!is_own && !g_hash_table_add(builder->reported, (gpointer)route))
        return;

    const char *label = gantry_item_label(owner);
    GantryProblem problem = {owner->kind, owner->id, route->id, number, owner->line};
    if (fault == ROUTE_EMPTY) {
        problem.message = g_strdup_printf(_("The route of “%s” has no steps"), label);
    } else if (fault == ROUTE_TOO_LONG) {
        problem.message =
            g_strdup_printf(_("Step %d of “%s” would take more than 57 years"), number, label);
    } else {
        const GantryStep *step = &g_array_index(route->steps, GantryStep, number - 1);
        problem.line = step->line;
        problem.message = describe_missing_machine(builder, step, number, label);
    }
    gantry_shop_add_problem(builder->shop, problem);
}

static bool may_follow(const GantryJob *job, const GantryRoute *route)
{
    return job->done->len == 0 || g_strcmp0(route->id, job->done_route) == 0;
}

static void add_routes(Builder *builder, GantryShopJob *job, const GArray *routes)
{
    const GantryRoute *faulty = NULL;
    RouteFault first_fault = ROUTE_USABLE;
    int first_step = 0;
    job->first_route = (int)builder->routes->len;
    for (guint r = 0; r < routes->len; r++) {
        const GantryRoute *route = &g_array_index(routes, GantryRoute, r);
        if (!may_follow(job->source, route))
            continue;
        int step = 0;
        const RouteFault fault = add_route(builder, job->source, route, &step);
        if (fault == ROUTE_USABLE) {
            job->n_routes++;
        } else if (faulty == NULL) {
            faulty = route;
            first_fault = fault;
            first_step = step;
        }
    }

    const GantryItem *item = &job->source->item;
    if (job->n_routes == 0 && faulty != NULL) {
        report_route(builder, job, faulty, first_fault, first_step);
    } else if (job->n_routes == 0) {
        char *message = g_strdup_printf(_("The order “%s” has no route"), gantry_item_label(item));
        gantry_shop_add_problem(
            builder->shop,
            (GantryProblem){GANTRY_KIND_JOB, item->id, .line = item->line, .message = message});
    }
}

static bool is_finished(const GantryJob *job, const GArray *routes)
{
    const int r = job->done->len > 0 ? gantry_routes_find(routes, job->done_route) : GANTRY_NONE;
    return r != GANTRY_NONE && job->done->len >= g_array_index(routes, GantryRoute, r).steps->len;
}

static int block_of(Builder *builder, const GantryFamily *family)
{
    gpointer block = NULL;
    if (family != NULL && g_hash_table_lookup_extended(builder->blocks, family, NULL, &block))
        return GPOINTER_TO_INT(block);
    g_hash_table_insert(builder->blocks, (gpointer)family,
                        GINT_TO_POINTER(builder->shop->n_blocks));
    return builder->shop->n_blocks++;
}

static gconstpointer find(GHashTable *index, const char *id)
{
    return id != NULL ? g_hash_table_lookup(index, id) : NULL;
}

static void add_job(Builder *builder, const GantryJob *source)
{
    GantryShopJob job = {
        .source = source,
        .product = find(builder->products, source->product),
        .release = MAX(source->release, 0),
        .ready = MAX(source->release, 0),
        .due = source->due == GANTRY_UNSET ? GANTRY_NEVER : source->due,
        .weight = gantry_decimal_to_double(source->weight),
    };
    const GArray *routes = gantry_job_routes(source, job.product);
    if (is_finished(source, routes))
        return;
    if (source->done->len > 0)
        job.ready = MAX(g_array_index(source->done, GantryDoneStep, source->done->len - 1).end, 0);
    job.family = find(builder->families, gantry_job_family(source, job.product));
    job.block = block_of(builder, job.family);
    add_routes(builder, &job, routes);

    g_hash_table_insert(builder->shop->job_by_id, (gpointer)source->item.id,
                        GINT_TO_POINTER(builder->jobs->len));
    g_array_append_val(builder->jobs, job);
}

static GHashTable *index_followers(const GantryShop *shop)
{
    GHashTable *followers =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_array_unref);
    for (int m = 0; m < shop->n_machines; m++) {
        const char *like = shop->machines[m].source->like;
        if (like == NULL)
            continue;
        if (!g_hash_table_contains(followers, like))
            g_hash_table_insert(followers, (gpointer)like, g_array_new(FALSE, FALSE, sizeof(int)));
        g_array_append_val(g_hash_table_lookup(followers, like), m);
    }
    return followers;
}

static GHashTable *index_stages(const GantryShop *shop)
{
    GHashTable *stages = g_hash_table_new(g_str_hash, g_str_equal);
    for (int s = 0; s < shop->n_stages; s++)
        g_hash_table_insert(stages, (gpointer)shop->stages[s].source->item.id, &shop->stages[s]);
    return stages;
}

static void hand_over(Builder *builder)
{
    GantryShop *shop = builder->shop;
    shop->n_jobs = (int)builder->jobs->len;
    shop->n_routes = (int)builder->routes->len;
    shop->n_operations = (int)builder->operations->len;
    shop->jobs = (GantryShopJob *)g_array_free(builder->jobs, FALSE);
    shop->routes = (GantryShopRoute *)g_array_free(builder->routes, FALSE);
    shop->operations = (GantryOperation *)g_array_free(builder->operations, FALSE);
    shop->choices = (GantryChoice *)g_array_free(builder->choices, FALSE);

    const GantryChoice *choices = shop->choices;
    for (int op = 0; op < shop->n_operations; op++) {
        shop->operations[op].choices = choices;
        choices += shop->operations[op].n_choices;
    }
}

void gantry_shop_add_work(GantryShop *shop)
{
    const GantryProject *project = shop->project;
    g_autoptr(GHashTable) products = gantry_project_make_index(project, GANTRY_KIND_PRODUCT);
    g_autoptr(GHashTable) families = gantry_project_make_index(project, GANTRY_KIND_FAMILY);
    g_autoptr(GHashTable) stages = index_stages(shop);
    g_autoptr(GHashTable) followers = index_followers(shop);
    g_autoptr(GHashTable) blocks = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) reported = g_hash_table_new(NULL, NULL);
    Builder builder = {
        .shop = shop,
        .jobs = g_array_new(FALSE, FALSE, sizeof(GantryShopJob)),
        .routes = g_array_new(FALSE, FALSE, sizeof(GantryShopRoute)),
        .operations = g_array_new(FALSE, FALSE, sizeof(GantryOperation)),
        .choices = g_array_new(FALSE, FALSE, sizeof(GantryChoice)),
        .products = products,
        .families = families,
        .stages = stages,
        .followers = followers,
        .blocks = blocks,
        .reported = reported,
    };
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_JOB); i++)
        add_job(&builder, gantry_project_get(project, GANTRY_KIND_JOB, i));
    hand_over(&builder);

    if (shop->n_jobs == 0) {
        char *message = g_strdup(_("There are no orders to schedule"));
        gantry_shop_add_problem(shop, (GantryProblem){GANTRY_KIND_JOB, .message = message});
    }
}
