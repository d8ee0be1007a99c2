#include "solver/jobshop/population.h"

/* The distance that survivors keep at first, as a share of the population's first spread. */
#define FIRST_DISTANCE 0.4

GantryPopulation *gantry_population_new(int size)
{
    GantryPopulation *population = g_new0(GantryPopulation, 1);
    population->members = g_ptr_array_new_with_free_func((GDestroyNotify)gantry_draft_free);
    population->size = size;
    population->spread = -1;
    return population;
}

void gantry_population_free(GantryPopulation *population)
{
    g_ptr_array_unref(population->members);
    g_free(population);
}

static double mean_distance(const GPtrArray *members)
{
    double sum = 0;
    for (guint i = 1; i < members->len; i++)
        sum += gantry_draft_distance(members->pdata[i - 1], members->pdata[i]);
    return sum / MAX(members->len - 1, 1);
}

/* A member that is not chosen yet, and how far it is from those that are. */
typedef struct {
    GantryDraft *draft;
    int distance;
} Applicant;

static bool is_preferred(const Applicant *a, const Applicant *b, int enough)
{
    if (MIN(a->distance, enough) != MIN(b->distance, enough))
        return a->distance > b->distance;
    if (a->draft->value != b->draft->value)
        return a->draft->value < b->draft->value;
    return a->draft->work <= b->draft->work;
}

static GantryDraft *admit_one(Applicant *applicants, int count, int enough)
{
    int chosen = 0;
    for (int i = 1; i < count; i++) {
        if (is_preferred(&applicants[i], &applicants[chosen], enough))
            chosen = i;
    }
    GantryDraft *draft = applicants[chosen].draft;
    applicants[chosen] = applicants[count - 1];
    for (int i = 0; i < count - 1; i++) {
        const int distance = gantry_draft_distance(draft, applicants[i].draft);
        applicants[i].distance = MIN(applicants[i].distance, distance);
    }
    return draft;
}

void gantry_population_thin(GantryPopulation *population, double progress)
{
    if (!gantry_population_is_full(population))
        return;
    GPtrArray *members = population->members;
    if (population->spread < 0)
        population->spread = mean_distance(members);

    const int enough = 1 + (int)(FIRST_DISTANCE * population->spread * MAX(1 - progress, 0));
    const int count = (int)members->len;
    g_autofree Applicant *applicants = g_new(Applicant, count);
    for (int i = 0; i < count; i++)
        applicants[i] = (Applicant){members->pdata[i], G_MAXINT};
    for (int i = 0; i < count; i++) {
        members->pdata[i] = i < population->size ? admit_one(applicants, count - i, enough)
                                                 : applicants[i - population->size].draft;
    }
    g_ptr_array_set_size(members, population->size);
}
