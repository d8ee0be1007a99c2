#include "model/notation.h"

#define REFUSED GANTRY_UNSET

typedef struct {
    const char *text;
    gint64 value;
} Case;

static void check(bool (*parse)(const char *, gint64 *, GError **), const Case *cases, guint count)
{
    for (guint i = 0; i < count; i++) {
        gint64 value = REFUSED;
        g_autoptr(GError) error = NULL;
        const bool accepted = parse(cases[i].text, &value, &error);
        g_assert_true(accepted == (error == NULL));
        if (value != cases[i].value)
            g_test_fail_printf("%s gives %" G_GINT64_FORMAT, cases[i].text, value);
    }
}

static GantryClock new_year(void)
{
    GantryClock clock = 0;
    g_assert_true(gantry_notation_parse_clock("2028-01-01T00:00", &clock, NULL));
    return clock;
}

static bool parse_decimal(const char *text, GantryDecimal *decimal, GError **error)
{
    return gantry_notation_parse_decimal(text, -GANTRY_ONE, G_MAXINT64, decimal, error);
}

static bool parse_moment(const char *text, GantryTime *moment, GError **error)
{
    return gantry_notation_parse_moment(text, new_year(), moment, error);
}

static void test_durations(void)
{
    static const Case cases[] = {
        {"12.5", 12500},
        {".001", 1},
        {"+7.", 7000},
        {"1.2340000", 1234},
        {"12.995000000000001", 12995},
        {"12.280999999999999", 12281},
        {"12.28099999", REFUSED},
        {"1e3", 1000000},
        {"25E-3", 25},
        {"0e999999999999", 0},
        {"30000000", GANTRY_TIME_LIMIT},
        {"30000000.001", REFUSED},
        {"1e-4", REFUSED},
        {"-1", REFUSED},
        {"", REFUSED},
        {".", REFUSED},
        {"1e", REFUSED},
        {"0x10", REFUSED},
        {"1 2", REFUSED},
        {"inf", REFUSED},
        {"18446744073709551.617", REFUSED},
    };
    check(gantry_notation_parse_duration, cases, G_N_ELEMENTS(cases));
}

static void test_decimals(void)
{
    static const Case cases[] = {
        {"0.3333333333333", 333333333},
        {"0.0000000005", 1},
        {"5e-11", 0},
        {"-0.5", -500000000},
        {"9223372036.854775807", G_MAXINT64},
        {"9223372036.8547758075", REFUSED},
        {"-2", REFUSED},
    };
    check(parse_decimal, cases, G_N_ELEMENTS(cases));
}

static void test_moments(void)
{
    static const Case cases[] = {
        {"-90", -90000},
        {"1e-3", 1},
        {"2028-02-29T00:00", 59 * GANTRY_DAY},
        {"2027-12-31 23:59:30", -500},
        {"2028-01-01T24:00", GANTRY_DAY},
        {"2027-02-29T00:00", REFUSED},
        {"2028-13-01T00:00", REFUSED},
        {"2028-01-01T24:01", REFUSED},
        {"2028-01-01T06:00Z", REFUSED},
        {"2028-01-01", REFUSED},
        {"01/02/2028", REFUSED},
    };
    check(parse_moment, cases, G_N_ELEMENTS(cases));
    GantryTime moment = 0;
    g_assert_false(gantry_notation_parse_moment("2028-01-01T00:00", GANTRY_UNSET, &moment, NULL));
}

static void test_moments_read_back(void)
{
    g_assert_cmpstr(gantry_notation_moment(-500, new_year()).text, ==, "2027-12-31T23:59:30");
    g_assert_cmpstr(gantry_notation_moment(-501, new_year()).text, ==, "-0.501");
    for (GantryTime moment = -2 * GANTRY_MINUTE; moment < 2 * GANTRY_MINUTE; moment++) {
        GantryTime read = REFUSED;
        g_assert_true(parse_moment(gantry_notation_moment(moment, new_year()).text, &read, NULL));
        g_assert_cmpint(read, ==, moment);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/notation/durations", test_durations);
    g_test_add_func("/notation/decimals", test_decimals);
    g_test_add_func("/notation/moments", test_moments);
    g_test_add_func("/notation/moments-read-back", test_moments_read_back);
    return g_test_run();
}
