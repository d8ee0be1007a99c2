#include "app/schedule/now.h"

static GantryClock wall_clock(void)
{
    g_autoptr(GDateTime) wall = g_date_time_new_now_local();
    g_autoptr(GDateTime) epoch = g_date_time_new_utc(1, 1, 1, 0, 0, 0);
    const GTimeSpan span = g_date_time_difference(wall, epoch) + g_date_time_get_utc_offset(wall);
    return span / G_TIME_SPAN_MINUTE * GANTRY_MINUTE;
}

GantryTime gantry_find_now(const GantryProject *project, const GantrySchedule *schedule,
                           GantryTime end)
{
    if (project->start == GANTRY_UNSET)
        return schedule->now;
    const GantryTime now = wall_clock() - project->start;
    return now >= 0 && now <= end ? now : schedule->now;
}
