/* Why an order ends when it does. Jobs, operations and machines are the shop's indices. */
#pragma once

#include "shop/shop.h"

typedef enum {
    GANTRY_CAUSE_WORK,
    GANTRY_CAUSE_CHANGEOVER, /* its own, while it stood ready */
    GANTRY_CAUSE_QUEUE,      /* the machine was taken by another order */
    GANTRY_CAUSE_BLOCKED,    /* finished, with no room ahead */
    GANTRY_CAUSE_TRANSFER,
    GANTRY_CAUSE_CLOSED, /* the machine did not work: calendar, down time, or not yet available */
    GANTRY_CAUSE_HELD,   /* the machine was free: held for a pin, another order, or re-planning */
    GANTRY_CAUSE_PAST,   /* from the release to the end of the steps that are marked done */
} GantryCause;

#define GANTRY_CAUSE_COUNT 8

/* The name in JSON, such as "changeover", and the translated one. */
const char *gantry_cause_name(GantryCause cause);
const char *gantry_cause_label(GantryCause cause);

typedef struct {
    int job;
    GantryTime time;
} GantryRival;

/* The time that one step of the order took, from its arrival there to its arrival at the next. */
typedef struct {
    const GantryTask *task;
    int operation;
    int machine;
    GantryTime parts[GANTRY_CAUSE_COUNT];
    GArray *rivals; /* GantryRival, the longest first; they add up to the GANTRY_CAUSE_QUEUE part */
} GantryStepAccount;

typedef struct {
    int job;
    GantryTime release;
    GantryTime finish;
    GantryTime due;                       /* or GANTRY_NEVER */
    GantryTime parts[GANTRY_CAUSE_COUNT]; /* they add up to finish - release */
    GArray *steps;                        /* GantryStepAccount */
    GArray *chain;    /* guint: indices of the tasks that decide its end, the earliest first */
    GantryTime alone; /* its earliest finish with the plant to itself */
} GantryExplanation;

/* The schedule must outlive the result. Fails if the order is not on it. A schedule that is out of
 * date is read as it stands. */
GantryExplanation *gantry_explain(const GantryShop *shop, const GantrySchedule *schedule, int job,
                                  GError **error);
void gantry_explanation_free(GantryExplanation *explanation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryExplanation, gantry_explanation_free)

/* Whether it could not be on time even in an empty plant. */
static inline bool gantry_explanation_is_hopeless(const GantryExplanation *explanation)
{
    return explanation->alone > explanation->due;
}

/* Translated, plain sentences: how late it is and whether that could be helped; and a line for each
 * wait, the longest first, such as "Waited 6 h for Coating, behind WO-1 and WO-2". */
char *gantry_explanation_verdict(const GantryShop *shop, const GantryExplanation *explanation);
GStrv gantry_explanation_waits(const GantryShop *shop, const GantryExplanation *explanation);
