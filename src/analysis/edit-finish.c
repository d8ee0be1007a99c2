/* From a changed list of operations to a checked schedule. */
#include "analysis/edit-private.h"

#include "model/error.h"
#include "shop/checker.h"
#include "solver/placer.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    GantryPlan *plan;
    GantryTimetable *timetable;
} Timed;

static void timed_free(Timed *timed)
{
    gantry_plan_free(timed->plan);
    gantry_timetable_free(timed->timetable);
    g_free(timed);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Timed, timed_free)

static Timed *time_as_listed(const GantryPlan *plan, GError **error)
{
    g_autoptr(Timed) timed = g_new(Timed, 1);
    *timed = (Timed){gantry_plan_copy(plan), gantry_timetable_new(plan->shop)};
    return gantry_timetable_build(timed->timetable, plan, error) ? g_steal_pointer(&timed) : NULL;
}

/* The placer gives out the buffer places anew, and lets pinned and blocked work go first. */
static Timed *time_as_placed(const GantryPlan *list, GError **error)
{
    const bool keeps_order = list->shop->same_job_order;
    g_autoptr(GantryPlacer) placer =
        gantry_placer_new(list, keeps_order ? GANTRY_PLACER_JOB_BY_JOB : GANTRY_PLACER_FREE_ORDER);
    gantry_placer_replay(placer, list);
    return time_as_listed(placer->plan, error);
}

static bool have_same_turns(const Timed *a, const Timed *b)
{
    for (int i = 0; i < a->plan->length; i++) {
        const int op = a->plan->order[i];
        if (a->timetable->slots[op].machine_before != b->timetable->slots[op].machine_before)
            return false;
    }
    return a->plan->length == b->plan->length;
}

static Timed *time_list(const GantryPlan *list, GError **error)
{
    const GantryShop *shop = list->shop;
    g_autoptr(Timed) listed = time_as_listed(list, NULL);
    if (listed == NULL)
        return time_as_placed(list, error);
    if (!shop->has_limited_buffers)
        return g_steal_pointer(&listed);

    g_autoptr(Timed) placed = time_as_placed(list, NULL);
    if (placed != NULL && have_same_turns(listed, placed) &&
        gantry_measures_better(&placed->timetable->measures, &listed->timetable->measures,
                               shop->project->objective))
        return g_steal_pointer(&placed);
    return g_steal_pointer(&listed);
}

/* An operation that was to follow the dropped one on its machine, yet goes first; pins first. */
static int find_overtaker(const GantryPlan *list, const Timed *timed, int op)
{
    const GantrySlot *slots = timed->timetable->slots;
    int overtaker = GANTRY_NONE;
    for (int i = list->length - 1; list->order[i] != op; i--) {
        const int other = list->order[i];
        if (gantry_plan_machine(list, other) == gantry_plan_machine(list, op) &&
            slots[other].position < slots[op].position &&
            (overtaker == GANTRY_NONE || list->pin[other] != GANTRY_UNSET))
            overtaker = other;
    }
    return overtaker;
}

static Timed *time_drop(const GantryPlan *list, int op, GError **error)
{
    g_autoptr(Timed) timed = time_list(list, error);
    const int overtaker = timed != NULL ? find_overtaker(list, timed, op) : GANTRY_NONE;
    if (overtaker == GANTRY_NONE)
        return g_steal_pointer(&timed);

    g_autofree char *step = gantry_describe_step(list->shop, overtaker);
    if (list->pin[overtaker] != GANTRY_UNSET)
        gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE, _("The pin on %s is in the way"), step);
    else
        gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE,
                    _("Orders would block each other for ever: %s must go first"), step);
    return NULL;
}

static bool has_changed(const GantryEditor *editor, const GantrySchedule *schedule)
{
    if (schedule->tasks->len != editor->schedule->tasks->len)
        return true;
    for (guint t = 0; t < schedule->tasks->len; t++) {
        const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        const GantryTask *old = editor->task_of[gantry_shop_find_operation(editor->shop, task)];
        if (old == NULL || old->start != task->start || old->pinned != task->pinned ||
            !g_str_equal(old->machine, task->machine))
            return true;
    }
    return false;
}

GantryEdit *gantry_editor_accept(const GantryEditor *editor, GantrySchedule *schedule,
                                 GError **error)
{
    const GantrySchedule *old = editor->schedule;
    GantryFigures figures = old->figures;
    if (!gantry_check_schedule(editor->shop, schedule, &figures.measures, error))
        return NULL;
    if (!figures.measured) {
        figures.objective = editor->shop->project->objective;
        figures.lower_bound = NAN;
    }
    figures.measured = true;
    figures.optimal &= !schedule->partial && figures.measures.of[figures.objective] <=
                                                 editor->measures.of[figures.objective];
    schedule->figures = figures;
    schedule->item.id = old->item.id;
    schedule->item.name = old->item.name;
    schedule->in_force = old->in_force;
    schedule->edited = true;

    GantryEdit *edit = g_new0(GantryEdit, 1);
    edit->schedule = gantry_item_ref(schedule);
    edit->changed = has_changed(editor, schedule);
    edit->before = editor->measures;
    return edit;
}

static GantryEdit *accept_timed(const GantryEditor *editor, const Timed *timed, GError **error)
{
    if (timed == NULL)
        return NULL;
    g_autoptr(GantrySchedule) schedule =
        gantry_timetable_to_schedule(timed->timetable, timed->plan);
    return gantry_editor_accept(editor, schedule, error);
}

/* The pin that a dropped step needs, or GANTRY_UNSET. */
static GantryTime pin_for(const GantryEditor *editor, const GantryDrop *drop, const Timed *timed)
{
    const int op = drop->operation;
    const GantryTime earliest = timed->timetable->slots[op].start;
    const bool was_pinned = editor->plan->pin[op] != GANTRY_UNSET;
    if (drop->wait_until <= earliest + drop->snap)
        return was_pinned ? earliest : GANTRY_UNSET;

    GantryTime start = 0;
    GantryTime end = 0;
    gantry_timeline_fit(editor->shop->machines[drop->turn.machine].timeline, drop->wait_until,
                        gantry_plan_choice(timed->plan, op)->duration, &start, &end);
    return start;
}

static GantryEdit *finish_drop(const GantryEditor *editor, GantryPlan *list, const GantryDrop *drop,
                               GError **error)
{
    const int op = drop->operation;
    list->pin[op] = GANTRY_UNSET;
    g_autoptr(Timed) timed = time_drop(list, op, error);
    if (timed == NULL)
        return NULL;
    list->pin[op] = pin_for(editor, drop, timed);
    if (list->pin[op] != GANTRY_UNSET) {
        timed_free(timed);
        timed = time_drop(list, op, error);
    }

    GantryEdit *edit = accept_timed(editor, timed, error);
    if (edit == NULL)
        return NULL;
    const int position = timed->timetable->slots[op].position;
    edit->task = &g_array_index(edit->schedule->tasks, GantryTask, position);
    edit->duration = gantry_plan_choice(list, op)->duration;
    edit->took_pin = edit->task->pinned && editor->plan->pin[op] == GANTRY_UNSET;
    return edit;
}

GantryEdit *gantry_editor_finish(const GantryEditor *editor, GantryPlan *list,
                                 const GantryDrop *drop, GError **error)
{
    if (drop != NULL)
        return finish_drop(editor, list, drop, error);
    g_autoptr(Timed) timed = time_list(list, error);
    return accept_timed(editor, timed, error);
}
