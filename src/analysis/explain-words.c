/* An explanation in a planner's words. */
#include "analysis/explain.h"

#include "model/display.h"

#include <glib/gi18n-lib.h>

#define MOST_RIVALS_NAMED 3

static const struct {
    const char *name;
    const char *label;
} causes[GANTRY_CAUSE_COUNT] = {
    [GANTRY_CAUSE_WORK] = {"work", N_("Work")},
    [GANTRY_CAUSE_CHANGEOVER] = {"changeover", N_("Changeover")},
    [GANTRY_CAUSE_QUEUE] = {"waiting", N_("Waiting for a machine")},
    [GANTRY_CAUSE_BLOCKED] = {"blocked", N_("Blocked")},
    [GANTRY_CAUSE_TRANSFER] = {"transfer", N_("Transfer")},
    [GANTRY_CAUSE_CLOSED] = {"closed", N_("Closed time")},
    [GANTRY_CAUSE_HELD] = {"held", N_("Held back")},
    [GANTRY_CAUSE_PAST] = {"done", N_("Steps already done")},
};

const char *gantry_cause_name(GantryCause cause)
{
    return causes[cause].name;
}

const char *gantry_cause_label(GantryCause cause)
{
    return _(causes[cause].label);
}

char *gantry_explanation_verdict(const GantryShop *shop, const GantryExplanation *explanation)
{
    const GantryProject *project = shop->project;
    if (explanation->due == GANTRY_NEVER)
        return g_strdup(_("It has no due date."));
    const GantryTime lateness = explanation->finish - explanation->due;
    const GantryPhrase amount = gantry_display_duration(project, ABS(lateness));
    if (lateness <= 0)
        return g_strdup_printf(_("On time, with %s to spare."), amount.text);
    if (gantry_explanation_is_hopeless(explanation))
        return g_strdup_printf(_("%s late. It could not be on time even in an empty plant, where "
                                 "it would end at %s at the earliest."),
                               amount.text,
                               gantry_display_moment(project, explanation->alone).text);
    return g_strdup_printf(_("%s late."), amount.text);
}

static char *name_rivals(const GantryShop *shop, const GArray *rivals)
{
    GString *names = g_string_new(NULL);
    const guint named = MIN(rivals->len, MOST_RIVALS_NAMED);
    for (guint i = 0; i < named; i++) {
        const int job = g_array_index(rivals, GantryRival, i).job;
        g_string_append(names, i > 0 ? ", " : "");
        g_string_append(names, gantry_item_label(shop->jobs[job].source));
    }
    const guint rest = rivals->len - named;
    if (rest > 0)
        g_string_append_printf(names, ngettext(" and %u more", " and %u more", rest), rest);
    return g_string_free(names, FALSE);
}

typedef struct {
    const GantryStepAccount *step;
    GantryCause cause;
} Wait;

static char *describe_wait(const GantryShop *shop, const Wait *wait)
{
    const GantryPhrase time =
        gantry_display_duration(shop->project, wait->step->parts[wait->cause]);
    const char *machine = gantry_item_label(shop->machines[wait->step->machine].source);
    if (wait->cause == GANTRY_CAUSE_BLOCKED)
        return g_strdup_printf(_("Stayed %s on %s, with no room ahead"), time.text, machine);
    if (wait->cause == GANTRY_CAUSE_CLOSED)
        return g_strdup_printf(_("Lost %s while %s was closed or down"), time.text, machine);
    if (wait->cause == GANTRY_CAUSE_HELD && wait->step->task->pinned)
        return g_strdup_printf(_("Waited %s for its pin on %s"), time.text, machine);
    if (wait->cause == GANTRY_CAUSE_HELD)
        return g_strdup_printf(_("Waited %s for its turn while %s stood idle"), time.text, machine);
    g_autofree char *rivals = name_rivals(shop, wait->step->rivals);
    return g_strdup_printf(_("Waited %s for %s, behind %s"), time.text, machine, rivals);
}

static int compare_waits(gconstpointer a, gconstpointer b)
{
    const Wait *first = a;
    const Wait *second = b;
    const GantryTime difference =
        second->step->parts[second->cause] - first->step->parts[first->cause];
    return (difference > 0) - (difference < 0);
}

GStrv gantry_explanation_waits(const GantryShop *shop, const GantryExplanation *explanation)
{
    static const GantryCause told[] = {GANTRY_CAUSE_QUEUE, GANTRY_CAUSE_BLOCKED,
                                       GANTRY_CAUSE_CLOSED, GANTRY_CAUSE_HELD};
    g_autoptr(GArray) waits = g_array_new(FALSE, FALSE, sizeof(Wait));
    for (guint s = 0; s < explanation->steps->len; s++) {
        for (guint c = 0; c < G_N_ELEMENTS(told); c++) {
            const Wait wait = {&g_array_index(explanation->steps, GantryStepAccount, s), told[c]};
            if (wait.step->parts[wait.cause] > 0)
                g_array_append_val(waits, wait);
        }
    }
    g_array_sort(waits, compare_waits);

    GStrv lines = g_new0(char *, waits->len + 1);
    for (guint i = 0; i < waits->len; i++)
        lines[i] = describe_wait(shop, &g_array_index(waits, Wait, i));
    return lines;
}
