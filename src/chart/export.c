#include "chart/export.h"

#include "chart/pages.h"
#include "chart/sheet.h"
#include "model/error.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* In points: 10 mm, which any printer can keep. */
#define PAGE_MARGIN 28.0

/* In pixels. A picture widens until most bars carry their labels, or it is as wide as it may be. */
#define PICTURE_FONT_SIZE 12.0
#define PICTURE_MARGIN 20.0
#define PICTURE_LANE_HEIGHT 40.0
#define NARROWEST_PICTURE 1400.0
#define WIDEST_PICTURE 4800.0

/* A PNG that is larger is scaled down, to stay within cairo's limits and the memory. */
#define LONGEST_PNG_SIDE 30000.0
#define MOST_PNG_PIXELS 40e6

static const char *const endings[] = {
    [GANTRY_EXPORT_PDF] = ".pdf",
    [GANTRY_EXPORT_SVG] = ".svg",
    [GANTRY_EXPORT_PNG] = ".png",
};

static const struct {
    const char *name;
    double width;
    double height;
} papers[] = {
    [GANTRY_PAPER_A4] = {"a4", 841.89, 595.28},
    [GANTRY_PAPER_A3] = {"a3", 1190.55, 841.89},
    [GANTRY_PAPER_LETTER] = {"letter", 792, 612},
    [GANTRY_PAPER_TABLOID] = {"tabloid", 1224, 792},
};

typedef struct {
    const GantryChart *chart;
    GantryPainter *painter;
    GantryView view;
    double width;
    double height;
} Picture;

bool gantry_export_format_from_path(const char *path, GantryExportFormat *format)
{
    const char *ending = strrchr(path, '.');
    for (guint i = 0; ending != NULL && i < G_N_ELEMENTS(endings); i++) {
        if (g_ascii_strcasecmp(ending, endings[i]) == 0) {
            *format = (GantryExportFormat)i;
            return true;
        }
    }
    return false;
}

bool gantry_paper_from_name(const char *name, GantryPaper *paper)
{
    for (guint i = 0; i < G_N_ELEMENTS(papers); i++) {
        if (g_ascii_strcasecmp(name, papers[i].name) == 0) {
            *paper = (GantryPaper)i;
            return true;
        }
    }
    return false;
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

/* Frees both, and returns the first thing that went wrong. */
static cairo_status_t finish(cairo_t *cr, cairo_surface_t *surface)
{
    const cairo_status_t drawn = cairo_status(cr);
    cairo_destroy(cr);
    cairo_surface_finish(surface);
    const cairo_status_t written = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return drawn != CAIRO_STATUS_SUCCESS ? drawn : written;
}

static cairo_status_t write_pdf(const GantryChart *chart, GantryPaper paper, GByteArray *bytes)
{
    const double width = papers[paper].width;
    const double height = papers[paper].height;
    g_autoptr(GantryPages) pages =
        gantry_pages_new(chart, width - 2 * PAGE_MARGIN, height - 2 * PAGE_MARGIN);
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(append_bytes, bytes, width, height);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, gantry_sheet_title(chart));
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Gantry");

    cairo_t *cr = cairo_create(surface);
    cairo_translate(cr, PAGE_MARGIN, PAGE_MARGIN);
    for (int page = 0; page < gantry_pages_count(pages); page++) {
        gantry_pages_paint(pages, cr, page);
        cairo_show_page(cr);
    }
    return finish(cr, surface);
}

static Picture arrange_picture(const GantryChart *chart, GantryPainter *painter)
{
    GantryView view = {0};
    gantry_painter_arrange(painter, chart, NARROWEST_PICTURE, 0, &view);
    view.lane_height = PICTURE_LANE_HEIGHT;
    const double legible = view.names_width + gantry_sheet_legible_scale(painter, chart, &view) *
                                                  (double)(chart->end - chart->begin);

    gantry_painter_arrange(painter, chart, ceil(CLAMP(legible, NARROWEST_PICTURE, WIDEST_PICTURE)),
                           0, &view);
    view.lane_height = PICTURE_LANE_HEIGHT;
    view.height = view.axis_height + gantry_view_rows_height(&view, chart) + view.legend_height;
    gantry_view_fit(&view, chart);
    return (Picture){
        .chart = chart,
        .painter = painter,
        .view = view,
        .width = view.width + 2 * PICTURE_MARGIN,
        .height = gantry_sheet_header_height(painter) + view.height + 1.5 * PICTURE_MARGIN,
    };
}

static cairo_t *paint_picture(const Picture *picture, cairo_surface_t *surface, double zoom)
{
    cairo_t *cr = cairo_create(surface);
    gantry_color_use(cr, gantry_theme_get(GANTRY_THEME_LIGHT)->background);
    cairo_paint(cr);
    cairo_scale(cr, zoom, zoom);
    cairo_translate(cr, PICTURE_MARGIN, PICTURE_MARGIN);
    gantry_sheet_paint(picture->painter, cr, picture->chart, &picture->view, NULL);
    return cr;
}

static cairo_status_t write_svg(const Picture *picture, GByteArray *bytes)
{
    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(append_bytes, bytes, picture->width, picture->height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    return finish(paint_picture(picture, surface, 1), surface);
}

static cairo_status_t write_png(const Picture *picture, GByteArray *bytes)
{
    const double zoom = fmin(fmin(1, LONGEST_PNG_SIDE / picture->height),
                             sqrt(MOST_PNG_PIXELS / (picture->width * picture->height)));
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)ceil(picture->width * zoom), (int)ceil(picture->height * zoom));
    cairo_t *cr = paint_picture(picture, surface, zoom);
    const cairo_status_t written = cairo_surface_write_to_png_stream(surface, append_bytes, bytes);
    const cairo_status_t drawn = finish(cr, surface);
    return drawn != CAIRO_STATUS_SUCCESS ? drawn : written;
}

static cairo_status_t write_picture(const GantryChart *chart, GantryExportFormat format,
                                    GByteArray *bytes)
{
    g_autoptr(GantryPainter) painter =
        gantry_painter_new(GANTRY_THEME_LIGHT, NULL, PICTURE_FONT_SIZE);
    const Picture picture = arrange_picture(chart, painter);
    return format == GANTRY_EXPORT_SVG ? write_svg(&picture, bytes) : write_png(&picture, bytes);
}

GBytes *gantry_chart_export(const GantryChart *chart, GantryExportFormat format, GantryPaper paper,
                            GError **error)
{
    g_return_val_if_fail(chart != NULL && paper < G_N_ELEMENTS(papers), NULL);

    g_autoptr(GByteArray) bytes = g_byte_array_new();
    const cairo_status_t status = format == GANTRY_EXPORT_PDF ? write_pdf(chart, paper, bytes)
                                                              : write_picture(chart, format, bytes);
    if (status != CAIRO_STATUS_SUCCESS) {
        gantry_fail(error, GANTRY_ERROR_INPUT, _("The chart could not be drawn: %s"),
                    cairo_status_to_string(status));
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}
