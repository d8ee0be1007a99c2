/* The assignment problem, by shortest augmenting paths in cubic time. */
#pragma once

/* The least sum of one entry from each row and each column of a square matrix. */
double gantry_cheapest_assignment(const double *costs, int size);
