/* Edits in a shop with rules of order, where a job moves on all machines at once. */
#include "analysis/edit-private.h"

#include "solver/construct.h"

int *gantry_editor_copy_choices(const GantryEditor *editor)
{
    int *choices = g_new(int, editor->shop->n_operations);
    for (int op = 0; op < editor->shop->n_operations; op++)
        choices[op] = editor->task_of[op] != NULL ? editor->plan->choice[op] : GANTRY_NONE;
    return choices;
}

/* The jobs that are on the schedule, in an order that the machines agree with. */
static GArray *list_jobs(const GantryEditor *editor)
{
    g_autofree int *routes = g_new0(int, editor->shop->n_jobs);
    g_autofree int *order = gantry_job_order_of(editor->plan, routes);
    GArray *jobs = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = 0; i < editor->shop->n_jobs; i++) {
        if (gantry_editor_route_of(editor, order[i]) != GANTRY_NONE)
            g_array_append_val(jobs, order[i]);
    }
    return jobs;
}

static int rank_of(const GArray *jobs, int job)
{
    for (guint i = 0; i < jobs->len; i++) {
        if (g_array_index(jobs, int, i) == job)
            return (int)i;
    }
    return GANTRY_NONE;
}

static int rank_of_step(const GantryShop *shop, const GArray *jobs, int op)
{
    return op == GANTRY_NONE ? GANTRY_NONE : rank_of(jobs, shop->operations[op].job);
}

/* Takes the job out of `jobs`, and returns the nearest rank that gives it the turn. */
static int take_out(const GantryShop *shop, GArray *jobs, int job, GantryTurn turn)
{
    int rank = rank_of(jobs, job);
    if (rank != GANTRY_NONE)
        g_array_remove_index(jobs, rank);
    else
        rank = (int)jobs->len;
    const int after = rank_of_step(shop, jobs, turn.after);
    if (after != GANTRY_NONE)
        rank = MIN(rank, after);
    return MAX(rank, rank_of_step(shop, jobs, turn.before) + 1);
}

static int block_at(const GantryShop *shop, const GArray *jobs, int rank)
{
    return shop->jobs[g_array_index(jobs, int, rank)].block;
}

/* The nearest rank, in that direction, that lies inside no other family. */
static int pass_family(const GantryShop *shop, const GArray *jobs, int block, int rank,
                       int direction)
{
    while (rank > 0 && rank < (int)jobs->len && block_at(shop, jobs, rank) != block &&
           block_at(shop, jobs, rank) == block_at(shop, jobs, rank - 1))
        rank += direction;
    return rank;
}

/* Brings the rest of a job's family to it, each on the side where it was. */
static void gather_family(const GantryShop *shop, GArray *jobs, int rank)
{
    const int block = block_at(shop, jobs, rank);
    g_autoptr(GArray) family = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = (int)jobs->len - 1; i >= 0; i--) {
        if (block_at(shop, jobs, i) != block)
            continue;
        g_array_prepend_val(family, g_array_index(jobs, int, i));
        g_array_remove_index(jobs, i);
        rank -= i < rank;
    }
    g_array_insert_vals(jobs, rank, family->data, family->len);
}

/* The nearest rank in the job's family, if the list holds any of that. */
static int join_family(const GantryShop *shop, const GArray *jobs, int block, int rank)
{
    int first = 0;
    while (first < (int)jobs->len && block_at(shop, jobs, first) != block)
        first++;
    int end = first;
    while (end < (int)jobs->len && block_at(shop, jobs, end) == block)
        end++;
    return first == end ? rank : CLAMP(rank, first, end);
}

static GArray *reorder_jobs(const GantryEditor *editor, int job, GantryTurn turn)
{
    const GantryShop *shop = editor->shop;
    GArray *jobs = list_jobs(editor);
    const int old_rank = rank_of(jobs, job);
    int rank = take_out(shop, jobs, job, turn);
    if (shop->families_together) {
        const int block = shop->jobs[job].block;
        if (old_rank == GANTRY_NONE)
            rank = join_family(shop, jobs, block, rank);
        rank = pass_family(shop, jobs, block, rank, rank < old_rank ? -1 : 1);
    }
    g_array_insert_val(jobs, rank, job);
    if (shop->families_together)
        gather_family(shop, jobs, rank);
    return jobs;
}

GantryPlan *gantry_editor_reorder(const GantryEditor *editor, int route, GantryTurn turn,
                                  const int *choices)
{
    const GantryShop *shop = editor->shop;
    const int moved = shop->operations[shop->routes[route].first].job;
    g_autoptr(GArray) jobs = reorder_jobs(editor, moved, turn);
    g_autoptr(GantryPlacer) placer = gantry_placer_new(editor->plan, GANTRY_PLACER_JOB_BY_JOB);
    for (guint i = 0; i < jobs->len; i++) {
        const int job = g_array_index(jobs, int, i);
        gantry_placer_put_route(placer, job == moved ? route : gantry_editor_route_of(editor, job),
                                choices);
    }
    return gantry_plan_copy(placer->plan);
}
