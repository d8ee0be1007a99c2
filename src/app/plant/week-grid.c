#include "app/plant/week-grid.h"

#include "app/colors.h"
#include "model/display.h"
#include "model/edit-plant.h"
#include "model/notation.h"
#include "model/week.h"

#include <glib/gi18n-lib.h>

#define NAME_WIDTH 96
#define RIGHT_MARGIN 12
#define RULER_HEIGHT 22
#define DAY_HEIGHT 26
#define BAR_GAP 4
#define SLOT_MINUTES 30
#define HOURS_PER_MARK 2

typedef struct {
    int day;
    int minute; /* where its slot begins */
} Slot;

typedef struct {
    GtkWidget *area;
    GantrySession *session;
    char *calendar;
    bool is_dragging;
    Slot anchor;
    Slot reach;
} Grid;

const char *gantry_weekday_name(int day)
{
    static const char *const names[GANTRY_DAYS_IN_WEEK] = {
        N_("Monday"), N_("Tuesday"),  N_("Wednesday"), N_("Thursday"),
        N_("Friday"), N_("Saturday"), N_("Sunday"),
    };
    return _(names[day]);
}

static double x_of(const Grid *grid, int minute)
{
    const double width = gtk_widget_get_width(grid->area) - NAME_WIDTH - RIGHT_MARGIN;
    return NAME_WIDTH + width * minute / GANTRY_MINUTES_IN_DAY;
}

static Slot slot_at(const Grid *grid, double x, double y)
{
    const int slot = (int)((x - NAME_WIDTH) / (x_of(grid, SLOT_MINUTES) - NAME_WIDTH));
    const int day = (int)((y - RULER_HEIGHT) / DAY_HEIGHT);
    return (Slot){CLAMP(day, 0, GANTRY_DAYS_IN_WEEK - 1),
                  CLAMP(slot * SLOT_MINUTES, 0, GANTRY_MINUTES_IN_DAY - SLOT_MINUTES)};
}

static int drag_from(const Grid *grid)
{
    return MIN(grid->anchor.minute, grid->reach.minute);
}

static int drag_to(const Grid *grid)
{
    return MAX(grid->anchor.minute, grid->reach.minute) + SLOT_MINUTES;
}

/* The week as it would be if the drag ended now; false if the calendar is gone. */
static bool read_week(const Grid *grid, GantryWeek *week)
{
    const GantryProject *project = gantry_session_project(grid->session);
    const GantryCalendar *calendar =
        project != NULL ? gantry_project_find(project, GANTRY_KIND_CALENDAR, grid->calendar) : NULL;
    if (calendar == NULL)
        return false;
    gantry_week_read(week, calendar->shifts);
    if (!grid->is_dragging)
        return true;
    const bool adds = !week->works[grid->anchor.day * GANTRY_MINUTES_IN_DAY + grid->anchor.minute];
    for (int day = MIN(grid->anchor.day, grid->reach.day);
         day <= MAX(grid->anchor.day, grid->reach.day); day++)
        gantry_week_paint(week, day, drag_from(grid), drag_to(grid), adds);
    return true;
}

/* Drawing */

/* `align` is the share of the text's width that lies left of `x`; `y` is its middle. */
static void draw_text(cairo_t *cr, PangoLayout *layout, const char *text, double x, double y,
                      double align)
{
    int width = 0;
    int height = 0;
    pango_layout_set_text(layout, text, -1);
    pango_layout_get_pixel_size(layout, &width, &height);
    cairo_move_to(cr, x - align * width, y - height / 2.0);
    pango_cairo_show_layout(cr, layout);
}

static void draw_ruler(const Grid *grid, cairo_t *cr, PangoLayout *layout)
{
    for (int hour = 0; hour <= 24; hour += HOURS_PER_MARK) {
        const double x = (int)x_of(grid, hour * 60);
        gantry_set_ink(cr, grid->area, 0.6);
        draw_text(cr, layout, gantry_phrase("%d", hour).text, x, RULER_HEIGHT / 2.0, 0.5);
        gantry_set_ink(cr, grid->area, 0.12);
        cairo_rectangle(cr, x, RULER_HEIGHT, 1, GANTRY_DAYS_IN_WEEK * DAY_HEIGHT);
        cairo_fill(cr);
    }
    gantry_set_ink(cr, grid->area, 1);
    if (grid->is_dragging) {
        const GantryText from = gantry_notation_time_of_day(drag_from(grid) * GANTRY_MINUTE);
        const GantryText to = gantry_notation_time_of_day(drag_to(grid) * GANTRY_MINUTE);
        draw_text(cr, layout, gantry_phrase("%s–%s", from.text, to.text).text, 0,
                  RULER_HEIGHT / 2.0, 0);
    }
}

static void draw_bar(const Grid *grid, cairo_t *cr, int day, int from, int to)
{
    cairo_rectangle(cr, x_of(grid, from), RULER_HEIGHT + day * DAY_HEIGHT + BAR_GAP / 2.0,
                    x_of(grid, to) - x_of(grid, from), DAY_HEIGHT - BAR_GAP);
    cairo_fill(cr);
}

static void draw_day(const Grid *grid, cairo_t *cr, const GantryWeek *week, int day)
{
    const bool *works = &week->works[(size_t)day * (size_t)GANTRY_MINUTES_IN_DAY];
    gantry_set_ink(cr, grid->area, 0.06);
    draw_bar(grid, cr, day, 0, GANTRY_MINUTES_IN_DAY);
    gantry_set_accent(cr, grid->area, 0.85);
    for (int from = 0, to = 0; from < GANTRY_MINUTES_IN_DAY; from = to) {
        while (to < GANTRY_MINUTES_IN_DAY && works[to] == works[from])
            to++;
        if (works[from])
            draw_bar(grid, cr, day, from, to);
    }
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const Grid *grid = data;
    GantryWeek week;
    if (!read_week(grid, &week))
        return;
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(grid->area, NULL);
    for (int day = 0; day < GANTRY_DAYS_IN_WEEK; day++) {
        draw_day(grid, cr, &week, day);
        gantry_set_ink(cr, grid->area, 1);
        draw_text(cr, layout, gantry_weekday_name(day), 0, RULER_HEIGHT + (day + 0.5) * DAY_HEIGHT,
                  0);
    }
    draw_ruler(grid, cr, layout);
}

/* Dragging */

static void on_drag_begin(GtkGestureDrag *gesture, double x, double y, Grid *grid)
{
    gantry_session_finish_typing(grid->session);
    grid->is_dragging = x >= NAME_WIDTH - SLOT_MINUTES / 3.0 && y >= RULER_HEIGHT;
    grid->anchor = slot_at(grid, x, y);
    grid->reach = grid->anchor;
    gtk_widget_queue_draw(grid->area);
}

static void on_drag_update(GtkGestureDrag *gesture, double across, double down, Grid *grid)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    grid->reach = slot_at(grid, x + across, y + down);
    gtk_widget_queue_draw(grid->area);
}

static void on_drag_end(GtkGestureDrag *gesture, double across, double down, Grid *grid)
{
    GantryWeek week;
    const bool has_painted = grid->is_dragging && read_week(grid, &week);
    grid->is_dragging = false;
    if (!has_painted)
        return;
    GantryProject *draft = gantry_session_begin_edit(grid->session);
    GantryCalendar *calendar = gantry_edit_item(draft, GANTRY_KIND_CALENDAR, grid->calendar);
    gantry_week_write(&week, calendar->shifts);
    gantry_session_commit(grid->session, draft, _("Change Hours"));
}

static void free_grid(gpointer data)
{
    Grid *grid = data;
    g_object_unref(grid->session);
    g_free(grid->calendar);
    g_free(grid);
}

GtkWidget *gantry_week_grid_new(GantrySession *session, const GantrySubject *calendar)
{
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "hexpand", TRUE, "accessible-role",
                                   GTK_ACCESSIBLE_ROLE_IMG, "content-height",
                                   RULER_HEIGHT + GANTRY_DAYS_IN_WEEK * DAY_HEIGHT + BAR_GAP, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Weekly Hours"), -1);
    gtk_widget_add_css_class(area, "week");
    gtk_widget_set_cursor_from_name(area, "cell");
    Grid *grid = g_new(Grid, 1);
    *grid = (Grid){area, g_object_ref(session), g_strdup(calendar->id)};
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, grid, free_grid);

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), grid);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), grid);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), grid);
    gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(drag));
    return area;
}
