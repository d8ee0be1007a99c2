/* The Jobs page: orders and their routes, the matrix of times, products and families. */
#pragma once

#include "app/window-page.h"

#define GANTRY_TYPE_JOBS_PAGE (gantry_jobs_page_get_type())
G_DECLARE_FINAL_TYPE(GantryJobsPage, gantry_jobs_page, GANTRY, JOBS_PAGE, GantryWindowPage)
