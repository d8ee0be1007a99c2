/* The items that describe a plant. item.h has the rules of ownership. */
#pragma once

#include "model/item.h"

typedef struct {
    guint days;      /* bit 0 is Monday, bit 6 Sunday */
    GantryTime from; /* since midnight */
    GantryTime to;   /* since midnight; on the next day unless it is after `from` */
} GantryShift;

typedef struct {
    GantryTime from;
    GantryTime to;
    const char *name;
} GantryPeriod;

typedef struct {
    GantryItem item;
    bool proposal;  /* made by a ranking, and gone with the last scenario that uses it */
    GArray *shifts; /* GantryShift */
    GArray *closed; /* GantryPeriod */
    GArray *open;   /* GantryPeriod */
} GantryCalendar;

#define GANTRY_UNLIMITED (-1)

typedef struct {
    GantryItem item;
    int buffer; /* places in front of the stage, or GANTRY_UNLIMITED */
} GantryStage;

/* A stage's machines stand in the order of the project's list of all machines. */
typedef struct {
    GantryItem item;
    const char *stage;
    const char *calendar;
    const char *set_up_for;
    const char *like;
    GantryDecimal speed;
    GantryDecimal cost; /* or GANTRY_UNSET */
    GantryTime available;
    bool planned;
    bool proposal; /* as for a calendar; a proposal is always planned */
    GArray *down;  /* GantryPeriod */
} GantryMachine;

typedef enum {
    GANTRY_BY_FAMILY,
    GANTRY_BY_PRODUCT,
    GANTRY_BY_JOB,
} GantryChangeoverKey;

typedef struct {
    const char *from;
    GArray *times; /* GantryTime, one for each key */
} GantryChangeoverRow;

typedef struct {
    GantryItem item;
    const char *stage;
    GPtrArray *machines; /* ids; empty for the rest of the stage */
    GantryChangeoverKey by;
    bool needs_job;
    GPtrArray *keys;  /* ids that name the columns */
    GArray *initial;  /* GantryTime, one for each key, or empty */
    GArray *fallback; /* the <default> row: likewise */
    GArray *rows;     /* GantryChangeoverRow */
} GantryChangeovers;
