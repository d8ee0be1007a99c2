/* Typed numbers, durations and names. */
#include "model/typing-private.h"

#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <math.h>
#include <string.h>

#define DIGITS "0123456789"
#define MINUS_SIGN 0x2212
#define MILLIONTH (GANTRY_ONE / 1000000)
#define MOST_DECIMALS 9

typedef struct {
    const char *sign; /* to translate, with `word` as its context */
    const char *word; /* any beginning of this or the next will do */
    const char *short_word;
    double minutes;
} Unit;

/* From the largest to the smallest. */
static const Unit units[] = {
    {NC_("days", "d"), "days", "d", 24 * 60},
    {NC_("hours", "h"), "hours", "hrs", 60},
    {NC_("minutes", "min"), "minutes", "mins", 1},
    {NC_("seconds", "s"), "seconds", "secs", 1.0 / 60},
};

char *gantry_typing_simplify(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *simple = g_string_new(NULL);
    for (const char *c = valid; *c != '\0'; c = g_utf8_next_char(c)) {
        const gunichar character = g_utf8_get_char(c);
        if (g_unichar_isdigit(character))
            g_string_append_c(simple, (char)('0' + g_unichar_digit_value(character)));
        else if (g_unichar_isspace(character))
            g_string_append_c(simple, ' ');
        else
            g_string_append_unichar(simple,
                                    character == MINUS_SIGN ? '-' : g_unichar_tolower(character));
    }
    return g_strstrip(g_string_free(simple, FALSE));
}

/* Whether `mark` parts thousands in the number that begins at `start`. */
static bool is_group_mark(const char *start, const char *mark, char marks_so_far)
{
    if (*mark == '\0' || strchr(".,' ", *mark) == NULL || strspn(mark + 1, DIGITS) != 3)
        return false;
    if (marks_so_far != '\0')
        return *mark == marks_so_far;
    if (mark == start || mark - start > 3 || *start == '0')
        return false;
    const bool another_follows = (mark[4] == '.' || mark[4] == ',') && g_ascii_isdigit(mark[5]);
    return another_follows || *mark != *nl_langinfo(RADIXCHAR);
}

/* Appends an unsigned number as files spell it, and returns what follows; NULL if there is none. */
static const char *scan_number(const char *start, GString *number)
{
    const char *c = start;
    char marks = '\0';
    for (; g_ascii_isdigit(*c) || is_group_mark(start, c, marks); c++) {
        if (g_ascii_isdigit(*c))
            g_string_append_c(number, *c);
        else
            marks = *c;
    }
    if ((*c == '.' || *c == ',') && *c != marks && (c > start || g_ascii_isdigit(c[1]))) {
        g_string_append_c(number, '.');
        for (c++; g_ascii_isdigit(*c); c++)
            g_string_append_c(number, *c);
    }
    return c > start ? c : NULL;
}

bool gantry_typing_parse_number(const char *text, GantryDecimal least, GantryDecimal most,
                                GantryDecimal *number, GError **error)
{
    g_autofree char *simple = gantry_typing_simplify(text);
    const bool has_sign = *simple == '-' || *simple == '+';
    g_autoptr(GString) spelt = g_string_new(*simple == '-' ? "-" : "");
    const char *rest = scan_number(has_sign ? simple + 1 : simple, spelt);
    if (rest == NULL || *rest != '\0')
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is not a number"), text);
    return gantry_notation_parse_decimal(spelt->str, least, most, number, error);
}

static const Unit *find_unit(const char *word)
{
    for (const Unit *unit = units; unit < units + G_N_ELEMENTS(units); unit++) {
        g_autofree char *sign =
            gantry_typing_simplify(g_dpgettext2(GETTEXT_PACKAGE, unit->word, unit->sign));
        if (g_str_equal(word, sign) || g_str_has_prefix(unit->word, word) ||
            g_str_has_prefix(unit->short_word, word))
            return unit;
    }
    return NULL;
}

/* Reads a number and its unit, which is NULL if it has none. Returns what follows, or NULL. */
static const char *scan_term(const char *text, double *amount, const Unit **unit)
{
    g_autoptr(GString) number = g_string_new(NULL);
    text = scan_number(text, number);
    if (text == NULL)
        return NULL;
    *amount = g_ascii_strtod(number->str, NULL);
    text += strspn(text, " ");
    const size_t length = strcspn(text, DIGITS " ");
    g_autofree char *word = g_strndup(text, length);
    *unit = length > 0 ? find_unit(word) : NULL;
    if (length > 0 && *unit == NULL)
        return NULL;
    return text + length + strspn(text + length, " ");
}

/* "1 h 30": units fall, and a last bare number has the unit after the one before. */
static bool scan_terms(const char *text, double bare_unit, double *minutes)
{
    const Unit *previous = NULL;
    *minutes = 0;
    do {
        double amount = 0;
        const Unit *unit = NULL;
        text = scan_term(text, &amount, &unit);
        if (text == NULL || (unit == NULL && *text != '\0'))
            return false;
        if (unit == NULL && previous == NULL) {
            *minutes = amount * bare_unit;
            return !isnan(bare_unit);
        }
        if (unit == NULL)
            unit = previous + 1;
        if (unit == units + G_N_ELEMENTS(units) || (previous != NULL && unit <= previous))
            return false;
        *minutes += amount * unit->minutes;
        previous = unit;
    } while (*text != '\0');
    return true;
}

/* "1:30" and "1:30:15" begin with hours, "1:30 min" with minutes. */
static bool scan_colons(const char *text, double *minutes)
{
    g_auto(GStrv) parts =
        g_regex_split_simple("^([0-9]+):([0-5][0-9])(?::([0-5][0-9]))? *([^0-9:]*)$", text, 0, 0);
    if (g_strv_length(parts) < 5)
        return false;
    const Unit *unit = find_unit(*parts[4] != '\0' ? parts[4] : "hours");
    if (unit == NULL || (unit->minutes != 60 && unit->minutes != 1))
        return false;
    *minutes = 0;
    for (int i = 3; i > 0; i--)
        *minutes = *minutes / 60 + g_ascii_strtod(parts[i], NULL) * unit->minutes;
    return true;
}

bool gantry_typing_scan_minutes(const char *text, double unit, double *minutes)
{
    g_autofree char *simple = gantry_typing_simplify(text);
    const char *size = *simple == '-' || *simple == '+' ? simple + 1 : simple;
    size += strspn(size, " ");
    if (strchr(size, ':') != NULL ? !scan_colons(size, minutes) : !scan_terms(size, unit, minutes))
        return false;
    if (*simple == '-')
        *minutes = -*minutes;
    return true;
}

static bool parse_minutes(const GantryProject *project, const char *text, double *minutes,
                          GError **error)
{
    if (!gantry_typing_scan_minutes(text, 1 / gantry_display_units_per_minute(project), minutes))
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is not a length of time like 90, 1:30, 1.5 h or 45 s"), text);
    if (*minutes < 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” must not be negative"), text);
    if (*minutes > gantry_time_to_minutes(GANTRY_TIME_LIMIT))
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is more than 57 years"), text);
    return true;
}

bool gantry_typing_parse_duration(const GantryProject *project, const char *text,
                                  GantryTime *duration, GError **error)
{
    double minutes = 0;
    if (!parse_minutes(project, text, &minutes, error))
        return false;
    *duration = llround(minutes * GANTRY_MINUTE);
    return true;
}

bool gantry_typing_parse_per_piece(const GantryProject *project, const char *text,
                                   GantryDecimal *minutes, GError **error)
{
    double typed = 0;
    if (!parse_minutes(project, text, &typed, error))
        return false;
    *minutes = llround(typed * 1e6) * MILLIONTH;
    return true;
}

/* `ticks` of a minute in the project's unit, with the fewest decimals that give them back. */
static GantryPhrase in_project_unit(const GantryProject *project, gint64 ticks, double per_minute)
{
    const double per_unit = per_minute / gantry_display_units_per_minute(project);
    const double amount = (double)ticks / per_unit;
    int decimals = 0;
    for (; decimals < MOST_DECIMALS; decimals++) {
        const double scale = pow(10, decimals);
        if (llround(round(amount * scale) / scale * per_unit) == ticks)
            break;
    }
    return gantry_phrase("%s %s", gantry_display_number(amount, decimals).text,
                         gantry_display_unit_sign(project));
}

GantryPhrase gantry_typing_duration(const GantryProject *project, GantryTime duration)
{
    if (project->unit != GANTRY_UNIT_AUTOMATIC || project->start == GANTRY_UNSET ||
        duration < GANTRY_HOUR)
        return in_project_unit(project, duration, GANTRY_MINUTE);
    const GantryTime rest = duration % GANTRY_HOUR;
    const GantryPhrase hours =
        gantry_phrase("%d %s", (int)(duration / GANTRY_HOUR), C_("hours", "h"));
    if (rest == 0)
        return hours;
    return gantry_phrase("%s %s", hours.text, in_project_unit(project, rest, GANTRY_MINUTE).text);
}

GantryPhrase gantry_typing_per_piece(const GantryProject *project, GantryDecimal minutes)
{
    return in_project_unit(project, minutes / MILLIONTH, 1e6);
}

GantryPhrase gantry_typing_number(GantryDecimal number)
{
    const GantryText exact = gantry_notation_decimal(number);
    const int whole = (int)strcspn(exact.text, ".");
    if (exact.text[whole] == '\0')
        return gantry_phrase("%s", exact.text);
    return gantry_phrase("%.*s%s%s", whole, exact.text, nl_langinfo(RADIXCHAR),
                         exact.text + whole + 1);
}

const char *gantry_typing_name(const GantryProject *project, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *c = valid; *c != '\0'; c = g_utf8_next_char(c)) {
        const gunichar character = g_utf8_get_char(c);
        const bool fits_xml = !g_unichar_iscntrl(character) && (character | 1) != 0xffff;
        g_string_append_unichar(name, fits_xml ? character : ' ');
    }
    g_strstrip(name->str);
    return *name->str != '\0' ? gantry_project_intern(project, name->str) : NULL;
}
