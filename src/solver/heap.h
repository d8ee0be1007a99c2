/* A binary heap of integers, least key first, and among equal keys least value first. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    double key;
    int value;
} GantryHeapEntry;

/* All zeros is an empty heap. */
typedef struct {
    GantryHeapEntry *entries; /* the least is first */
    int length;
    int room;
} GantryHeap;

void gantry_heap_push(GantryHeap *heap, double key, int value);
GantryHeapEntry gantry_heap_remove(GantryHeap *heap, int index);
void gantry_heap_clear(GantryHeap *heap);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GantryHeap, gantry_heap_clear)
