#include "app/schedule/schedule-page.h"

#include "app/application.h"
#include "app/banner.h"
#include "app/problems.h"
#include "app/schedule/edit-actions.h"
#include "app/schedule/key-figures.h"
#include "app/schedule/schedule-chooser.h"
#include "app/schedule/schedule-words.h"
#include "app/schedule/workbench.h"

#include <glib/gi18n-lib.h>

#define PROGRESS_INTERVAL_MS 100

struct _GantrySchedulePage {
    GantryWindowPage parent_instance;
    GantryDesk *desk;
    guint progress_timer;

    GantryBanner *banner;
    GtkWidget *top_bar;
    GantryScheduleChooser *chooser;
    GantryKeyFigures *figures;
    GtkProgressBar *progress;
    GtkStack *states;
    AdwStatusPage *empty_state;
    GtkListBox *problem_list;
    GantryWorkbench *workbench;
    GtkWidget *schedule_menu;
    GtkWidget *replan_menu;
};

G_DEFINE_FINAL_TYPE(GantrySchedulePage, gantry_schedule_page, GANTRY_TYPE_WINDOW_PAGE)

static GantrySession *session_of(GantrySchedulePage *self)
{
    return gantry_window_page_session(GANTRY_WINDOW_PAGE(self));
}

static void on_desk_changed(GantrySchedulePage *self, GantryDeskChange changes)
{
    if (changes & GANTRY_DESK_CHART)
        gantry_key_figures_show(self->figures, gantry_desk_chart(self->desk));
}

static void set_up_desk(GantrySchedulePage *self)
{
    self->desk = gantry_desk_new(session_of(self));
    gantry_desk_watch(self->desk, self, G_CALLBACK(on_desk_changed));
    gantry_edit_actions_install(GTK_WIDGET(self), self->desk);
    gantry_workbench_attach(self->workbench, self->desk);
}

static void refresh_chart(GantrySchedulePage *self)
{
    const bool has_schedule = gantry_session_schedule(session_of(self)) != NULL;
    gantry_desk_refresh(self->desk);
    gantry_schedule_chooser_refresh(self->chooser, session_of(self));
    gtk_widget_set_visible(self->schedule_menu, has_schedule);
    gtk_widget_set_visible(self->replan_menu, has_schedule);
    gtk_widget_set_visible(self->top_bar,
                           has_schedule || gtk_widget_get_visible(GTK_WIDGET(self->chooser)));
}

static void describe_work(GantrySchedulePage *self, const GantryShop *shop)
{
    const GantryPhrase orders =
        gantry_phrase(ngettext("%d order", "%d orders", shop->n_jobs), shop->n_jobs);
    const GantryPhrase machines =
        gantry_phrase(ngettext("%d machine", "%d machines", shop->n_machines), shop->n_machines);
    /* Translators: "72 orders to plan on 12 machines", and "Deliver on time". */
    g_autofree char *markup =
        g_markup_printf_escaped(_("%s to plan on %s\nGoal: %s"), orders.text, machines.text,
                                gantry_objective_goal(shop->project->objective));
    adw_status_page_set_description(self->empty_state, markup);
}

static void refresh_state(GantrySchedulePage *self)
{
    GantrySession *session = session_of(self);
    const GantryShop *shop = gantry_session_shop(session);
    if (gantry_session_schedule(session) != NULL) {
        gtk_stack_set_visible_child_name(self->states, "chart");
    } else if (gantry_session_is_searching(session)) {
        gtk_stack_set_visible_child_name(self->states, "waiting");
    } else if (shop->problems->len > 0) {
        gantry_problems_list(self->problem_list, session);
        gtk_stack_set_visible_child_name(self->states, "problems");
    } else {
        describe_work(self, shop);
        gtk_stack_set_visible_child_name(self->states, "empty");
    }
}

static void refresh_banner(GantrySchedulePage *self, GantryStanding standing, const char *fault)
{
    if (standing == GANTRY_STANDING_SOUND || gantry_session_is_searching(session_of(self))) {
        gantry_banner_hide(self->banner);
        return;
    }
    g_autofree char *text =
        standing == GANTRY_STANDING_BROKEN
            ? g_strdup_printf(_("This schedule breaks a rule: %s"), fault)
            : g_strdup(_("This schedule is out of date: the plant or the orders have changed"));
    gantry_banner_show(self->banner, text, _("_Re-plan…"), "plan.replan");
}

static GantryPhrase describe_origin(GantrySession *session)
{
    const GantrySchedule *schedule = gantry_session_schedule(session);
    if (gantry_session_is_searching(session))
        return gantry_phrase("%s", _("Looking for a better schedule…"));
    if (schedule != NULL && schedule->edited)
        return gantry_phrase("%s", _("Changed by hand"));
    if (schedule == NULL || !schedule->figures.measured)
        return (GantryPhrase){0};
    return gantry_phrase(_("Goal: %s"), gantry_objective_goal(schedule->figures.objective));
}

static void refresh_status(GantrySchedulePage *self, GantryStanding standing)
{
    const GantrySchedule *schedule = gantry_session_schedule(session_of(self));
    GantryPhrase quality = {0};
    if (schedule != NULL && standing == GANTRY_STANDING_SOUND)
        quality = gantry_schedule_quality(&schedule->figures);
    gantry_workbench_set_status(self->workbench, describe_origin(session_of(self)).text,
                                quality.text, gantry_session_is_searching(session_of(self)));
}

static gboolean show_progress(gpointer page)
{
    GantrySchedulePage *self = page;
    if (!gantry_session_is_searching(session_of(self))) {
        self->progress_timer = 0;
        return G_SOURCE_REMOVE;
    }
    const double share = gantry_session_search_progress(session_of(self));
    if (share < 0)
        gtk_progress_bar_pulse(self->progress);
    else
        gtk_progress_bar_set_fraction(self->progress, share);
    return G_SOURCE_CONTINUE;
}

static void refresh_progress(GantrySchedulePage *self)
{
    const bool searching = gantry_session_is_searching(session_of(self));
    gtk_widget_set_visible(GTK_WIDGET(self->progress), searching);
    gtk_progress_bar_set_fraction(self->progress, 0);
    if (searching && self->progress_timer == 0)
        self->progress_timer = g_timeout_add(PROGRESS_INTERVAL_MS, show_progress, self);
}

static void gantry_schedule_page_refresh(GantryWindowPage *page, GantrySessionChange changes)
{
    GantrySchedulePage *self = GANTRY_SCHEDULE_PAGE(page);
    if (self->desk == NULL)
        set_up_desk(self);
    if (changes & GANTRY_SESSION_OPENED)
        gantry_desk_clear(self->desk);
    if (changes & GANTRY_SESSION_SCHEDULE)
        refresh_chart(self);
    if (changes & GANTRY_SESSION_SEARCH)
        refresh_progress(self);
    if (changes & (GANTRY_SESSION_SCHEDULE | GANTRY_SESSION_SEARCH)) {
        const char *fault = NULL;
        const GantryStanding standing = gantry_session_standing(session_of(self), &fault);
        refresh_state(self);
        refresh_banner(self, standing, fault);
        refresh_status(self, standing);
    }
}

static void gantry_schedule_page_dispose(GObject *object)
{
    g_clear_handle_id(&GANTRY_SCHEDULE_PAGE(object)->progress_timer, g_source_remove);
    G_OBJECT_CLASS(gantry_schedule_page_parent_class)->dispose(object);
}

static void gantry_schedule_page_finalize(GObject *object)
{
    g_clear_object(&GANTRY_SCHEDULE_PAGE(object)->desk);
    G_OBJECT_CLASS(gantry_schedule_page_parent_class)->finalize(object);
}

static void gantry_schedule_page_class_init(GantrySchedulePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = gantry_schedule_page_dispose;
    G_OBJECT_CLASS(klass)->finalize = gantry_schedule_page_finalize;
    GANTRY_WINDOW_PAGE_CLASS(klass)->refresh = gantry_schedule_page_refresh;

    g_type_ensure(GANTRY_TYPE_BANNER);
    g_type_ensure(GANTRY_TYPE_WORKBENCH);
    g_type_ensure(GANTRY_TYPE_KEY_FIGURES);
    g_type_ensure(GANTRY_TYPE_SCHEDULE_CHOOSER);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/schedule/schedule-page.ui");
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, banner);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, top_bar);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, chooser);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, figures);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, progress);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, states);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, empty_state);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, problem_list);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, workbench);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, schedule_menu);
    gtk_widget_class_bind_template_child(widget_class, GantrySchedulePage, replan_menu);
}

static void gantry_schedule_page_init(GantrySchedulePage *self)
{
    /* The children find the actions that come with the desk only if the page had some before. */
    g_autoptr(GSimpleActionGroup) none = g_simple_action_group_new();
    gtk_widget_insert_action_group(GTK_WIDGET(self), "edit", G_ACTION_GROUP(none));
    gtk_widget_init_template(GTK_WIDGET(self));
}
