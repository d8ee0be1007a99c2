/* Moving one step. */
#include "analysis/edit-private.h"

#include "model/error.h"
#include "shop/turns.h"

#include <glib/gi18n-lib.h>

GantryTurn gantry_editor_turn_at(const GantryEditor *editor, int machine, GantryTime moment,
                                 int job, int operation)
{
    const GArray *lane = editor->lanes[machine];
    GantryTurn turn = {machine, GANTRY_NONE, GANTRY_NONE};
    for (guint i = 0; i < lane->len && turn.after == GANTRY_NONE; i++) {
        const int other = g_array_index(lane, int, i);
        const GantryTask *task = editor->task_of[other];
        if (other == operation || editor->shop->operations[other].job == job)
            continue;
        if (gantry_editor_has_begun(editor, other) || (task->start + task->end) / 2 < moment)
            turn.before = other;
        else
            turn.after = other;
    }
    return turn;
}

GantryDrop gantry_editor_drop_at(const GantryEditor *editor, int operation, int machine,
                                 GantryTime start, GantryTime snap)
{
    start = CLAMP(start, 0, GANTRY_TIME_LIMIT);
    const GantryTurn turn = gantry_editor_turn_at(editor, machine, start, GANTRY_NONE, operation);
    const bool is_free =
        (turn.before == GANTRY_NONE || start > editor->task_of[turn.before]->leave + snap) &&
        (turn.after == GANTRY_NONE || start < editor->task_of[turn.after]->setup_start);
    const bool was_pinned = editor->plan->pin[operation] != GANTRY_UNSET;
    const bool stays = was_pinned && start == editor->plan->pin[operation];
    return (GantryDrop){operation, turn, is_free || stays ? start : GANTRY_UNSET, snap};
}

int gantry_editor_position_at(const GantryEditor *editor, GantryTime moment)
{
    const GantryPlan *plan = editor->plan;
    int position = 0;
    while (position < plan->length && editor->task_of[plan->order[position]]->start <= moment)
        position++;
    return position;
}

static bool can_move(const GantryEditor *editor, int op, int machine, GError **error)
{
    if (editor->task_of[op] == NULL)
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("This step is not on the schedule"));
    if (gantry_editor_has_begun(editor, op))
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("This step has begun already"));
    if (gantry_shop_find_choice(editor->shop, op, machine) == GANTRY_NONE)
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("“%s” cannot do this step"),
                           gantry_item_label(editor->shop->machines[machine].source));
    return true;
}

static int block_of(const GantryShop *shop, int op)
{
    return op == GANTRY_NONE ? GANTRY_NONE : shop->jobs[shop->operations[op].job].block;
}

static bool parts_no_family(const GantryShop *shop, const GantryDrop *drop, GError **error)
{
    const int block = block_of(shop, drop->turn.before);
    if (!shop->families_together || block == GANTRY_NONE ||
        block != block_of(shop, drop->turn.after) || block == block_of(shop, drop->operation))
        return true;
    const GantryShopJob *job = &shop->jobs[shop->operations[drop->turn.before].job];
    return gantry_fail(error, GANTRY_ERROR_BROKEN_RULE,
                       _("It would part the steps of “%s”, which must run together"),
                       job->family != NULL ? gantry_item_label(job->family)
                                           : gantry_item_label(job->source));
}

static GantryEdit *move_alone(const GantryEditor *editor, const GantryDrop *drop, GError **error)
{
    const int op = drop->operation;
    g_autoptr(GantryPlan) list = gantry_plan_copy(editor->plan);
    const int position = gantry_plan_take_out(list, op);
    list->choice[op] = gantry_shop_find_choice(editor->shop, op, drop->turn.machine);
    const int culprit = gantry_plan_put_in(list, op, drop->turn.after, position);
    if (culprit == GANTRY_NONE)
        return gantry_editor_finish(editor, list, drop, error);

    g_autofree char *step = gantry_describe_step(editor->shop, culprit);
    gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE,
                _("That would make a cycle: this step and %s would each wait for the other"), step);
    return NULL;
}

static GantryEdit *move_with_order(const GantryEditor *editor, const GantryDrop *drop,
                                   GError **error)
{
    const int op = drop->operation;
    g_autofree int *choices = gantry_editor_copy_choices(editor);
    choices[op] = gantry_shop_find_choice(editor->shop, op, drop->turn.machine);
    g_autoptr(GantryPlan) list =
        gantry_editor_reorder(editor, editor->shop->operations[op].route, drop->turn, choices);
    return gantry_editor_finish(editor, list, drop, error);
}

static GantryEdit *move(const GantryEditor *editor, const GantryDrop *drop, GError **error)
{
    if (!parts_no_family(editor->shop, drop, error))
        return NULL;
    if (editor->shop->same_job_order)
        return move_with_order(editor, drop, error);

    g_autoptr(GError) refusal = NULL;
    GantryEdit *edit = move_alone(editor, drop, &refusal);
    if (g_error_matches(refusal, GANTRY_ERROR, GANTRY_ERROR_BROKEN_RULE) &&
        editor->shop->families_together)
        return move_with_order(editor, drop, error);
    if (edit == NULL)
        g_propagate_error(error, g_steal_pointer(&refusal));
    return edit;
}

GantryEdit *gantry_editor_move(const GantryEditor *editor, int operation, int machine,
                               GantryTime start, GantryTime snap, GError **error)
{
    if (!can_move(editor, operation, machine, error))
        return NULL;
    const GantryDrop drop = gantry_editor_drop_at(editor, operation, machine, start, snap);
    return move(editor, &drop, error);
}

static int lane_at(const GArray *lane, int index)
{
    return index >= 0 && index < (int)lane->len ? g_array_index(lane, int, index) : GANTRY_NONE;
}

GantryEdit *gantry_editor_shift(const GantryEditor *editor, int operation, int direction,
                                GError **error)
{
    const int machine = gantry_plan_machine(editor->plan, operation);
    if (!can_move(editor, operation, machine, error))
        return NULL;
    const GArray *lane = editor->lanes[machine];
    int index = 0;
    while (lane_at(lane, index) != operation)
        index++;

    const int passed = lane_at(lane, index + direction);
    const int beyond = lane_at(lane, index + 2 * direction);
    if (passed == GANTRY_NONE || gantry_editor_has_begun(editor, passed)) {
        gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, "%s",
                    direction < 0 ? _("This step is the next on its machine already")
                                  : _("This step is the last on its machine already"));
        return NULL;
    }
    const GantryTurn turn = direction < 0 ? (GantryTurn){machine, beyond, passed}
                                          : (GantryTurn){machine, passed, beyond};
    return move(editor, &(GantryDrop){operation, turn, GANTRY_UNSET}, error);
}

GantryEdit *gantry_editor_reassign(const GantryEditor *editor, int operation, int machine,
                                   GError **error)
{
    if (!can_move(editor, operation, machine, error))
        return NULL;
    const GantryTime start = editor->task_of[operation]->start;
    GantryDrop drop = gantry_editor_drop_at(editor, operation, machine, start, 0);
    drop.wait_until = editor->plan->pin[operation];
    return move(editor, &drop, error);
}
