/* Something in a half-finished project that keeps it from being solved. */
#pragma once

#include "model/item.h"

typedef struct {
    GantryKind kind; /* with `id`, the item to go to; a project without orders has no id */
    const char *id;
    const char *route; /* where the item is a job or a product: which route, or NULL */
    int step;          /* and which step of it, from 1, or 0 */
    int line;          /* in the file that the project was read from, or 0 */
    char *message;     /* a translated sentence that names the item */
} GantryProblem;
