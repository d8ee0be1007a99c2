#include "chart/theme.h"
#include "support/workshop.h"

static void test_rows_and_marks(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_autoptr(GantryChart) chart = workshop_chart(project);
    g_assert_cmpint(chart->n_rows, ==, 4);
    g_assert_cmpstr(chart->rows[2].name, ==, "Forming");

    const GantryChartRow *press = &chart->rows[3];
    g_assert_cmpint(press->n_bars, ==, 2);
    g_assert_cmpstr(press->bars[0].task->job, ==, "WO-101");
    g_assert_false(chart->orders[press->bars[0].order].late);
    g_assert_true(chart->orders[press->bars[1].order].late);
    g_assert_cmpint(gantry_chart_row_seek(press, 221 * GANTRY_MINUTE), ==, 1);
    g_assert_cmpint(chart->marks, ==, 2 * GANTRY_MARK_INSTANT - 1);
}

static void test_keeps_what_is_gone(void)
{
    g_autoptr(GantryProject) project = workshop_project_outdated();
    g_autoptr(GantryChart) chart = workshop_chart(project);
    const GantryChartRow *press = &chart->rows[chart->n_rows - 1];
    g_assert_cmpstr(press->name, ==, "press");
    g_assert_cmpstr(chart->rows[press->heading].name, ==, "Removed machines");
    g_assert_cmpint(press->n_bars, ==, 2);

    const GantryChartOrder *order = &chart->orders[press->bars[0].order];
    g_assert_cmpstr(order->name, ==, "WO-101");
    g_assert_cmpint(order->job, ==, GANTRY_NONE);
}

static void assert_shortened(const char *names, const char *expected)
{
    g_auto(GStrv) given = g_strsplit(names, ",", -1);
    g_auto(GStrv) wanted = g_strsplit(expected, ",", -1);
    g_autoptr(GantryProject) project = workshop_project();
    for (guint i = 0; given[i] != NULL; i++) {
        GantryJob *job = gantry_project_edit(project, GANTRY_KIND_JOB, i);
        job->item.name = gantry_project_intern(project, given[i]);
    }
    g_autoptr(GantryChart) chart = workshop_chart(project);
    for (guint i = 0; wanted[i] != NULL; i++)
        g_assert_cmpstr(chart->orders[i].short_name, ==, wanted[i]);
}

static void test_short_names(void)
{
    assert_shortened("WO-27101,WO-27102,WO-27172", "27101,27102,27172");
    assert_shortened("WO-1,WO-10,WO-100", "1,10,100");
    assert_shortened("WO-2027-01,WO-2027-02,WO-2027-13", "01,02,13");
    assert_shortened("4500012301,4500012302,4500012377", "12301,12302,12377");
    assert_shortened("WO-11,Rush,WO-12", "11,Rush,12");
    assert_shortened("WO-11,12,WO-12", "WO-11,12,WO-12");
    assert_shortened("Bracket,Brace,Brake", "Bracket,Brace,Brake");
    assert_shortened("งาน1,งาน2,งาน", "1,2,งาน");
}

static void test_tags(void)
{
    g_autoptr(GantryProject) project = workshop_project_large(1, 20);
    g_autoptr(GantryChart) chart = workshop_chart(project);
    g_assert_cmpstr(chart->orders[17].short_name, ==, "1017");
    g_assert_cmpstr(chart->orders[17].tag, ==, "017");
}

static void test_themes_are_legible(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    GantryFamily *steel = gantry_project_edit(project, GANTRY_KIND_FAMILY, 0);
    steel->color = gantry_project_intern(project, "#000000");
    g_autoptr(GantryChart) chart = workshop_chart(project);

    for (GantryThemeId id = 0; id < GANTRY_THEME_COUNT; id++) {
        const GantryTheme *theme = gantry_theme_get(id);
        g_assert_cmpfloat(gantry_color_contrast(theme->dim_text, theme->background), >=, 4.5);
        g_assert_cmpfloat(gantry_color_contrast(theme->late, theme->closed), >=, 3);
        for (int swatch = 0; swatch < chart->n_swatches; swatch++) {
            const GantryColor fill = gantry_theme_fill(theme, chart, swatch);
            g_assert_cmpfloat(gantry_color_contrast(gantry_color_ink_on(fill), fill), >=, 4.5);
            if (id == GANTRY_THEME_PAPER)
                g_assert_cmphex(gantry_color_ink_on(fill), ==, 0x000000);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/chart/rows-and-marks", test_rows_and_marks);
    g_test_add_func("/chart/keeps-what-is-gone", test_keeps_what_is_gone);
    g_test_add_func("/chart/short-names", test_short_names);
    g_test_add_func("/chart/tags", test_tags);
    g_test_add_func("/chart/themes-are-legible", test_themes_are_legible);
    return g_test_run();
}
