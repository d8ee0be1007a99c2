#include "solver/placer.h"

#include <string.h>

static int compare_pins(gconstpointer a, gconstpointer b, gpointer data)
{
    const GantryTime *pins = data;
    const GantryTime first = pins[*(const int *)a];
    const GantryTime second = pins[*(const int *)b];
    return (first > second) - (first < second);
}

/* Chains each machine's pinned operations by their starts. */
static void chain_pins(GantryPlacer *placer)
{
    const GantryPlan *plan = placer->plan;
    g_autoptr(GArray) pinned = g_array_new(FALSE, FALSE, sizeof(int));
    for (int op = 0; op < placer->shop->n_operations; op++) {
        if (plan->pin[op] != GANTRY_UNSET && placer->mode != GANTRY_PLACER_JOB_BY_JOB)
            g_array_append_val(pinned, op);
    }
    g_array_sort_with_data(pinned, compare_pins, plan->pin);
    for (int m = 0; m < placer->shop->n_machines; m++)
        placer->first_pin[m] = GANTRY_NONE;
    for (guint i = pinned->len; i-- > 0;) {
        const int op = g_array_index(pinned, int, i);
        placer->pin_after[op] = placer->first_pin[gantry_plan_machine(plan, op)];
        placer->first_pin[gantry_plan_machine(plan, op)] = op;
    }
}

GantryPlacer *gantry_placer_new(const GantryPlan *start, GantryPlacerMode mode)
{
    const GantryShop *shop = start->shop;
    GantryPlacer *placer = g_new0(GantryPlacer, 1);
    placer->shop = shop;
    placer->plan = gantry_plan_copy(start);
    placer->mode = mode;
    placer->blocks = shop->has_limited_buffers && mode != GANTRY_PLACER_NO_BUFFERS;
    placer->machines = g_new(GantryPlacerMachine, shop->n_machines);
    placer->jobs = g_new(GantryPlacerJob, shop->n_jobs);
    placer->start = g_new0(GantryTime, shop->n_operations);
    placer->end = g_new0(GantryTime, shop->n_operations);
    placer->rank = g_new0(int, shop->n_operations);
    placer->pin_after = g_new(int, shop->n_operations);
    placer->first_pin = g_new(int, shop->n_machines);
    placer->first_place = g_new0(int, shop->n_stages + 1);
    for (int s = 0; s < shop->n_stages; s++)
        placer->first_place[s + 1] =
            placer->first_place[s] + CLAMP(shop->stages[s].buffer, 0, shop->n_jobs);
    placer->places = g_new(GantryPlacerPlace, placer->first_place[shop->n_stages] + 1);
    chain_pins(placer);
    gantry_placer_reset(placer);
    return placer;
}

void gantry_placer_free(GantryPlacer *placer)
{
    gantry_plan_free(placer->plan);
    g_free(placer->machines);
    g_free(placer->jobs);
    g_free(placer->start);
    g_free(placer->end);
    g_free(placer->rank);
    g_free(placer->pin_after);
    g_free(placer->first_pin);
    g_free(placer->first_place);
    g_free(placer->places);
    g_free(placer);
}

static void reset_job(GantryPlacer *placer, int job)
{
    placer->jobs[job] = (GantryPlacerJob){placer->shop->jobs[job].ready, GANTRY_NONE};
}

void gantry_placer_reset(GantryPlacer *placer)
{
    const GantryShop *shop = placer->shop;
    placer->totals = (GantryPlacerTotals){0};
    placer->plan->length = 0;
    for (int m = 0; m < shop->n_machines; m++)
        placer->machines[m] = (GantryPlacerMachine){shop->machines[m].available, GANTRY_NONE,
                                                    GANTRY_NONE, placer->first_pin[m]};
    for (int j = 0; j < shop->n_jobs; j++)
        reset_job(placer, j);
    for (int place = 0; place < placer->first_place[shop->n_stages]; place++)
        placer->places[place] = (GantryPlacerPlace){-1, GANTRY_NONE};
}

static inline bool is_placed(const GantryPlacer *placer, int op)
{
    return placer->jobs[placer->shop->operations[op].job].placed >= op;
}

/* The place freed last before `arrival`, else the one freed first; GANTRY_NONE if all are taken. */
static int best_place(const GantryPlacer *placer, int stage, GantryTime arrival)
{
    const GantryPlacerPlace *places = &placer->places[placer->first_place[stage]];
    const int count = placer->first_place[stage + 1] - placer->first_place[stage];
    int best = GANTRY_NONE;
    GantryTime best_free = GANTRY_NEVER;
    for (int place = 0; place < count; place++) {
        const GantryTime free = places[place].free;
        if (best_free > arrival ? free < best_free : free <= arrival && free > best_free) {
            best = place;
            best_free = free;
        }
        if (free < 0)
            break;
    }
    return best;
}

static GantryPlacerPlace *place_at(const GantryPlacer *placer, int stage, int place)
{
    return &placer->places[placer->first_place[stage] + place];
}

/* The job of `holder` leaves its machine so as to arrive at `arrival`, through `place`. */
static inline void let_go(GantryPlacer *placer, int holder, GantryTime arrival, int place)
{
    const GantryOperation *operation = &placer->shop->operations[holder];
    GantryPlacerJob *job = &placer->jobs[operation->job];
    GantryPlacerMachine *machine = &placer->machines[gantry_plan_machine(placer->plan, holder)];
    job->ready = MAX(job->ready, arrival);
    machine->free = job->ready - operation->transfer;
    machine->holder = GANTRY_NONE;
    placer->plan->place[operation->next] = place;
}

/* Moves the job of `holder` off its machine and into the next buffer, if that has room. */
static bool move_to_buffer(GantryPlacer *placer, int holder)
{
    const GantryOperation *operation = &placer->shop->operations[holder];
    const GantryShopMachine *target =
        &placer->shop->machines[gantry_plan_machine(placer->plan, operation->next)];
    if (target->buffer == GANTRY_UNLIMITED) {
        let_go(placer, holder, 0, GANTRY_NONE);
        return true;
    }
    const int place = best_place(placer, target->stage, placer->jobs[operation->job].ready);
    if (place == GANTRY_NONE)
        return false;
    GantryPlacerPlace *taken = place_at(placer, target->stage, place);
    let_go(placer, holder, taken->free, place);
    *taken = (GantryPlacerPlace){GANTRY_NEVER, operation->next};
    return true;
}

bool gantry_placer_clear(GantryPlacer *placer, int machine)
{
    const int holder = placer->machines[machine].holder;
    return holder == GANTRY_NONE || move_to_buffer(placer, holder);
}

static bool can_be_pulled(const GantryPlacer *placer, int op)
{
    return op != GANTRY_NONE && !placer->jobs[placer->shop->operations[op].job].busy;
}

/* Of `blocked` and those that fill the buffer ahead of it, the one that is next in the list. */
static int next_to_enter(const GantryPlacer *placer, int blocked)
{
    const int stage = placer->shop->machines[gantry_plan_machine(placer->plan, blocked)].stage;
    int first = can_be_pulled(placer, blocked) ? blocked : GANTRY_NONE;
    for (int place = placer->first_place[stage]; place < placer->first_place[stage + 1]; place++) {
        const int occupant = placer->places[place].occupant;
        if (can_be_pulled(placer, occupant) &&
            (first == GANTRY_NONE || placer->rank[occupant] < placer->rank[first]))
            first = occupant;
    }
    return first;
}

/* Takes a step towards freeing the machine that `holder` is on. */
static void make_way(GantryPlacer *placer, int holder)
{
    if (move_to_buffer(placer, holder))
        return;
    const int op = next_to_enter(placer, placer->shop->operations[holder].next);
    if (op != GANTRY_NONE) {
        gantry_placer_put(placer, op);
        return;
    }
    /* All of them wait for this very machine, so they can only move at one moment. */
    let_go(placer, holder, 0, GANTRY_NONE);
    placer->totals.is_estimate = true;
}

/* A job that is on the machine of its next operation already. */
static void stay_on_machine(GantryPlacer *placer, int holder, const GantryShopMachine *machine)
{
    const int job = placer->shop->operations[holder].job;
    const bool must_wait = machine->buffer != GANTRY_UNLIMITED &&
                           !gantry_machine_needs_job(machine) &&
                           gantry_machine_changeover(machine, job, job) > 0;
    if (must_wait && !move_to_buffer(placer, holder)) {
        let_go(placer, holder, 0, GANTRY_NONE);
        placer->totals.is_estimate = true;
    }
}

/* The job of `op` goes into the machine at `entry`, from a buffer place or from where it was. */
static inline void enter(GantryPlacer *placer, int op, const GantryShopMachine *machine,
                         GantryTime entry)
{
    const int previous = op - 1;
    if (placer->machines[gantry_plan_machine(placer->plan, previous)].holder != previous) {
        if (placer->plan->place[op] != GANTRY_NONE)
            *place_at(placer, machine->stage, placer->plan->place[op]) =
                (GantryPlacerPlace){entry, GANTRY_NONE};
        return;
    }

    const GantryTime ready = placer->jobs[placer->shop->operations[op].job].ready;
    if (machine->buffer == GANTRY_UNLIMITED || entry <= ready) {
        let_go(placer, previous, ready, GANTRY_NONE);
        return;
    }
    const int place = machine->buffer > 0 ? best_place(placer, machine->stage, ready) : GANTRY_NONE;
    if (place == GANTRY_NONE || place_at(placer, machine->stage, place)->free >= entry) {
        let_go(placer, previous, entry, GANTRY_NONE);
        return;
    }
    let_go(placer, previous, place_at(placer, machine->stage, place)->free, place);
    place_at(placer, machine->stage, place)->free = entry;
}

typedef struct {
    GantryTime changeover;
    GantryTime start;
    GantryTime end;
} Fit;

static inline Fit fit(const GantryPlacer *placer, int op, const GantryChoice *choice)
{
    const int job = placer->shop->operations[op].job;
    const GantryShopMachine *machine = &placer->shop->machines[choice->machine];
    const GantryPlacerMachine *state = &placer->machines[choice->machine];
    const bool is_pinned = placer->plan->pin[op] != GANTRY_UNSET;
    Fit result = {gantry_machine_changeover(machine, state->job, job)};
    gantry_machine_fit(machine, is_pinned ? state->free : MAX(state->free, placer->plan->now),
                       placer->jobs[job].ready, result.changeover, choice->duration, &result.start,
                       &result.end);
    return result;
}

/* The pinned operation that `op` would delay by going first, or GANTRY_NONE. */
static int pin_in_the_way(GantryPlacer *placer, int op, int m, GantryTime end)
{
    GantryPlacerMachine *state = &placer->machines[m];
    while (state->next_pin != GANTRY_NONE && is_placed(placer, state->next_pin))
        state->next_pin = placer->pin_after[state->next_pin];
    const int pinned = state->next_pin;
    if (!can_be_pulled(placer, pinned))
        return GANTRY_NONE;

    const GantryShop *shop = placer->shop;
    const GantryTime changeover = gantry_machine_changeover(
        &shop->machines[m], shop->operations[op].job, shop->operations[pinned].job);
    const GantryTime set_up = gantry_timeline_advance(shop->machines[m].timeline, end, changeover);
    return set_up > placer->plan->pin[pinned] ? pinned : GANTRY_NONE;
}

static void keep_pin(GantryPlacer *placer, int op, const GantryChoice *choice, Fit *times)
{
    const GantryTime pin = placer->plan->pin[op];
    if (pin > times->start)
        gantry_timeline_fit(placer->shop->machines[choice->machine].timeline, pin, choice->duration,
                            &times->start, &times->end);
    placer->totals.overrun += MIN(times->start - pin, GANTRY_TIME_LIMIT);
}

/* Clears the way to the operation's machine, and returns its times there. */
static inline Fit reach_machine(GantryPlacer *placer, int op, const GantryChoice *choice)
{
    const GantryPlacerMachine *state = &placer->machines[choice->machine];
    for (;;) {
        const bool is_own = state->holder == placer->shop->operations[op].previous;
        if (state->holder != GANTRY_NONE && !is_own) {
            make_way(placer, state->holder);
            continue;
        }
        if (state->holder != GANTRY_NONE)
            stay_on_machine(placer, state->holder, &placer->shop->machines[choice->machine]);
        const Fit times = fit(placer, op, choice);
        if (state->next_pin == GANTRY_NONE || placer->plan->pin[op] != GANTRY_UNSET)
            return times;
        const int pinned = pin_in_the_way(placer, op, choice->machine, times.end);
        if (pinned == GANTRY_NONE)
            return times;
        gantry_placer_put(placer, pinned);
    }
}

static inline void put_next(GantryPlacer *placer, int op)
{
    GantryPlan *plan = placer->plan;
    const GantryOperation *operation = &placer->shop->operations[op];
    const GantryChoice *choice = &operation->choices[plan->choice[op]];
    Fit times = reach_machine(placer, op, choice);
    if (plan->pin[op] != GANTRY_UNSET)
        keep_pin(placer, op, choice, &times);
    if (placer->blocks && operation->previous != GANTRY_NONE) {
        const GantryShopMachine *machine = &placer->shop->machines[choice->machine];
        enter(placer, op, machine, gantry_machine_entry(machine, times.start, times.changeover));
    } else {
        plan->place[op] = GANTRY_NONE;
    }

    GantryPlacerMachine *state = &placer->machines[choice->machine];
    state->free = times.end;
    state->job = operation->job;
    state->holder = placer->blocks && operation->next != GANTRY_NONE ? op : GANTRY_NONE;
    placer->jobs[operation->job].ready = times.end + operation->transfer;
    placer->jobs[operation->job].placed = op;
    placer->start[op] = times.start;
    placer->end[op] = times.end;
    placer->totals.changeovers += times.changeover;
    plan->order[placer->totals.length++] = op;
    plan->length = placer->totals.length;
}

void gantry_placer_put(GantryPlacer *placer, int op)
{
    const GantryOperation *operation = &placer->shop->operations[op];
    GantryPlacerJob *job = &placer->jobs[operation->job];
    const int first =
        job->placed != GANTRY_NONE ? job->placed + 1 : placer->shop->routes[operation->route].first;
    job->busy = true;
    for (int next = first; next <= op; next++)
        put_next(placer, next);
    job->busy = false;
}

/* Where buffers are limited: whether the operation had better not, or cannot, go to that machine.
 */
static bool is_barred(const GantryPlacer *placer, int op, int m)
{
    const GantryOperation *operation = &placer->shop->operations[op];
    const GantryShopMachine *machine = &placer->shop->machines[m];
    const int holder = placer->machines[m].holder;
    if (holder != GANTRY_NONE && holder != operation->previous)
        return true;
    if (operation->previous == GANTRY_NONE)
        return false;
    const int from = gantry_plan_machine(placer->plan, operation->previous);
    if (placer->machines[from].holder != operation->previous)
        return machine->stage !=
               placer->shop->machines[gantry_plan_machine(placer->plan, op)].stage;
    return from == m && machine->buffer == 0 && gantry_machine_needs_place(machine, operation - 1);
}

void gantry_placer_choose(GantryPlacer *placer, int op, double changeover_weight)
{
    const GantryOperation *operation = &placer->shop->operations[op];
    if (operation->n_choices == 1 || placer->plan->pin[op] != GANTRY_UNSET)
        return;
    GantryTime best = G_MAXINT64;
    GantryTime best_free = 0;
    for (int c = 0; c < operation->n_choices; c++) {
        const GantryChoice *choice = &operation->choices[c];
        const GantryTime free = placer->machines[choice->machine].free;
        if (free + choice->duration > best ||
            (placer->blocks && is_barred(placer, op, choice->machine)))
            continue;
        const Fit times = fit(placer, op, choice);
        const GantryTime score =
            times.end + (GantryTime)(changeover_weight * (double)times.changeover);
        /* In a tie, the machine that was freed last leaves the least idle time behind. */
        if (score < best || (score == best && free > best_free)) {
            best = score;
            best_free = free;
            placer->plan->choice[op] = c;
        }
    }
}

void gantry_placer_begin_replay(GantryPlacer *placer, const GantryPlan *list)
{
    gantry_placer_reset(placer);
    for (int i = 0; i < list->length; i++) {
        const int op = list->order[i];
        placer->rank[op] = i;
        placer->plan->choice[op] = list->choice[op];
    }
}

void gantry_placer_replay(GantryPlacer *placer, const GantryPlan *list)
{
    gantry_placer_begin_replay(placer, list);
    for (int i = 0; i < list->length; i++)
        gantry_placer_put(placer, list->order[i]);
}

void gantry_placer_put_route(GantryPlacer *placer, int route, const int *forced)
{
    const GantryShopRoute *steps = &placer->shop->routes[route];
    reset_job(placer, placer->shop->operations[steps->first].job);
    for (int op = steps->first; op < steps->first + steps->length; op++) {
        if (forced != NULL && forced[op] != GANTRY_NONE)
            placer->plan->choice[op] = forced[op];
        else
            gantry_placer_choose(placer, op, 0);
        put_next(placer, op);
    }
}

static size_t machines_size(const GantryPlacer *placer)
{
    return placer->shop->n_machines * sizeof *placer->machines;
}

static size_t places_size(const GantryPlacer *placer)
{
    return placer->first_place[placer->shop->n_stages] * sizeof *placer->places;
}

size_t gantry_placer_state_size(const GantryPlacer *placer)
{
    return sizeof placer->totals + machines_size(placer) + places_size(placer);
}

void gantry_placer_save(const GantryPlacer *placer, void *state)
{
    char *machines = (char *)state + sizeof placer->totals;
    memcpy(state, &placer->totals, sizeof placer->totals);
    memcpy(machines, placer->machines, machines_size(placer));
    memcpy(machines + machines_size(placer), placer->places, places_size(placer));
}

void gantry_placer_restore(GantryPlacer *placer, const void *state)
{
    const char *machines = (const char *)state + sizeof placer->totals;
    memcpy(&placer->totals, state, sizeof placer->totals);
    memcpy(placer->machines, machines, machines_size(placer));
    memcpy(placer->places, machines + machines_size(placer), places_size(placer));
    placer->plan->length = placer->totals.length;
}
