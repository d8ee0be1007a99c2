/* What gantt.c and its sibling files share. */
#pragma once

#include "app/schedule/gantt.h"
#include "chart/painter.h"

/* A step, or an order from the tray, on its way to a new place. */
typedef struct {
    GantryGhost ghost;
    int machine;   /* the one that it comes from, or GANTRY_NONE */
    double grip;   /* how far from its start it is held */
    double length; /* of its bar */
    double x;      /* the pointer */
    double y;
    bool free_across; /* whether it has been clear of the left and right edges */
    bool free_down;
    guint tick;
    gint64 moved_at;
    gint64 preview_took; /* microseconds */

    /* The place that was tried last, and what came of it. Off the machines, neither is set. */
    int tried_machine;
    GantryTime tried_start;
    GantryEdit *edit;
    GError *refusal;
} GantryCarry;

struct _GantryGantt {
    GtkWidget parent_instance;

    GantryDesk *desk;       /* or NULL */
    GantryChart *chart;     /* or NULL */
    GantryPainter *painter; /* made on demand */
    GdkTexture *picture;    /* all but what is carried; made on demand */
    GantryView view;
    bool shows_all; /* the view follows the chart and the widget's size */
    bool needs_layout;
    bool reveals; /* the selection is to be brought into view at the next layout */
    bool explains;
    guint clock_timer;

    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    bool sets_adjustments;

    double pointer_x;
    double pinch_scale;

    GtkGesture *drag;
    GantryView view_at_press;
    bool dragged; /* far enough since the press to be no click */
    bool pans;
    GantryCarry *carry; /* or NULL */
    GtkWidget *card;    /* says what a drop would do */
    GtkWidget *menu;
};

/* Whether there is a chart, and a view of it. */
bool gantry_gantt_is_laid_out(const GantryGantt *self);

/* Call after changing `view`. */
void gantry_gantt_view_changed(GantryGantt *self);

void gantry_gantt_zoom_at(GantryGantt *self, double factor, double x);

/* Adds a controller whose signal gets the chart as its first argument. */
GtkEventController *gantry_gantt_add(GantryGantt *self, gpointer controller, const char *signal,
                                     GCallback callback);

/* gantt-input.c: zoom, scrolling and tooltips */
void gantry_gantt_add_controllers(GantryGantt *self);

/* gantt-pointer.c: clicks, drags and the menu */
void gantry_gantt_add_pointer(GantryGantt *self);
void gantry_gantt_show_menu(GantryGantt *self, GMenuModel *menu, GantryRect place);

/* gantt-keys.c: selecting and editing by keyboard, and what a screen reader hears */
void gantry_gantt_add_keys(GantryGantt *self);
void gantry_gantt_announce_selection(GantryGantt *self);

/* gantt-carry.c */
void gantry_gantt_pick_up_step(GantryGantt *self, const GantryChartBar *bar, double x);
void gantry_gantt_place_card(GantryGantt *self);
