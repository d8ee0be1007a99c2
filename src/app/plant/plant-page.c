#include "app/plant/plant-page.h"

#include "app/application.h"
#include "app/plant/calendar-editor.h"
#include "app/plant/commands.h"
#include "app/plant/inspector.h"
#include "app/plant/layout.h"
#include "app/plant/scenario-editor.h"

struct _GantryPlantPage {
    GantryWindowPage parent_instance;
    GtkStack *views;
    GtkWidget *layout_tools;
    GtkWidget *orders_button;
    GtkBox *layout_view;
    AdwBin *calendars_view;
    AdwBin *scenarios_view;

    /* Made at the first refresh, as they need the session. */
    GantryLayout *layout;
    GantryForm *inspector;
};

G_DEFINE_FINAL_TYPE(GantryPlantPage, gantry_plant_page, GANTRY_TYPE_WINDOW_PAGE)

static GantrySession *session_of(GantryPlantPage *self)
{
    return gantry_window_page_session(GANTRY_WINDOW_PAGE(self));
}

static void inspect(GantryPlantPage *self, const char *field)
{
    const GantryProject *project = gantry_session_project(session_of(self));
    const GantryItem *item = gantry_layout_selection(self->layout);
    gantry_form_begin(self->inspector);
    if (item == NULL)
        gantry_inspect_project(self->inspector);
    else if (item->kind == GANTRY_KIND_STAGE)
        gantry_inspect_stage(self->inspector, project, (const GantryStage *)item);
    else
        gantry_inspect_machine(self->inspector, project, (const GantryMachine *)item);
    gantry_form_end(self->inspector);
    if (field != NULL)
        gantry_form_focus(self->inspector, field);
}

static GantryBrowser *visible_browser(GantryPlantPage *self)
{
    GtkWidget *view = gtk_stack_get_visible_child(self->views);
    return ADW_IS_BIN(view) ? GANTRY_BROWSER(adw_bin_get_child(ADW_BIN(view))) : NULL;
}

static void refresh_view(GantryPlantPage *self)
{
    const GantryProject *project = gantry_session_project(session_of(self));
    GantryBrowser *browser = visible_browser(self);
    if (browser != NULL) {
        gantry_browser_refresh(browser);
    } else {
        gantry_layout_refresh(self->layout);
        inspect(self, NULL);
    }
    gtk_widget_set_visible(self->layout_tools, browser == NULL);
    gtk_widget_set_visible(self->orders_button,
                           gantry_project_count(project, GANTRY_KIND_JOB) == 0 &&
                               gantry_project_count(project, GANTRY_KIND_MACHINE) > 0);
}

static void on_view_changed(GantryPlantPage *self)
{
    if (gantry_session_project(session_of(self)) == NULL)
        return;
    gantry_session_finish_typing(session_of(self));
    refresh_view(self);
}

static void make_editors(GantryPlantPage *self)
{
    GantrySession *session = session_of(self);
    self->layout = gantry_layout_new(session);
    self->inspector = gantry_form_new(session);
    gtk_widget_add_css_class(GTK_WIDGET(self->inspector), "plant-inspector");
    gtk_widget_set_hexpand(GTK_WIDGET(self->inspector), FALSE);
    gtk_box_append(self->layout_view, GTK_WIDGET(self->layout));
    gtk_box_append(self->layout_view, GTK_WIDGET(self->inspector));
    adw_bin_set_child(self->calendars_view, GTK_WIDGET(gantry_calendar_editor_new(session)));
    adw_bin_set_child(self->scenarios_view, GTK_WIDGET(gantry_scenario_editor_new(session)));
    g_signal_connect_swapped(self->layout, "selected", G_CALLBACK(inspect), self);
    g_signal_connect_swapped(self->views, "notify::visible-child", G_CALLBACK(on_view_changed),
                             self);
}

static void gantry_plant_page_refresh(GantryWindowPage *page, GantrySessionChange changes)
{
    GantryPlantPage *self = GANTRY_PLANT_PAGE(page);
    if (self->layout == NULL)
        make_editors(self);
    if (changes & GANTRY_SESSION_OPENED) {
        gantry_layout_select(self->layout, GANTRY_KIND_STAGE, NULL);
        gtk_stack_set_visible_child(self->views, GTK_WIDGET(self->layout_view));
    }
    if (changes & GANTRY_SESSION_PROJECT)
        refresh_view(self);
}

static void gantry_plant_page_reveal(GantryWindowPage *page, const GantrySpot *spot)
{
    GantryPlantPage *self = GANTRY_PLANT_PAGE(page);
    if (spot->kind == GANTRY_KIND_CALENDAR || spot->kind == GANTRY_KIND_SCENARIO) {
        AdwBin *view =
            spot->kind == GANTRY_KIND_CALENDAR ? self->calendars_view : self->scenarios_view;
        gtk_stack_set_visible_child(self->views, GTK_WIDGET(view));
        gantry_browser_reveal(visible_browser(self), spot->id);
        return;
    }
    gtk_stack_set_visible_child(self->views, GTK_WIDGET(self->layout_view));
    gantry_layout_select(self->layout, spot->kind, spot->id);
    inspect(self, "name");
}

static void add_stage(GantryPlantPage *self)
{
    gantry_command_add_stage(session_of(self), -1);
}

static void show_settings(GantryPlantPage *self)
{
    gantry_session_finish_typing(session_of(self));
    gantry_session_reveal(session_of(self), &(GantrySpot){GANTRY_KIND_STAGE});
}

static void show_orders(GantryPlantPage *self)
{
    gantry_session_reveal(session_of(self), &(GantrySpot){GANTRY_KIND_JOB});
}

static void gantry_plant_page_class_init(GantryPlantPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    GANTRY_WINDOW_PAGE_CLASS(klass)->refresh = gantry_plant_page_refresh;
    GANTRY_WINDOW_PAGE_CLASS(klass)->reveal = gantry_plant_page_reveal;

    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/plant/plant-page.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryPlantPage, views);
    gtk_widget_class_bind_template_child(widget_class, GantryPlantPage, layout_tools);
    gtk_widget_class_bind_template_child(widget_class, GantryPlantPage, orders_button);
    gtk_widget_class_bind_template_child(widget_class, GantryPlantPage, layout_view);
    gtk_widget_class_bind_template_child(widget_class, GantryPlantPage, calendars_view);
    gtk_widget_class_bind_template_child(widget_class, GantryPlantPage, scenarios_view);
    gtk_widget_class_bind_template_callback(widget_class, add_stage);
    gtk_widget_class_bind_template_callback(widget_class, show_settings);
    gtk_widget_class_bind_template_callback(widget_class, show_orders);
}

static void gantry_plant_page_init(GantryPlantPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
