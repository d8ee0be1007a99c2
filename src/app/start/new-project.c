#include "app/start/new-project.h"

#include "app/application.h"
#include "app/moment-entry.h"
#include "app/start/shop-picture.h"
#include "model/edit-time.h"
#include "model/typing.h"

#include <glib/gi18n-lib.h>

#define MOST_MACHINES_OFFERED 99
#define SUMMARY_CHARACTERS 18

struct _GantryNewProject {
    AdwWindow parent_instance;
    GantryTemplateKind kind;
    GantryClock usual_start; /* the start is entered as a moment from this one */
    GantryMomentEntry *start;

    GtkStack *steps;
    GtkFlowBox *kinds;
    GtkWidget *back_button;
    GtkWidget *create_button;
    GtkEditable *name;
    AdwBin *start_slot;
    GtkDropDown *hours;
    GtkDropDown *goal;
    GtkBox *stages; /* each child holds a name, a count and a button */
};

G_DEFINE_FINAL_TYPE(GantryNewProject, gantry_new_project, ADW_TYPE_WINDOW)

/* Stages */

static void set_accessible_name(GtkWidget *widget, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void remove_stage(GtkWidget *button, GantryNewProject *self)
{
    gtk_box_remove(self->stages, gtk_widget_get_parent(button));
}

static GtkWidget *append_stage(GantryNewProject *self, GantryStagePlan plan)
{
    GtkWidget *name =
        g_object_new(GTK_TYPE_ENTRY, "text", plan.name, "placeholder-text", _("Name of the stage"),
                     "hexpand", TRUE, "activates-default", TRUE, NULL);
    GtkWidget *count = gtk_spin_button_new_with_range(1, MOST_MACHINES_OFFERED, 1);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(count), plan.machines);
    GtkWidget *remove = g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic",
                                     "tooltip-text", _("Remove Stage"), "has-frame", FALSE, NULL);
    g_signal_connect(remove, "clicked", G_CALLBACK(remove_stage), self);
    set_accessible_name(name, _("Name of the stage"));
    set_accessible_name(count, _("Machines"));
    set_accessible_name(remove, _("Remove Stage"));

    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(row), name);
    gtk_box_append(GTK_BOX(row), count);
    gtk_box_append(GTK_BOX(row), remove);
    gtk_box_append(self->stages, row);
    return name;
}

static void add_stage(GantryNewProject *self)
{
    gtk_widget_grab_focus(append_stage(self, (GantryStagePlan){"", 1}));
}

static GArray *read_stages(GantryNewProject *self)
{
    GArray *plans = g_array_new(FALSE, FALSE, sizeof(GantryStagePlan));
    for (GtkWidget *row = gtk_widget_get_first_child(GTK_WIDGET(self->stages)); row != NULL;
         row = gtk_widget_get_next_sibling(row)) {
        GtkWidget *name = gtk_widget_get_first_child(row);
        GtkSpinButton *count = GTK_SPIN_BUTTON(gtk_widget_get_next_sibling(name));
        gtk_spin_button_update(count);
        const GantryStagePlan plan = {gtk_editable_get_text(GTK_EDITABLE(name)),
                                      gtk_spin_button_get_value_as_int(count)};
        g_array_append_val(plans, plan);
    }
    return plans;
}

/* The two steps */

static void show_step(GantryNewProject *self, bool is_second)
{
    gtk_stack_set_visible_child_name(self->steps, is_second ? "details" : "kinds");
    g_autofree char *title =
        is_second ? g_strdup_printf(_("New Project: %s"), gantry_template_title(self->kind))
                  : g_strdup(_("New Project"));
    gtk_window_set_title(GTK_WINDOW(self), title);
    gtk_widget_set_visible(self->back_button, is_second);
    gtk_widget_set_visible(self->create_button, is_second);
    gtk_window_set_default_widget(GTK_WINDOW(self), is_second ? self->create_button : NULL);
}

static void go_back(GantryNewProject *self)
{
    show_step(self, false);
}

static void choose_kind(GtkWidget *card, GantryNewProject *self)
{
    GtkFlowBoxChild *child = GTK_FLOW_BOX_CHILD(gtk_widget_get_parent(card));
    self->kind = (GantryTemplateKind)gtk_flow_box_child_get_index(child);
    for (GtkWidget *row = NULL; (row = gtk_widget_get_first_child(GTK_WIDGET(self->stages)));)
        gtk_box_remove(self->stages, row);
    g_autoptr(GArray) plans = gantry_template_stages(self->kind);
    for (guint i = 0; i < plans->len; i++)
        append_stage(self, g_array_index(plans, GantryStagePlan, i));
    show_step(self, true);
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

static GantryProject *build_project(GantryNewProject *self)
{
    g_autoptr(GArray) stages = read_stages(self);
    GantryProject *project = gantry_template_build(self->kind, stages);
    const GantryTime start = gantry_moment_entry_get(self->start);
    project->name = gantry_typing_name(project, gtk_editable_get_text(self->name));
    project->objective = (GantryObjective)gtk_drop_down_get_selected(self->goal);
    if (start != GANTRY_UNSET)
        gantry_edit_set_start(project, self->usual_start + start, NULL);

    const GantryHours hours = (GantryHours)gtk_drop_down_get_selected(self->hours);
    if (hours != GANTRY_HOURS_ALWAYS)
        gantry_edit_use_calendar_everywhere(project,
                                            gantry_edit_add_calendar(project, hours)->item.id);
    return project;
}

static void create(GantryNewProject *self)
{
    if (!gantry_moment_entry_commit(self->start)) {
        gtk_widget_grab_focus(GTK_WIDGET(self->start));
        return;
    }
    g_autoptr(GantryProject) project = build_project(self);
    GantryWindow *parent = GANTRY_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self)));
    g_autofree char *stem = g_strdup(project->name != NULL ? project->name : _("New project"));
    gtk_window_destroy(GTK_WINDOW(self));
    gantry_window_open_unsaved(parent, project, g_strdelimit(stem, G_DIR_SEPARATOR_S, '-'));
}

/* Building the window */

static GtkWidget *new_label(const char *text, const char *style)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER,
                     "max-width-chars", SUMMARY_CHARACTERS, NULL);
    gtk_widget_add_css_class(label, style);
    return label;
}

static void add_kind(GantryNewProject *self, GantryTemplateKind kind)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    gtk_box_append(GTK_BOX(box), gantry_shop_picture_new(kind));
    gtk_box_append(GTK_BOX(box), new_label(gantry_template_title(kind), "heading"));
    gtk_box_append(GTK_BOX(box), new_label(gantry_template_summary(kind), "hint"));
    GtkWidget *card = g_object_new(GTK_TYPE_BUTTON, "child", box, NULL);
    gtk_widget_add_css_class(card, "card");
    gtk_widget_add_css_class(card, "example");
    set_accessible_name(card, gantry_template_title(kind));
    g_signal_connect(card, "clicked", G_CALLBACK(choose_kind), self);
    gtk_flow_box_append(self->kinds, card);
    gtk_widget_set_focusable(gtk_widget_get_parent(card), FALSE);
}

static void add_start(GantryNewProject *self)
{
    g_autoptr(GantryProject) frame = gantry_project_new();
    frame->start = self->usual_start = gantry_usual_start();
    self->start =
        GANTRY_MOMENT_ENTRY(gantry_moment_entry_new(_("Start"), _("No dates"), 6 * GANTRY_HOUR));
    gantry_moment_entry_set(self->start, frame, 0);
    adw_bin_set_child(self->start_slot, GTK_WIDGET(self->start));
}

static void list_choices(GantryNewProject *self)
{
    g_autoptr(GtkStringList) hours = gtk_string_list_new(NULL);
    for (GantryHours preset = 0; preset < GANTRY_HOURS_COUNT; preset++)
        gtk_string_list_append(hours, gantry_hours_name(preset));
    gtk_drop_down_set_model(self->hours, G_LIST_MODEL(hours));
    gtk_drop_down_set_selected(self->hours, GANTRY_HOURS_ALWAYS);

    g_autoptr(GtkStringList) goals = gtk_string_list_new(NULL);
    for (GantryObjective goal = 0; goal < GANTRY_OBJECTIVE_COUNT; goal++)
        gtk_string_list_append(goals, gantry_objective_goal(goal));
    gtk_drop_down_set_model(self->goal, G_LIST_MODEL(goals));
}

static void gantry_new_project_class_init(GantryNewProjectClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/start/new-project.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, steps);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, kinds);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, back_button);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, create_button);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, name);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, start_slot);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, hours);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, goal);
    gtk_widget_class_bind_template_child(widget_class, GantryNewProject, stages);
    gtk_widget_class_bind_template_callback(widget_class, add_stage);
    gtk_widget_class_bind_template_callback(widget_class, go_back);
    gtk_widget_class_bind_template_callback(widget_class, create);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void gantry_new_project_init(GantryNewProject *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (GantryTemplateKind kind = 0; kind < GANTRY_TEMPLATE_COUNT; kind++)
        add_kind(self, kind);
    add_start(self);
    list_choices(self);
    show_step(self, false);
}

void gantry_new_project_ask(GantryWindow *parent)
{
    gtk_window_present(g_object_new(GANTRY_TYPE_NEW_PROJECT, "transient-for", parent, NULL));
}
