/* Edits of calendars and of the project's start. Each leaves the draft fit to save. */
#pragma once

#include "model/project.h"

typedef enum {
    GANTRY_HOURS_DAY_SHIFT,
    GANTRY_HOURS_TWO_SHIFTS,
    GANTRY_HOURS_THREE_SHIFTS,
    GANTRY_HOURS_ALWAYS,
} GantryHours;

#define GANTRY_HOURS_COUNT 4

/* Translated: "Two shifts". */
const char *gantry_hours_name(GantryHours hours);

/* Replaces the calendar's shifts, and its name if that is another preset's. */
void gantry_edit_set_hours(GantryProject *draft, const char *calendar, GantryHours hours);

/* Each appends a calendar under an id and a name of its own. A project without a start gets the
 * usual one, since a calendar needs dates. */
GantryCalendar *gantry_edit_add_calendar(GantryProject *draft, GantryHours hours);
GantryCalendar *gantry_edit_duplicate_calendar(GantryProject *draft, const char *id);

/* Its machines then work at all hours. */
void gantry_edit_remove_calendar(GantryProject *draft, const char *id);

/* Puts all machines but proposals on the calendar. */
void gantry_edit_use_calendar_everywhere(GantryProject *draft, const char *id);
guint gantry_calendar_count_users(const GantryProject *project, const char *id);

/* Next Monday at six in the morning. */
GantryClock gantry_usual_start(void);

/* Moving the start keeps every date, those of saved schedules included, which are then out of date.
 * What was free or released at time zero still is. Setting a first start, or none (GANTRY_UNSET),
 * keeps every distance from time zero. A failure spoils the draft. */
bool gantry_edit_set_start(GantryProject *draft, GantryClock start, GError **error);
