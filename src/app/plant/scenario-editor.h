/* The project's scenarios, each as a list of changes in words. */
#pragma once

#include "app/form/browser.h"

GantryBrowser *gantry_scenario_editor_new(GantrySession *session);
