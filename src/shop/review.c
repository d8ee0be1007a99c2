#include "shop/review.h"

#include "model/error.h"
#include "shop/checker.h"

#include <glib/gi18n-lib.h>

static void append_place(GString *text, const char *path, int line)
{
    if (line > 0)
        g_string_append_printf(text, "%s:%d: ", path, line);
    else
        g_string_append_printf(text, "%s: ", path);
}

bool gantry_review_shop(const GantryShop *shop, const char *path, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < shop->problems->len; i++) {
        const GantryProblem *problem = &g_array_index(shop->problems, GantryProblem, i);
        if (i > 0)
            g_string_append_c(text, '\n');
        append_place(text, path, problem->line);
        if (shop->scenario != NULL)
            g_string_append_printf(text, _("Scenario “%s”: %s"), shop->scenario, problem->message);
        else
            g_string_append(text, problem->message);
    }
    return text->len == 0 || gantry_fail(error, GANTRY_ERROR_INPUT, "%s", text->str);
}

static bool review_scenario(const GantryProject *project, const char *scenario, const char *path,
                            GError **error)
{
    g_autoptr(GantryShop) shop = gantry_shop_new(project, scenario, error);
    return shop != NULL && gantry_review_shop(shop, path, error);
}

bool gantry_review_project(const GantryProject *project, const char *path, GError **error)
{
    bool complete = review_scenario(project, NULL, path, error);
    for (guint i = 0; complete && i < gantry_project_count(project, GANTRY_KIND_SCENARIO); i++) {
        const GantryItem *scenario = gantry_project_get(project, GANTRY_KIND_SCENARIO, i);
        complete = review_scenario(project, scenario->id, path, error);
    }
    return complete;
}

GantryShop *gantry_review_find_shop(const GantryProject *project, const GantrySchedule *schedule)
{
    GantryShop *shop = gantry_shop_new(project, schedule->scenario, NULL);
    return shop != NULL ? shop : gantry_shop_new(project, NULL, NULL);
}

GantryVerdict gantry_review_schedule(const GantryShop *shop, const GantrySchedule *schedule,
                                     const char *path, GantryMeasures *measures, GError **error)
{
    if (gantry_shop_outdates(shop, schedule))
        return GANTRY_VERDICT_OUT_OF_DATE;

    g_autoptr(GError) broken = NULL;
    if (gantry_check_schedule(shop, schedule, measures, &broken))
        return GANTRY_VERDICT_VALID;

    g_autoptr(GString) text = g_string_new(NULL);
    append_place(text, path, schedule->item.line);
    g_string_append_printf(text, _("Schedule “%s”: %s"), schedule->item.id, broken->message);
    gantry_fail(error, GANTRY_ERROR_BROKEN_RULE, "%s", text->str);
    return GANTRY_VERDICT_BROKEN;
}
