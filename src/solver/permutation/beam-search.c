/* Which guide suits a line depends on its times, and narrow passes are cheap. So they come in
 * generations of rising width, each drawn around the best guides of the one before, and what they
 * agree on leads the wide pass. */
#include "solver/permutation/beam.h"

#define GENERATION 8
#define PARENTS 3

/* The progress after which no more narrow passes begin. */
#define TRIALS_UNTIL 0.22
#define WIDENING_UNTIL 0.06

/* How fast a job's expected waste follows the passes, and how far it overstates what they saw. */
#define LEARNING_RATE 0.1
#define WASTE_MARKUP 1.7

typedef struct {
    GantryRecord *record;
    const GantryLine *line;
    GantryBeam *beam;
    GantryBeamGuide guide;
    double *wastes; /* for the makespan with blocking, else NULL */
    bool is_over;
} Search;

typedef struct {
    GantryBeamGuide guide;
    double value;
} Trial;

/* Without this, the jobs that fit nowhere well are left for the end, where they fit worst. */
static void learn_wastes(Search *search, const int *order)
{
    const GantryLine *line = search->line;
    const int m = line->n_machines;
    g_autofree gint32 *free = g_new0(gint32, m);
    for (int job = 0; job < line->n_jobs; job++)
        search->wastes[job] *= 1 - LEARNING_RATE;
    for (int k = 0; k < line->n_jobs; k++) {
        double waste = 0;
        for (int i = 0; i < m; i++)
            waste -= free[i] + gantry_line_durations(line, order[k])[i];
        gantry_line_advance(line, line->n_jobs, order[k], free, free);
        for (int i = 0; i < m; i++)
            waste += free[i];
        if (k == 0)
            continue;
        const double half = LEARNING_RATE * WASTE_MARKUP * waste / m / 2;
        search->wastes[order[k - 1]] += half;
        search->wastes[order[k]] += half;
    }
}

static double pass(Search *search, const GantryBeamGuide *guide, int width)
{
    GantryRecord *record = search->record;
    const GantryBeamResult result = gantry_beam_pass(search->beam, guide, width);
    if (result.is_proof)
        gantry_worker_raise_bound(record->worker,
                                  gantry_line_to_objective(search->line, record->value));
    if (search->wastes != NULL && result.order != NULL)
        learn_wastes(search, result.order);
    search->is_over = result.is_proof || result.is_narrowed;
    return result.value;
}

static double draw_step(GantryRandom *random)
{
    return 2 * gantry_random_unit(random) - 1;
}

static GantryBeamGuide draw_near(GantryBeamGuide guide, GantryRandom *random)
{
    guide.idle *= 1 + 0.2 * draw_step(random);
    guide.tilt += 0.15 * draw_step(random);
    guide.size += 0.04 * draw_step(random);
    guide.horizon *= 1 + 0.2 * draw_step(random);
    return guide;
}

static int compare_trials(gconstpointer a, gconstpointer b, gpointer unused)
{
    const Trial *first = a;
    const Trial *second = b;
    return (first->value > second->value) - (first->value < second->value);
}

static void try_generation(Search *search, int width)
{
    Trial trials[GENERATION];
    for (int i = 0; i < GENERATION; i++) {
        trials[i].guide = draw_near(search->guide, &search->record->worker->random);
        trials[i].value = pass(search, &trials[i].guide, width);
        if (search->is_over)
            return;
    }
    g_qsort_with_data(trials, GENERATION, sizeof(Trial), compare_trials, NULL);
    search->guide = (GantryBeamGuide){.wastes = search->wastes};
    for (int i = 0; i < PARENTS; i++) {
        search->guide.idle += trials[i].guide.idle / PARENTS;
        search->guide.tilt += trials[i].guide.tilt / PARENTS;
        search->guide.size += trials[i].guide.size / PARENTS;
        search->guide.horizon += trials[i].guide.horizon / PARENTS;
    }
}

static bool is_early(const Search *search, double progress)
{
    return !search->is_over && gantry_worker_progress(search->record->worker) < progress;
}

static void learn_guide(Search *search)
{
    search->guide = (GantryBeamGuide){
        .idle = 1,
        .tilt = 0.7,
        .size = search->line->is_sum ? 0.1 : 0,
        .horizon = 0.6,
        .wastes = search->wastes,
    };
    for (int width = 1; is_early(search, TRIALS_UNTIL); width += 1 + width / 2)
        try_generation(search, width);
}

/* With many jobs on few machines the bound is tight and should lead; with many machines, idle time.
 * The workers spread around that estimate. */
static double idle_weight_at_both_ends(const GantryLine *line, int worker)
{
    static const double spread[] = {1, 0.25, 3, 0.08};
    const double weight = 0.01 * pow(line->n_machines / 20.0, 7) * pow(100.0 / line->n_jobs, 2);
    return CLAMP(weight, 1e-4, 1) * spread[worker % G_N_ELEMENTS(spread)];
}

/* A pass from both ends completes an order only if it beats the record, which is too little to
 * learn from. Its narrow passes tighten the record for the wide one. */
static void widen(Search *search)
{
    search->guide.idle = idle_weight_at_both_ends(search->line, search->record->worker->index);
    for (int width = 1; is_early(search, WIDENING_UNTIL); width *= 4)
        pass(search, &search->guide, width);
}

void gantry_beam_search(GantryRecord *record, const GantryLine *line)
{
    g_autoptr(GantryBeam) beam = gantry_beam_new(record, line, gantry_kernels_fastest());
    g_autofree double *wastes = line->is_sum ? NULL : g_new0(double, line->n_jobs);
    Search search = {.record = record, .line = line, .beam = beam};
    if (gantry_beam_grows_at_both_ends(line)) {
        widen(&search);
    } else {
        search.wastes = wastes;
        learn_guide(&search);
    }
    if (!search.is_over)
        pass(&search, &search.guide, G_MAXINT);
}
