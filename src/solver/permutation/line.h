/* A flow shop in its plainest form, as small integers: every job visits the same machines in the
 * same order, all is ready at time zero, and one order of the jobs is the whole decision. */
#pragma once

#include "shop/shop.h"

typedef enum {
    GANTRY_LINE_PLAIN,
    GANTRY_LINE_BLOCKING, /* no buffer anywhere */
    GANTRY_LINE_SETUPS,   /* changeovers that may run before the job arrives; makespan only */
} GantryLineKind;

/* Times are in grains, and those of any order stay below this. */
#define GANTRY_LINE_HORIZON (1 << 30)

typedef struct {
    GantryLineKind kind;
    int n_jobs; /* as a job, it stands for "none": before the first and after the last */
    int n_machines;
    GantryTime grain;
    gint32 *durations; /* by job and machine */
    gint32 *setups;    /* by job before, job after and machine; NULL unless that is the kind */
    double mean_duration;

    /* The value of an order is its makespan, or else the sum of weight × time past due. Flow time
     * is that sum with every job due at zero. */
    bool is_sum;
    double *weights;
    double *dues;
} GantryLine;

/* NULL unless a line models that shop and objective exactly. The jobs keep their numbers. */
GantryLine *gantry_line_new(const GantryShop *shop, GantryObjective objective);
void gantry_line_free(GantryLine *line);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryLine, gantry_line_free)

/* The value of an order of some or all of the jobs. */
double gantry_line_value(const GantryLine *line, const int *order, int length);

/* A value in the objective's own unit. */
double gantry_line_to_objective(const GantryLine *line, double value);

/* From the times at which the machines are free after the job `before`, those after `job`. The
 * last of them is the job's end. `free` and `next` may be the same. */
void gantry_line_advance(const GantryLine *line, int before, int job, const gint32 *free,
                         gint32 *next);

static inline const gint32 *gantry_line_durations(const GantryLine *line, int job)
{
    return &line->durations[(gsize)job * line->n_machines];
}

static inline gsize gantry_line_setup_index(const GantryLine *line, int before, int after)
{
    return ((gsize)before * (line->n_jobs + 1) + after) * line->n_machines;
}

static inline double gantry_line_job_cost(const GantryLine *line, int job, double end)
{
    return line->weights[job] * MAX(end - line->dues[job], 0);
}
