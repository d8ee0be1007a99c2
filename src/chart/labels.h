/* Single lines of plain text, shaped once and then reused. */
#pragma once

#include <pango/pangocairo.h>
#include <stdbool.h>

typedef enum {
    GANTRY_FONT_PLAIN,
    GANTRY_FONT_BOLD,
    GANTRY_FONT_TITLE,
} GantryFont;

#define GANTRY_FONT_COUNT 3

/* A label as an A8 image. */
typedef struct {
    cairo_surface_t *mask;
    int scale; /* pixels to a unit */
    int left;  /* from the beginning of the baseline to the image's corner, in units */
    int top;
} GantryStamp;

typedef struct {
    PangoLayout *layout;
    double width;
    double size;         /* of its font */
    GantryStamp *stamps; /* private */
} GantryLabel;

typedef struct GantryLabels GantryLabels;

/* `size` is that of the plain font, in the units of the surface. */
GantryLabels *gantry_labels_new(const char *family, double size);
void gantry_labels_free(GantryLabels *labels);

/* A label lasts until gantry_labels_trim(). */
const GantryLabel *gantry_labels_get(GantryLabels *labels, GantryFont font, const char *text);

/* The same, cut short with an ellipsis if it is wider than `room`. */
const GantryLabel *gantry_labels_fit(GantryLabels *labels, GantryFont font, const char *text,
                                     double room);

/* The label lying, or upright and running upwards. Drawn when first asked for; NULL if too long. */
const GantryStamp *gantry_label_stamp(const GantryLabel *label, int scale, bool upright);

/* Draws a sign round the origin and within 0.75 em of it, in ems and in the current colour. */
typedef void (*GantryShapeFunc)(cairo_t *cr);

/* The sign in the size of the plain font; its `left` and `top` count from its origin. */
const GantryStamp *gantry_labels_shape(GantryLabels *labels, GantryShapeFunc draw, int scale);

/* Forgets the labels if there are very many. Call it between frames. */
void gantry_labels_trim(GantryLabels *labels);
