/* The strokes that a chart is made of, shared by its layers and its legend. */
#pragma once

#include "chart/batch.h"
#include "chart/labels.h"
#include "chart/raster.h"

/* In ems: a bar that is narrower never carries a label or a symbol. */
#define GANTRY_NARROWEST_LABELLED 0.8

typedef struct {
    cairo_t *cr;                /* NULL while things are only measured */
    const GantryRaster *raster; /* of `cr`, where a layer has found it once for all; or NULL */
    const GantryTheme *theme;
    GantryLabels *labels;
    GantryBatch *batch; /* where fills that nothing is drawn over wait for gantry_canvas_flush() */
    double em;          /* the size of the plain font */
} GantryCanvas;

/* The colours of one kind of bar. */
typedef struct {
    GantryColor fill;
    GantryColor edge;
    GantryColor thin; /* for a bar without room for an edge */
    GantryColor ink;
    GantryColor pattern; /* for its changeover, its pauses and its blocked time */
    GantryColor thin_pattern;
} GantryBarColors;

GantryBarColors gantry_canvas_bar_colors(const GantryCanvas *canvas, GantryColor fill);

/* These keep to whole hairlines, and cover at least one. */
void gantry_canvas_fill(const GantryCanvas *canvas, GantryRect rect, GantryColor color);
void gantry_canvas_rule_across(const GantryCanvas *canvas, double left, double right, double y,
                               GantryColor color);
void gantry_canvas_rule_down(const GantryCanvas *canvas, double x, double top, double bottom,
                             GantryColor color);

/* The same as a fill, but it waits in the batch. */
void gantry_canvas_fill_later(const GantryCanvas *canvas, GantryRect rect, GantryColor color);
void gantry_canvas_flush(const GantryCanvas *canvas);

/* Saves the state and clips to the rectangle, until cairo_restore(). */
void gantry_canvas_push_clip(const GantryCanvas *canvas, GantryRect rect);

/* From `x` to the right, with `middle` halfway up its capitals. */
void gantry_canvas_text(const GantryCanvas *canvas, const GantryLabel *label, double x,
                        double middle, GantryColor color);

/* Centred in the rectangle, and running upwards. */
void gantry_canvas_text_upright(const GantryCanvas *canvas, const GantryLabel *label,
                                GantryRect rect, GantryColor color);

/* Each kind of time has a shape or a pattern of its own, so that none depends on colour. These
 * and the late line may need a flush. */
void gantry_canvas_work(const GantryCanvas *canvas, GantryRect rect, const GantryBarColors *colors);
void gantry_canvas_pause(const GantryCanvas *canvas, GantryRect rect,
                         const GantryBarColors *colors);
void gantry_canvas_changeover(const GantryCanvas *canvas, GantryRect rect,
                              const GantryBarColors *colors);
void gantry_canvas_blocked(const GantryCanvas *canvas, GantryRect rect,
                           const GantryBarColors *colors);
void gantry_canvas_down(const GantryCanvas *canvas, GantryRect rect);

/* Symbols about an em wide, centred on a point. */
void gantry_canvas_instant(const GantryCanvas *canvas, double x, double y,
                           const GantryBarColors *colors);
void gantry_canvas_late_sign(const GantryCanvas *canvas, double x, double y);
void gantry_canvas_pin(const GantryCanvas *canvas, double x, double y);

/* The line beneath a bar of a late order, which shows however thin the bar is. */
void gantry_canvas_late_line(const GantryCanvas *canvas, GantryRect bar);

/* Orders that wait in a buffer. Like the next two, it needs a flush. */
void gantry_canvas_queue(const GantryCanvas *canvas, GantryRect rect, bool full);

/* A finished step: hollow, with a tick and, if there is room, `name` (which may be NULL). */
void gantry_canvas_done(const GantryCanvas *canvas, GantryRect rect, const char *name);

/* A bracket across a row: it opens at a release and closes at a due date. */
void gantry_canvas_date(const GantryCanvas *canvas, double x, double top, double height, bool due);

/* The triangle of a heading that can be folded, centred on a point. */
void gantry_canvas_fold_sign(const GantryCanvas *canvas, double x, double y, bool folded);
