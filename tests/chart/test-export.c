#include "chart/export.h"
#include "chart/pages.h"
#include "methods/solve.h"
#include "support/sample.h"
#include "support/workshop.h"

#include <gio/gio.h>
#include <libxml/parser.h>
#include <string.h>

#define PAGE_WIDTH 780
#define PAGE_HEIGHT 540

static GBytes *export(const GantryProject *project, GantryExportFormat format, GantryPaper paper)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryChart) chart = workshop_chart(project);
    GBytes *bytes = gantry_chart_export(chart, format, paper, &error);
    g_assert_no_error(error);
    return bytes;
}

/* The text of each page of the project's PDF. */
static GStrv read_back(const GantryProject *project, GantryPaper paper)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) pdf = export(project, GANTRY_EXPORT_PDF, paper);
    g_autoptr(GBytes) output = NULL;
    g_autoptr(GSubprocess) reader =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error,
                         "pdftotext", "-raw", "-", "-", NULL);
    g_assert_no_error(error);
    g_subprocess_communicate(reader, pdf, NULL, &output, NULL, &error);
    g_assert_no_error(error);
    g_assert_true(g_subprocess_get_successful(reader));

    /* Each page ends with a form feed. */
    g_autofree char *text = g_strndup(g_bytes_get_data(output, NULL), g_bytes_get_size(output) - 1);
    return g_strsplit(text, "\f", -1);
}

static void assert_says(const char *page, const char *text)
{
    if (strstr(page, text) == NULL)
        g_error("“%s” is missing from:\n%s", text, page);
}

static void test_page_stands_alone(void)
{
    static const char *const texts[] = {
        "R&D <b>", "Week 9",  "Late orders: 1 of 3", "Ends: Tue 2 Mar 07:00",
        "Cutting", "Saw <i>", WORKSHOP_THAI,         "Mon 1 Mar",
        "WO-102",  "Blocked", "Page 1 of 1",
    };
    g_autoptr(GantryProject) project = workshop_project();
    g_auto(GStrv) pages = read_back(project, GANTRY_PAPER_A4);
    g_assert_cmpuint(g_strv_length(pages), ==, 1);
    for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_says(pages[0], texts[i]);
    g_assert_null(strstr(pages[0], "Out of date"));
}

static void test_out_of_date_says_so(void)
{
    g_autoptr(GantryProject) project = workshop_project_outdated();
    g_auto(GStrv) pages = read_back(project, GANTRY_PAPER_LETTER);
    assert_says(pages[0], "Out of date");
    assert_says(pages[0], "Removed machines");
}

static void test_long_schedule_labels_every_bar(void)
{
    g_autoptr(GantryProject) project = workshop_project_large(4, 200);
    g_auto(GStrv) pages = read_back(project, GANTRY_PAPER_A4);
    const guint count = g_strv_length(pages);
    g_assert_cmpuint(count, >, 1);
    for (guint i = 0; i < count; i++) {
        g_autofree char *number = g_strdup_printf("Page %u of %u", i + 1, count);
        assert_says(pages[i], number);
        assert_says(pages[i], "Works");
        assert_says(pages[i], "M3");
        assert_says(pages[i], "Mar 2027");
    }

    g_autoptr(GString) all = g_string_new(NULL);
    for (guint i = 0; i < count; i++)
        g_string_append(all, pages[i]);
    g_assert_cmpuint(g_string_replace(all, "000 = WO-1000", "", 0), ==, count); /* the legend */
    for (int order = 1000; order < 1200; order++) {
        g_autofree char *label = g_strdup_printf("%d", order);
        g_auto(GStrv) between = g_strsplit(all->str, label, -1);
        g_assert_cmpuint(g_strv_length(between) - 1, ==, 4);
    }
}

static int count_bars_starting_on(const GantryChart *chart, const GantryPage *page)
{
    int count = 0;
    for (int r = page->first_row; r < page->end_row; r++) {
        for (int i = 0; i < chart->rows[r].n_bars; i++) {
            const GantryTime start = chart->rows[r].bars[i].task->start;
            count += start >= page->from && start < page->to;
        }
    }
    return count;
}

static void test_pages_break_at_days_and_stages(void)
{
    g_autoptr(GantryProject) project = workshop_project_large(60, 100);
    g_autoptr(GantryChart) chart = workshop_chart(project);
    g_autoptr(GantryPages) pages = gantry_pages_new(chart, PAGE_WIDTH, PAGE_HEIGHT);
    int bars = 0;
    for (int i = 0; i < gantry_pages_count(pages); i++) {
        const GantryPage *page = gantry_pages_get(pages, i);
        g_assert_cmpint((project->start + page->from) % GANTRY_DAY, ==, 0);
        g_assert_cmpint(chart->rows[page->first_row].kind, ==, GANTRY_ROW_HEADING);
        g_assert_cmpint(count_bars_starting_on(chart, page), >, 0);
        bars += count_bars_starting_on(chart, page);
    }
    g_assert_cmpint(bars, ==, chart->n_bars);
}

static GantryChart *sample_chart(guint32 seed)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 60, 6);
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    GantrySolveOptions options = gantry_solve_options_default(shop);
    options.method = "fifo";
    g_autoptr(GantrySchedule) schedule = gantry_solve(shop, &options, &error);
    g_assert_no_error(error);
    return gantry_chart_new(shop, schedule);
}

static bool is_on_a_page(const GantryPages *pages, int row, const GantryTask *task)
{
    for (int i = 0; i < gantry_pages_count(pages); i++) {
        const GantryPage *page = gantry_pages_get(pages, i);
        if (row >= page->first_row && row < page->end_row && task->start >= page->from &&
            task->start <= page->to)
            return true;
    }
    return false;
}

/* The pages are small, so that these small plants need several. */
static void test_every_step_is_on_a_page(void)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(surface);
    for (guint32 seed = 1; seed <= 40; seed++) {
        g_autoptr(GantryChart) chart = sample_chart(seed);
        g_autoptr(GantryPages) pages = gantry_pages_new(chart, 300, 220);
        for (int r = 0; r < chart->n_rows; r++)
            for (int i = 0; i < chart->rows[r].n_bars; i++)
                g_assert_true(is_on_a_page(pages, r, chart->rows[r].bars[i].task));
        gantry_pages_paint(pages, cr, gantry_pages_count(pages) - 1);
        g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

static void test_empty_project_has_one_page(void)
{
    g_autoptr(GantryProject) project = gantry_project_new();
    gantry_project_add(project, GANTRY_KIND_SCHEDULE, "s1");
    g_auto(GStrv) pages = read_back(project, GANTRY_PAPER_A3);
    g_assert_cmpuint(g_strv_length(pages), ==, 1);
    assert_says(pages[0], "Orders: 0");
}

static void test_pictures(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_autoptr(GBytes) png = export(project, GANTRY_EXPORT_PNG, GANTRY_PAPER_A4);
    g_assert_cmpmem(g_bytes_get_data(png, NULL), 4, "\x89PNG", 4);

    g_autoptr(GBytes) svg = export(project, GANTRY_EXPORT_SVG, GANTRY_PAPER_A4);
    xmlDoc *document = xmlReadMemory(g_bytes_get_data(svg, NULL), (int)g_bytes_get_size(svg), NULL,
                                     NULL, XML_PARSE_NONET);
    g_assert_nonnull(document);
    g_assert_cmpstr((const char *)xmlDocGetRootElement(document)->name, ==, "svg");
    xmlFreeDoc(document);
}

static void test_names_of_formats_and_papers(void)
{
    GantryExportFormat format = GANTRY_EXPORT_PDF;
    GantryPaper paper = GANTRY_PAPER_A4;
    g_assert_true(gantry_export_format_from_path("week.9.PNG", &format));
    g_assert_cmpint(format, ==, GANTRY_EXPORT_PNG);
    g_assert_false(gantry_export_format_from_path("pdf", &format));
    g_assert_true(gantry_paper_from_name("Tabloid", &paper));
    g_assert_cmpint(paper, ==, GANTRY_PAPER_TABLOID);
    g_assert_false(gantry_paper_from_name("a5", &paper));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export/page-stands-alone", test_page_stands_alone);
    g_test_add_func("/export/out-of-date", test_out_of_date_says_so);
    g_test_add_func("/export/long-schedule", test_long_schedule_labels_every_bar);
    g_test_add_func("/export/page-breaks", test_pages_break_at_days_and_stages);
    g_test_add_func("/export/every-step", test_every_step_is_on_a_page);
    g_test_add_func("/export/empty-project", test_empty_project_has_one_page);
    g_test_add_func("/export/pictures", test_pictures);
    g_test_add_func("/export/names", test_names_of_formats_and_papers);
    return g_test_run();
}
