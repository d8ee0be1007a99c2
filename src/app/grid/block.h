/* A block of cells as spreadsheets put it on the clipboard: tabs between cells, a line for each
 * row, and quotes round a cell that holds either. */
#pragma once

#include <glib.h>

/* The rows, each a GStrv of at least one stripped cell. */
GPtrArray *gantry_block_parse(const char *text);

void gantry_block_append_cell(GString *block, const char *text);
