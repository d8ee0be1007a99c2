#include "solver/general/board-search.h"

#include "solver/general/moves.h"

/* The share of the moves that aim at an operation which holds up a costly job. */
#define CRITICAL_SHARE 0.6

/* A slice that holds less work than this times the square of the plan's length has no time to
 * follow the moves that delay much. */
#define WORK_FOR_PATIENCE 30
#define PATIENCE_IN_STEPS 20

typedef struct {
    GantryBoard *board;
    GantryRandom *random;
    bool *is_critical; /* by operation */
    int *critical;     /* the operations that hold up a job with a cost */
    int n_critical;
} Search;

static bool is_costly(const GantryBoard *board, int op)
{
    const GantryNode *node = &board->nodes[op];
    return (node->is_last && node->end > board->guide->jobs[node->job].cost.from) ||
           (node->is_pinned && node->start > board->plan->pin[op]);
}

/* The operation that decides when `op` starts, or GANTRY_NONE. */
static int cause_of(const GantryBoard *board, int op)
{
    const GantryNode *node = &board->nodes[op];
    if (node->before != GANTRY_NONE &&
        board->nodes[node->before].end + node->changeover > gantry_board_arrival(board, op))
        return node->before;
    return node->is_first ? GANTRY_NONE : op - 1;
}

static void find_critical(Search *search)
{
    GantryBoard *board = search->board;
    for (int i = 0; i < search->n_critical; i++)
        search->is_critical[search->critical[i]] = false;
    search->n_critical = 0;
    for (int m = 0; m < board->shop->n_machines; m++) {
        for (int i = 0; i < board->lanes[m].length; i++) {
            int op = board->lanes[m].operations[i];
            if (!is_costly(board, op))
                continue;
            for (; op != GANTRY_NONE && !search->is_critical[op]; op = cause_of(board, op)) {
                search->is_critical[op] = true;
                search->critical[search->n_critical++] = op;
            }
        }
    }
    board->work += search->n_critical;
}

static int pick_operation(Search *search)
{
    const GantryBoard *board = search->board;
    if (search->n_critical > 0 && gantry_random_chance(search->random, CRITICAL_SHARE)) {
        const int op = search->critical[gantry_random_below(search->random, search->n_critical)];
        if (board->nodes[op].slot != GANTRY_NONE)
            return op;
    }
    const int job = gantry_random_below(search->random, board->shop->n_jobs);
    const GantryShopRoute *route = &board->shop->routes[board->routes[job]];
    return route->first + gantry_random_below(search->random, route->length);
}

/* Returns whether the move was kept. */
static bool try_move(Search *search, GantryAnnealing *annealing)
{
    GantryBoard *board = search->board;
    const double limit = gantry_annealing_limit(annealing, &board->totals);
    const int op = pick_operation(search);
    if (!board->nodes[op].is_pinned && gantry_board_move(board, op, search->random) &&
        gantry_board_try(board, limit)) {
        gantry_board_keep(board);
        return true;
    }
    gantry_board_undo(board);
    return false;
}

void gantry_board_search(GantryWorker *worker, const GantryPlan *from, GantryGuideMode mode,
                         GantryCooling cooling)
{
    const int n_operations = worker->shop->n_operations;
    g_auto(GantryAnnealing) annealing = {0};
    gantry_annealing_init(&annealing, worker, mode, cooling);
    g_autoptr(GantryBoard) board = gantry_board_new(from, annealing.guide);
    if (gantry_worker_capacity(worker) < WORK_FOR_PATIENCE * pow(from->length, 2))
        board->patience = (GantryTime)(PATIENCE_IN_STEPS * annealing.guide->scale.duration);
    g_autofree bool *is_critical = g_new0(bool, n_operations);
    g_autofree int *critical = g_new(int, n_operations);
    Search search = {board, &worker->random, is_critical, critical};
    find_critical(&search);

    const gint64 move_overhead = 8;
    const int moves_between_spreads = from->length / 10 + 4;
    int n_kept = 0;
    while (gantry_annealing_step(&annealing, 2 * (board->work + move_overhead))) {
        board->work = 0;
        if (try_move(&search, &annealing) && ++n_kept % moves_between_spreads == 0) {
            gantry_board_spread(board);
            gantry_board_reprice(board);
            find_critical(&search);
        }
        if (gantry_annealing_wants(&annealing, &board->totals)) {
            gantry_annealing_offer(&annealing, gantry_board_plan(board));
            gantry_board_reprice(board);
        }
    }
    gantry_worker_offer(worker, gantry_board_plan(board));
}
