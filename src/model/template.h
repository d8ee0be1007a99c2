/* The kinds of shop that a new project can start from. */
#pragma once

#include "model/project.h"

typedef enum {
    GANTRY_TEMPLATE_LINE,
    GANTRY_TEMPLATE_PARALLEL_LINE,
    GANTRY_TEMPLATE_JOB_SHOP,
    GANTRY_TEMPLATE_CELL,
    GANTRY_TEMPLATE_EMPTY,
} GantryTemplateKind;

#define GANTRY_TEMPLATE_COUNT 5

typedef struct {
    const char *name;
    int machines;
} GantryStagePlan;

/* Translated. */
const char *gantry_template_title(GantryTemplateKind kind);
const char *gantry_template_summary(GantryTemplateKind kind);

/* The stages (GantryStagePlan) to offer for that kind. */
GArray *gantry_template_stages(GantryTemplateKind kind);

/* A plant with those stages and the kind's rules, ready for orders. It has no name and no start. */
GantryProject *gantry_template_build(GantryTemplateKind kind, const GArray *stages);
