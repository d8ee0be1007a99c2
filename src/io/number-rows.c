#include "io/number-rows.h"

#include "io/source.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define BLANKS " \t\f\v\x1a"

static const GantryWord *word_at(const GantryNumberRows *rows, guint index)
{
    return &g_array_index(rows->words, GantryWord, index);
}

static bool starts_with(const char *line, const char *start)
{
    return g_ascii_strncasecmp(line, start, strlen(start)) == 0;
}

/* Free text may stand before the numbers. Among them, a word is a mistake unless it is a caption
 * that the published files have. */
static bool is_caption(const GantryNumberRows *rows, const char *line)
{
    if (*line == '#' || starts_with(line, "++") || starts_with(line, "processing times"))
        return true;
    return rows->words->len == 0 && !g_ascii_isdigit(*line) && *line != '-';
}

static void add_line(GantryNumberRows *rows, char *line, int number)
{
    line += strspn(line, BLANKS);
    if (is_caption(rows, line))
        return;
    if (starts_with(line, "number of jobs") || starts_with(line, "instance ")) {
        rows->more_instances = true;
        return;
    }
    char *rest = NULL;
    for (char *text = strtok_r(line, BLANKS, &rest); text != NULL;
         text = strtok_r(NULL, BLANKS, &rest)) {
        if (rows->words->len == GANTRY_MOST_NUMBERS) {
            gantry_source_fail(&rows->error, rows->name, number,
                               _("the file has more numbers than the limit of %d"),
                               GANTRY_MOST_NUMBERS);
            return;
        }
        const GantryWord word = {text, number};
        g_array_append_val(rows->words, word);
    }
}

void gantry_number_rows_init(GantryNumberRows *rows, GBytes *text, const char *name)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(text, &size);
    *rows = (GantryNumberRows){.name = name, .buffer = g_strndup(size > 0 ? data : "", size)};
    rows->words = g_array_new(FALSE, FALSE, sizeof(GantryWord));

    char *line = rows->buffer;
    for (int number = 1; *line != '\0' && rows->error == NULL && !rows->more_instances; number++) {
        char *end = line + strcspn(line, "\r\n");
        char *next = *end == '\0' ? end : end + (end[0] == '\r' && end[1] == '\n' ? 2 : 1);
        *end = '\0';
        add_line(rows, line, number);
        line = next;
    }
}

void gantry_number_rows_clear(GantryNumberRows *rows)
{
    g_clear_pointer(&rows->buffer, g_free);
    g_clear_pointer(&rows->words, g_array_unref);
    g_clear_error(&rows->error);
}

guint gantry_number_rows_width(const GantryNumberRows *rows, guint index)
{
    guint end = index;
    while (end < rows->words->len && word_at(rows, end)->line == word_at(rows, index)->line)
        end++;
    return end - index;
}

gint64 gantry_number_rows_peek(const GantryNumberRows *rows, guint index)
{
    gint64 count = -1;
    if (index < rows->words->len)
        gantry_notation_parse_integer(word_at(rows, index)->text, 0, G_MAXINT, &count, NULL);
    return count;
}

int gantry_number_rows_line(const GantryNumberRows *rows)
{
    return rows->next > 0 ? word_at(rows, rows->next - 1)->line : 1;
}

void gantry_number_rows_fail(GantryNumberRows *rows, const char *format, ...)
{
    if (rows->error != NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    gantry_source_fail_valist(&rows->error, rows->name, gantry_number_rows_line(rows), format,
                              arguments);
    va_end(arguments);
}

/* NULL after a fault. */
static const char *take(GantryNumberRows *rows, const char *what)
{
    if (rows->next == rows->words->len)
        gantry_number_rows_fail(rows, _("the file is cut short; it lacks: %s"), what);
    return rows->error == NULL ? word_at(rows, rows->next++)->text : NULL;
}

int gantry_number_rows_integer(GantryNumberRows *rows, const char *what, int least, int most)
{
    const char *text = take(rows, what);
    g_autoptr(GError) error = NULL;
    gint64 integer = least;
    if (text != NULL && !gantry_notation_parse_integer(text, least, most, &integer, &error))
        gantry_number_rows_fail(rows, "%s: %s", what, error->message);
    return (int)integer;
}

GantryTime gantry_number_rows_time(GantryNumberRows *rows)
{
    const char *what = _("processing time");
    const char *text = take(rows, what);
    g_autoptr(GError) error = NULL;
    GantryTime time = 0;
    if (text != NULL && !gantry_notation_parse_duration(text, &time, &error))
        gantry_number_rows_fail(rows, "%s: %s", what, error->message);
    return time;
}

void gantry_number_rows_skip(GantryNumberRows *rows)
{
    const char *text = take(rows, _("a number"));
    if (text != NULL && text[strspn(text, "0123456789.,-")] != '\0')
        gantry_number_rows_fail(rows, _("“%s” is not a number"), text);
}

void gantry_number_rows_finish(GantryNumberRows *rows)
{
    if (rows->error != NULL || rows->next == rows->words->len)
        return;
    const char *extra = word_at(rows, rows->next++)->text;
    gantry_number_rows_fail(rows, _("“%s” is more than the first line announces"), extra);
}
