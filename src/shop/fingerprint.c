/* A digest of all that bears on a schedule. Saved projects hold it, so a change to how it is made
 * marks every saved schedule as out of date. Parts whose order means nothing are added up. */
#include "shop/shop-private.h"

typedef guint64 Digest;

static Digest mix(Digest digest, gint64 value)
{
    digest = (digest ^ (Digest)value) * 0x9e3779b97f4a7c15U + 1;
    digest = (digest ^ (digest >> 32)) * 0xd6e8feb86659fd93U;
    return digest ^ (digest >> 29);
}

static Digest mix_text(Digest digest, const char *text)
{
    for (const char *c = text; c != NULL && *c != '\0'; c++)
        digest = mix(digest, (guchar)*c);
    return mix(digest, -1);
}

static Digest timeline_digest(const GantryTimeline *timeline)
{
    Digest digest = 0;
    for (int i = 0; timeline != NULL && i <= timeline->n_spans; i++)
        digest = mix(mix(digest, timeline->spans[i].begin), timeline->spans[i].end);
    return digest;
}

/* The changeovers between the keys that jobs have, each key named by its jobs. */
static Digest setups_digest(const GantryShop *shop, const GantrySetups *setups, Digest *names)
{
    for (int j = 0; j < shop->n_jobs; j++)
        names[setups->key_of_job[j]] += mix_text(0, shop->jobs[j].source->item.id);

    const GantryTime *fallback = setups->rows[setups->initial_key - 1];
    Digest sum = setups->needs_job;
    for (int from = 0; from < setups->n_keys; from++) {
        if (names[from] == 0)
            continue;
        sum += mix(names[from], fallback[from]);
        for (int to = 0; setups->rows[from] != fallback && to < setups->n_keys; to++) {
            if (names[to] != 0)
                sum += mix(mix(names[from], setups->rows[from][to]), (gint64)names[to]);
        }
    }
    return sum;
}

static Digest tables_digest(const GantryShop *shop, const Digest *machine_names)
{
    Digest sum = 0;
    for (guint t = 0; t < shop->setups->len; t++) {
        const GantrySetups *setups = g_ptr_array_index(shop->setups, t);
        g_autofree Digest *names = g_new0(Digest, setups->n_keys);
        const Digest table = setups_digest(shop, setups, names);
        for (int m = 0; m < shop->n_machines; m++) {
            if (shop->machines[m].setups != setups)
                continue;
            Digest first = table;
            for (int to = 0; to < setups->n_keys; to++) {
                if (names[to] != 0)
                    first += mix(names[to],
                                 gantry_setups_between(setups, shop->machines[m].first_key, to));
            }
            sum += mix(machine_names[m], (gint64)first);
        }
    }
    return sum;
}

static Digest route_digest(const GantryShop *shop, const GantryShopRoute *route,
                           const Digest *machine_names)
{
    Digest digest = mix_text(0, route->source->id);
    for (int index = route->first; index < route->first + route->length; index++) {
        const GantryOperation *op = &shop->operations[index];
        digest = mix(mix(digest, op->number), op->transfer);
        for (int c = 0; c < op->n_choices; c++)
            digest += mix(machine_names[op->choices[c].machine], op->choices[c].duration);
    }
    return digest;
}

static Digest job_digest(const GantryShop *shop, const GantryShopJob *job,
                         const Digest *machine_names)
{
    Digest digest = mix_text(0, job->source->item.id);
    digest = mix(mix(mix(digest, job->release), job->ready), job->due);
    digest = mix(mix(digest, job->source->weight), job->source->quantity);
    if (shop->families_together)
        digest = mix_text(digest, gantry_job_family(job->source, job->product));
    for (int r = job->first_route; r < job->first_route + job->n_routes; r++)
        digest += route_digest(shop, &shop->routes[r], machine_names);
    return mix(digest, 0);
}

const char *gantry_shop_make_fingerprint(const GantryShop *shop)
{
    Digest sum = mix(mix(0, shop->same_job_order), shop->families_together);
    g_autofree Digest *machine_names = g_new(Digest, shop->n_machines);
    for (int m = 0; m < shop->n_machines; m++) {
        const GantryShopMachine *machine = &shop->machines[m];
        machine_names[m] = mix_text(0, machine->source->item.id);
        Digest digest = mix_text(machine_names[m], machine->source->stage);
        digest = mix(mix(digest, machine->buffer), machine->available);
        sum += mix(digest, (gint64)timeline_digest(machine->timeline));
    }
    sum += tables_digest(shop, machine_names);
    for (int j = 0; j < shop->n_jobs; j++)
        sum += job_digest(shop, &shop->jobs[j], machine_names);

    g_autofree char *text = g_strdup_printf("%016" G_GINT64_MODIFIER "x", sum);
    return gantry_project_intern(shop->project, text);
}
