/* What buttons and keys do to stages, machines, calendars and scenarios. Each is one undo step,
 * and reveals what it has made. */
#pragma once

#include "app/session.h"

/* With one machine. A `position` of -1 is the end. */
void gantry_command_add_stage(GantrySession *session, int position);
void gantry_command_add_machine(GantrySession *session, const char *stage);

/* The first calendar is at once that of all machines. */
void gantry_command_add_calendar(GantrySession *session);
void gantry_command_add_scenario(GantrySession *session);

void gantry_command_duplicate(GantrySession *session, GantryKind kind, const char *id);

/* A toast says what went with the item, and offers to undo. */
void gantry_command_remove(GantrySession *session, GantryKind kind, const char *id);
