/* The engines for one order of the jobs, against the timetable builder and exhaustive search. */
#include "solver/permutation/beam.h"
#include "solver/permutation/cell.h"
#include "solver/permutation/insert.h"
#include "solver/permutation/shift.h"
#include "solver/permutation/strategy.h"
#include "support/solving.h"

typedef enum {
    BLOCKING = 1 << 0,
    SETUPS = 1 << 1,
    LONG_TIMES = 1 << 2, /* beyond 16 bits */
    /* A line has none of the rest. */
    SKIPS = 1 << 3,
    RELEASES = 1 << 4,
    TRANSFERS = 1 << 5,
    LATE_MACHINES = 1 << 6,
    NEEDS_JOB = 1 << 7,
    FAMILIES = 1 << 8,
    SMALL_BUFFERS = 1 << 9,
    ALL_FEATURES = (1 << 10) - 1,
} Features;

static const GantryObjective objectives[] = {
    GANTRY_OBJECTIVE_MAKESPAN,
    GANTRY_OBJECTIVE_FLOW_TIME,
    GANTRY_OBJECTIVE_WEIGHTED_TARDINESS,
};

static int draw(GRand *rand, int count)
{
    return g_rand_int_range(rand, 0, count);
}

static int draw_if(GRand *rand, bool is_wanted, int count)
{
    return is_wanted ? draw(rand, count) : 0;
}

static void write_times(GString *xml, GRand *rand, int count)
{
    for (int i = 0; i < count; i++)
        g_string_append_printf(xml, " %d", draw(rand, 15));
}

static void write_changeovers(GString *xml, GRand *rand, Features features, int n)
{
    g_string_append_printf(xml, "<changeovers by='job' needs-job='%s' keys='",
                           draw_if(rand, features & NEEDS_JOB, 2) ? "true" : "false");
    for (int job = 0; job < n; job++)
        g_string_append_printf(xml, " j%d", job);
    g_string_append(xml, "'><initial>");
    write_times(xml, rand, n);
    g_string_append(xml, "</initial>");
    for (int job = 0; job < n; job++) {
        g_string_append_printf(xml, "<row from='j%d'>", job);
        write_times(xml, rand, n);
        g_string_append(xml, "</row>");
    }
    g_string_append(xml, "</changeovers>");
}

static void write_stage(GString *xml, GRand *rand, Features features, int stage, int n)
{
    g_string_append_printf(xml, "<stage id='s%d'", stage);
    if (features & BLOCKING)
        g_string_append_printf(xml, " buffer='%d'", draw_if(rand, features & SMALL_BUFFERS, 2));
    g_string_append_printf(xml, "><machine id='m%d' available='%d'/>", stage,
                           draw_if(rand, features & LATE_MACHINES, 40));
    if (features & SETUPS)
        write_changeovers(xml, rand, features, n);
    g_string_append(xml, "</stage>");
}

static void write_job(GString *xml, GRand *rand, Features features, int job, int m)
{
    g_string_append_printf(xml, "<job id='j%d' family='f%d' weight='%d.5' release='%d'", job,
                           draw(rand, 2), draw(rand, 3), draw_if(rand, features & RELEASES, 40));
    if (draw(rand, 5) > 0)
        g_string_append_printf(xml, " due='%d.25'", draw(rand, 120) - 10);
    g_string_append(xml, "><route>");
    for (int stage = 0; stage < m; stage++) {
        if (stage != job % m && draw_if(rand, features & SKIPS, 4) == 1)
            continue;
        g_string_append_printf(xml, "<step stage='s%d' time='%d' transfer='%d'/>", stage,
                               draw(rand, features & LONG_TIMES ? 40000 : 20),
                               draw_if(rand, features & TRANSFERS, 9));
    }
    g_string_append(xml, "</route></job>");
}

static GantryShop *draw_shop(GRand *rand, Features features, int most_jobs)
{
    const int n = 2 + draw(rand, most_jobs - 1);
    const int m = 2 + draw(rand, 5);
    g_autoptr(GString) xml = g_string_new(NULL);
    g_string_append_printf(xml, "<plant job-order='same' families='%s'>",
                           features & FAMILIES ? "together" : "free");
    for (int stage = 0; stage < m; stage++)
        write_stage(xml, rand, features, stage, n);
    g_string_append(xml, "</plant><families><family id='f0'/><family id='f1'/></families><jobs>");
    for (int job = 0; job < n; job++)
        write_job(xml, rand, features, job, m);
    g_string_append(xml, "</jobs>");
    return solving_parse_shop("", xml->str);
}

/* Each feature is in one shop of four. */
static Features draw_features(GRand *rand)
{
    const Features half = draw(rand, ALL_FEATURES + 1);
    return half & draw(rand, ALL_FEATURES + 1);
}

static int *draw_order(GRand *rand, int n)
{
    GantryRandom random = gantry_random_seeded(g_rand_int(rand), 0);
    int *order = g_new0(int, n);
    for (int job = 0; job < n; job++)
        order[job] = job;
    gantry_random_shuffle(&random, order, n);
    return order;
}

static double built_value(const GantryShop *shop, GantryObjective objective, const int *order)
{
    g_autoptr(GantryPlan) plan = gantry_order_to_plan(shop, order);
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
    g_assert_true(gantry_timetable_build(timetable, plan, NULL));
    return timetable->measures.of[objective];
}

/* Whichever shop an evaluator takes, it must time as the builder does. */
static void test_models(void)
{
    int n_lines = 0;
    int n_cells = 0;
    for (guint32 seed = 0; seed < 900; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, draw_features(rand), 7);
        const GantryObjective objective = objectives[seed % 3];
        g_autofree int *order = draw_order(rand, shop->n_jobs);
        g_autoptr(GantryLine) line = gantry_line_new(shop, objective);
        if (line != NULL) {
            const double value = gantry_line_value(line, order, shop->n_jobs);
            g_assert_cmpfloat_with_epsilon(gantry_line_to_objective(line, value),
                                           built_value(shop, objective, order), 1e-6);
            n_lines++;
        }
        if (gantry_cell_models(shop, objective)) {
            g_autoptr(GantryCell) cell = gantry_cell_new(shop, objective);
            const int position = draw(rand, shop->n_jobs);
            gantry_cell_keep(cell, order, 0);
            gantry_order_move(order, position, shop->n_jobs - 1);
            g_assert_cmpfloat_with_epsilon(gantry_cell_try(cell, order, position).value /
                                               GANTRY_MINUTE,
                                           built_value(shop, objective, order), 1e-6);
            n_cells++;
        }
    }
    g_assert_cmpint(n_lines, >, 100);
    g_assert_cmpint(n_cells, >, 500);
}

static void test_overflow(void)
{
    g_autoptr(GantryShop) shop =
        solving_parse_shop("", "<plant job-order='same'><stage id='a'><machine id='a'/></stage>"
                               "<stage id='b'><machine id='b'/></stage></plant><jobs>"
                               "<job id='1'><route><step stage='a' time='0.001'/><step stage='b' "
                               "time='900000'/></route></job>"
                               "<job id='2'><route><step stage='a' time='900000'/><step stage='b' "
                               "time='1'/></route></job></jobs>");
    g_assert_null(gantry_line_new(shop, GANTRY_OBJECTIVE_MAKESPAN));
    g_assert_true(gantry_permutation_accepts(shop, GANTRY_OBJECTIVE_MAKESPAN));
}

static double value_after_move(const GantryLine *line, const int *order, int length, int from,
                               int to)
{
    g_autofree int *moved = g_memdup2(order, line->n_jobs * sizeof(int));
    gantry_order_move(moved, from, to);
    return gantry_line_value(line, moved, from < length ? length : length + 1);
}

static GantryInsertions insert_with(const GantryKernels *kernels, const GantryLine *line,
                                    const int *order, int length, GantryInsertions insertions)
{
    g_autoptr(GantryInsertTables) tables = gantry_insert_tables_new(line, kernels);
    g_autoptr(GantryInserter) inserter = gantry_inserter_new(tables);
    gantry_order_copy(inserter->order, order, length);
    inserter->length = length;
    gantry_inserter_try(inserter, &insertions);
    return insertions;
}

static void assert_best_insertion(const GantryLine *line, const int *order, int length, int from,
                                  const GantryInsertions *found)
{
    const int lane = order[from] % GANTRY_GROUP_SIZE;
    double best = G_MAXINT32;
    for (int gap = 0; gap <= length; gap++) {
        const int to = gap > from ? gap - 1 : gap;
        if (to == from && from < length)
            continue;
        const double makespan = value_after_move(line, order, length, from, to);
        if (gap == found->gaps[lane])
            g_assert_cmpfloat(makespan, ==, found->makespans[lane]);
        best = MIN(best, makespan);
    }
    g_assert_cmpfloat(best, ==, found->makespans[lane]);
}

static void test_insertion(void)
{
    const Features kinds[] = {0, BLOCKING, SETUPS};
    for (guint32 seed = 0; seed < 120; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, kinds[seed % 3] | (seed & LONG_TIMES), 36);
        g_autoptr(GantryLine) line = gantry_line_new(shop, GANTRY_OBJECTIVE_MAKESPAN);
        g_autofree int *order = draw_order(rand, line->n_jobs);
        const int length = line->n_jobs - draw(rand, 3);
        const GantryInsertions asked = {order[0] / GANTRY_GROUP_SIZE, draw(rand, length + 1)};
        const GantryInsertions fast =
            insert_with(gantry_kernels_fastest(), line, order, length, asked);
        const GantryInsertions portable =
            insert_with(gantry_kernels_portable(), line, order, length, asked);
        for (int from = 0; from < line->n_jobs; from++) {
            const int lane = order[from] % GANTRY_GROUP_SIZE;
            if (order[from] / GANTRY_GROUP_SIZE != asked.group)
                continue;
            g_assert_cmpint(fast.makespans[lane], ==, portable.makespans[lane]);
            g_assert_cmpint(fast.gaps[lane], ==, portable.gaps[lane]);
            assert_best_insertion(line, order, length, from, &fast);
        }
    }
}

static GantryShifts shift_with(const GantryKernels *kernels, const GantryLine *line,
                               const int *order, GantryShifts shifts)
{
    g_autoptr(GantryShifter) shifter = gantry_shifter_new(line, kernels);
    gantry_order_copy(shifter->order, order, line->n_jobs);
    gantry_shifter_retime(shifter, 0);
    gantry_shifter_try(shifter, &shifts);
    return shifts;
}

static void test_shifts(void)
{
    int n_cut_short = 0;
    for (guint32 seed = 0; seed < 300; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, seed / 2 & BLOCKING, 30);
        g_autoptr(GantryLine) line = gantry_line_new(shop, objectives[1 + seed % 2]);
        const int n = line->n_jobs;
        g_autofree int *order = draw_order(rand, n);
        const GantryShifts asked = {draw(rand, n), draw(rand, n), 20};
        const GantryShifts fast = shift_with(gantry_kernels_fastest(), line, order, asked);
        const GantryShifts portable = shift_with(gantry_kernels_portable(), line, order, asked);
        g_assert_cmpmem(&fast, sizeof fast, &portable, sizeof portable);
        for (int lane = 0, to = asked.first_target; lane < GANTRY_SHIFT_TARGETS; lane++, to++) {
            if (to >= n || to == asked.from) {
                g_assert_true(isinf(fast.changes[lane]));
                continue;
            }
            const double change = value_after_move(line, order, n, asked.from, to) -
                                  gantry_line_value(line, order, n);
            if (isinf(fast.changes[lane]) && change >= asked.limit)
                n_cut_short++;
            else
                g_assert_cmpfloat_with_epsilon(fast.changes[lane], change, 0.01);
        }
    }
    g_assert_cmpint(n_cut_short, >, 100);
}

/* One pass from an arbitrary order. It leaves the best order in `order`. */
static GantryBeamResult beam_with(const GantryKernels *kernels, const GantryShop *shop,
                                  GantryObjective objective, int *order, int width)
{
    g_autoptr(GantryLine) line = gantry_line_new(shop, objective);
    g_autoptr(GantryPlan) plan = gantry_order_to_plan(shop, order);
    g_autoptr(GantryRun) run =
        gantry_run_new(plan, &(GantryRunOptions){objective, -1, 1000000, 1, 1});
    GantryWorker *worker = gantry_run_leader(run);
    gantry_worker_offer(worker, plan);
    g_autoptr(GantryRecord) record = gantry_record_new(worker);
    record->value = gantry_line_value(line, order, shop->n_jobs);
    g_autoptr(GantryBeam) beam = gantry_beam_new(record, line, kernels);
    const GantryBeamResult result =
        gantry_beam_pass(beam, &(GantryBeamGuide){1, 0.5, 0.1, 0.5}, width);
    gantry_order_copy(order, record->order, shop->n_jobs);
    return result;
}

static void test_beam_kernels_agree(void)
{
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, seed & (BLOCKING | LONG_TIMES), 30);
        const gsize size = shop->n_jobs * sizeof(int);
        g_autofree int *fast = draw_order(rand, shop->n_jobs);
        g_autofree int *portable = g_memdup2(fast, size);
        beam_with(gantry_kernels_fastest(), shop, objectives[seed % 3], fast, 7);
        beam_with(gantry_kernels_portable(), shop, objectives[seed % 3], portable, 7);
        g_assert_cmpmem(fast, size, portable, size);
    }
}

/* The best value of the orders that agree with this one before that position. */
static double least_value(const GantryShop *shop, GantryObjective objective, int *order,
                          int position)
{
    if (position == shop->n_jobs)
        return built_value(shop, objective, order);
    double least = INFINITY;
    for (int k = position; k < shop->n_jobs; k++) {
        gantry_order_move(order, k, position);
        least = fmin(least, least_value(shop, objective, order, position + 1));
        gantry_order_move(order, position, k);
    }
    return least;
}

static void test_beam_proofs(void)
{
    int n_unproved = 0;
    for (guint32 seed = 0; seed < 180; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, seed & BLOCKING, 6);
        const GantryObjective objective = objectives[seed % 3];
        g_autofree int *order = draw_order(rand, shop->n_jobs);
        for (int width = 1;
             !beam_with(gantry_kernels_fastest(), shop, objective, order, width).is_proof;
             width *= 2) {
            g_assert_cmpint(width, <, 720);
            n_unproved++;
        }
        const double proved = built_value(shop, objective, order);
        g_assert_cmpfloat_with_epsilon(proved, least_value(shop, objective, order, 0), 1e-6);
    }
    g_assert_cmpint(n_unproved, >, 180);
}

/* The strategy alone, on two threads. */
static GantryPlan *run_strategy(const GantryPlan *start, GantryObjective objective, int iterations)
{
    g_autoptr(GantryRun) run =
        gantry_run_new(start, &(GantryRunOptions){objective, -1, iterations, 2, 1});
    g_assert_true(gantry_worker_offer(gantry_run_leader(run), start));
    gantry_permutation_strategy(run, 1);
    g_assert_null(gantry_run_last_fault(run));
    return gantry_run_copy_best(run);
}

static GantryPlan *plan_by_families(const GantryShop *shop)
{
    g_autofree int *order = g_new0(int, shop->n_jobs);
    int length = 0;
    for (int block = 0; block < shop->n_blocks; block++)
        for (int job = 0; job < shop->n_jobs; job++)
            if (shop->jobs[job].block == block)
                order[length++] = job;
    return gantry_order_to_plan(shop, order);
}

static void test_runs_repeat(void)
{
    for (guint32 seed = 0; seed < 90; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        const Features features =
            draw_features(rand) & (seed % 2 ? ALL_FEATURES : BLOCKING | SETUPS);
        g_autoptr(GantryShop) shop = draw_shop(rand, features, 24);
        const GantryObjective objective = objectives[seed % 3];
        if (!gantry_permutation_accepts(shop, objective))
            continue;
        const int iterations = 1 + draw(rand, 1 << draw(rand, 9));
        g_autoptr(GantryPlan) start = plan_by_families(shop);
        g_autoptr(GantryPlan) first = run_strategy(start, objective, iterations);
        g_autoptr(GantryPlan) second = run_strategy(start, objective, iterations);
        const gsize size = first->length * sizeof(int);
        g_assert_cmpmem(first->order, size, second->order, size);
        solving_measure(first);
    }
}

static void test_small_shops_are_solved(void)
{
    for (guint32 seed = 0; seed < 90; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        const Features features = seed % 2 ? draw_features(rand) & ~(FAMILIES | BLOCKING) : SETUPS;
        g_autoptr(GantryShop) shop = draw_shop(rand, features, 6);
        const GantryObjective objective = objectives[seed % 3];
        g_autofree int *order = draw_order(rand, shop->n_jobs);
        g_autoptr(GantryPlan) start = gantry_order_to_plan(shop, order);
        g_autoptr(GantryPlan) best = run_strategy(start, objective, 100);
        g_assert_cmpfloat_with_epsilon(solving_measure(best).of[objective],
                                       least_value(shop, objective, order, 0), 1e-6);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/permutation/models", test_models);
    g_test_add_func("/permutation/overflow", test_overflow);
    g_test_add_func("/permutation/insertion", test_insertion);
    g_test_add_func("/permutation/shifts", test_shifts);
    g_test_add_func("/permutation/beam-kernels-agree", test_beam_kernels_agree);
    g_test_add_func("/permutation/beam-proofs", test_beam_proofs);
    g_test_add_func("/permutation/runs-repeat", test_runs_repeat);
    g_test_add_func("/permutation/small-shops-are-solved", test_small_shops_are_solved);
    return g_test_run();
}
