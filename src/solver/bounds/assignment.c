#include "solver/bounds/assignment.h"

#include <glib.h>
#include <math.h>
#include <stdbool.h>

/* Column `size` is a spare one, from which each row's search sets out. */
typedef struct {
    double price;
    double distance;
    int row; /* assigned to it, or -1 */
    int reached_from;
    bool is_settled;
} Column;

typedef struct {
    const double *costs;
    int size;
    Column *columns;
    double *row_prices;
} Matching;

/* Settles a column, and returns the nearest unsettled one after moving the prices up to it. */
static int settle(Matching *matching, int from)
{
    Column *columns = matching->columns;
    const int row = columns[from].row;
    const double *costs = &matching->costs[(size_t)row * matching->size];
    columns[from].is_settled = true;
    int nearest = matching->size;
    for (int c = 0; c < matching->size; c++) {
        if (columns[c].is_settled)
            continue;
        const double reduced = costs[c] - matching->row_prices[row] - columns[c].price;
        if (reduced < columns[c].distance) {
            columns[c].distance = reduced;
            columns[c].reached_from = from;
        }
        if (nearest == matching->size || columns[c].distance < columns[nearest].distance)
            nearest = c;
    }

    const double step = columns[nearest].distance;
    for (int c = 0; c <= matching->size; c++) {
        if (columns[c].is_settled) {
            matching->row_prices[columns[c].row] += step;
            columns[c].price -= step;
        } else {
            columns[c].distance -= step;
        }
    }
    return nearest;
}

static void add_row(Matching *matching, int row)
{
    Column *columns = matching->columns;
    for (int c = 0; c <= matching->size; c++) {
        columns[c].distance = INFINITY;
        columns[c].is_settled = false;
    }
    int column = matching->size;
    columns[column].row = row;
    while (columns[column].row >= 0)
        column = settle(matching, column);
    for (; column != matching->size; column = columns[column].reached_from)
        columns[column].row = columns[columns[column].reached_from].row;
}

double gantry_cheapest_assignment(const double *costs, int size)
{
    g_autofree Column *columns = g_new0(Column, size + 1);
    g_autofree double *row_prices = g_new0(double, size + 1);
    for (int c = 0; c < size; c++)
        columns[c].row = -1;
    Matching matching = {costs, size, columns, row_prices};
    for (int row = 0; row < size; row++)
        add_row(&matching, row);

    double sum = 0;
    for (int c = 0; c < size; c++)
        sum += costs[(size_t)columns[c].row * size + c];
    return sum;
}
