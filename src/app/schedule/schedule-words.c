#include "app/schedule/schedule-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define WIDEST_GAP_TOLD 10 /* percent */
#define ROUNDING_SLACK 1e-9

GantryPhrase gantry_schedule_title(const GantrySchedule *schedule)
{
    if (schedule->item.name != NULL)
        return gantry_phrase("%s", schedule->item.name);
    if (schedule->item.id == NULL)
        return gantry_phrase("%s", _("Best so far"));
    if (schedule->edited)
        return gantry_phrase(_("Edited schedule %s"), schedule->item.id);
    return gantry_phrase(_("Schedule %s"), schedule->item.id);
}

GantryPhrase gantry_schedule_quality(const GantryFigures *figures)
{
    if (figures->measured && figures->optimal)
        return gantry_phrase("%s", _("Best possible"));
    if (!figures->measured || isnan(figures->lower_bound) || figures->lower_bound <= 0)
        return (GantryPhrase){0};

    const double gap = figures->measures.of[figures->objective] / figures->lower_bound - 1;
    const double percent = fmax(ceil(gap * 100 - ROUNDING_SLACK), 1);
    if (percent > WIDEST_GAP_TOLD)
        return (GantryPhrase){0};
    return gantry_phrase(_("At most %s from the best possible"),
                         gantry_display_percent(percent / 100).text);
}
