#include "app/grid/cell.h"

#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <math.h>

GantryCell *gantry_cell_new_blank(void)
{
    GantryCell *cell = g_new(GantryCell, 1);
    cell->text = g_string_new(NULL);
    gantry_cell_blank(cell);
    return cell;
}

void gantry_cell_destroy(GantryCell *cell)
{
    g_string_free(cell->text, TRUE);
    g_free(cell);
}

void gantry_cell_blank(GantryCell *cell)
{
    *cell = (GantryCell){.text = g_string_truncate(cell->text, 0), .value = NAN};
}

const char *gantry_cell_copied_text(const GantryCell *cell)
{
    return cell->dim || *cell->plain.text != '\0' ? cell->plain.text : cell->text->str;
}

void gantry_cell_set_text(GantryCell *cell, const char *text)
{
    g_string_assign(cell->text, text != NULL ? text : "");
}

void gantry_cell_set_placeholder(GantryCell *cell, const char *text)
{
    gantry_cell_set_text(cell, text);
    cell->dim = true;
}

void gantry_cell_set_number(GantryCell *cell, GantryDecimal number)
{
    if (number == GANTRY_UNSET)
        return;
    cell->plain = gantry_typing_number(number);
    cell->value = gantry_decimal_to_double(number);
    gantry_cell_set_text(cell, cell->plain.text);
}

/* A spreadsheet gets a bare number, which it can add up, and which pastes back as it was. */
static void set_minutes(GantryCell *cell, const GantryProject *project, double minutes)
{
    cell->value = minutes;
    cell->plain = gantry_display_number(minutes * gantry_display_units_per_minute(project), 8);
}

void gantry_cell_set_duration(GantryCell *cell, const GantryProject *project, GantryTime duration)
{
    if (duration == GANTRY_UNSET)
        return;
    gantry_cell_set_text(cell, gantry_typing_duration(project, duration).text);
    set_minutes(cell, project, gantry_time_to_minutes(duration));
}

void gantry_cell_set_per_piece(GantryCell *cell, const GantryProject *project,
                               GantryDecimal minutes)
{
    if (minutes == GANTRY_UNSET)
        return;
    gantry_cell_set_text(cell, gantry_typing_per_piece(project, minutes).text);
    set_minutes(cell, project, gantry_decimal_to_double(minutes));
}

void gantry_cell_set_moment(GantryCell *cell, const GantryProject *project, GantryTime moment)
{
    if (moment == GANTRY_UNSET)
        return;
    gantry_cell_set_text(cell, gantry_typing_moment(project, moment).text);
    cell->value = gantry_time_to_minutes(moment);
    if (project->start == GANTRY_UNSET) {
        set_minutes(cell, project, cell->value);
    } else if (moment % GANTRY_MINUTE == 0) {
        cell->plain = gantry_phrase("%s", gantry_notation_moment(moment, project->start).text);
        g_strdelimit(cell->plain.text, "T", ' ');
    }
}

void gantry_cell_set_check(GantryCell *cell, bool checked)
{
    gantry_cell_set_text(cell, checked ? _("yes") : _("no"));
    cell->value = checked;
}

bool gantry_cell_parse_check(const char *text, bool *checked, GError **error)
{
    const char *const yes[] = {_("yes"), "yes", "y", "x", "1", "true", NULL};
    const char *const no[] = {_("no"), "no", "n", "", "0", "false", NULL};
    g_autofree char *word = g_utf8_strdown(text, -1);
    if (!g_strv_contains(yes, word) && !g_strv_contains(no, word))
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is neither yes nor no"), text);
    *checked = g_strv_contains(yes, word);
    return true;
}
