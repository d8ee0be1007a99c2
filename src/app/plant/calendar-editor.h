/* The project's calendars: weekly hours, holidays and overtime. */
#pragma once

#include "app/form/browser.h"

GantryBrowser *gantry_calendar_editor_new(GantrySession *session);
