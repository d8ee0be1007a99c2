#include "solver/general/annealing.h"

/* In work for each operation: what must be spent on moves between offers, and what can be saved. */
#define OFFER_PRICE 200L
#define MOST_CREDIT (10 * OFFER_PRICE)

void gantry_annealing_init(GantryAnnealing *annealing, GantryWorker *worker, GantryGuideMode mode,
                           GantryCooling cooling)
{
    *annealing =
        (GantryAnnealing){worker, gantry_guide_new(worker, mode), cooling, .cooled_at = -1};
}

void gantry_annealing_clear(GantryAnnealing *annealing)
{
    g_clear_pointer(&annealing->guide, gantry_guide_free);
}

bool gantry_annealing_step(GantryAnnealing *annealing, gint64 work)
{
    GantryWorker *worker = annealing->worker;
    annealing->credit = MIN(annealing->credit + work, MOST_CREDIT * worker->shop->n_operations);
    if (!gantry_worker_spend(worker, work))
        return false;
    if (worker->clock != annealing->cooled_at) {
        const GantryCooling *cooling = &annealing->cooling;
        annealing->cooled_at = worker->clock;
        annealing->temperature = annealing->guide->unit * cooling->hot *
                                 pow(cooling->cold / cooling->hot, gantry_worker_progress(worker));
    }
    return true;
}

bool gantry_annealing_wants(const GantryAnnealing *annealing, const GantryTotals *totals)
{
    return annealing->credit >= 0 && gantry_guide_is_record(annealing->guide, totals);
}

void gantry_annealing_offer(GantryAnnealing *annealing, const GantryPlan *plan)
{
    annealing->credit -= OFFER_PRICE * annealing->worker->shop->n_operations;
    if (gantry_worker_offer(annealing->worker, plan) &&
        annealing->guide->mode == GANTRY_GUIDE_IMPROVE)
        gantry_guide_aim(annealing->guide, annealing->worker);
}
