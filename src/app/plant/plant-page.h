/* The Plant page: the layout with its inspector, the calendars and the scenarios. */
#pragma once

#include "app/window-page.h"

#define GANTRY_TYPE_PLANT_PAGE (gantry_plant_page_get_type())
G_DECLARE_FINAL_TYPE(GantryPlantPage, gantry_plant_page, GANTRY, PLANT_PAGE, GantryWindowPage)
