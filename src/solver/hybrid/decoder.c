#include "solver/hybrid/decoder.h"

typedef struct {
    int free;
    int key;
} MachineState;

struct GantryDecoder {
    const GantryHybrid *line;
    int thrift;
    MachineState *machines; /* of the stage at hand */
    gint64 *arrivals;       /* a time and a job in one number, which sorts by both */
};

static inline gint64 arrival_of(int time, int job)
{
    return (gint64)time << 32 | job;
}

static inline int time_of(gint64 arrival)
{
    return (int)(arrival >> 32);
}

GantryDecoder *gantry_decoder_new(const GantryHybrid *line, int thrift)
{
    GantryDecoder *decoder = g_new(GantryDecoder, 1);
    *decoder = (GantryDecoder){line, thrift, g_new0(MachineState, line->shop->n_machines),
                               g_new0(gint64, line->n_jobs)};
    return decoder;
}

void gantry_decoder_free(GantryDecoder *decoder)
{
    g_free(decoder->machines);
    g_free(decoder->arrivals);
    g_free(decoder);
}

/* Gives the job to a machine of the stage, which it returns. */
static inline int place(GantryDecoder *decoder, const GantryHybridStage *stage, int job,
                        int arrival)
{
    MachineState *states = decoder->machines;
    gint64 best_score = G_MAXINT64;
    gint64 best = 0;
    for (int k = 0; k < stage->n_machines; k++) {
        const GantryHybridMachine *machine = &stage->machines[k];
        const int duration = gantry_hybrid_duration(stage, job, k);
        const int changeover = gantry_hybrid_changeover(machine, states[k].key, job);
        const int ready = arrival + (machine->needs_job ? changeover : 0);
        const int end = MAX(states[k].free + changeover, ready) + duration;
        const gint64 wish = end + (gint64)decoder->thrift * (changeover + duration);
        const gint64 score = duration < 0 ? G_MAXINT64 : wish;
        best = score < best_score ? arrival_of(end, k) : best;
        best_score = MIN(score, best_score);
    }
    const int k = (int)best;
    states[k] = (MachineState){time_of(best), stage->machines[k].key_of_job[job]};
    return k;
}

/* The same for a plain line, where the machine that is free first is as good as any. */
static inline int place_plainly(GantryDecoder *decoder, const GantryHybridStage *stage, int job,
                                int arrival)
{
    gint64 first = G_MAXINT64;
    for (int k = 0; k < stage->n_machines; k++)
        first = MIN(first, arrival_of(decoder->machines[k].free, k));
    const int k = (int)first;
    decoder->machines[k].free =
        MAX(time_of(first), arrival) + gantry_hybrid_duration(stage, job, 0);
    return k;
}

/* Jobs leave a stage nearly in the order in which they came. */
static inline void insert_sorted(gint64 *arrivals, int count, gint64 arrival)
{
    for (; count > 0 && arrivals[count - 1] > arrival; count--)
        arrivals[count] = arrivals[count - 1];
    arrivals[count] = arrival;
}

static void run_stage(GantryDecoder *decoder, int s, GantryPlan *plan)
{
    const GantryHybrid *line = decoder->line;
    const GantryHybridStage stage = line->stages[s];
    for (int k = 0; k < stage.n_machines; k++)
        decoder->machines[k] =
            (MachineState){stage.machines[k].available, stage.machines[k].first_key};

    for (int i = 0; i < line->n_jobs; i++) {
        const int job = (int)decoder->arrivals[i];
        int time = time_of(decoder->arrivals[i]);
        if (stage.operations[job] != GANTRY_NONE) {
            const int k = line->is_plain ? place_plainly(decoder, &stage, job, time)
                                         : place(decoder, &stage, job, time);
            time = decoder->machines[k].free + stage.transfers[job];
            if (plan != NULL)
                gantry_hybrid_append(line, plan, s, job, k);
        }
        insert_sorted(decoder->arrivals, i, arrival_of(time, job));
    }
}

GantryListOutcome gantry_decoder_run(GantryDecoder *decoder, const int *list, GantryPlan *plan)
{
    const GantryHybrid *line = decoder->line;
    GantryListOutcome outcome = {0};
    for (int i = 0; i < line->n_jobs; i++)
        decoder->arrivals[i] = arrival_of(line->releases[list[i]], list[i]);
    if (plan != NULL)
        plan->length = 0;
    for (int s = 0; s < line->n_stages; s++) {
        run_stage(decoder, s, plan);
        for (int k = 0; k < line->stages[s].n_machines; k++)
            outcome.finishes += decoder->machines[k].free;
    }
    if (plan != NULL)
        gantry_hybrid_finish_plan(line, plan);
    outcome.makespan = time_of(decoder->arrivals[line->n_jobs - 1]);
    return outcome;
}
