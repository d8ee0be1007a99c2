#include "app/day-picker.h"

#include "model/notation.h"

typedef struct {
    GantryDayFunc picked;
    gpointer data;
} Listener;

static void report(GtkEventController *controller, const Listener *listener)
{
    GtkCalendar *calendar = GTK_CALENDAR(gtk_event_controller_get_widget(controller));
    g_autoptr(GDateTime) chosen = gtk_calendar_get_date(calendar);
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, (GDateDay)g_date_time_get_day_of_month(chosen),
                   g_date_time_get_month(chosen), (GDateYear)g_date_time_get_year(chosen));
    listener->picked(listener->data, gantry_clock_from_date(&date));
}

/* The calendar's own signal also follows a turn of the month, and misses the day that is marked. */
static void on_released(GtkEventController *click, int presses, double x, double y,
                        const Listener *listener)
{
    GtkWidget *target = gtk_widget_pick(gtk_event_controller_get_widget(click), x, y, 0);
    if (target != NULL && gtk_widget_has_css_class(target, "day-number"))
        report(click, listener);
}

/* Space has marked the day in focus by now. */
static void on_key_released(GtkEventController *keys, guint key, guint code, GdkModifierType state,
                            const Listener *listener)
{
    if (key == GDK_KEY_space)
        report(keys, listener);
}

GtkWidget *gantry_day_picker_new(GantryClock clock, GantryDayFunc picked, gpointer data)
{
    GtkWidget *calendar = gtk_calendar_new();
    const GDate date = gantry_clock_to_date(clock);
    g_autoptr(GDateTime) noon = g_date_time_new_local(
        g_date_get_year(&date), g_date_get_month(&date), g_date_get_day(&date), 12, 0, 0);
    if (noon != NULL)
        gtk_calendar_select_day(GTK_CALENDAR(calendar), noon);

    Listener *listener = g_new(Listener, 1);
    *listener = (Listener){picked, data};
    g_object_set_data_full(G_OBJECT(calendar), "listener", listener, g_free);

    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
    gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
    g_signal_connect(click, "released", G_CALLBACK(on_released), listener);
    gtk_widget_add_controller(calendar, click);

    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_TARGET);
    g_signal_connect(keys, "key-released", G_CALLBACK(on_key_released), listener);
    gtk_widget_add_controller(calendar, keys);
    return calendar;
}
