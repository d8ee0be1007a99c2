/* The table of methods. The command line, the window and the reference are all made from it. */
#pragma once

#include "shop/shop.h"

typedef struct GantryRun GantryRun;

typedef struct {
    const char *name;
    double fallback;
    double least;
    double most;
    const char *help; /* for gettext */
} GantryParameter;

typedef struct GantryMethod GantryMethod;

struct GantryMethod {
    const char *id;
    const char *title; /* for gettext */
    const char *source;
    const GantryParameter *parameters;
    guint n_parameters;
    bool stops_by_itself; /* it needs no time limit */
    int variant;          /* tells apart the rows that share their functions */

    /* Why the method does not fit the shop, translated; NULL if it does. May itself be NULL. */
    const char *(*refusal)(const GantryShop *shop);

    /* Offers its plans to `run`. `parameters` has a value for each of the method's. */
    void (*run)(const GantryMethod *method, const double *parameters, GantryRun *run);
};

const GantryMethod *gantry_methods(guint *count);
const GantryMethod *gantry_method_find(const char *id);

/* Whether the method fits the shop. If not, `reason` (which may be NULL) says why. */
bool gantry_method_accepts(const GantryMethod *method, const GantryShop *shop, const char **reason);
