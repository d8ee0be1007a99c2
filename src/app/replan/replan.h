/* The window's "plan." actions: re-planning after the events of a week, and the care of saved
 * schedules. */
#pragma once

#include "app/window.h"

void gantry_replan_install(GantryWindow *window);
