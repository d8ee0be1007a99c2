/* The example projects that are built into the program. */
#pragma once

#include "model/project.h"

typedef struct {
    const char *stem;    /* of its file in data/examples */
    const char *title;   /* for gettext */
    const char *summary; /* for gettext */
} GantryExample;

const GantryExample *gantry_examples(guint *count);

/* Safe on any thread. */
GantryProject *gantry_example_load(const GantryExample *example, GError **error);
