/* The Schedule page: the key figures and the chart of the schedule on show. */
#pragma once

#include "app/window-page.h"

#define GANTRY_TYPE_SCHEDULE_PAGE (gantry_schedule_page_get_type())
G_DECLARE_FINAL_TYPE(GantrySchedulePage, gantry_schedule_page, GANTRY, SCHEDULE_PAGE,
                     GantryWindowPage)
