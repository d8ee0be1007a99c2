/* A chart as the contents of a file. */
#pragma once

#include "chart/chart.h"

typedef enum {
    GANTRY_EXPORT_PDF, /* the pages of pages.h */
    GANTRY_EXPORT_SVG, /* one picture of the whole */
    GANTRY_EXPORT_PNG, /* likewise */
} GantryExportFormat;

typedef enum {
    GANTRY_PAPER_A4,
    GANTRY_PAPER_A3,
    GANTRY_PAPER_LETTER,
    GANTRY_PAPER_TABLOID,
} GantryPaper;

/* By the ending of a file's name, in any case. */
bool gantry_export_format_from_path(const char *path, GantryExportFormat *format);

/* "a4", "a3", "letter" or "tabloid", in any case. */
bool gantry_paper_from_name(const char *name, GantryPaper *paper);

/* Only a PDF has a paper, which it uses in landscape. */
GBytes *gantry_chart_export(const GantryChart *chart, GantryExportFormat format, GantryPaper paper,
                            GError **error);
