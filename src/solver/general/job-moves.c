#include "solver/general/moves-private.h"

#define MOST_CHOICES_TRIED 4
#define MOST_TRADED_STEPS 32

/* Where a job has got to while it is put back step by step. */
typedef struct {
    GantryTime ready;
    int slot;
} Progress;

typedef struct {
    int choice;
    int index; /* on the machine */
    GantryTime end;
} Landing;

static bool has_pins(const GantryBoard *board, const GantryShopRoute *route)
{
    for (int op = route->first; op < route->first + route->length; op++) {
        if (board->nodes[op].is_pinned)
            return true;
    }
    return false;
}

static void lift_route(GantryBoard *board, const GantryShopRoute *route)
{
    for (int op = route->first; op < route->first + route->length; op++)
        gantry_board_lift(board, op);
}

/* Where the operation lands if it goes ahead of all that is not half done when its job arrives. */
static Landing land(GantryBoard *board, int op, int choice, GantryTime ready)
{
    const GantryChoice *option = &board->shop->operations[op].choices[choice];
    const GantryShopMachine *machine = &board->shop->machines[option->machine];
    const int index = gantry_board_lane_index_at(board, option->machine, ready);
    const GantryNode *before =
        index > 0 ? &board->nodes[board->lanes[option->machine].operations[index - 1]] : NULL;
    const GantryTime changeover = gantry_machine_changeover(
        machine, before != NULL ? before->job : GANTRY_NONE, board->nodes[op].job);
    GantryTime start = 0;
    Landing landing = {choice, index};
    gantry_machine_fit(machine, before != NULL ? before->end : machine->available, ready,
                       changeover, option->duration, &start, &landing.end);
    board->work += 3;
    return landing;
}

/* The landing's end, plus the delay that it brings to the operation after it. */
static GantryTime harm_of(const GantryBoard *board, int op, Landing landing)
{
    const GantryLane *lane =
        &board->lanes[board->shop->operations[op].choices[landing.choice].machine];
    if (landing.index == lane->length)
        return landing.end;
    return landing.end + MAX(landing.end - board->nodes[lane->operations[landing.index]].start, 0);
}

static Landing best_landing(GantryBoard *board, int op, GantryTime ready, GantryRandom *random)
{
    const int n_choices = board->shop->operations[op].n_choices;
    const int first = gantry_random_below(random, n_choices);
    Landing best = land(board, op, first, ready);
    for (int i = 1; i < MIN(n_choices, MOST_CHOICES_TRIED); i++) {
        const Landing landing = land(board, op, (first + i) % n_choices, ready);
        if (harm_of(board, op, landing) < harm_of(board, op, best))
            best = landing;
    }
    return best;
}

static bool drop_landing(GantryBoard *board, int op, Landing landing, Progress *progress)
{
    const GantryOperation *operation = &board->shop->operations[op];
    const GantryGap gap =
        gantry_board_gap(board, operation->choices[landing.choice].machine, landing.index);
    if (!gantry_board_drop_near(board, op, landing.choice, MAX(gap.after, progress->slot) + 1, 1))
        return false;
    *progress = (Progress){landing.end + operation->transfer, board->nodes[op].slot};
    return true;
}

bool gantry_board_shift_job(GantryBoard *board, int op, GantryRandom *random)
{
    const GantryShopJob *job = &board->shop->jobs[board->nodes[op].job];
    const GantryShopRoute *route = &board->shop->routes[board->routes[board->nodes[op].job]];
    if (has_pins(board, route))
        return false;

    const double shift = gantry_random_offset(random) * gantry_random_unit(random) * 2 *
                         board->guide->scale.duration;
    Progress progress = {MAX(board->nodes[route->first].start + (GantryTime)shift, job->ready), -1};
    lift_route(board, route);
    const GantryShopRoute *target =
        &board->shop->routes[job->first_route + gantry_random_below(random, job->n_routes)];
    const bool keeps_machines = target == route && gantry_random_chance(random, 0.3);
    for (int step = target->first; step < target->first + target->length; step++) {
        const Landing landing = keeps_machines
                                    ? land(board, step, board->nodes[step].choice, progress.ready)
                                    : best_landing(board, step, progress.ready, random);
        if (!drop_landing(board, step, landing, &progress))
            return false;
    }
    return true;
}

/* Some consecutive steps of a job, as they stood on the board. */
typedef struct {
    int first; /* operation */
    int length;
    GantryTime start;
    GantryNode steps[MOST_TRADED_STEPS];
} Stretch;

static bool note_stretch(const GantryBoard *board, int op, GantryExtent extent, Stretch *stretch)
{
    const GantryShopRoute *route = &board->shop->routes[board->routes[board->nodes[op].job]];
    stretch->first = extent == GANTRY_EXTENT_ONWARD ? op : route->first;
    stretch->length =
        (extent == GANTRY_EXTENT_SO_FAR ? op + 1 : route->first + route->length) - stretch->first;
    if (stretch->length > MOST_TRADED_STEPS || has_pins(board, route))
        return false;
    stretch->start = board->nodes[stretch->first].start;
    for (int i = 0; i < stretch->length; i++)
        stretch->steps[i] = board->nodes[stretch->first + i];
    return true;
}

static void lift_stretch(GantryBoard *board, const Stretch *stretch)
{
    for (int i = 0; i < stretch->length; i++)
        gantry_board_lift(board, stretch->first + i);
}

/* The first of the turns from `*next` on that is on a machine for `op`; sets `choice` to it. */
static const GantryNode *find_turn(const GantryBoard *board, int op, const Stretch *turns,
                                   int *next, int *choice)
{
    for (int turn = *next; turn < turns->length; turn++) {
        *choice = gantry_shop_find_choice(board->shop, op, turns->steps[turn].machine);
        if (*choice != GANTRY_NONE) {
            *next = turn + 1;
            return &turns->steps[turn];
        }
    }
    return NULL;
}

/* Drops the lifted steps of `own` at the turns of `other`: in their slots if those are empty, and
 * else just after (1) or before (-1) them. A step that has no such turn lands by its time. */
static bool take_turns(GantryBoard *board, const Stretch *own, const Stretch *other, int side)
{
    const GantryNode *first = &board->nodes[own->first];
    const GantryTime ready = gantry_board_arrival(board, own->first);
    Progress progress = {MAX(other->start, ready), first->is_first ? -1 : first[-1].slot};
    int next_turn = 0;
    for (int op = own->first; op < own->first + own->length; op++) {
        const GantryNode *node = &board->nodes[op];
        int choice = GANTRY_NONE;
        const GantryNode *turn = find_turn(board, op, other, &next_turn, &choice);
        if (turn == NULL) {
            if (!drop_landing(board, op, land(board, op, node->choice, progress.ready), &progress))
                return false;
            continue;
        }
        const int slot = side < 0 ? turn->slot - 2 : turn->slot;
        if (!gantry_board_drop_near(board, op, choice, MAX(slot, progress.slot + 1), 1))
            return false;
        const GantryTime start = MAX(side > 0 ? turn->end : turn->start, progress.ready);
        progress =
            (Progress){start + node->duration + board->shop->operations[op].transfer, node->slot};
    }
    return gantry_board_push_later_steps(board, own->first + own->length - 1, 0, false);
}

bool gantry_board_trade_jobs(GantryBoard *board, int op, int other, GantryExtent extent)
{
    Stretch first;
    Stretch second;
    if (!note_stretch(board, op, extent, &first) || !note_stretch(board, other, extent, &second))
        return false;
    lift_stretch(board, &first);
    lift_stretch(board, &second);
    return take_turns(board, &first, &second, 0) && take_turns(board, &second, &first, 0);
}

bool gantry_board_pass_job(GantryBoard *board, int op, int other, GantryExtent extent)
{
    Stretch own;
    Stretch passed;
    if (!note_stretch(board, op, extent, &own) || !note_stretch(board, other, extent, &passed))
        return false;
    const int side = board->nodes[other].slot > board->nodes[op].slot ? 1 : -1;
    lift_stretch(board, &own);
    return take_turns(board, &own, &passed, side);
}
