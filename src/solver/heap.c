#include "solver/heap.h"

static bool precedes(GantryHeapEntry a, GantryHeapEntry b)
{
    return a.key < b.key || (a.key == b.key && a.value < b.value);
}

/* Fills the hole at `index` with `entry`, which rises as far as it must. */
static void sift_up(GantryHeap *heap, int index, GantryHeapEntry entry)
{
    while (index > 0 && precedes(entry, heap->entries[(index - 1) / 2])) {
        heap->entries[index] = heap->entries[(index - 1) / 2];
        index = (index - 1) / 2;
    }
    heap->entries[index] = entry;
}

void gantry_heap_push(GantryHeap *heap, double key, int value)
{
    if (heap->length == heap->room) {
        heap->room = MAX(2 * heap->room, 4);
        heap->entries = g_renew(GantryHeapEntry, heap->entries, heap->room);
    }
    sift_up(heap, heap->length++, (GantryHeapEntry){key, value});
}

GantryHeapEntry gantry_heap_remove(GantryHeap *heap, int index)
{
    g_assert(index < heap->length);
    GantryHeapEntry *entries = heap->entries;
    const GantryHeapEntry removed = entries[index];
    const GantryHeapEntry last = entries[--heap->length];
    if (index == heap->length)
        return removed;
    for (int child = 2 * index + 1; child < heap->length; child = 2 * index + 1) {
        if (child + 1 < heap->length && precedes(entries[child + 1], entries[child]))
            child++;
        entries[index] = entries[child];
        index = child;
    }
    sift_up(heap, index, last);
    return removed;
}

void gantry_heap_clear(GantryHeap *heap)
{
    g_free(heap->entries);
    *heap = (GantryHeap){0};
}
