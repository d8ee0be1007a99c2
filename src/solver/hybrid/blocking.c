#include "solver/hybrid/blocking.h"

#define NO_EVENT G_MAXINT64

typedef struct Station Station;

typedef struct {
    Station *station;
    int index; /* in `events` */
    int k;     /* in its stage */
    int job;
    int end;
} Machine;

typedef struct {
    int job;
    Machine *sender;
} Arrival;

/* A stage and its queue. Of the jobs that have arrived, the first have started, the next are in the
 * buffer, and the rest still block the machines that sent them. */
struct Station {
    GantryHybridStage stage;
    int index;
    Station **next; /* by job; NULL if it is done */
    Arrival *arrivals;
    int n_arrived;
    int n_admitted;
    int n_started;
    Machine **idle;
    int n_idle;
};

struct GantryBlocking {
    const GantryHybrid *line;
    Station *stations;
    int n_machines;
    Machine *machines; /* those of later stages first, since they make room for the others */
    gint64 *events;    /* by machine: the end of its job and its index in one number */
};

static void init_station(GantryBlocking *blocking, int s)
{
    const GantryHybrid *line = blocking->line;
    Station *station = &blocking->stations[s];
    station->stage = line->stages[s];
    station->index = s;
    station->arrivals = g_new0(Arrival, line->n_jobs);
    station->idle = g_new(Machine *, station->stage.n_machines);
    station->next = g_new0(Station *, line->n_jobs);
    for (int job = 0; s + 1 < line->n_stages && job < line->n_jobs; job++) {
        const bool visits = line->stages[s + 1].operations[job] != GANTRY_NONE;
        station->next[job] = visits ? station + 1 : station[1].next[job];
    }
    for (int k = 0; k < station->stage.n_machines; k++) {
        const int index = blocking->n_machines++;
        blocking->machines[index] = (Machine){station, index, k};
    }
}

GantryBlocking *gantry_blocking_new(const GantryHybrid *line)
{
    GantryBlocking *blocking = g_new0(GantryBlocking, 1);
    blocking->line = line;
    blocking->stations = g_new0(Station, line->n_stages);
    blocking->machines = g_new0(Machine, line->shop->n_machines);
    blocking->events = g_new0(gint64, line->shop->n_machines);
    for (int s = line->n_stages - 1; s >= 0; s--)
        init_station(blocking, s);
    return blocking;
}

void gantry_blocking_free(GantryBlocking *blocking)
{
    for (int s = 0; s < blocking->line->n_stages; s++) {
        g_free(blocking->stations[s].arrivals);
        g_free(blocking->stations[s].idle);
        g_free(blocking->stations[s].next);
    }
    g_free(blocking->stations);
    g_free(blocking->machines);
    g_free(blocking->events);
    g_free(blocking);
}

/* Records that the job on `machine` enters it or, in a mirror, leaves it: the same thing, read
 * backwards. `via` is the station whose buffer it passes then, and `turn` its number there. */
static void record(const GantryHybrid *line, GantryPlan *plan, const Machine *machine,
                   const Station *via, int turn)
{
    gantry_hybrid_append(line, plan, machine->station->index, machine->job, machine->k);
    if (via != NULL && via->index > 0 && via->stage.buffer > 0)
        plan->place[plan->order[plan->length - 1]] = turn % via->stage.buffer;
}

G_ALWAYS_INLINE static inline void start_next(GantryBlocking *blocking, Station *station, int now,
                                              GantryPlan *plan)
{
    Machine *machine = station->idle[--station->n_idle];
    const int turn = station->n_started++;
    machine->job = station->arrivals[turn].job;
    machine->end = now + gantry_hybrid_duration(&station->stage, machine->job, 0);
    blocking->events[machine->index] = (gint64)machine->end << 32 | machine->index;
    if (plan != NULL && !blocking->line->is_mirror)
        record(blocking->line, plan, machine, station, turn);
}

/* Frees a machine and returns its station. */
G_ALWAYS_INLINE static inline Station *vacate(const GantryBlocking *blocking, Machine *machine,
                                              const Station *via, GantryPlan *plan)
{
    if (plan != NULL && blocking->line->is_mirror)
        record(blocking->line, plan, machine, via, via != NULL ? via->n_admitted : 0);
    machine->station->idle[machine->station->n_idle++] = machine;
    return machine->station;
}

/* After a job has arrived or a machine has fallen free: the room that this makes travels upstream.
 */
G_ALWAYS_INLINE static inline void advance(GantryBlocking *blocking, Station *station, int now,
                                           GantryPlan *plan)
{
    for (;;) {
        if (station->n_idle > 0 && station->n_started < station->n_arrived)
            start_next(blocking, station, now, plan);
        if (station->n_admitted >=
            MIN(station->n_arrived, station->n_started + station->stage.buffer))
            return;
        Station *via = station;
        station = vacate(blocking, via->arrivals[via->n_admitted].sender, via, plan);
        via->n_admitted++;
    }
}

static void reset(GantryBlocking *blocking, const int *list)
{
    const GantryHybrid *line = blocking->line;
    for (int s = 0; s < line->n_stages; s++) {
        Station *station = &blocking->stations[s];
        station->n_arrived = station->n_admitted = s == 0 ? line->n_jobs : 0;
        station->n_started = station->n_idle = 0;
    }
    for (int i = 0; i < line->n_jobs; i++)
        blocking->stations[0].arrivals[i].job = list[i];
    for (int m = 0; m < blocking->n_machines; m++) {
        blocking->events[m] = NO_EVENT;
        blocking->machines[m].end = 0;
        vacate(blocking, &blocking->machines[m], NULL, NULL);
    }
}

G_ALWAYS_INLINE static inline void simulate(GantryBlocking *blocking, GantryPlan *plan)
{
    for (int k = 0; k < blocking->stations[0].stage.n_machines; k++)
        advance(blocking, &blocking->stations[0], 0, plan);
    for (int n_left = blocking->line->shop->n_operations; n_left > 0; n_left--) {
        gint64 event = NO_EVENT;
        for (int m = 0; m < blocking->n_machines; m++)
            event = MIN(event, blocking->events[m]);
        Machine *machine = &blocking->machines[(int)event];
        blocking->events[(int)event] = NO_EVENT;
        Station *station = machine->station->next[machine->job];
        if (station != NULL)
            station->arrivals[station->n_arrived++] = (Arrival){machine->job, machine};
        else
            station = vacate(blocking, machine, NULL, plan);
        advance(blocking, station, (int)(event >> 32), plan);
    }
}

GantryListOutcome gantry_blocking_run(GantryBlocking *blocking, const int *list, GantryPlan *plan)
{
    reset(blocking, list);
    if (plan == NULL) {
        simulate(blocking, NULL);
    } else {
        plan->length = 0;
        simulate(blocking, plan);
        gantry_hybrid_finish_plan(blocking->line, plan);
    }
    GantryListOutcome outcome = {0};
    for (int m = 0; m < blocking->n_machines; m++) {
        outcome.makespan = MAX(outcome.makespan, blocking->machines[m].end);
        outcome.finishes += blocking->machines[m].end;
    }
    return outcome;
}
