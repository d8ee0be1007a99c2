#include "app/schedule/schedule-chooser.h"

#include "app/actions.h"
#include "app/application.h"
#include "app/schedule/schedule-words.h"

#include <glib/gi18n-lib.h>

#define TODAY "" /* no id is empty */

struct _GantryScheduleChooser {
    GtkBox parent_instance;
    GantrySession *session;
    GActionMap *actions;

    GtkMenuButton *scenario_button;
    GtkLabel *scenario_label;
    GtkMenuButton *schedule_button;
    GtkLabel *schedule_label;
};

G_DEFINE_FINAL_TYPE(GantryScheduleChooser, gantry_schedule_chooser, GTK_TYPE_BOX)

static void choose_scenario(GSimpleAction *action, GVariant *choice, gpointer chooser)
{
    GantryScheduleChooser *self = chooser;
    const char *id = g_variant_get_string(choice, NULL);
    gantry_session_show(self->session, g_str_equal(id, TODAY) ? NULL : id, NULL);
}

static void choose_schedule(GSimpleAction *action, GVariant *choice, gpointer chooser)
{
    GantryScheduleChooser *self = chooser;
    gantry_session_show(self->session, gantry_session_scenario(self->session),
                        g_variant_get_string(choice, NULL));
}

static const char *scenario_title(const GantryScenario *scenario)
{
    return scenario != NULL ? gantry_item_label(scenario) : _("Today’s plant");
}

static void make_scenario_menu(GtkMenuButton *button, gpointer chooser)
{
    const GantryScheduleChooser *self = chooser;
    const GantryProject *project = gantry_session_project(self->session);
    g_autoptr(GMenu) scenarios = g_menu_new();
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_SCENARIO); i++) {
        const GantryScenario *scenario = gantry_project_get(project, GANTRY_KIND_SCENARIO, i);
        gantry_menu_append_choice(scenarios, scenario_title(scenario), "show.scenario",
                                  scenario->item.id);
    }
    g_autoptr(GMenu) menu = g_menu_new();
    gantry_menu_append_choice(menu, scenario_title(NULL), "show.scenario", TODAY);
    g_menu_append_section(menu, _("What If"), G_MENU_MODEL(scenarios));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static GantryPhrase title_with_status(const GantrySchedule *schedule)
{
    const GantryPhrase title = gantry_schedule_title(schedule);
    return schedule->in_force ? gantry_phrase(_("%s (in force)"), title.text) : title;
}

static GMenu *new_schedule_menu(GantrySession *session)
{
    const GantryProject *project = gantry_session_project(session);
    GMenu *menu = g_menu_new();
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_SCHEDULE); i++) {
        const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, i);
        if (g_strcmp0(schedule->scenario, gantry_session_scenario(session)) == 0) {
            gantry_menu_append_choice(menu, title_with_status(schedule).text, "show.schedule",
                                      schedule->item.id);
        }
    }
    return menu;
}

static void make_schedule_menu(GtkMenuButton *button, gpointer chooser)
{
    const GantryScheduleChooser *self = chooser;
    g_autoptr(GMenu) menu = new_schedule_menu(self->session);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void gantry_schedule_chooser_class_init(GantryScheduleChooserClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/schedule/schedule-chooser.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryScheduleChooser, scenario_button);
    gtk_widget_class_bind_template_child(widget_class, GantryScheduleChooser, scenario_label);
    gtk_widget_class_bind_template_child(widget_class, GantryScheduleChooser, schedule_button);
    gtk_widget_class_bind_template_child(widget_class, GantryScheduleChooser, schedule_label);
}

static void gantry_schedule_chooser_init(GantryScheduleChooser *self)
{
    static const GActionEntry actions[] = {
        {"scenario", choose_scenario, "s", "''"},
        {"schedule", choose_schedule, "s", "''"},
    };
    gtk_widget_init_template(GTK_WIDGET(self));
    self->actions =
        gantry_actions_install(GTK_WIDGET(self), "show", actions, G_N_ELEMENTS(actions));
    gtk_menu_button_set_create_popup_func(self->scenario_button, make_scenario_menu, self, NULL);
    gtk_menu_button_set_create_popup_func(self->schedule_button, make_schedule_menu, self, NULL);
}

static bool refresh_scenario(GantryScheduleChooser *self)
{
    const GantryProject *project = gantry_session_project(self->session);
    const char *id = gantry_session_scenario(self->session);
    gtk_label_set_text(self->scenario_label,
                       scenario_title(gantry_project_find(project, GANTRY_KIND_SCENARIO, id)));
    gantry_actions_select(self->actions, "scenario", id != NULL ? id : TODAY);
    return gantry_project_count(project, GANTRY_KIND_SCENARIO) > 0;
}

static bool refresh_schedule(GantryScheduleChooser *self)
{
    const GantrySchedule *shown = gantry_session_schedule(self->session);
    if (shown == NULL)
        return false;
    gtk_label_set_text(self->schedule_label, title_with_status(shown).text);
    gantry_actions_select(self->actions, "schedule", shown->item.id != NULL ? shown->item.id : "");
    g_autoptr(GMenu) menu = new_schedule_menu(self->session);
    return shown->item.name != NULL || shown->in_force ||
           g_menu_model_get_n_items(G_MENU_MODEL(menu)) > 1;
}

void gantry_schedule_chooser_refresh(GantryScheduleChooser *self, GantrySession *session)
{
    self->session = session;
    const bool has_scenarios = refresh_scenario(self);
    const bool has_schedules = refresh_schedule(self);
    gtk_widget_set_visible(GTK_WIDGET(self->scenario_button), has_scenarios);
    gtk_widget_set_visible(GTK_WIDGET(self->schedule_button), has_schedules);
    gtk_widget_set_visible(GTK_WIDGET(self), has_scenarios || has_schedules);
}
