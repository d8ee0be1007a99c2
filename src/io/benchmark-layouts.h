/* The layouts of benchmark instances: telling them apart, and building their projects. */
#pragma once

#include "io/benchmark-file.h"
#include "io/number-rows.h"

/* The layout that the numbers most look like, damaged or not; GANTRY_FORMAT_GUESS for none. */
GantryFileFormat gantry_benchmark_guess(const GantryNumberRows *rows);

/* Reads from the first number on. On a fault it gives NULL and leaves the error in `rows`. */
GantryProject *gantry_benchmark_read(GantryNumberRows *rows, GantryFileFormat format);
