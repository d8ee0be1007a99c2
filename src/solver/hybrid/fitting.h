/* Beam search over whole jobs, led by the machine time that they leave idle or blocked: profile
 * fitting (McCormick, Pinedo, Shenker and Wolf 1989) with more than one candidate. It finds jobs
 * that follow each other without a gap, which single moves of a list do not. */
#pragma once

#include "solver/run.h"

/* Offers the plans of ever wider beams until the slice is spent. Each job must have one route. */
void gantry_fit_profiles(GantryWorker *worker);
