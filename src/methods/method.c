#include "methods/method.h"

#include "solver/auto.h"
#include "solver/dispatch.h"

#include <glib/gi18n-lib.h>

static void run_auto(const GantryMethod *method, const double *parameters, GantryRun *run)
{
    gantry_auto_run(run);
}

enum {
    ATCS_LOOK_AHEAD,
    ATCS_SETUP_SCALE,
};

static const GantryParameter atcs_parameters[] = {
    [ATCS_LOOK_AHEAD] = {"k1", GANTRY_ATCS_LOOK_AHEAD, 0.01, 1000,
                         N_("How far ahead due dates matter, in mean step durations")},
    [ATCS_SETUP_SCALE] = {"k2", GANTRY_ATCS_SETUP_SCALE, 0.01, 1000,
                          N_("How much changeover is tolerated, in mean changeovers")},
};

static void run_rule(const GantryMethod *method, const double *parameters, GantryRun *run)
{
    GantryDispatch how = gantry_dispatch_default((GantryRule)method->variant);
    if (how.rule == GANTRY_RULE_ATCS) {
        how.look_ahead = parameters[ATCS_LOOK_AHEAD];
        how.setup_scale = parameters[ATCS_SETUP_SCALE];
    }
    gantry_auto_run_rule(run, &how);
}

#define RULE(rule) .stops_by_itself = true, .variant = (rule), .run = run_rule

static const GantryMethod methods[] = {
    {"auto", N_("Automatic"), "Gantry", .run = run_auto},
    {"fifo", N_("First come, first served"), N_("Dispatching rule"), RULE(GANTRY_RULE_FIFO)},
    {"spt", N_("Shortest step first"), N_("Dispatching rule"), RULE(GANTRY_RULE_SPT)},
    {"lpt", N_("Longest step first"), N_("Dispatching rule"), RULE(GANTRY_RULE_LPT)},
    {"edd", N_("Earliest due date first"), N_("Dispatching rule"), RULE(GANTRY_RULE_EDD)},
    {"wspt", N_("Short and important first"), N_("Dispatching rule"), RULE(GANTRY_RULE_WSPT)},
    {"atcs", N_("Urgent first, with few changeovers"), "Lee, Bhaskaran and Pinedo 1997",
     atcs_parameters, G_N_ELEMENTS(atcs_parameters), RULE(GANTRY_RULE_ATCS)},
};

const GantryMethod *gantry_methods(guint *count)
{
    *count = G_N_ELEMENTS(methods);
    return methods;
}

const GantryMethod *gantry_method_find(const char *id)
{
    for (guint i = 0; i < G_N_ELEMENTS(methods); i++) {
        if (g_strcmp0(methods[i].id, id) == 0)
            return &methods[i];
    }
    return NULL;
}

bool gantry_method_accepts(const GantryMethod *method, const GantryShop *shop, const char **reason)
{
    const char *refusal = NULL;
    if (shop->problems->len > 0)
        refusal = g_array_index(shop->problems, GantryProblem, 0).message;
    else if (method->refusal != NULL)
        refusal = method->refusal(shop);
    if (reason != NULL)
        *reason = refusal;
    return refusal == NULL;
}
