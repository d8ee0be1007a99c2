#include "solver/general/moves-private.h"
#include "solver/tune.h"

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

    const double shift = gantry_random_offset(random) * gantry_random_unit(random) *
                         TUNE("JSHIFT", 2) * board->guide->scale.duration;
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

/* The turns that a job has on the board. */
typedef struct {
    const GantryShopRoute *route;
    GantryNode steps[MOST_TRADED_STEPS];
} Turns;

static bool take_turns(GantryBoard *board, const GantryShopRoute *route, const Turns *turns)
{
    const GantryTime ready = board->shop->jobs[board->nodes[route->first].job].ready;
    Progress progress = {MAX(turns->steps[0].start, ready), -1};
    int next_turn = 0;
    for (int op = route->first; op < route->first + route->length; op++) {
        int choice = GANTRY_NONE;
        int turn = next_turn;
        for (; turn < turns->route->length && choice == GANTRY_NONE; turn++)
            choice = gantry_shop_find_choice(board->shop, op, turns->steps[turn].machine);
        if (choice == GANTRY_NONE) {
            if (!drop_landing(board, op, land(board, op, board->nodes[op].choice, progress.ready),
                              &progress))
                return false;
            continue;
        }
        const GantryNode *taken = &turns->steps[turn - 1];
        if (!gantry_board_drop_near(board, op, choice, MAX(taken->slot, progress.slot + 1), 1))
            return false;
        progress = (Progress){MAX(taken->start, progress.ready) + board->nodes[op].duration +
                                  board->shop->operations[op].transfer,
                              board->nodes[op].slot};
        next_turn = turn;
    }
    return true;
}

static bool note_turns(const GantryBoard *board, int op, Turns *turns)
{
    turns->route = &board->shop->routes[board->routes[board->nodes[op].job]];
    if (turns->route->length > MOST_TRADED_STEPS || has_pins(board, turns->route))
        return false;
    for (int i = 0; i < turns->route->length; i++)
        turns->steps[i] = board->nodes[turns->route->first + i];
    return true;
}

bool gantry_board_trade_jobs(GantryBoard *board, int op, int other)
{
    Turns first;
    Turns second;
    if (!note_turns(board, op, &first) || !note_turns(board, other, &second))
        return false;
    lift_route(board, first.route);
    lift_route(board, second.route);
    return take_turns(board, first.route, &second) && take_turns(board, second.route, &first);
}
