/* Small seeded plants that mix every rule of the format, for property tests. */
#pragma once

#include "model/project.h"

typedef enum {
    SAMPLE_CALENDARS = 1 << 0, /* with down time and machines that are not free at once */
    SAMPLE_CHANGEOVERS = 1 << 1,
    SAMPLE_BUFFERS = 1 << 2,
    SAMPLE_ROUTES = 1 << 3,      /* alternative routes */
    SAMPLE_ORDER_RULES = 1 << 4, /* the same order everywhere; families together */
    SAMPLE_TRANSFERS = 1 << 5,
    SAMPLE_RELEASES = 1 << 6,
    SAMPLE_SCENARIOS = 1 << 7, /* one scenario, "change", with a planned machine and job */
    SAMPLE_PROGRESS = 1 << 8,
    SAMPLE_EVERYTHING = (1 << 9) - 1,
} SampleFeatures;

/* A plant that can be scheduled, with at most that many jobs and steps in a route. Each of the
 * allowed features is in about half of the plants. */
GantryProject *sample_project(guint32 seed, SampleFeatures allowed, int max_jobs, int max_steps);
