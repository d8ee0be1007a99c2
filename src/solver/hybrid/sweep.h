/* Each machine's own order of jobs in a line with unlimited buffers, and a pass that improves it.
 *
 * The makespan is the longest path through the operations, and most changes leave it as it is. A
 * sweep judges them by the soft makespan instead: `softness` times the logarithm of the sum, over
 * all paths, of exp(length / softness). That rewards slack on every path that is nearly critical,
 * and nears the makespan as the softness falls. */
#pragma once

#include "solver/hybrid/line.h"
#include "solver/random.h"

typedef struct GantrySweep GantrySweep;

/* Takes the orders of a complete plan. The line must not be a mirror. */
GantrySweep *gantry_sweep_new(const GantryHybrid *line, const GantryPlan *plan);
void gantry_sweep_free(GantrySweep *sweep);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantrySweep, gantry_sweep_free)

/* In grains. */
int gantry_sweep_makespan(const GantrySweep *sweep);
void gantry_sweep_write_plan(const GantrySweep *sweep, GantryPlan *plan);

/* Goes once through all operations and tries small changes around each, as annealing at
 * `temperature` does. A softness too small for the range of a double is raised. Returns the soft
 * makespan that it arrives at. All are in grains. */
double gantry_sweep_run(GantrySweep *sweep, double softness, double temperature,
                        GantryRandom *random);
