#include "app/schedule/edit-actions.h"

#include "analysis/progress.h"

#include <glib/gi18n-lib.h>

/* What an edit works with. */
typedef struct {
    const GantryEditor *editor;
    const GantryChartOrder *order; /* the selected one, or NULL */
    const GantryChartBar *bar;     /* likewise */
    gint64 argument;               /* the action's, if it has one */
} Subject;

typedef enum {
    NEEDS_NOTHING,
    NEEDS_ORDER,
    NEEDS_STEP,
} Need;

typedef struct {
    const char *name;
    const char *label; /* for undo */
    GantryEdit *(*make)(const Subject *subject, GError **error);
    Need need;
    bool takes_argument;
} Command;

static GantryEdit *go_earlier(const Subject *subject, GError **error)
{
    return gantry_editor_shift(subject->editor, subject->bar->operation, -1, error);
}

static GantryEdit *go_later(const Subject *subject, GError **error)
{
    return gantry_editor_shift(subject->editor, subject->bar->operation, 1, error);
}

static GantryEdit *start_at(const Subject *subject, GError **error)
{
    const GantryChartBar *bar = subject->bar;
    return gantry_editor_move(subject->editor, bar->operation, bar->machine, subject->argument, 0,
                              error);
}

static GantryEdit *reassign(const Subject *subject, GError **error)
{
    return gantry_editor_reassign(subject->editor, subject->bar->operation, (int)subject->argument,
                                  error);
}

static GantryEdit *switch_route(const Subject *subject, GError **error)
{
    return gantry_editor_switch_route(subject->editor, (int)subject->argument, error);
}

static GantryEdit *toggle_step_pin(const Subject *subject, GError **error)
{
    const GantryChartBar *bar = subject->bar;
    return gantry_editor_pin_step(subject->editor, bar->operation, !bar->task->pinned, error);
}

bool gantry_edit_order_is_pinned(const GantryChartOrder *order)
{
    for (int i = 0; i < order->n_steps; i++)
        if (!order->steps[i]->task->pinned)
            return false;
    return order->n_steps > 0;
}

static GantryEdit *toggle_order_pins(const Subject *subject, GError **error)
{
    const GantryChartOrder *order = subject->order;
    return gantry_editor_pin_order(subject->editor, order->job, !gantry_edit_order_is_pinned(order),
                                   error);
}

static GantryEdit *pin_before(const Subject *subject, GError **error)
{
    return gantry_editor_pin_before(subject->editor, subject->argument, true, error);
}

static GantryEdit *unpin_all(const Subject *subject, GError **error)
{
    return gantry_editor_pin_before(subject->editor, GANTRY_NEVER, false, error);
}

static GantryEdit *put_order(const Subject *subject, GError **error)
{
    return gantry_editor_put_order(subject->editor, (int)subject->argument, GANTRY_NONE, 0, 0,
                                   error);
}

static GantryEdit *take_off(const Subject *subject, GError **error)
{
    return gantry_editor_take_off(subject->editor, subject->order->job, error);
}

static GantryEdit *schedule_rest(const Subject *subject, GError **error)
{
    return gantry_editor_schedule_rest(subject->editor, error);
}

static const Command commands[] = {
    {"earlier", N_("Move step"), go_earlier, NEEDS_STEP, false},
    {"later", N_("Move step"), go_later, NEEDS_STEP, false},
    {"start-at", N_("Move step"), start_at, NEEDS_STEP, true},
    {"machine", N_("Move step"), reassign, NEEDS_STEP, true},
    {"route", N_("Switch route"), switch_route, NEEDS_ORDER, true},
    {"pin-step", N_("Change pin"), toggle_step_pin, NEEDS_STEP, false},
    {"pin-order", N_("Change pins"), toggle_order_pins, NEEDS_ORDER, false},
    {"pin-before", N_("Pin steps"), pin_before, NEEDS_NOTHING, true},
    {"unpin-all", N_("Unpin all steps"), unpin_all, NEEDS_NOTHING, false},
    {"put", N_("Schedule order"), put_order, NEEDS_NOTHING, true},
    {"take-off", N_("Take order off the schedule"), take_off, NEEDS_ORDER, false},
    {"rest", N_("Schedule the rest"), schedule_rest, NEEDS_NOTHING, false},
};

static const Command *command_of(GSimpleAction *action)
{
    const Command *command = commands;
    while (!g_str_equal(command->name, g_action_get_name(G_ACTION(action))))
        command++;
    return command;
}

static const GantryChartOrder *selected_order(GantryDesk *desk)
{
    const int order = gantry_desk_emphasis(desk)->order;
    return order != GANTRY_NONE ? &gantry_desk_chart(desk)->orders[order] : NULL;
}

static bool is_met(Need need, const Subject *subject)
{
    if (need == NEEDS_STEP)
        return subject->bar != NULL;
    return need == NEEDS_NOTHING || (subject->order != NULL && subject->order->n_steps > 0);
}

static void run_command(GSimpleAction *action, GVariant *parameter, gpointer desk)
{
    const Command *command = command_of(action);
    Subject subject = {
        .order = selected_order(desk),
        .bar = gantry_desk_emphasis(desk)->bar,
        .argument = parameter != NULL ? g_variant_get_int64(parameter) : 0,
    };
    if (!is_met(command->need, &subject))
        return;
    g_autoptr(GError) error = NULL;
    subject.editor = gantry_desk_editor(desk, &error);
    g_autoptr(GantryEdit) edit = subject.editor != NULL ? command->make(&subject, &error) : NULL;
    gantry_desk_commit(desk, edit, error, _(command->label));
    if (edit != NULL && command->need == NEEDS_STEP)
        gantry_desk_reveal(desk);
}

/* A draft in which to note what the floor has done, and the schedule's id. A search is ended first,
 * since what it shows is not in the project yet. */
static GantryProject *begin_progress(GantrySession *session, const char **schedule)
{
    gantry_session_stop_and_wait(session);
    const GantrySchedule *shown = gantry_session_schedule(session);
    if (shown == NULL)
        return NULL;
    *schedule = shown->item.id;
    return gantry_document_begin(gantry_session_document(session));
}

static void mark_done(GSimpleAction *action, GVariant *parameter, gpointer desk)
{
    GantrySession *session = gantry_desk_session(desk);
    const char *schedule = NULL;
    g_autoptr(GantryProject) draft = begin_progress(session, &schedule);
    const GantryChartBar *bar = gantry_desk_emphasis(desk)->bar;
    if (draft == NULL || bar == NULL || bar->operation == GANTRY_NONE)
        return;
    g_autofree char *text = g_strdup_printf(_("%1$s is done up to step %2$d"),
                                            selected_order(desk)->name, bar->task->step);
    gantry_mark_done(draft, schedule, bar->task->job, bar->task->step);
    gantry_document_commit(gantry_session_document(session), g_steal_pointer(&draft),
                           _("Mark step done"));
    gantry_session_toast_with_undo(session, text);
}

static void mark_done_until(GSimpleAction *action, GVariant *moment, gpointer desk)
{
    GantrySession *session = gantry_desk_session(desk);
    const char *schedule = NULL;
    g_autoptr(GantryProject) draft = begin_progress(session, &schedule);
    const guint count =
        draft != NULL ? gantry_mark_done_until(draft, schedule, g_variant_get_int64(moment)) : 0;
    if (count == 0) {
        gantry_session_toast(session, _("No step ends by then"));
        return;
    }
    gantry_document_commit(gantry_session_document(session), g_steal_pointer(&draft),
                           _("Mark steps done"));
    g_autofree char *text =
        g_strdup_printf(ngettext("%u step marked done", "%u steps marked done", count), count);
    gantry_session_toast_with_undo(session, text);
}

static void mark_not_done(GSimpleAction *action, GVariant *step, gpointer desk)
{
    GantryDocument *document = gantry_session_document(gantry_desk_session(desk));
    if (selected_order(desk) == NULL)
        return;
    GantryProject *draft = gantry_document_begin(document);
    gantry_mark_not_done(draft, selected_order(desk)->id, (int)g_variant_get_int64(step));
    gantry_document_commit(document, draft, _("Mark step not done"));
}

static void start_by_hand(GSimpleAction *action, GVariant *parameter, gpointer desk)
{
    GantrySession *session = gantry_desk_session(desk);
    gantry_session_stop_and_wait(session);
    GantryDocument *document = gantry_session_document(session);
    GantryProject *draft = gantry_document_begin(document);
    const char *id = gantry_project_unused_id(draft, GANTRY_KIND_SCHEDULE, "by-hand-");
    GantrySchedule *schedule = gantry_project_add(draft, GANTRY_KIND_SCHEDULE, id);
    schedule->scenario = gantry_session_scenario(session);
    schedule->item.name = gantry_project_intern(draft, _("By hand"));
    schedule->partial = true;
    schedule->edited = true;
    gantry_document_commit(document, draft, _("Schedule by hand"));
    gantry_session_show(session, gantry_session_scenario(session), id);
}

static void explain(GSimpleAction *action, GVariant *parameter, gpointer desk)
{
    gantry_desk_set_explaining(desk, selected_order(desk) != NULL);
}

void gantry_edit_actions_install(GtkWidget *widget, GantryDesk *desk)
{
    static const GActionEntry others[] = {
        {"done", mark_done},
        {"done-until", mark_done_until, "x"},
        {"not-done", mark_not_done, "x"},
        {"by-hand", start_by_hand},
        {"why", explain},
    };
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), others, G_N_ELEMENTS(others), desk);
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        const GActionEntry entry = {commands[i].name, run_command,
                                    commands[i].takes_argument ? "x" : NULL};
        g_action_map_add_action_entries(G_ACTION_MAP(group), &entry, 1, desk);
    }
    gtk_widget_insert_action_group(widget, "edit", G_ACTION_GROUP(group));
}
