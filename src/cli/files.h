/* The file that a command reads, the items in it that options name, and the file that it writes. */
#pragma once

#include "cli/call.h"
#include "shop/shop.h"

/* The call's first file: a project or a benchmark file. */
GantryProject *gantry_call_load(const GantryCall *call, GError **error);

/* The item that `option` names. If there is none, the error lists those that there are. */
gconstpointer gantry_call_find(const GantryProject *project, GantryKind kind, const char *option,
                               const char *id, GError **error);

/* The schedule of --schedule, or else the last. */
const GantrySchedule *gantry_call_choose_schedule(const GantryCall *call,
                                                  const GantryProject *project, GError **error);

/* The shop of --scenario, or else of the scenario of `schedule` (which may be NULL), or else of
 * today's plant. It has no problems. */
GantryShop *gantry_call_make_shop(const GantryCall *call, const GantryProject *project,
                                  const GantrySchedule *schedule, GError **error);

/* Before any long work: fails if -o names an input, or a file that cannot be written. */
bool gantry_call_check_output(const GantryCall *call, GError **error);
