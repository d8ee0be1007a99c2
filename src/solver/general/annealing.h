/* The cooling and the book-keeping that the general engines share. */
#pragma once

#include "solver/general/guide.h"

/* Temperatures, as shares of the guide's unit. */
typedef struct {
    double hot;
    double cold;
} GantryCooling;

typedef struct {
    GantryWorker *worker;
    GantryGuide *guide;
    GantryCooling cooling;
    double temperature;
    double cooled_at; /* the clock that `temperature` belongs to */
    gint64 credit;    /* work that may go into offering plans */
} GantryAnnealing;

void gantry_annealing_init(GantryAnnealing *annealing, GantryWorker *worker, GantryGuideMode mode,
                           GantryCooling cooling);
void gantry_annealing_clear(GantryAnnealing *annealing);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GantryAnnealing, gantry_annealing_clear)

/* Counts a move's work and cools; false when the slice is spent. */
bool gantry_annealing_step(GantryAnnealing *annealing, gint64 work);

/* The highest cost that the next move may lead to. */
static inline double gantry_annealing_limit(GantryAnnealing *annealing, const GantryTotals *totals)
{
    return gantry_guide_total(annealing->guide, totals) +
           gantry_random_tolerance(&annealing->worker->random, annealing->temperature);
}

/* Whether to offer the plan with these totals now. In a stream of records most are passed over,
 * since an offer costs far more than a move. */
bool gantry_annealing_wants(const GantryAnnealing *annealing, const GantryTotals *totals);

/* Offers a plan and aims the guide anew, so the caller must price its jobs again. */
void gantry_annealing_offer(GantryAnnealing *annealing, const GantryPlan *plan);
