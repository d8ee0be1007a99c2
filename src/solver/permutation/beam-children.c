#include "solver/permutation/beam-private.h"

/* Moves the children that score under the pivot to the front of a range, and returns their end.
 * It has no branch on the scores, which no processor could predict. */
static int partition(GantryChild *items, int low, int high, float pivot)
{
    for (int i = low; i < high; i++) {
        const GantryChild item = items[i];
        items[i] = items[low];
        items[low] = item;
        low += item.score < pivot;
    }
    return low;
}

static float median(float a, float b, float c)
{
    return MAX(MIN(a, b), MIN(MAX(a, b), c));
}

void gantry_children_keep_best(GantryChildren *children, int width)
{
    GantryChild *items = children->items;
    int low = 0;
    int high = children->count;
    while (low <= width && width < high) {
        const float pivot =
            median(items[low].score, items[(low + high) / 2].score, items[high - 1].score);
        const int under = partition(items, low, high, pivot);
        children->threshold = pivot;
        children->count = width;
        if (under > width)
            high = under;
        else if (under > low)
            low = under;
        else
            low = partition(items, low, high, nextafterf(pivot, INFINITY));
    }
}
