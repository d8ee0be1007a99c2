/* Holds the evaluators of hybrid flow shops equal to the timetable builder. */
#include "solver/hybrid/batch.h"
#include "solver/hybrid/blocking.h"
#include "solver/hybrid/fitting.h"
#include "solver/hybrid/sweep.h"
#include "support/solving.h"

#define N_SEEDS 150
#define N_STAGES 3
#define N_JOBS 9

typedef enum {
    BUFFERS = 1 << 0,
    SKIPS = 1 << 1,      /* and steps of no length */
    MIRRORABLE = 1 << 2, /* speeds, transfers and changeovers */
    ONE_WAY = 1 << 3, /* releases, availabilities, first changeovers and those that need the job */
} Features;

#define DRAW(count) gantry_random_below(random, count)

static void write_stage(GString *xml, int s, Features features, GantryRandom *random)
{
    g_string_append_printf(xml, "<stage id='S%d'", s);
    if (features & BUFFERS)
        g_string_append_printf(xml, " buffer='%d'", DRAW(3));
    g_string_append(xml, ">");
    for (int k = DRAW(features & BUFFERS ? 3 : 6); k >= 0; k--)
        g_string_append_printf(xml, "<machine id='M%d-%d' speed='%d' available='%d'/>", s, k,
                               features & MIRRORABLE ? 1 + DRAW(2) : 1,
                               features & ONE_WAY ? DRAW(20) : 0);
    if (features & MIRRORABLE)
        g_string_append_printf(
            xml,
            "<changeovers by='job' keys='J0 J1 J2' needs-job='%s'><initial>%d 0 0</initial>"
            "<row from='J1'>%d 0 2</row><default>1 7 %d</default></changeovers>",
            (features & ONE_WAY) && DRAW(2) ? "true" : "false", features & ONE_WAY ? 9 : 0, DRAW(9),
            DRAW(9));
    g_string_append(xml, "</stage>");
}

static void write_job(GString *xml, int job, Features features, GantryRandom *random)
{
    g_string_append_printf(xml, "<job id='J%d' release='%d'><route>", job,
                           features & ONE_WAY ? DRAW(30) : 0);
    const int kept = features & BUFFERS ? 0 : DRAW(N_STAGES);
    for (int s = 0; s < N_STAGES; s++) {
        if (job == 0 || s == kept || !(features & SKIPS) || DRAW(3) > 0)
            g_string_append_printf(xml, "<step stage='S%d' time='%d' transfer='%d'/>", s,
                                   DRAW(12) + !(features & SKIPS),
                                   features & MIRRORABLE ? DRAW(4) : 0);
    }
    g_string_append(xml, "</route></job>");
}

static GantryShop *draw_shop(Features features, GantryRandom *random)
{
    g_autoptr(GString) xml = g_string_new("<plant>");
    for (int s = 0; s < N_STAGES; s++)
        write_stage(xml, s, features, random);
    g_string_append(xml, "</plant><jobs>");
    for (int job = 0; job < N_JOBS; job++)
        write_job(xml, job, features, random);
    g_string_append(xml, "</jobs>");
    return solving_parse_shop("", xml->str);
}

static void draw_list(int *list, GantryRandom *random)
{
    for (int job = 0; job < N_JOBS; job++)
        list[job] = job;
    gantry_random_shuffle(random, list, N_JOBS);
}

static void assert_makespan(const GantryHybrid *line, const GantryPlan *plan, int makespan)
{
    g_assert_true(gantry_plan_is_complete(plan));
    g_assert_cmpfloat(solving_measure(plan).of[GANTRY_OBJECTIVE_MAKESPAN], ==,
                      gantry_time_to_minutes(makespan * line->grain));
}

static void check_lists(Features features, bool is_mirror)
{
    for (guint32 seed = 0; seed < N_SEEDS; seed++) {
        GantryRandom random = gantry_random_seeded(seed, 0);
        g_autoptr(GantryShop) shop = draw_shop(features, &random);
        g_autoptr(GantryHybrid) line = gantry_hybrid_new(shop, is_mirror);
        g_autoptr(GantryPlan) plan = gantry_plan_new(shop);
        g_autoptr(GantryDecoder) decoder = gantry_decoder_new(line, (int)seed % 3);
        g_autoptr(GantryBlocking) blocking = gantry_blocking_new(line);
        int list[N_JOBS];
        draw_list(list, &random);
        const GantryListOutcome outcome = features & BUFFERS
                                              ? gantry_blocking_run(blocking, list, plan)
                                              : gantry_decoder_run(decoder, list, plan);
        assert_makespan(line, plan, outcome.makespan);
    }
}

static void test_decoder(void)
{
    check_lists(SKIPS, false);
    check_lists(SKIPS | MIRRORABLE | ONE_WAY, false);
    check_lists(SKIPS | MIRRORABLE, true);
}

static void test_blocking(void)
{
    check_lists(BUFFERS | SKIPS, false);
    check_lists(BUFFERS, true);
}

static void test_batch(void)
{
    for (guint32 seed = 0; seed < N_SEEDS; seed++) {
        GantryRandom random = gantry_random_seeded(seed, 0);
        g_autoptr(GantryShop) shop = draw_shop(0, &random);
        g_autoptr(GantryHybrid) line = gantry_hybrid_new(shop, seed % 2 == 1);
        g_autoptr(GantryDecoder) decoder = gantry_decoder_new(line, 0);
        g_autoptr(GantryListBatch) batch = gantry_list_batch_new(line);
        int lists[GANTRY_BATCH_SIZE][N_JOBS];
        GantryBatchRow rows[N_JOBS];
        for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++) {
            draw_list(lists[lane], &random);
            for (int i = 0; i < N_JOBS; i++)
                rows[i].of[lane] = lists[lane][i];
        }
        GantryListOutcome outcomes[GANTRY_BATCH_SIZE];
        gantry_list_batch_run(batch, rows, outcomes);
        for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++) {
            const GantryListOutcome expected = gantry_decoder_run(decoder, lists[lane], NULL);
            g_assert_cmpint(outcomes[lane].makespan, ==, expected.makespan);
            g_assert_cmpfloat(outcomes[lane].finishes, ==, expected.finishes);
        }
    }
}

/* After a hot pass the soft makespan never rises, and it stays just above the true one. */
static void test_sweep(void)
{
    const double softness = 0.5;
    const double most_paths = 1e6;
    for (guint32 seed = 0; seed < N_SEEDS; seed++) {
        GantryRandom random = gantry_random_seeded(seed, 0);
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop =
            draw_shop(seed % 3 == 0 ? SKIPS : SKIPS | MIRRORABLE | ONE_WAY, &random);
        g_autoptr(GantryHybrid) line = gantry_hybrid_new(shop, false);
        g_autoptr(GantryPlan) plan = solving_random_plan(shop, rand);
        g_autoptr(GantrySweep) sweep = gantry_sweep_new(line, plan);
        double before = INFINITY;
        for (int pass = 0; pass < 4; pass++) {
            const double soft = gantry_sweep_run(sweep, softness, pass == 0 ? 1 : 0, &random);
            const int makespan = gantry_sweep_makespan(sweep);
            gantry_sweep_write_plan(sweep, plan);
            assert_makespan(line, plan, makespan);
            g_assert_cmpfloat(soft, >, makespan - 1e-6);
            g_assert_cmpfloat(soft, <, makespan + softness * log(most_paths));
            g_assert_cmpfloat(soft, <, before + 1e-6);
            before = soft;
        }
    }
}

/* Lanes of jobs in which each takes as long at a stage as the one before it at the next, so that no
 * machine ever waits (Wardono 2001). The last job of each lane makes the lanes equally long. */
static void test_fits_profiles(void)
{
    enum {
        LANES = 3,
        DEPTH = 8,
        LANE_WORK = 1200
    };
    GantryRandom generator = gantry_random_seeded(1, 0);
    GantryRandom *random = &generator;
    g_autoptr(GString) xml = g_string_new("<plant>");
    for (int s = 0; s < N_STAGES; s++) {
        g_string_append_printf(xml, "<stage id='S%d' buffer='0'>", s);
        for (int lane = 0; lane < LANES; lane++)
            g_string_append_printf(xml, "<machine id='M%d-%d'/>", s, lane);
        g_string_append(xml, "</stage>");
    }
    g_string_append(xml, "</plant><jobs>");
    for (int lane = 0; lane < LANES; lane++) {
        int times[DEPTH + N_STAGES - 1] = {40, 50, 60};
        int left = LANE_WORK - times[N_STAGES - 1];
        for (int i = N_STAGES; i < DEPTH + N_STAGES - 1; i++) {
            times[i] = i == DEPTH + N_STAGES - 2 ? left : times[i - 1] + 1 + DRAW(20);
            left -= times[i];
        }
        for (int job = DEPTH - 1; job >= 0; job--) {
            g_string_append_printf(xml, "<job id='J%d-%d'><route>", lane, job);
            for (int s = 0; s < N_STAGES; s++)
                g_string_append_printf(xml, "<step stage='S%d' time='%d'/>", s, times[job + s]);
            g_string_append(xml, "</route></job>");
        }
    }
    g_string_append(xml, "</jobs>");

    g_autoptr(GantryShop) shop = solving_parse_shop("", xml->str);
    g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
    g_autoptr(GantryRun) run =
        gantry_run_new(empty, &(GantryRunOptions){GANTRY_OBJECTIVE_MAKESPAN, -1, 2000, 1, 1});
    GantryWorker *worker = gantry_run_leader(run);
    gantry_fit_profiles(worker);
    g_assert_cmpfloat(gantry_worker_best_value(worker), ==, 40 + 50 + LANE_WORK);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hybrid/decoder", test_decoder);
    g_test_add_func("/hybrid/blocking", test_blocking);
    g_test_add_func("/hybrid/batch", test_batch);
    g_test_add_func("/hybrid/sweep", test_sweep);
    g_test_add_func("/hybrid/fits-profiles", test_fits_profiles);
    return g_test_run();
}
