#include "model/notation.h"

#include "model/error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DIGITS "0123456789"
#define LARGEST_EXPONENT 100000

/* A number as it is written. Its value is `length` characters of digits, among which may be a
 * point, with `whole` of those digits before the point once the exponent is applied. */
typedef struct {
    bool negative;
    const char *digits;
    size_t length;
    gint64 whole;
} Numeral;

/* What a caller accepts: a count of units of 10^-decimals. */
typedef struct {
    int decimals;
    bool rounds;
    gint64 least;
    gint64 most;
    GantryText (*spell)(gint64 value);
} Range;

static const char *scan_sign(const char *text, bool *negative)
{
    *negative = *text == '-';
    return *text == '-' || *text == '+' ? text + 1 : text;
}

static bool scan_exponent(const char *text, gint64 *exponent)
{
    bool negative = false;
    text = scan_sign(text, &negative);
    if (!g_ascii_isdigit(*text))
        return false;
    gint64 size = 0;
    for (; g_ascii_isdigit(*text); text++)
        size = MIN(size * 10 + (*text - '0'), LARGEST_EXPONENT);
    *exponent = negative ? -size : size;
    return *text == '\0';
}

static bool scan_numeral(const char *text, Numeral *numeral)
{
    numeral->digits = scan_sign(text, &numeral->negative);
    const size_t whole = strspn(numeral->digits, DIGITS);
    const bool has_point = numeral->digits[whole] == '.';
    const size_t fraction = has_point ? strspn(numeral->digits + whole + 1, DIGITS) : 0;
    numeral->length = whole + (has_point ? 1 : 0) + fraction;

    const char *rest = numeral->digits + numeral->length;
    gint64 exponent = 0;
    const bool ends_well =
        *rest == '\0' || (g_ascii_tolower(*rest) == 'e' && scan_exponent(rest + 1, &exponent));
    numeral->whole = (gint64)whole + exponent;
    return whole + fraction > 0 && ends_well;
}

/* Saturates, so that a huge number fails the test of its range. */
static guint64 append_digit(guint64 value, int digit)
{
    return value > G_MAXINT64 / 10 ? (guint64)G_MAXINT64 + 1 : value * 10 + digit;
}

/* The numeral's size in units of 10^-decimals, rounded half up. */
static guint64 magnitude_of(const Numeral *numeral, int decimals, bool *exact)
{
    gint64 wanted = numeral->whole + decimals;
    guint64 value = 0;
    *exact = true;
    for (size_t i = 0; i < numeral->length; i++) {
        const int digit = g_ascii_digit_value(numeral->digits[i]);
        if (digit < 0)
            continue;
        if (wanted > 0)
            value = append_digit(value, digit);
        else if (digit != 0)
            *exact = false;
        if (wanted == 0 && digit >= 5)
            value++;
        wanted--;
    }
    for (; wanted > 0 && value != 0 && value <= G_MAXINT64; wanted--)
        value = append_digit(value, 0);
    return value;
}

/* Whether the further decimals are only what binary floating point leaves behind, as when a script
 * writes 0.1 + 0.2 as 0.30000000000000004. */
static bool is_rounding_noise(const Numeral *numeral, int decimals, guint64 magnitude)
{
    const guint64 finer = 1000000;
    bool exact = false;
    return magnitude > 0 && magnitude < G_MAXINT64 / finer &&
           magnitude_of(numeral, decimals + 6, &exact) == magnitude * finer;
}

static bool refuse_spelling(const char *text, GError **error)
{
    if (strchr(text, ',') != NULL)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is not a number; write a decimal point and no commas"), text);
    return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is not a number"), text);
}

static bool refuse_decimals(const char *text, int decimals, GError **error)
{
    if (decimals == 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is not a whole number"), text);
    return gantry_fail(error, GANTRY_ERROR_INPUT,
                       g_dngettext(GETTEXT_PACKAGE, "“%s” has more than %d decimal",
                                   "“%s” has more than %d decimals", decimals),
                       text, decimals);
}

static bool refuse_size(const char *text, bool too_small, const Range *range, GError **error)
{
    if (!too_small)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is too large; the most is %s"), text,
                           range->spell(range->most).text);
    if (range->least == 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” must not be negative"), text);
    return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is too small; the least is %s"), text,
                       range->spell(range->least).text);
}

static bool parse_number(const char *text, const Range *range, gint64 *result, GError **error)
{
    Numeral numeral;
    if (!scan_numeral(text, &numeral))
        return refuse_spelling(text, error);
    bool exact = true;
    const guint64 magnitude = magnitude_of(&numeral, range->decimals, &exact);
    if (magnitude > G_MAXINT64)
        return refuse_size(text, numeral.negative, range, error);
    const gint64 value = numeral.negative ? -(gint64)magnitude : (gint64)magnitude;
    if (value < range->least || value > range->most)
        return refuse_size(text, value < range->least, range, error);
    if (!exact && !range->rounds && !is_rounding_noise(&numeral, range->decimals, magnitude))
        return refuse_decimals(text, range->decimals, error);
    *result = value;
    return true;
}

bool gantry_notation_parse_time(const char *text, GantryTime least, GantryTime most,
                                GantryTime *time, GError **error)
{
    const Range range = {3, false, least, most, gantry_notation_time};
    return parse_number(text, &range, time, error);
}

bool gantry_notation_parse_duration(const char *text, GantryTime *time, GError **error)
{
    return gantry_notation_parse_time(text, 0, GANTRY_TIME_LIMIT, time, error);
}

static GantryText spell_millionths(gint64 millionths)
{
    return gantry_notation_decimal(millionths * 1000);
}

bool gantry_notation_parse_per_piece(const char *text, GantryDecimal *minutes, GError **error)
{
    const Range range = {6, false, 0, GANTRY_TIME_LIMIT * 1000, spell_millionths};
    gint64 millionths = 0;
    if (!parse_number(text, &range, &millionths, error))
        return false;
    *minutes = millionths * 1000;
    return true;
}

bool gantry_notation_parse_decimal(const char *text, GantryDecimal least, GantryDecimal most,
                                   GantryDecimal *decimal, GError **error)
{
    const Range range = {9, true, least, most, gantry_notation_decimal};
    return parse_number(text, &range, decimal, error);
}

static GantryText spell_integer(gint64 integer)
{
    GantryText result;
    g_snprintf(result.text, sizeof result.text, "%" G_GINT64_FORMAT, integer);
    return result;
}

bool gantry_notation_parse_integer(const char *text, gint64 least, gint64 most, gint64 *integer,
                                   GError **error)
{
    const Range range = {0, false, least, most, spell_integer};
    return parse_number(text, &range, integer, error);
}

/* Whether `text` is all of `pattern`, in which 0 stands for any digit. Runs of digits go to
 * `numbers`, which has room for them. */
static bool scan_pattern(const char *text, const char *pattern, int *numbers)
{
    *numbers = 0;
    for (; *pattern != '\0'; text++, pattern++) {
        if (*pattern == '0' && g_ascii_isdigit(*text))
            *numbers = *numbers * 10 + (*text - '0');
        else if (*text == *pattern || (*pattern == 'T' && *text == ' '))
            *++numbers = 0;
        else
            return false;
    }
    return *text == '\0';
}

/* The time since midnight, or -1 if no clock shows this. */
static GantryTime time_of_day(int hour, int minute, int second)
{
    const GantryTime time =
        hour * GANTRY_HOUR + minute * GANTRY_MINUTE + (second * GANTRY_MINUTE + 30) / 60;
    return minute < 60 && second < 60 && time <= GANTRY_DAY ? time : -1;
}

bool gantry_notation_parse_time_of_day(const char *text, GantryTime *time, GError **error)
{
    int parts[3] = {0};
    const bool spelt = scan_pattern(text, "00:00", parts) || scan_pattern(text, "0:00", parts) ||
                       (scan_pattern(text, "00:00:00", parts) && parts[2] == 0);
    const GantryTime result = spelt ? time_of_day(parts[0], parts[1], 0) : -1;
    if (result < 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is not a time of day from 00:00 to 24:00"), text);
    *time = result;
    return true;
}

bool gantry_notation_parse_clock(const char *text, GantryClock *clock, GError **error)
{
    enum {
        YEAR,
        MONTH,
        DAY,
        HOUR,
        MINUTE,
        SECOND,
        PARTS
    };
    int parts[PARTS] = {0};
    if (!scan_pattern(text, "0000-00-00T00:00", parts) &&
        !scan_pattern(text, "0000-00-00T00:00:00", parts))
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is not a local date and time like 2027-01-31T06:00"), text);

    const GDateDay day = (GDateDay)parts[DAY];
    const GDateMonth month = (GDateMonth)parts[MONTH];
    const GDateYear year = (GDateYear)parts[YEAR];
    const GantryTime time = time_of_day(parts[HOUR], parts[MINUTE], parts[SECOND]);
    if (time < 0 || !g_date_valid_dmy(day, month, year))
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is an impossible date or time"),
                           text);

    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, day, month, year);
    *clock = gantry_clock_from_date(&date) + time;
    return true;
}

static bool looks_like_a_date(const char *text)
{
    Numeral numeral;
    return g_ascii_isdigit(*text) && strpbrk(text, "-/:") != NULL && !scan_numeral(text, &numeral);
}

bool gantry_notation_parse_moment(const char *text, GantryClock start, GantryTime *moment,
                                  GError **error)
{
    if (!looks_like_a_date(text))
        return gantry_notation_parse_time(text, -GANTRY_TIME_LIMIT, GANTRY_TIME_LIMIT, moment,
                                          error);
    GantryClock clock = 0;
    if (!gantry_notation_parse_clock(text, &clock, error))
        return false;
    if (start == GANTRY_UNSET)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is a date, but the project has no start"), text);
    if (ABS(clock - start) > GANTRY_TIME_LIMIT)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is more than 57 years from the project’s start"), text);
    *moment = clock - start;
    return true;
}
