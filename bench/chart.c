/* Usage: bench-chart FILE [COPIES]
 *
 * Times the chart of a project, with each order COPIES times over: frames at every zoom, and drops.
 * All runs on one thread, and the figures are its processor time. */
#include "analysis/edit.h"
#include "chart/painter.h"
#include "io/project-file.h"
#include "methods/solve.h"

#include <stdlib.h>
#include <time.h>

#define WIDTH 1920
#define HEIGHT 1000
#define FONT_SIZE 12
#define ZOOM_STEP 1.5
#define SCROLL_STEP 40
#define FRAMES 10
#define DROPS 30

static const GantryChartOptions as_in_the_window = {.with_queues = true, .foldable = true};

typedef struct {
    double sum;
    double worst;
    int count;
} Tally;

typedef struct {
    GantryPainter *painter;
    cairo_surface_t *image;
} Screen;

static double milliseconds(void)
{
    return 1000.0 * (double)clock() / CLOCKS_PER_SEC;
}

static void tally_since(Tally *tally, double start)
{
    const double time = milliseconds() - start;
    tally->sum += time;
    tally->worst = MAX(tally->worst, time);
    tally->count++;
}

static void report(const char *name, const Tally *tally)
{
    g_print("%-34s mean %6.1f ms   worst %6.1f ms   (%d)\n", name,
            tally->sum / MAX(tally->count, 1), tally->worst, tally->count);
}

static void copy_orders(GantryProject *project, int copies)
{
    const guint count = gantry_project_count(project, GANTRY_KIND_JOB);
    for (int copy = 1; copy < copies; copy++) {
        for (guint i = 0; i < count; i++) {
            GantryJob *job = gantry_item_copy(gantry_project_get(project, GANTRY_KIND_JOB, i));
            g_autofree char *id = g_strdup_printf("%s.%d", job->item.id, copy);
            job->item.id = gantry_project_intern(project, id);
            gantry_project_insert(project, job, -1);
        }
    }
}

static GantryView fitted_view(const Screen *screen, const GantryChart *chart)
{
    GantryView view = {0};
    gantry_painter_arrange(screen->painter, chart, WIDTH, HEIGHT, &view);
    gantry_view_fit(&view, chart);
    return view;
}

static void paint(const Screen *screen, const GantryChart *chart, const GantryView *view)
{
    cairo_t *cr = cairo_create(screen->image);
    gantry_painter_paint(screen->painter, cr, chart, view, NULL);
    cairo_destroy(cr);
}

/* At each zoom, the frame after the zoom and a few while scrolling. */
static void time_frames(const Screen *screen, const GantryChart *chart)
{
    GantryView view = fitted_view(screen, chart);
    paint(screen, chart, &view); /* loads the fonts */
    Tally all = {0};
    for (double scale = 0; view.scale > scale;
         gantry_view_zoom(&view, chart, ZOOM_STEP, WIDTH / 3.0)) {
        scale = view.scale;
        Tally zoom = {0};
        for (int frame = 0; frame < FRAMES; frame++) {
            const double start = milliseconds();
            paint(screen, chart, &view);
            tally_since(&zoom, start);
            gantry_view_pan(&view, chart, SCROLL_STEP, 0);
        }
        const double hours = gantry_view_body(&view).width / scale / (double)GANTRY_HOUR;
        g_autofree char *name = g_strdup_printf("  frame of %.2f hours", hours);
        report(name, &zoom);
        all = (Tally){all.sum + zoom.sum, MAX(all.worst, zoom.worst), all.count + zoom.count};
    }
    report("frame", &all);
}

/* What the window does from the release of the button to the next picture, but for the edit. */
static void show_edit(const Screen *screen, const GantryShop *shop, const GantryEdit *edit)
{
    g_autoptr(GantryProject) draft = gantry_project_copy(shop->project);
    gantry_edit_apply(edit, draft);
    g_autoptr(GantryChart) chart =
        gantry_chart_new_with_options(shop, edit->schedule, &as_in_the_window);
    const GantryView view = fitted_view(screen, chart);
    paint(screen, chart, &view);
}

/* Random steps go to one of their machines, up to a day earlier or later. */
static void time_drops(const Screen *screen, const GantryChart *chart, const GantryEditor *editor)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Tally previews = {0};
    Tally drops = {0};
    for (int i = 0; i < DROPS && chart->n_bars > 0; i++) {
        const GantryChartBar *bar = &chart->bars[g_rand_int_range(random, 0, chart->n_bars)];
        const GantryOperation *operation = &chart->shop->operations[bar->operation];
        const int machine =
            operation->choices[g_rand_int_range(random, 0, operation->n_choices)].machine;
        const GantryTime moment =
            bar->task->start + g_rand_int_range(random, -24, 25) * GANTRY_HOUR;

        const double start = milliseconds();
        g_autoptr(GantryEdit) edit =
            gantry_editor_move(editor, bar->operation, machine, MAX(moment, 0), 0, NULL);
        tally_since(&previews, start);
        if (edit == NULL)
            continue;
        show_edit(screen, chart->shop, edit);
        tally_since(&drops, start);
    }
    report("preview or refusal of a drop", &previews);
    report("drop, up to the next picture", &drops);
}

static bool run(const Screen *screen, const char *path, int copies, GError **error)
{
    g_autoptr(GantryProject) project = gantry_project_load(path, error);
    if (project == NULL)
        return false;
    copy_orders(project, copies);
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    GantrySolveOptions options = gantry_solve_options_default(shop);
    options.seconds = 0;
    options.threads = 1;
    g_autoptr(GantrySchedule) schedule = gantry_solve(shop, &options, error);
    if (schedule == NULL)
        return false;
    g_print("%u steps on %d machines, at %d x %d\n", schedule->tasks->len, shop->n_machines, WIDTH,
            HEIGHT);

    double start = milliseconds();
    g_autoptr(GantryChart) chart = gantry_chart_new_with_options(shop, schedule, &as_in_the_window);
    g_print("making the chart: %.1f ms\n", milliseconds() - start);
    time_frames(screen, chart);

    start = milliseconds();
    g_autoptr(GantryEditor) editor = gantry_editor_new(shop, schedule, error);
    if (editor == NULL)
        return false;
    g_print("picking a step up: %.1f ms\n", milliseconds() - start);
    time_drops(screen, chart, editor);
    return true;
}

int main(int argc, char **argv)
{
    gint64 copies = 1;
    if (argc < 2 || argc > 3 ||
        (argc == 3 && !g_ascii_string_to_signed(argv[2], 10, 1, 1000, &copies, NULL))) {
        g_printerr("Usage: bench-chart FILE [COPIES]\n");
        return 2;
    }
    g_autoptr(GantryPainter) painter = gantry_painter_new(GANTRY_THEME_LIGHT, NULL, FONT_SIZE);
    const Screen screen = {painter, cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT)};
    g_autoptr(GError) error = NULL;
    const bool done = run(&screen, argv[1], (int)copies, &error);
    cairo_surface_destroy(screen.image);
    if (!done)
        g_printerr("%s\n", error->message);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
