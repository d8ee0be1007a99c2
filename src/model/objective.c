#include "model/objective.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *name;
    const char *goal;
    const char *term;
} objectives[GANTRY_OBJECTIVE_COUNT] = {
    {"makespan", N_("Finish everything soonest"), N_("Makespan")},
    {"flow-time", N_("Shortest lead times"), N_("Weighted flow time")},
    {"weighted-tardiness", N_("Deliver on time"), N_("Weighted tardiness")},
    {"late-jobs", N_("Fewest late orders"), N_("Weighted number of late jobs")},
    {"max-lateness", N_("No order very late"), N_("Maximum lateness")},
    {"changeover-time", N_("Fewest changeovers"), N_("Total changeover time")},
};

const char *gantry_objective_name(GantryObjective objective)
{
    return objectives[objective].name;
}

bool gantry_objective_from_name(const char *name, GantryObjective *objective)
{
    for (int i = 0; i < GANTRY_OBJECTIVE_COUNT; i++) {
        if (g_str_equal(name, objectives[i].name)) {
            *objective = (GantryObjective)i;
            return true;
        }
    }
    return false;
}

const char *gantry_objective_goal(GantryObjective objective)
{
    return _(objectives[objective].goal);
}

const char *gantry_objective_term(GantryObjective objective)
{
    return _(objectives[objective].term);
}
