#include "chart/hit.h"
#include "chart/painter.h"
#include "chart/ticks.h"
#include "support/workshop.h"

#define WIDTH 900
#define HEIGHT 400
#define SAW 1
#define PRESS 3

typedef struct {
    GantryChart *chart;
    GantryPainter *painter;
    GantryView view;
} Screen;

static void screen_clear(Screen *screen)
{
    gantry_painter_free(screen->painter);
    gantry_chart_unref(screen->chart);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Screen, screen_clear)

/* Takes over the project. */
static Screen screen_of(GantryProject *project)
{
    Screen screen = {workshop_chart(project), gantry_painter_new(GANTRY_THEME_LIGHT, NULL, 12)};
    gantry_painter_arrange(screen.painter, screen.chart, WIDTH, HEIGHT, &screen.view);
    gantry_view_fit(&screen.view, screen.chart);
    gantry_project_unref(project);
    return screen;
}

static cairo_surface_t *screenshot(const Screen *screen)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    gantry_painter_paint(screen->painter, cr, screen->chart, &screen->view, NULL);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static GantryColor pixel_at(cairo_surface_t *image, double x, double y)
{
    const guint32 *pixels = (const guint32 *)(void *)cairo_image_surface_get_data(image);
    return pixels[(int)y * WIDTH + (int)x] & 0xffffff;
}

static GantryHit hit_at(const Screen *screen, int row, int minute)
{
    const GantryTime moment = minute * GANTRY_MINUTE;
    const GantryRect rect = gantry_view_bar(&screen->view, screen->chart, row, moment, moment);
    return gantry_hit_test(screen->chart, &screen->view, rect.x, rect.y + rect.height / 2);
}

static void assert_tooltip(const Screen *screen, GantryHit hit, const char *expected)
{
    g_autofree char *markup = gantry_hit_describe(screen->chart, &hit);
    g_assert_cmpstr(markup, ==, expected);
}

static void test_hit_kinds(void)
{
    g_auto(Screen) screen = screen_of(workshop_project());
    g_assert_cmpint(hit_at(&screen, SAW, 30).kind, ==, GANTRY_HIT_WORK);
    g_assert_cmpint(hit_at(&screen, SAW, 80).kind, ==, GANTRY_HIT_BLOCKED);
    g_assert_cmpint(hit_at(&screen, SAW, 900).kind, ==, GANTRY_HIT_IDLE);
    g_assert_cmpstr(hit_at(&screen, SAW, 399).bar->task->job, ==, "WO-103");
    g_assert_cmpint(hit_at(&screen, PRESS, 75).kind, ==, GANTRY_HIT_CLOSED);
    g_assert_cmpint(hit_at(&screen, PRESS, 385).kind, ==, GANTRY_HIT_CHANGEOVER);
    g_assert_cmpint(gantry_hit_test(screen.chart, &screen.view, 500, 2).kind, ==,
                    GANTRY_HIT_NOTHING);
}

static void test_tooltips(void)
{
    g_auto(Screen) screen = screen_of(workshop_project());
    assert_tooltip(&screen, hit_at(&screen, PRESS, 450),
                   "<b>WO-102</b>\nFamily: Brass\nStep 2 of 2 on " WORKSHOP_THAI "\n"
                   "Mon 1 Mar 12:40 – Tue 2 Mar 07:00\nWork: 2 h 20 min, paused for 16 h\n"
                   "Changeover: 30 min\nDue Tue 2 Mar 03:50: 3 h 10 min late");
    assert_tooltip(&screen, hit_at(&screen, PRESS, 75),
                   "<b>" WORKSHOP_THAI " is down</b>\nService\nUntil Mon 1 Mar 07:30");
    assert_tooltip(&screen, hit_at(&screen, SAW, -20),
                   "<b>Saw &lt;i&gt;</b>\nBusy for 24% of 25 h open time\nWork: 6 h\n"
                   "Blocked: 40 min");
    assert_tooltip(&screen, hit_at(&screen, SAW, 900), NULL);
}

static void test_tooltip_of_what_is_gone(void)
{
    g_auto(Screen) screen = screen_of(workshop_project_outdated());
    assert_tooltip(&screen, hit_at(&screen, PRESS, 150),
                   "<b>WO-101</b>\nStep 2 on press\nMon 1 Mar 07:40 – Mon 1 Mar 09:40\nWork: 2 h\n"
                   "No longer among the open orders");
}

static void test_work_pauses_over_closed_time(void)
{
    g_auto(Screen) screen = screen_of(workshop_project());
    const GantryTheme *theme = gantry_theme_get(GANTRY_THEME_LIGHT);
    const GantryTime night = 850 * GANTRY_MINUTE;
    const GantryRect rect = gantry_view_bar(&screen.view, screen.chart, PRESS, night, night);
    cairo_surface_t *image = screenshot(&screen);
    g_assert_cmphex(pixel_at(image, rect.x, rect.y + 3), ==, theme->closed);
    g_assert_cmphex(pixel_at(image, rect.x, rect.y + rect.height / 2), !=, theme->closed);
    cairo_surface_destroy(image);
}

/* Returns whether the bar was far enough in view to tell. */
static bool check_bar(const Screen *screen, cairo_surface_t *image, int row,
                      const GantryChartBar *bar)
{
    const GantryChart *chart = screen->chart;
    const GantryRect body = gantry_view_body(&screen->view);
    const GantryRect rect =
        gantry_view_bar(&screen->view, chart, row, bar->task->start, bar->task->end);
    const double left = MAX(rect.x, body.x);
    const double right = MIN(rect.x + rect.width, WIDTH);
    if (right - left < 6 || rect.y < body.y || rect.y + rect.height > body.y + body.height)
        return false;

    const double x = (left + right) / 2;
    const GantryColor fill = gantry_theme_fill(gantry_theme_get(GANTRY_THEME_LIGHT), chart,
                                               chart->orders[bar->order].swatch);
    g_assert_true(gantry_hit_test(chart, &screen->view, x, rect.y + 2).bar == bar);
    g_assert_cmphex(pixel_at(image, x, rect.y + 2), ==, fill);
    return true;
}

static int check_bars(const Screen *screen)
{
    cairo_surface_t *image = screenshot(screen);
    int checked = 0;
    for (int i = 0; i < screen->chart->n_bars; i++)
        checked += check_bar(screen, image, screen->chart->bars[i].row, &screen->chart->bars[i]);
    cairo_surface_destroy(image);
    return checked;
}

/* Each moment that the axis names is the one that a bar, or the pointer, has at that place. */
static void check_axis(const Screen *screen)
{
    const GantryView *view = &screen->view;
    const GantryProject *project = screen->chart->shop->project;
    g_auto(GantryTicks) ticks =
        gantry_ticks_make(project, view->gaps, gantry_view_moment(view, view->names_width),
                          gantry_view_moment(view, WIDTH), 12 / view->scale);
    g_assert_cmpuint(ticks.minor->len, >=, 2);
    g_assert_cmpuint(ticks.minor->len, <, 100);
    for (guint i = 0; i < ticks.minor->len && !ticks.minor_names_periods; i++) {
        const GantryTime moment = g_array_index(ticks.minor, GantryTick, i).moment;
        g_assert_cmpint(gantry_view_moment(view, gantry_view_x(view, moment)), ==, moment);
    }
}

static void test_layout_paint_and_hit_agree(void)
{
    g_auto(Screen) screen = screen_of(workshop_project_large(20, 60));
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const GantryChart *chart = screen.chart;
    int checked = 0;
    for (int round = 0; round < 60; round++) {
        gantry_view_fit(&screen.view, chart);
        gantry_view_zoom(&screen.view, chart, 1 << round % 14,
                         g_rand_double_range(random, 0, WIDTH));
        gantry_view_pan(&screen.view, chart, g_rand_double_range(random, -500, 500),
                        g_rand_double_range(random, -300, 300));
        check_axis(&screen);
        checked += check_bars(&screen);
    }
    g_assert_cmpint(checked, >, 1000);
}

/* The saw is idle at night, so the press's closed time can go. */
static Screen screen_without_closed_time(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    Screen screen = {
        gantry_chart_new_with_options(shop, gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0),
                                      &(GantryChartOptions){.hide_closed = true}),
        gantry_painter_new(GANTRY_THEME_LIGHT, NULL, 12),
    };
    gantry_painter_arrange(screen.painter, screen.chart, WIDTH, HEIGHT, &screen.view);
    gantry_view_fit(&screen.view, screen.chart);
    return screen;
}

static void test_closed_time_is_hidden(void)
{
    g_auto(Screen) screen = screen_without_closed_time();
    const GantryView *view = &screen.view;
    const GantryRect over_night =
        gantry_view_bar(view, screen.chart, PRESS, 400 * GANTRY_MINUTE, 1500 * GANTRY_MINUTE);
    g_assert_cmpfloat_with_epsilon(over_night.width, 140 * GANTRY_MINUTE * view->scale, 1e-6);
    g_assert_cmpfloat(gantry_view_x(view, 480 * GANTRY_MINUTE), ==,
                      gantry_view_x(view, GANTRY_DAY));
    g_assert_cmpint(gantry_view_moment(view, gantry_view_x(view, 900 * GANTRY_MINUTE)), ==,
                    GANTRY_DAY);
}

static void test_bars_and_axis_agree_without_closed_time(void)
{
    g_auto(Screen) screen = screen_without_closed_time();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int checked = 0;
    for (int round = 0; round < 120; round++) {
        const double seam = gantry_view_x(&screen.view, GANTRY_DAY);
        gantry_view_zoom(&screen.view, screen.chart, 1 << round % 12,
                         round % 5 == 0 ? seam : g_rand_double_range(random, 0, WIDTH));
        gantry_view_pan(&screen.view, screen.chart, g_rand_double_range(random, -60, 60), 0);
        check_axis(&screen);
        checked += check_bars(&screen);
        gantry_view_fit(&screen.view, screen.chart);
    }
    g_assert_cmpint(checked, >, 100);
}

static void test_zoom_keeps_its_anchor_and_limits(void)
{
    g_auto(Screen) screen = screen_of(workshop_project());
    GantryView *view = &screen.view;
    const GantryTime anchor = gantry_view_moment(view, 500);
    gantry_view_zoom(view, screen.chart, 7, 500);
    g_assert_cmpint(gantry_view_moment(view, 500), ==, anchor);
    g_assert_false(gantry_view_is_fitted(view, screen.chart));

    gantry_view_pan(view, screen.chart, -1e9, 1e9);
    g_assert_cmpint(gantry_view_moment(view, view->names_width), ==, 0);
    g_assert_cmpfloat(view->scroll, ==, 0);
    gantry_view_zoom(view, screen.chart, 1e-9, 500);
    g_assert_true(gantry_view_is_fitted(view, screen.chart));
    g_assert_cmpfloat(gantry_view_x(view, screen.chart->end), <, WIDTH);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/view/hit-kinds", test_hit_kinds);
    g_test_add_func("/view/tooltips", test_tooltips);
    g_test_add_func("/view/tooltip-of-what-is-gone", test_tooltip_of_what_is_gone);
    g_test_add_func("/view/work-pauses", test_work_pauses_over_closed_time);
    g_test_add_func("/view/layout-paint-and-hit-agree", test_layout_paint_and_hit_agree);
    g_test_add_func("/view/closed-time-is-hidden", test_closed_time_is_hidden);
    g_test_add_func("/view/agree-without-closed-time",
                    test_bars_and_axis_agree_without_closed_time);
    g_test_add_func("/view/zoom", test_zoom_keeps_its_anchor_and_limits);
    return g_test_run();
}
