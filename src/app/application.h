/* The application: its windows, the actions that they share, and the keyboard shortcuts. */
#pragma once

#include <adwaita.h>

/* Where ui/, the style sheet, the icons and examples/ are in the program's resources. */
#define GANTRY_RESOURCES "/io/github/gantry_scheduler/Gantry"

AdwApplication *gantry_application_new(void);
