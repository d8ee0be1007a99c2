/* Results on standard output: aligned lines for people, and JSON for scripts. */
#pragma once

#include "model/display.h"

#include <json-glib/json-glib.h>

/* Lines of a label and a text, printed with the texts below one another. */
typedef struct GantryListing GantryListing;

GantryListing *gantry_listing_new(void);
void gantry_listing_add(GantryListing *listing, const char *label, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
void gantry_listing_print(const GantryListing *listing);
void gantry_listing_free(GantryListing *listing);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryListing, gantry_listing_free)

/* An objective's value for people; in JSON it has all its decimals. */
GantryPhrase gantry_output_value(double value);

/* A whole number is written as one, and NAN or an infinite one as null. */
void gantry_json_set_number(JsonObject *object, const char *key, double number);

/* The member "measures": each objective's name, and its value. */
void gantry_json_set_measures(JsonObject *object, const GantryMeasures *measures);

/* Each adds an empty container and returns it; its parent owns it. */
JsonArray *gantry_json_add_array(JsonObject *object, const char *key);
JsonObject *gantry_json_append_object(JsonArray *array);

/* In UTF-8 and with a decimal point, whatever the locale. */
void gantry_json_print(JsonObject *object);
