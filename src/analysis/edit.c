/* The editor, and the edits that change only pins. */
#include "analysis/edit-private.h"

#include "model/error.h"
#include "shop/checker.h"

#include <glib/gi18n-lib.h>

void gantry_edit_free(GantryEdit *edit)
{
    gantry_item_unref(edit->schedule);
    g_free(edit);
}

static GantrySchedule *empty_schedule(const GantryShop *shop)
{
    GantrySchedule *schedule = gantry_item_new(GANTRY_KIND_SCHEDULE);
    schedule->scenario = shop->scenario;
    schedule->fingerprint = shop->fingerprint;
    schedule->partial = true;
    return schedule;
}

static bool can_be_edited(GantryEditor *editor, GError **error)
{
    const GantryShop *shop = editor->shop;
    if (shop->problems->len > 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT, "%s",
                           g_array_index(shop->problems, GantryProblem, 0).message);
    if (gantry_shop_outdates(shop, editor->schedule))
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("The schedule is out of date. Re-plan it first."));
    return gantry_check_schedule(shop, editor->schedule, &editor->measures, error);
}

static void index_tasks(GantryEditor *editor)
{
    const GArray *tasks = editor->schedule->tasks;
    for (guint t = tasks->len; t-- > 0;) {
        const GantryTask *task = &g_array_index(tasks, GantryTask, t);
        editor->task_of[gantry_shop_find_operation(editor->shop, task)] = task;
    }
    for (int i = 0; i < editor->plan->length; i++) {
        const int op = editor->plan->order[i];
        g_array_append_val(editor->lanes[gantry_plan_machine(editor->plan, op)], op);
    }
    /* A partial schedule may hold steps after a gap, which a plan cannot. */
    for (int op = 0; op < editor->shop->n_operations; op++) {
        if (editor->shop->operations[op].previous != GANTRY_NONE && editor->task_of[op - 1] == NULL)
            editor->task_of[op] = NULL;
    }
}

GantryEditor *gantry_editor_new(const GantryShop *shop, const GantrySchedule *schedule,
                                GError **error)
{
    g_autoptr(GantryEditor) editor = g_new0(GantryEditor, 1);
    editor->shop = gantry_shop_ref(shop);
    editor->schedule = schedule != NULL ? gantry_item_ref(schedule) : empty_schedule(shop);
    editor->task_of = g_new0(const GantryTask *, shop->n_operations);
    editor->lanes = g_new(GArray *, shop->n_machines);
    for (int m = 0; m < shop->n_machines; m++)
        editor->lanes[m] = g_array_new(FALSE, FALSE, sizeof(int));
    if (!can_be_edited(editor, error))
        return NULL;
    editor->plan = gantry_plan_from_schedule(shop, editor->schedule, GANTRY_UNSET, error);
    if (editor->plan == NULL)
        return NULL;
    index_tasks(editor);
    return g_steal_pointer(&editor);
}

void gantry_editor_free(GantryEditor *editor)
{
    for (int m = 0; m < editor->shop->n_machines; m++)
        g_array_unref(editor->lanes[m]);
    g_free(editor->lanes);
    g_free(editor->task_of);
    g_clear_pointer(&editor->plan, gantry_plan_free);
    gantry_item_unref(editor->schedule);
    gantry_shop_unref(editor->shop);
    g_free(editor);
}

int gantry_editor_route_of(const GantryEditor *editor, int job)
{
    const GantryShopJob *order = &editor->shop->jobs[job];
    for (int r = order->first_route; r < order->first_route + order->n_routes; r++) {
        if (editor->task_of[editor->shop->routes[r].first] != NULL)
            return r;
    }
    return GANTRY_NONE;
}

bool gantry_editor_has_begun(const GantryEditor *editor, int operation)
{
    const GantryTask *task = editor->task_of[operation];
    return task != NULL && task->start < editor->plan->now;
}

char *gantry_describe_step(const GantryShop *shop, int operation)
{
    const GantryOperation *step = &shop->operations[operation];
    return g_strdup_printf(_("step %d of “%s”"), step->number,
                           gantry_item_label(shop->jobs[step->job].source));
}

/* The tasks that start before a moment, of one job or operation or, for GANTRY_NONE, of any. */
typedef struct {
    int job;
    int operation;
    GantryTime before;
} Selection;

static bool selects(Selection selection, const GantryShop *shop, int op, const GantryTask *task)
{
    return task->start < selection.before &&
           (selection.operation == GANTRY_NONE || selection.operation == op) &&
           (selection.job == GANTRY_NONE || selection.job == shop->operations[op].job);
}

static GantryEdit *pin(const GantryEditor *editor, Selection selection, GError **error)
{
    g_autoptr(GantrySchedule) schedule = gantry_item_copy(editor->schedule);
    for (guint t = 0; t < schedule->tasks->len; t++) {
        GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        const int op = gantry_shop_find_operation(editor->shop, task);
        task->pinned |= selects(selection, editor->shop, op, task);
    }
    return gantry_editor_accept(editor, schedule, error);
}

static GantryEdit *unpin(const GantryEditor *editor, Selection selection, GError **error)
{
    g_autoptr(GantryPlan) list = gantry_plan_copy(editor->plan);
    for (int i = 0; i < list->length; i++) {
        const int op = list->order[i];
        if (selects(selection, editor->shop, op, editor->task_of[op]) &&
            !gantry_editor_has_begun(editor, op))
            list->pin[op] = GANTRY_UNSET;
    }
    return gantry_editor_finish(editor, list, NULL, error);
}

GantryEdit *gantry_editor_pin_step(const GantryEditor *editor, int operation, bool pinned,
                                   GError **error)
{
    if (!pinned && gantry_editor_has_begun(editor, operation)) {
        gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("This step has begun, so it stays pinned"));
        return NULL;
    }
    return (pinned ? pin : unpin)(editor, (Selection){GANTRY_NONE, operation, GANTRY_NEVER}, error);
}

GantryEdit *gantry_editor_pin_order(const GantryEditor *editor, int job, bool pinned,
                                    GError **error)
{
    return (pinned ? pin : unpin)(editor, (Selection){job, GANTRY_NONE, GANTRY_NEVER}, error);
}

GantryEdit *gantry_editor_pin_before(const GantryEditor *editor, GantryTime moment, bool pinned,
                                     GError **error)
{
    return (pinned ? pin : unpin)(editor, (Selection){GANTRY_NONE, GANTRY_NONE, moment}, error);
}

const char *gantry_edit_apply(const GantryEdit *edit, GantryProject *draft)
{
    const char *id = edit->schedule->item.id;
    const int index = gantry_project_index_of(draft, GANTRY_KIND_SCHEDULE, id);
    if (index < 0)
        return gantry_project_add_schedule(draft, edit->schedule)->item.id;
    gantry_project_remove(draft, GANTRY_KIND_SCHEDULE, index);
    gantry_project_insert(draft, gantry_item_ref(edit->schedule), index);
    return id;
}
