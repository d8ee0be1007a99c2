/* A small plant with a schedule that was worked out by hand, for tests of figures and charts.
 *
 * Time zero is Monday 1 March 2027, 06:00. The saw is always open; the press works from 06:00 to
 * 14:00 and is down from 07:00 to 07:30 on Monday.
 *
 *     saw     WO-101 0-60, blocked to 100    WO-102 100-400 (pinned)    WO-103 at 400, no time
 *     press   WO-101 100-220                 changeover 370-400, WO-102 400-1500 over the night
 */
#pragma once

#include "chart/chart.h"

#define WORKSHOP_THAI "เครื่องอัด"

GantryProject *workshop_project(void);

/* The same after the press and WO-101 were deleted, which outdates the schedule. */
GantryProject *workshop_project_outdated(void);

/* Machines in stages of three, each with that many hour-long tasks back to back from Monday 06:00.
 * Orders are called WO-1000 and up. */
GantryProject *workshop_project_large(int n_machines, int n_orders);

/* The chart of a project's first schedule. */
GantryChart *workshop_chart(const GantryProject *project);
