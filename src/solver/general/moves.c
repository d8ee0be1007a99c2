#include "solver/general/moves-private.h"

#define LONGEST_RUN (GANTRY_BOARD_LIFTS_PER_STEP - 2)

/* Brings the job's earlier steps in front of `op`, early enough for it to start at `moment` if
 * `in_time`, and else only just. */
static bool pull_earlier_steps(GantryBoard *board, int op, GantryTime moment, bool in_time)
{
    for (; !board->nodes[op].is_first; op--) {
        const GantryNode *node = &board->nodes[op - 1];
        int limit = board->nodes[op].slot;
        if (node->slot < limit && (!in_time || node->end + node[1].lag <= moment))
            break;
        moment -= node[1].lag + node->duration;
        limit = MIN(limit, node->slot + 1);
        gantry_board_lift(board, op - 1);
        if (in_time) {
            const int index = gantry_board_lane_index_at(board, node->machine, moment);
            limit = MIN(limit, gantry_board_gap(board, node->machine, index).before);
        }
        if (!gantry_board_drop_near(board, op - 1, node->choice, limit - 1, -1))
            return false;
    }
    return true;
}

bool gantry_board_push_later_steps(GantryBoard *board, int op, GantryTime moment, bool in_time)
{
    for (; !board->nodes[op].is_last; op++) {
        const GantryNode *node = &board->nodes[op + 1];
        int limit = board->nodes[op].slot;
        moment += node->lag;
        if (node->slot > limit && (!in_time || node->start >= moment))
            break;
        limit = MAX(limit, node->slot - 1);
        gantry_board_lift(board, op + 1);
        if (in_time) {
            const int index = gantry_board_lane_index_at(board, node->machine, moment);
            limit = MAX(limit, gantry_board_gap(board, node->machine, index).after);
        }
        moment += node->duration;
        if (!gantry_board_drop_near(board, op + 1, node->choice, limit + 1, 1))
            return false;
    }
    return true;
}

/* Drops a lifted operation in front of a machine's operation of that index, as near to `home` as
 * that and its job allow, and takes along the steps of its job that are then out of order. */
static bool drop_at(GantryBoard *board, int op, int choice, int index, int home, bool in_time)
{
    const GantryNode *node = &board->nodes[op];
    const int machine = board->shop->operations[op].choices[choice].machine;
    const GantryGap gap = gantry_board_gap(board, machine, index);
    const bool goes_up = home <= gap.after;
    const int slot = goes_up ? gap.after + 1 : MIN(home, gap.before - 1);
    if (!gantry_board_drop_near(board, op, choice, slot, goes_up ? 1 : -1))
        return false;

    const GantryTime start = node->before != GANTRY_NONE ? board->nodes[node->before].end : 0;
    const bool is_earlier = node->slot < home;
    return pull_earlier_steps(board, op, start, in_time && is_earlier) &&
           gantry_board_push_later_steps(board, op, start + node->duration, in_time && !is_earlier);
}

/* Another of the operation's choices, more likely a quick one; its own if it has no other. */
static int other_choice(const GantryBoard *board, int op, GantryRandom *random)
{
    const GantryOperation *operation = &board->shop->operations[op];
    const int own = board->nodes[op].choice;
    if (operation->n_choices == 1 || board->nodes[op].is_pinned)
        return own;
    int best = own;
    for (int draws = operation->n_choices > 4 ? 2 : 1; draws > 0; draws--) {
        const int choice = (own + 1 + gantry_random_below(random, operation->n_choices - 1)) %
                           operation->n_choices;
        if (best == own || operation->choices[choice].duration < operation->choices[best].duration)
            best = choice;
    }
    return best;
}

/* The nearest index from `index` on, in one direction, where `op` needs less than its present
 * changeover or joins its own kind. */
static int seek_kin(GantryBoard *board, int op, int machine, int index, int direction)
{
    const int farthest = 12;
    const GantryLane *lane = &board->lanes[machine];
    const GantrySetups *setups = board->shop->machines[machine].setups;
    const int job = board->nodes[op].job;
    for (int i = index; setups != NULL && i >= 0 && i < lane->length && ABS(i - index) < farthest;
         i += direction) {
        if (setups->key_of_job[board->nodes[lane->operations[i]].job] == setups->key_of_job[job])
            return direction > 0 ? i : i + 1;
    }
    return index;
}

/* An index on a machine near the time of `op`: another than its own, if the machine is its own. */
static int nearby_index(GantryBoard *board, int op, int machine, int home, GantryRandom *random)
{
    int offset = gantry_random_offset(random);
    if (machine != board->nodes[op].machine)
        offset -= offset > 0 ? 1 : -1;
    const int index = gantry_board_lane_index(board, machine, home) + offset;
    return CLAMP(index, 0, board->lanes[machine].length);
}

static bool shift_operation(GantryBoard *board, int op, bool changes_machine, GantryRandom *random)
{
    const GantryNode *node = &board->nodes[op];
    const int choice = changes_machine ? other_choice(board, op, random) : node->choice;
    const int machine = board->shop->operations[op].choices[choice].machine;
    const int home = node->slot;
    gantry_board_lift(board, op);
    int index = nearby_index(board, op, machine, home, random);
    const int own_index = gantry_board_lane_index(board, machine, home);
    if (board->shop->has_setups && gantry_random_chance(random, 0.4))
        index = seek_kin(board, op, machine, index, index > own_index ? 1 : -1);
    if (choice == node->choice && index == own_index)
        return false;
    return drop_at(board, op, choice, index, home, gantry_random_chance(random, 0.5));
}

/* Moves `op` and a few that follow it on its machine, as one run. */
static bool shift_run(GantryBoard *board, int op, GantryRandom *random)
{
    int run[LONGEST_RUN];
    int length = 0;
    const int wanted = 2 + gantry_random_below(random, LONGEST_RUN - 1) / 2;
    for (int next = op; next != GANTRY_NONE && length < wanted; next = board->nodes[next].after)
        run[length++] = next;
    const int before = board->nodes[op].before;
    if (!shift_operation(board, op, gantry_random_chance(random, 0.3), random))
        return false;

    const int machine = board->nodes[op].machine;
    for (int i = 1; i < length; i++) {
        const int choice = gantry_shop_find_choice(board->shop, run[i], machine);
        const int home = board->nodes[run[i]].slot;
        if (choice == GANTRY_NONE || board->nodes[run[i]].is_pinned)
            break;
        gantry_board_lift(board, run[i]);
        const int index =
            gantry_board_lane_index(board, machine, board->nodes[run[i - 1]].slot) + 1;
        if (!drop_at(board, run[i], choice, index, home, false))
            return false;
    }
    return board->nodes[op].before != before || before == GANTRY_NONE;
}

/* An operation of another job at about the same time, on a machine that can do `op`. */
static int nearby_rival(GantryBoard *board, int op, GantryRandom *random)
{
    const GantryNode *node = &board->nodes[op];
    const int choice =
        gantry_random_chance(random, 0.6) ? other_choice(board, op, random) : node->choice;
    const int machine = board->shop->operations[op].choices[choice].machine;
    const GantryLane *lane = &board->lanes[machine];
    int offset = gantry_random_offset(random);
    if (choice != node->choice && offset > 0)
        offset--;
    const int index = gantry_board_lane_index(board, machine, node->slot) + offset;
    if (index < 0 || index >= lane->length ||
        board->nodes[lane->operations[index]].job == node->job)
        return GANTRY_NONE;
    return lane->operations[index];
}

static bool swap_operations(GantryBoard *board, int op, int other, GantryRandom *random)
{
    const GantryNode first = board->nodes[op];
    const GantryNode second = board->nodes[other];
    const int first_choice = gantry_shop_find_choice(board->shop, op, second.machine);
    const int second_choice = gantry_shop_find_choice(board->shop, other, first.machine);
    if (second_choice == GANTRY_NONE || first.is_pinned || second.is_pinned)
        return false;

    const bool in_time = gantry_random_chance(random, 0.5);
    gantry_board_lift(board, op);
    gantry_board_lift(board, other);
    if (first.machine == second.machine) {
        gantry_board_drop(board, op, first_choice, second.slot);
        gantry_board_drop(board, other, second_choice, first.slot);
        const bool is_earlier = second.slot < first.slot;
        return pull_earlier_steps(board, is_earlier ? op : other, MIN(first.start, second.start),
                                  in_time) &&
               gantry_board_push_later_steps(board, is_earlier ? other : op,
                                             MAX(first.end, second.end), in_time);
    }
    return drop_at(board, op, first_choice,
                   gantry_board_lane_index(board, second.machine, second.slot), first.slot,
                   in_time) &&
           drop_at(board, other, second_choice,
                   gantry_board_lane_index(board, first.machine, first.slot), second.slot, in_time);
}

typedef enum {
    MOVE_SHIFT,
    MOVE_CHANGE_MACHINE,
    MOVE_SHIFT_RUN,
    MOVE_SHIFT_JOB,
    MOVE_SWAP,
    MOVE_TRADE_JOBS,
    MOVE_PASS_JOB,
} Move;

static Move draw_move(GantryRandom *random)
{
    static const int percent[] = {
        [MOVE_SHIFT] = 20, [MOVE_CHANGE_MACHINE] = 15, [MOVE_SHIFT_RUN] = 8, [MOVE_SHIFT_JOB] = 10,
        [MOVE_SWAP] = 20,  [MOVE_TRADE_JOBS] = 12,     [MOVE_PASS_JOB] = 15,
    };
    int move = 0;
    for (int draw = gantry_random_below(random, 100); draw >= percent[move]; move++)
        draw -= percent[move];
    return (Move)move;
}

static GantryExtent draw_extent(GantryRandom *random)
{
    if (gantry_random_chance(random, 0.6))
        return GANTRY_EXTENT_WHOLE;
    return gantry_random_chance(random, 0.5) ? GANTRY_EXTENT_ONWARD : GANTRY_EXTENT_SO_FAR;
}

bool gantry_board_move(GantryBoard *board, int op, GantryRandom *random)
{
    const Move move = draw_move(random);
    if (move == MOVE_SHIFT || move == MOVE_CHANGE_MACHINE)
        return shift_operation(board, op, move == MOVE_CHANGE_MACHINE, random);
    if (move == MOVE_SHIFT_RUN)
        return shift_run(board, op, random);
    if (move == MOVE_SHIFT_JOB)
        return gantry_board_shift_job(board, op, random);

    const int other = nearby_rival(board, op, random);
    if (other == GANTRY_NONE)
        return false;
    if (move == MOVE_SWAP)
        return swap_operations(board, op, other, random);
    if (move == MOVE_TRADE_JOBS)
        return gantry_board_trade_jobs(board, op, other, draw_extent(random));
    return gantry_board_pass_job(board, op, other, draw_extent(random));
}
