#include "solver/general/board-private.h"

#include <string.h>

#define SLOTS_PER_OPERATION 6

static int longest_route(const GantryShop *shop)
{
    int longest = 0;
    for (int r = 0; r < shop->n_routes; r++)
        longest = MAX(longest, shop->routes[r].length);
    return longest;
}

static void make_nodes(GantryBoard *board)
{
    const GantryShop *shop = board->shop;
    board->nodes = g_new(GantryNode, shop->n_operations);
    for (int op = 0; op < shop->n_operations; op++) {
        const GantryOperation *operation = &shop->operations[op];
        const bool is_first = operation->previous == GANTRY_NONE;
        board->nodes[op] = (GantryNode){
            .lag = is_first ? shop->jobs[operation->job].ready : operation[-1].transfer,
            .job = operation->job,
            .is_first = is_first,
            .is_last = operation->next == GANTRY_NONE,
            .is_pinned = board->plan->pin[op] != GANTRY_UNSET,
        };
    }
}

static void make_lanes(GantryBoard *board)
{
    const GantryShop *shop = board->shop;
    board->lanes = g_new0(GantryLane, shop->n_machines);
    for (int op = 0; op < shop->n_operations; op++) {
        for (int c = 0; c < shop->operations[op].n_choices; c++)
            board->lanes[shop->operations[op].choices[c].machine].length++;
    }
    for (int m = 0; m < shop->n_machines; m++) {
        board->lanes[m].operations = g_new(int, board->lanes[m].length + 1);
        if (shop->families_together)
            board->lanes[m].block_sizes = g_new0(int, shop->n_blocks);
    }
}

GantryBoard *gantry_board_new(const GantryPlan *plan, const GantryGuide *guide)
{
    const GantryShop *shop = plan->shop;
    GantryBoard *board = g_new0(GantryBoard, 1);
    board->shop = shop;
    board->guide = guide;
    board->patience = GANTRY_NEVER;
    board->plan = gantry_plan_copy(plan);
    if (shop->has_limited_buffers) {
        board->placer = gantry_placer_new(plan, GANTRY_PLACER_FREE_ORDER);
        board->timetable = gantry_timetable_new(shop);
        board->adopted = gantry_plan_new(shop);
    }
    make_nodes(board);
    make_lanes(board);

    /* Both ends have room for a whole route. */
    board->n_slots = SLOTS_PER_OPERATION * (shop->n_operations + 2 * longest_route(shop));
    board->occupants = g_new(int, board->n_slots);
    board->stale = g_new0(guint64, board->n_slots / 64 + 1);
    board->routes = g_new(int, shop->n_jobs);
    board->most_lifts = 2 * 2 * GANTRY_BOARD_LIFTS_PER_STEP * longest_route(shop);
    board->lifts = g_new(GantryLift, board->most_lifts);
    board->touched = g_new(int, 3 * board->most_lifts);
    board->retimings = g_new(GantryRetiming, shop->n_operations);
    gantry_board_load(board, plan);
    return board;
}

void gantry_board_free(GantryBoard *board)
{
    for (int m = 0; m < board->shop->n_machines; m++) {
        g_free(board->lanes[m].operations);
        g_free(board->lanes[m].block_sizes);
    }
    g_clear_pointer(&board->placer, gantry_placer_free);
    g_clear_pointer(&board->timetable, gantry_timetable_free);
    g_clear_pointer(&board->adopted, gantry_plan_free);
    gantry_plan_free(board->plan);
    g_free(board->nodes);
    g_free(board->lanes);
    g_free(board->occupants);
    g_free(board->stale);
    g_free(board->routes);
    g_free(board->lifts);
    g_free(board->touched);
    g_free(board->retimings);
    g_free(board);
}

static inline bool parts_blocks(const GantryBoard *board, int before, int after)
{
    const GantryShopJob *jobs = board->shop->jobs;
    return after != GANTRY_NONE &&
           (before == GANTRY_NONE ||
            jobs[board->nodes[before].job].block != jobs[board->nodes[after].job].block);
}

/* A machine's splits are its runs of one family, less its families. `change` is 1 or -1. */
static void count_splits(GantryBoard *board, int op, int change)
{
    const GantryNode *node = &board->nodes[op];
    int *size = &board->lanes[node->machine].block_sizes[board->shop->jobs[node->job].block];
    const int runs = parts_blocks(board, node->before, op) + parts_blocks(board, op, node->after) -
                     parts_blocks(board, node->before, node->after);
    const bool is_alone = *size == (change > 0 ? 0 : 1);
    *size += change;
    board->totals.splits += change * (runs - is_alone);
}

static inline void join(GantryBoard *board, int machine, int before, int after)
{
    if (before != GANTRY_NONE)
        board->nodes[before].after = after;
    if (after == GANTRY_NONE)
        return;
    GantryNode *node = &board->nodes[after];
    board->totals.changeovers -= node->changeover;
    node->before = before;
    node->changeover = gantry_machine_changeover(
        &board->shop->machines[machine],
        before != GANTRY_NONE ? board->nodes[before].job : GANTRY_NONE, node->job);
    board->totals.changeovers += node->changeover;
}

static void take_off(GantryBoard *board, int op)
{
    GantryNode *node = &board->nodes[op];
    GantryLane *lane = &board->lanes[node->machine];
    const int index = gantry_board_lane_index(board, node->machine, node->slot);
    lane->length--;
    memmove(&lane->operations[index], &lane->operations[index + 1],
            (lane->length - index) * sizeof(int));
    if (lane->block_sizes != NULL)
        count_splits(board, op, -1);
    join(board, node->machine, node->before, node->after);
    board->totals.changeovers -= node->changeover;
    board->occupants[node->slot] = GANTRY_NONE;
    node->slot = GANTRY_NONE;
}

static inline void put_in_lane(GantryBoard *board, int op, int choice, int slot, int index)
{
    const GantryOperation *operation = &board->shop->operations[op];
    GantryNode *node = &board->nodes[op];
    node->slot = slot;
    node->choice = choice;
    node->machine = operation->choices[choice].machine;
    node->duration = operation->choices[choice].duration;
    node->changeover = 0;
    board->occupants[slot] = op;
    board->routes[node->job] = operation->route;

    GantryLane *lane = &board->lanes[node->machine];
    join(board, node->machine, index > 0 ? lane->operations[index - 1] : GANTRY_NONE, op);
    join(board, node->machine, op, index < lane->length ? lane->operations[index] : GANTRY_NONE);
    if (index < lane->length)
        memmove(&lane->operations[index + 1], &lane->operations[index],
                (lane->length - index) * sizeof(int));
    lane->operations[index] = op;
    lane->length++;
    if (lane->block_sizes != NULL)
        count_splits(board, op, 1);
}

static void put_on(GantryBoard *board, int op, int choice, int slot)
{
    const int machine = board->shop->operations[op].choices[choice].machine;
    put_in_lane(board, op, choice, slot, gantry_board_lane_index(board, machine, slot));
}

static void log_lift(GantryBoard *board, int op)
{
    g_assert(board->n_lifts < board->most_lifts);
    board->lifts[board->n_lifts++] =
        (GantryLift){op, board->nodes[op].slot, board->nodes[op].choice};
    board->work += 6;
}

void gantry_board_lift(GantryBoard *board, int op)
{
    log_lift(board, op);
    gantry_board_count_operation(board, op, -1);
    board->touched[board->n_touched++] = board->nodes[op].after;
    take_off(board, op);
}

void gantry_board_drop(GantryBoard *board, int op, int choice, int slot)
{
    log_lift(board, op);
    put_on(board, op, choice, slot);
    gantry_board_count_operation(board, op, 1);
    board->touched[board->n_touched++] = op;
    board->touched[board->n_touched++] = board->nodes[op].after;
}

static void end_trial(GantryBoard *board)
{
    board->n_lifts = 0;
    board->n_touched = 0;
    board->n_retimings = 0;
}

void gantry_board_undo(GantryBoard *board)
{
    for (int i = 0; i < board->n_retimings; i++) {
        const GantryRetiming *before = &board->retimings[i];
        board->nodes[before->operation].start = before->start;
        board->nodes[before->operation].end = before->end;
    }
    for (int i = board->n_lifts - 1; i >= 0; i--) {
        const GantryLift *before = &board->lifts[i];
        if (before->slot == GANTRY_NONE)
            take_off(board, before->operation);
        else
            put_on(board, before->operation, before->choice, before->slot);
    }
    board->totals = board->kept_totals;
    end_trial(board);
}

static int first_slot(const GantryBoard *board, int length)
{
    return (board->n_slots - SLOTS_PER_OPERATION * length) / 2;
}

void gantry_board_lay_out(GantryBoard *board, const GantryPlan *plan)
{
    const GantryShop *shop = board->shop;
    memset(board->occupants, GANTRY_NONE, board->n_slots * sizeof *board->occupants);
    for (int op = 0; op < shop->n_operations; op++)
        board->nodes[op].slot = GANTRY_NONE;
    for (int m = 0; m < shop->n_machines; m++) {
        board->lanes[m].length = 0;
        if (shop->families_together)
            memset(board->lanes[m].block_sizes, 0, shop->n_blocks * sizeof(int));
    }

    board->totals = (GantryTotals){0};
    const int first = first_slot(board, plan->length);
    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[i];
        put_in_lane(board, op, plan->choice[op], first + SLOTS_PER_OPERATION * i,
                    board->lanes[gantry_plan_machine(plan, op)].length);
    }
    board->work += plan->length;
    end_trial(board);
}

void gantry_board_keep(GantryBoard *board)
{
    end_trial(board);
    if (board->placer != NULL)
        gantry_board_adopt_replay(board);
    board->kept_totals = board->totals;
}

void gantry_board_list(GantryBoard *board)
{
    GantryPlan *plan = board->plan;
    plan->length = 0;
    for (int m = 0; m < board->shop->n_machines; m++) {
        for (int i = 0; i < board->lanes[m].length; i++)
            gantry_board_mark(board, board->nodes[board->lanes[m].operations[i]].slot);
    }
    for (int word = 0; word <= board->n_slots / 64; word++) {
        for (; board->stale[word] != 0; board->stale[word] &= board->stale[word] - 1) {
            const int op = board->occupants[64 * word + __builtin_ctzll(board->stale[word])];
            gantry_plan_append(plan, op, board->nodes[op].choice);
        }
    }
}

const GantryPlan *gantry_board_plan(GantryBoard *board)
{
    if (board->adopted != NULL)
        return board->adopted;
    gantry_board_list(board);
    return board->plan;
}

static int compare_starts(gconstpointer a, gconstpointer b, gpointer data)
{
    const GantryNode *nodes = data;
    const GantryTime first = nodes[*(const int *)a].start;
    const GantryTime second = nodes[*(const int *)b].start;
    return (first > second) - (first < second);
}

/* Stable, and linear for a list that is nearly sorted, as it is unless it comes from outside. */
static void sort_by_start(GantryBoard *board, int *order, int length)
{
    const gint64 most_shifts = 30L * length;
    gint64 shifts = 0;
    for (int i = 1; i < length && shifts < most_shifts; i++) {
        const int op = order[i];
        int hole = i;
        for (; hole > 0 && board->nodes[order[hole - 1]].start > board->nodes[op].start; hole--)
            order[hole] = order[hole - 1];
        order[hole] = op;
        shifts += i - hole;
    }
    if (shifts >= most_shifts)
        g_qsort_with_data(order, length, sizeof *order, compare_starts, board->nodes);
    board->work += length + shifts / 8;
}

void gantry_board_spread(GantryBoard *board)
{
    GantryPlan *plan = board->plan;
    gantry_board_list(board);
    sort_by_start(board, plan->order, plan->length);
    if (board->placer != NULL) {
        /* The order also decides who gets a buffer place, so it may change only if that is free. */
        if (gantry_board_replay(board, gantry_guide_total(board->guide, &board->totals)))
            gantry_board_keep(board);
        else
            gantry_board_undo(board);
        return;
    }
    memset(board->occupants, GANTRY_NONE, board->n_slots * sizeof *board->occupants);
    for (int i = 0; i < plan->length; i++) {
        const int slot = first_slot(board, plan->length) + SLOTS_PER_OPERATION * i;
        board->nodes[plan->order[i]].slot = slot;
        board->occupants[slot] = plan->order[i];
    }
}
