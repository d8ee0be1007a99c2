/* Times the board. With unlimited buffers a change runs forward from slot to slot until it dies
 * out. With limited ones it also runs backward, so the placer times the whole list again. */
#include "solver/general/board-private.h"

#include <string.h>

static inline void time_node(const GantryBoard *board, int op, GantryTime *start, GantryTime *end)
{
    const GantryNode *node = &board->nodes[op];
    const GantryShopMachine *machine = &board->shop->machines[node->machine];
    const GantryTime free =
        node->before != GANTRY_NONE ? board->nodes[node->before].end : machine->available;
    gantry_machine_fit(machine, node->is_pinned ? free : MAX(free, board->plan->now),
                       gantry_board_arrival(board, op), node->changeover, node->duration, start,
                       end);
    if (node->is_pinned && board->plan->pin[op] > *start)
        gantry_timeline_fit(machine->timeline, board->plan->pin[op], node->duration, start, end);
}

void gantry_board_reprice(GantryBoard *board)
{
    board->totals.job_cost = 0;
    board->totals.job_value = 0;
    board->totals.overrun = 0;
    for (int j = 0; j < board->shop->n_jobs; j++) {
        const GantryShopRoute *route = &board->shop->routes[board->routes[j]];
        for (int op = route->first; op < route->first + route->length; op++)
            gantry_board_count_operation(board, op, 1);
    }
    board->kept_totals = board->totals;
    board->work += board->shop->n_jobs;
}

/* Lays out a plan with the times that the builder gave it, or else the placer. */
static void adopt(GantryBoard *board, const GantryPlan *plan, bool is_built)
{
    gantry_plan_assign(board->adopted, plan);
    gantry_board_lay_out(board, plan);
    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[i];
        const GantrySlot *slot = &board->timetable->slots[op];
        board->nodes[op].start = is_built ? slot->start : board->placer->start[op];
        board->nodes[op].end = is_built ? slot->end : board->placer->end[op];
    }
    gantry_board_reprice(board);
}

void gantry_board_load(GantryBoard *board, const GantryPlan *plan)
{
    if (board->placer != NULL) {
        /* It times a plan that misses a pin all the same. */
        gantry_timetable_build(board->timetable, plan, NULL);
        adopt(board, plan, true);
    } else {
        gantry_board_lay_out(board, plan);
        for (int i = 0; i < plan->length; i++) {
            GantryNode *node = &board->nodes[plan->order[i]];
            time_node(board, plan->order[i], &node->start, &node->end);
        }
        gantry_board_reprice(board);
    }
    gantry_board_spread(board);
}

static inline void spend_patience(const GantryBoard *board, GantryTime *patience, GantryTime delay)
{
    const GantryTime most = (GantryTime)board->guide->scale.duration;
    *patience -= CLAMP(delay, -most, most);
}

/* The slots that a change has reached. */
typedef struct {
    int first;
    int last;
    GantryTime patience;
    int last_gain; /* beyond this one, operations can only get later */
} Wave;

static inline void reach(GantryBoard *board, Wave *wave, int op, bool may_gain)
{
    const int slot = board->nodes[op].slot;
    gantry_board_mark(board, slot);
    wave->last = MAX(wave->last, slot);
    wave->last_gain = MAX(wave->last_gain, may_gain ? slot : 0);
}

static Wave start_wave(GantryBoard *board)
{
    Wave wave = {.first = board->n_slots, .patience = board->patience};
    for (int i = 0; i < board->n_touched; i++) {
        const int op = board->touched[i];
        if (op != GANTRY_NONE && board->nodes[op].slot != GANTRY_NONE) {
            reach(board, &wave, op, true);
            wave.first = MIN(wave.first, board->nodes[op].slot);
        }
    }
    return wave;
}

/* Returns whether the totals changed. */
static inline bool retime(GantryBoard *board, Wave *wave, int op)
{
    GantryNode *node = &board->nodes[op];
    GantryTime start = 0;
    GantryTime end = 0;
    time_node(board, op, &start, &end);
    if (end == node->end && start == node->start)
        return false;

    board->retimings[board->n_retimings++] = (GantryRetiming){op, node->start, node->end};
    spend_patience(board, &wave->patience, end - node->end);
    const bool gains = end < node->end;
    if (node->after != GANTRY_NONE)
        reach(board, wave, node->after, gains);
    if (!node->is_last)
        reach(board, wave, op + 1, gains);

    const bool counts = node->is_last || node->is_pinned;
    if (counts)
        gantry_board_count_operation(board, op, -1);
    node->start = start;
    node->end = end;
    if (counts)
        gantry_board_count_operation(board, op, 1);
    return counts;
}

static bool propagate(GantryBoard *board, double limit)
{
    Wave wave = start_wave(board);
    int visited = 0;
    bool is_hopeless = false;
    int word = wave.first / 64;
    for (; word <= wave.last / 64 && !is_hopeless; word++) {
        while (board->stale[word] != 0 && !is_hopeless) {
            const int slot = 64 * word + __builtin_ctzll(board->stale[word]);
            board->stale[word] &= board->stale[word] - 1;
            visited++;
            is_hopeless = retime(board, &wave, board->occupants[slot]) && slot >= wave.last_gain &&
                          gantry_guide_total(board->guide, &board->totals) > limit;
            is_hopeless |= wave.patience < 0;
        }
    }
    if (is_hopeless)
        memset(&board->stale[word - 1], 0, (wave.last / 64 - word + 2) * sizeof *board->stale);
    board->work += 2L * visited;
    return !is_hopeless && gantry_guide_total(board->guide, &board->totals) <= limit;
}

static bool is_within(const GantryBoard *board, double job_cost, double limit)
{
    const GantryPlacerTotals *placed = &board->placer->totals;
    const GantryTotals totals = {job_cost, 0, placed->changeovers, placed->overrun,
                                 board->totals.splits};
    return gantry_guide_total(board->guide, &totals) <= limit;
}

/* Puts the list, unless its cost so far passes the limit first. */
static bool place_list(GantryBoard *board, double limit)
{
    GantryPlacer *placer = board->placer;
    const GantryPlan *list = board->plan;
    gantry_placer_begin_replay(placer, list);
    double job_cost = 0;
    GantryTime patience = board->patience;
    bool within = true;
    for (int i = 0; i < list->length && within; i++) {
        const int op = list->order[i];
        gantry_placer_put(placer, op);
        spend_patience(board, &patience, placer->end[op] - board->nodes[op].end);
        within = patience >= 0;
        if (within && board->nodes[op].is_last) {
            job_cost += gantry_guide_cost(board->guide, board->nodes[op].job, placer->end[op]);
            within = is_within(board, job_cost, limit);
        }
    }
    board->work += list->length + 3L * placer->totals.length;
    return within;
}

bool gantry_board_replay(GantryBoard *board, double limit)
{
    if (!place_list(board, limit))
        return false;
    const GantryPlan *plan = board->placer->plan;
    if (!board->placer->totals.is_estimate)
        return true;

    board->work += 5L * plan->length;
    if (!gantry_timetable_build(board->timetable, plan, NULL))
        return false;
    double job_cost = 0;
    for (int i = 0; i < plan->length; i++) {
        const GantryNode *node = &board->nodes[plan->order[i]];
        if (node->is_last)
            job_cost += gantry_guide_cost(board->guide, node->job,
                                          board->timetable->slots[plan->order[i]].end);
    }
    return is_within(board, job_cost, limit);
}

void gantry_board_adopt_replay(GantryBoard *board)
{
    adopt(board, board->placer->plan, board->placer->totals.is_estimate);
}

bool gantry_board_try(GantryBoard *board, double limit)
{
    if (board->totals.splits > board->kept_totals.splits)
        return false;
    if (board->placer == NULL)
        return propagate(board, limit);
    gantry_board_list(board);
    return gantry_board_replay(board, limit);
}
