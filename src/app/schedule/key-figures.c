#include "app/schedule/key-figures.h"

#include "model/display.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef enum {
    FIGURE_LATE,
    FIGURE_GOAL,
    FIGURE_END,
    FIGURE_CHANGEOVERS,
    FIGURE_BUSIEST,
} FigureId;

#define FIGURE_COUNT 5
#define SPACING 24

typedef struct {
    GtkWidget *box;
    GtkLabel *caption;
    GtkLabel *value;
} Figure;

struct _GantryKeyFigures {
    GtkWidget parent_instance;
    Figure figures[FIGURE_COUNT];
};

G_DEFINE_FINAL_TYPE(GantryKeyFigures, gantry_key_figures, GTK_TYPE_WIDGET)

static int size_of(const Figure *figure, GtkOrientation orientation)
{
    int natural = 0;
    gtk_widget_measure(figure->box, orientation, -1, NULL, &natural, NULL, NULL);
    return natural;
}

static void gantry_key_figures_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                       int *minimum, int *natural, int *minimum_baseline,
                                       int *natural_baseline)
{
    const bool is_across = orientation == GTK_ORIENTATION_HORIZONTAL;
    *natural = 0;
    for (int i = 0; i < FIGURE_COUNT; i++) {
        const int size = size_of(&GANTRY_KEY_FIGURES(widget)->figures[i], orientation);
        if (size > 0)
            *natural = is_across ? *natural + size + SPACING : MAX(*natural, size);
    }
    *minimum = is_across ? 0 : *natural;
}

static void gantry_key_figures_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    int x = 0;
    for (int i = 0; i < FIGURE_COUNT; i++) {
        const Figure *figure = &GANTRY_KEY_FIGURES(widget)->figures[i];
        if (!gtk_widget_get_visible(figure->box))
            continue;
        const GtkAllocation place = {x, 0, size_of(figure, GTK_ORIENTATION_HORIZONTAL), height};
        gtk_widget_set_child_visible(figure->box, x + place.width <= width);
        gtk_widget_size_allocate(figure->box, &place, -1);
        x += place.width + SPACING;
    }
}

static void gantry_key_figures_dispose(GObject *object)
{
    for (int i = 0; i < FIGURE_COUNT; i++)
        g_clear_pointer(&GANTRY_KEY_FIGURES(object)->figures[i].box, gtk_widget_unparent);
    G_OBJECT_CLASS(gantry_key_figures_parent_class)->dispose(object);
}

static void gantry_key_figures_class_init(GantryKeyFiguresClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gantry_key_figures_dispose;
    GTK_WIDGET_CLASS(klass)->measure = gantry_key_figures_measure;
    GTK_WIDGET_CLASS(klass)->size_allocate = gantry_key_figures_size_allocate;
}

static GtkLabel *add_label(GtkWidget *box, const char *style, const char *second_style)
{
    const char *const styles[] = {style, second_style, NULL};
    GtkLabel *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0F, "css-classes", styles, NULL);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(label));
    return label;
}

static void gantry_key_figures_init(GantryKeyFigures *self)
{
    for (int i = 0; i < FIGURE_COUNT; i++) {
        Figure *figure = &self->figures[i];
        figure->box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
        figure->caption = add_label(figure->box, "caption", "dim-label");
        figure->value = add_label(figure->box, "heading", "numeric");
        gtk_widget_set_parent(figure->box, GTK_WIDGET(self));
    }
}

/* Hides the figure if `value` is empty. */
static void set_figure(GantryKeyFigures *self, FigureId id, const char *caption, GantryPhrase value)
{
    const Figure *figure = &self->figures[id];
    gtk_widget_set_visible(figure->box, value.text[0] != '\0');
    gtk_label_set_text(figure->caption, caption);
    gtk_label_set_text(figure->value, value.text);
}

static GantryPhrase late_orders(const GantrySummary *summary)
{
    if (!summary->has_due_dates)
        return (GantryPhrase){0};
    /* Translators: late orders, such as "4 of 72". */
    return gantry_phrase(_("%d of %d"), summary->n_late, summary->n_orders);
}

bool gantry_key_figures_show_goal(GantryObjective goal)
{
    return goal != GANTRY_OBJECTIVE_MAKESPAN && goal != GANTRY_OBJECTIVE_CHANGEOVER_TIME &&
           goal != GANTRY_OBJECTIVE_LATE_JOBS;
}

static GantryPhrase goal_value(const GantryChart *chart)
{
    const GantryFigures *figures = &chart->schedule->figures;
    const GantryObjective goal = figures->objective;
    if (!figures->measured || chart->summary->out_of_date || !gantry_key_figures_show_goal(goal))
        return (GantryPhrase){0};
    const double time = fmin(figures->measures.of[goal] * GANTRY_MINUTE, (double)GANTRY_NEVER);
    return gantry_display_duration(chart->shop->project, llround(time));
}

static GantryPhrase changeovers(const GantryChart *chart)
{
    if (!chart->shop->has_setups)
        return (GantryPhrase){0};
    return gantry_display_duration(chart->shop->project, chart->summary->changeover);
}

static GantryPhrase busiest_stage(const GantryChart *chart)
{
    const int stage = chart->summary->busiest_stage;
    if (stage == GANTRY_NONE || chart->shop->n_stages < 2)
        return (GantryPhrase){0};
    const double utilisation = gantry_load_utilisation(&chart->summary->stages[stage]);
    /* Translators: a stage and its utilisation, such as "Coating, 97%". */
    return gantry_phrase(_("%s, %s"), gantry_item_label(chart->shop->stages[stage].source),
                         gantry_display_percent(utilisation).text);
}

void gantry_key_figures_show(GantryKeyFigures *self, const GantryChart *chart)
{
    gtk_widget_set_visible(GTK_WIDGET(self), chart != NULL && chart->n_bars > 0);
    if (chart == NULL)
        return;
    const GantryObjective goal = chart->schedule->figures.objective;
    set_figure(self, FIGURE_LATE, _("Late orders"), late_orders(chart->summary));
    set_figure(self, FIGURE_GOAL, gantry_objective_term(goal), goal_value(chart));
    set_figure(self, FIGURE_END, _("Ends"),
               gantry_display_moment(chart->shop->project, chart->summary->end));
    set_figure(self, FIGURE_CHANGEOVERS, _("Changeovers"), changeovers(chart));
    set_figure(self, FIGURE_BUSIEST, _("Busiest stage"), busiest_stage(chart));
}
