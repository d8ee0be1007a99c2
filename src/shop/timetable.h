/* The one timetable builder: the earliest times that a plan allows, under every rule of time.
 * The rules of order (the same order everywhere, families together) are the plan's to keep. */
#pragma once

#include "shop/plan.h"

typedef struct {
    GantryTime setup_start;
    GantryTime start;
    GantryTime end;
    GantryTime leave;
    GantryTime entry; /* when the job goes from the buffer into the machine */
    GantryTime changeover;
    int position; /* in the plan's order, or GANTRY_NONE */
    int machine_before;
    int machine_after;
    int place_before;
    int place_after;
} GantrySlot;

typedef struct {
    const GantryShop *shop;
    GantrySlot *slots; /* by operation */
    GantryMeasures measures;
} GantryTimetable;

/* Room for the times of any plan of the shop, which must outlive it. */
GantryTimetable *gantry_timetable_new(const GantryShop *shop);
void gantry_timetable_free(GantryTimetable *timetable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryTimetable, gantry_timetable_free)

/* Fails with GANTRY_ERROR_NO_SCHEDULE, naming the step, if jobs block each other for ever, if a pin
 * cannot be kept or if a machine's working time runs out. In the last two cases the slots still
 * hold the earliest starts and ends. */
bool gantry_timetable_build(GantryTimetable *timetable, const GantryPlan *plan, GError **error);

/* The tasks of the plan that was built last, with the shop's fingerprint and no figures yet. */
GantrySchedule *gantry_timetable_to_schedule(const GantryTimetable *timetable,
                                             const GantryPlan *plan);

/* Whether `a` is the better result: by the objective and then as a planner would choose, by less
 * changeover time, an earlier finish and less waiting. */
bool gantry_measures_better(const GantryMeasures *a, const GantryMeasures *b,
                            GantryObjective objective);

/* The earliest start and end of work on a machine that is free from `free` on, for a job that
 * arrives at `arrival`. Faster evaluators build on this, so that the rule has one home. */
static inline void gantry_machine_fit(const GantryShopMachine *machine, GantryTime free,
                                      GantryTime arrival, GantryTime changeover,
                                      GantryTime duration, GantryTime *start, GantryTime *end)
{
    if (changeover > 0) {
        if (machine->setups->needs_job)
            free = MAX(free, arrival);
        free = gantry_timeline_advance(machine->timeline, free, changeover);
    }
    gantry_timeline_fit(machine->timeline, MAX(free, arrival), duration, start, end);
}

/* When a job that starts at `start` goes into the machine. */
static inline GantryTime gantry_machine_entry(const GantryShopMachine *machine, GantryTime start,
                                              GantryTime changeover)
{
    if (changeover == 0 || !machine->setups->needs_job)
        return start;
    return gantry_timeline_retreat(machine->timeline, start, changeover);
}
