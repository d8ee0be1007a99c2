/* What the window shows while no project is open: Open, recent projects and the examples. */
#pragma once

#include <adwaita.h>

#define GANTRY_TYPE_START_PAGE (gantry_start_page_get_type())
G_DECLARE_FINAL_TYPE(GantryStartPage, gantry_start_page, GANTRY, START_PAGE, AdwBin)
