/* The rules of order: the same job order on every machine, and families together. */
#include "shop/checker-private.h"

#include <glib/gi18n-lib.h>

typedef enum {
    GROUP_BY_JOB,
    GROUP_BY_FAMILY,
} Grouping;

typedef enum {
    UNSEEN,
    ON_PATH,
    FINISHED,
} Mark;

static const GantryCheckedTask *task_at(const GArray *tasks, int index)
{
    return &g_array_index(tasks, GantryCheckedTask, index);
}

static int group_of(const GantryShop *shop, const GantryCheckedTask *checked, Grouping grouping)
{
    return grouping == GROUP_BY_JOB ? checked->job : shop->jobs[checked->job].block;
}

/* Each task that follows one of another group on its machine says that this group comes later.
 * Returns such a task that closes a circle, or GANTRY_NONE. */
static int find_circle(const GantryShop *shop, const GArray *tasks, Grouping grouping)
{
    g_autofree int *first_follower = g_new(int, shop->n_jobs);
    g_autofree int *next_follower = g_new(int, tasks->len);
    for (int group = 0; group < shop->n_jobs; group++)
        first_follower[group] = GANTRY_NONE;
    for (int i = 1; i < (int)tasks->len; i++) {
        const int before = group_of(shop, task_at(tasks, i - 1), grouping);
        if (task_at(tasks, i)->machine == task_at(tasks, i - 1)->machine &&
            group_of(shop, task_at(tasks, i), grouping) != before) {
            next_follower[i] = first_follower[before];
            first_follower[before] = i;
        }
    }

    g_autofree Mark *marks = g_new0(Mark, shop->n_jobs);
    g_autofree int *path = g_new(int, shop->n_jobs);
    for (int root = 0; root < shop->n_jobs; root++) {
        int depth = 0;
        if (marks[root] == UNSEEN)
            path[depth++] = root;
        while (depth > 0) {
            const int group = path[depth - 1];
            const int follower = first_follower[group];
            marks[group] = follower == GANTRY_NONE ? FINISHED : ON_PATH;
            if (follower == GANTRY_NONE) {
                depth--;
                continue;
            }
            first_follower[group] = next_follower[follower];
            const int later = group_of(shop, task_at(tasks, follower), grouping);
            if (marks[later] == ON_PATH)
                return follower;
            if (marks[later] == UNSEEN)
                path[depth++] = later;
        }
    }
    return GANTRY_NONE;
}

static bool check_one_order(const GantryShop *shop, const GArray *tasks, Grouping grouping,
                            GError **error)
{
    const int culprit = find_circle(shop, tasks, grouping);
    if (culprit == GANTRY_NONE)
        return true;
    const char *before = gantry_item_label(shop->jobs[task_at(tasks, culprit - 1)->job].source);
    if (grouping == GROUP_BY_JOB)
        return gantry_checker_fail(shop, task_at(tasks, culprit), error,
                                   _("it follows “%s” here and comes before it elsewhere, but "
                                     "every machine must take the orders in the same order"),
                                   before);
    return gantry_checker_fail(shop, task_at(tasks, culprit), error,
                               _("it follows “%s” here and comes before it elsewhere, but every "
                                 "machine must take the families in the same order"),
                               before);
}

static bool check_families_together(const GantryShop *shop, const GArray *tasks, GError **error)
{
    g_autofree const GantryCheckedTask **latest = g_new0(const GantryCheckedTask *, shop->n_blocks);
    for (int i = 0; i < (int)tasks->len; i++) {
        const GantryCheckedTask *checked = task_at(tasks, i);
        const int block = shop->jobs[checked->job].block;
        const GantryCheckedTask *relative = latest[block];
        if (relative != NULL && relative->machine == checked->machine && relative + 1 != checked)
            return gantry_checker_fail(
                shop, checked, error,
                _("“%s” parts it from the rest of its family, which must run together"),
                gantry_item_label(shop->jobs[checked[-1].job].source));
        latest[block] = checked;
    }
    return true;
}

bool gantry_check_order_rules(const GantryShop *shop, const GArray *tasks, GError **error)
{
    if (shop->same_job_order && !check_one_order(shop, tasks, GROUP_BY_JOB, error))
        return false;
    if (shop->families_together && !check_families_together(shop, tasks, error))
        return false;
    return !shop->same_job_order || !shop->families_together ||
           check_one_order(shop, tasks, GROUP_BY_FAMILY, error);
}
