/* The items that describe the work. item.h has the rules of ownership. */
#pragma once

#include "model/item.h"
#include "model/route.h"

typedef struct {
    GantryItem item;
    const char *color; /* "#rrggbb" */
} GantryFamily;

typedef struct {
    GantryItem item;
    const char *family;
    GArray *routes; /* GantryRoute */
} GantryProduct;

/* A step that the floor has finished, with its actual times, which obey no rule. */
typedef struct {
    const char *machine; /* may be NULL, or name a machine that is gone */
    GantryTime start;
    GantryTime end;
} GantryDoneStep;

typedef struct {
    GantryItem item;
    const char *product;
    const char *family;
    GantryDecimal quantity;
    GantryDecimal weight;
    GantryTime release;
    GantryTime due; /* or GANTRY_UNSET */
    bool planned;
    GArray *routes;         /* GantryRoute; empty to follow the product's */
    const char *done_route; /* the route that its finished steps lie on, if it has any */
    GArray *done;           /* GantryDoneStep: the first steps of that route */
} GantryJob;
