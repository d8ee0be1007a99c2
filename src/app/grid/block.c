#include "app/grid/block.h"

#include <string.h>

#define CELL_ENDS "\t\r\n"

/* Returns what follows the closing quote, or NULL if the opening one was just part of the text. */
static const char *scan_quoted(const char *text, GString *cell)
{
    for (text++; *text != '\0'; text++) {
        if (*text == '"' && *++text != '"')
            return *text == '\0' || strchr(CELL_ENDS, *text) != NULL ? text : NULL;
        g_string_append_c(cell, *text);
    }
    return NULL;
}

static const char *scan_cell(const char *text, GStrvBuilder *row)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    const char *end = *text == '"' ? scan_quoted(text, cell) : NULL;
    if (end == NULL) {
        end = text + strcspn(text, CELL_ENDS);
        g_string_append_len(g_string_truncate(cell, 0), text, end - text);
    }
    g_strv_builder_add(row, g_strstrip(cell->str));
    return end;
}

GPtrArray *gantry_block_parse(const char *text)
{
    GPtrArray *rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    do {
        g_autoptr(GStrvBuilder) row = g_strv_builder_new();
        text = scan_cell(text, row);
        while (*text == '\t')
            text = scan_cell(text + 1, row);
        g_ptr_array_add(rows, g_strv_builder_end(row));
        text += *text == '\r';
        text += *text == '\n';
    } while (*text != '\0');
    return rows;
}

void gantry_block_append_cell(GString *block, const char *text)
{
    if (*text != '"' && strpbrk(text, CELL_ENDS) == NULL) {
        g_string_append(block, text);
        return;
    }
    g_autoptr(GString) doubled = g_string_new(text);
    g_string_replace(doubled, "\"", "\"\"", 0);
    g_string_append_printf(block, "\"%s\"", doubled->str);
}
