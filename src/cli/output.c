#include "cli/output.h"

#include <math.h>
#include <stdio.h>

#define VALUE_DECIMALS 3
#define LARGEST_EXACT_INTEGER 9e15

struct GantryListing {
    GPtrArray *labels;
    GPtrArray *texts;
};

GantryListing *gantry_listing_new(void)
{
    GantryListing *listing = g_new(GantryListing, 1);
    listing->labels = g_ptr_array_new_with_free_func(g_free);
    listing->texts = g_ptr_array_new_with_free_func(g_free);
    return listing;
}

void gantry_listing_add(GantryListing *listing, const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(listing->labels, g_strdup(label));
    g_ptr_array_add(listing->texts, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static int columns_of(const char *text)
{
    int columns = 0;
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        const gunichar character = g_utf8_get_char(c);
        if (!g_unichar_iszerowidth(character))
            columns += g_unichar_iswide(character) ? 2 : 1;
    }
    return columns;
}

void gantry_listing_print(const GantryListing *listing)
{
    int widest = 0;
    for (guint i = 0; i < listing->labels->len; i++) {
        const int columns = columns_of(g_ptr_array_index(listing->labels, i));
        widest = MAX(widest, columns);
    }
    for (guint i = 0; i < listing->labels->len; i++) {
        const char *label = g_ptr_array_index(listing->labels, i);
        const char *text = g_ptr_array_index(listing->texts, i);
        g_print("  %s%*s  %s\n", label, widest - columns_of(label), "", text);
    }
}

void gantry_listing_free(GantryListing *listing)
{
    g_ptr_array_unref(listing->labels);
    g_ptr_array_unref(listing->texts);
    g_free(listing);
}

GantryPhrase gantry_output_value(double value)
{
    return gantry_display_number(value, VALUE_DECIMALS);
}

void gantry_json_set_number(JsonObject *object, const char *key, double number)
{
    if (!isfinite(number))
        json_object_set_null_member(object, key);
    else if (number == trunc(number) && fabs(number) < LARGEST_EXACT_INTEGER)
        json_object_set_int_member(object, key, (gint64)number);
    else
        json_object_set_double_member(object, key, number);
}

void gantry_json_set_measures(JsonObject *object, const GantryMeasures *measures)
{
    JsonObject *values = json_object_new();
    for (int i = 0; i < GANTRY_OBJECTIVE_COUNT; i++)
        gantry_json_set_number(values, gantry_objective_name((GantryObjective)i), measures->of[i]);
    json_object_set_object_member(object, "measures", values);
}

JsonArray *gantry_json_add_array(JsonObject *object, const char *key)
{
    JsonArray *array = json_array_new();
    json_object_set_array_member(object, key, array);
    return array;
}

JsonObject *gantry_json_append_object(JsonArray *array)
{
    JsonObject *object = json_object_new();
    json_array_add_object_element(array, object);
    return object;
}

void gantry_json_print(JsonObject *object)
{
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    g_autofree char *text = json_to_string(root, true);
    /* A file's name, as in an error, need not be UTF-8. */
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    puts(valid);
}
