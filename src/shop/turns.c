#include "shop/turns.h"

#include <string.h>

/* The positions of the last operation that must come before a new one, and of the first that must
 * come after it. */
typedef struct {
    int last_before;
    int first_after;
} Gap;

int gantry_plan_take_out(GantryPlan *plan, int operation)
{
    int position = 0;
    while (plan->order[position] != operation)
        position++;
    plan->length--;
    memmove(&plan->order[position], &plan->order[position + 1],
            (plan->length - position) * sizeof *plan->order);
    return position;
}

void gantry_plan_take_out_job(GantryPlan *plan, int job)
{
    int kept = 0;
    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[i];
        if (plan->shop->operations[op].job == job)
            plan->pin[op] = GANTRY_UNSET;
        else
            plan->order[kept++] = op;
    }
    plan->length = kept;
}

static Gap find_gap(const GantryPlan *plan, int op, int successor)
{
    const GantryOperation *operation = &plan->shop->operations[op];
    const int machine = gantry_plan_machine(plan, op);
    Gap gap = {GANTRY_NONE, plan->length};
    bool passed = false;
    for (int i = 0; i < plan->length; i++) {
        const int other = plan->order[i];
        passed |= other == successor;
        if (other == successor || other == operation->next)
            gap.first_after = MIN(gap.first_after, i);
        if (other == operation->previous ||
            (!passed && gantry_plan_machine(plan, other) == machine))
            gap.last_before = i;
    }
    return gap;
}

/* Where the gap is inside out, this moves all that waits for `op` behind the rest. */
static int open_gap(GantryPlan *plan, int op, int successor, Gap *gap)
{
    const GantryShop *shop = plan->shop;
    const int count = gap->last_before - gap->first_after + 1;
    g_autofree bool *job_waits = g_new0(bool, shop->n_jobs);
    g_autofree bool *machine_waits = g_new0(bool, shop->n_machines);
    g_autofree int *ahead = g_new(int, count);
    g_autofree int *behind = g_new(int, count);
    int n_ahead = 0;
    int n_behind = 0;
    bool passed = false;
    for (int i = gap->first_after; i <= gap->last_before; i++) {
        const int other = plan->order[i];
        const int job = shop->operations[other].job;
        const int machine = gantry_plan_machine(plan, other);
        passed |= other == successor;
        if (other != successor && other != shop->operations[op].next && !job_waits[job] &&
            !machine_waits[machine]) {
            ahead[n_ahead++] = other;
            continue;
        }
        if (other == shop->operations[op].previous ||
            (!passed && machine == gantry_plan_machine(plan, op)))
            return other;
        job_waits[job] = machine_waits[machine] = true;
        behind[n_behind++] = other;
    }
    memcpy(&plan->order[gap->first_after], ahead, n_ahead * sizeof *ahead);
    memcpy(&plan->order[gap->first_after + n_ahead], behind, n_behind * sizeof *behind);
    gap->first_after += n_ahead;
    gap->last_before = gap->first_after - 1;
    return GANTRY_NONE;
}

int gantry_plan_put_in(GantryPlan *plan, int operation, int successor, int position)
{
    Gap gap = find_gap(plan, operation, successor);
    if (gap.last_before >= gap.first_after) {
        const int culprit = open_gap(plan, operation, successor, &gap);
        if (culprit != GANTRY_NONE)
            return culprit;
    }
    position = CLAMP(position, gap.last_before + 1, gap.first_after);
    memmove(&plan->order[position + 1], &plan->order[position],
            (plan->length - position) * sizeof *plan->order);
    plan->length++;
    plan->order[position] = operation;
    plan->place[operation] = GANTRY_NONE;
    return GANTRY_NONE;
}
