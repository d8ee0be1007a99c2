/* Typical sizes in a shop, by which searches set their parameters. */
#pragma once

#include "shop/shop.h"

typedef struct {
    double duration;   /* the mean of the operations' shortest durations; positive */
    double changeover; /* the mean between two jobs on a machine */
    double weight;     /* the mean of the jobs' weights; positive */
} GantryScale;

GantryScale gantry_scale_of(const GantryShop *shop);

/* A time that divides every duration, changeover, transfer and moment of the shop, and so every
 * time of a timetable without pins. Due dates are left out. */
GantryTime gantry_time_grain(const GantryShop *shop);

GantryTime gantry_greatest_common_divisor(GantryTime a, GantryTime b);
