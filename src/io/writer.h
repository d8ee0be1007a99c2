/* The state and the tools that the parts of the project writer share. */
#pragma once

#include "model/project.h"

#include <libxml/xmlwriter.h>

typedef struct {
    const GantryProject *project;
    xmlTextWriter *xml;
    GByteArray *output;
} GantryWriter;

void gantry_writer_init(GantryWriter *writer, const GantryProject *project);

/* Releases the writer and gives what it wrote. */
GBytes *gantry_writer_finish(GantryWriter *writer);

void gantry_write_open(GantryWriter *writer, const char *element);
void gantry_write_close(GantryWriter *writer);

/* Opens the item's element, with its id, its name and the fields that differ from the defaults. */
void gantry_write_open_item(GantryWriter *writer, gconstpointer item);

/* The text of the open element. Characters that XML cannot hold become U+FFFD, here and in
 * attributes. */
void gantry_write_content(GantryWriter *writer, const char *text);

/* Each of these adds an attribute, unless the value is NULL, false, not finite or equal to
 * `fallback`. */
void gantry_write_text(GantryWriter *writer, const char *name, const char *text);
void gantry_write_flag(GantryWriter *writer, const char *name, bool flag);
void gantry_write_words(GantryWriter *writer, const char *name, const GPtrArray *words);
void gantry_write_real(GantryWriter *writer, const char *name, double value);
void gantry_write_time(GantryWriter *writer, const char *name, GantryTime time,
                       GantryTime fallback);

/* These leave out GANTRY_UNSET. */
void gantry_write_integer(GantryWriter *writer, const char *name, gint64 integer);
void gantry_write_decimal(GantryWriter *writer, const char *name, GantryDecimal decimal);
void gantry_write_moment(GantryWriter *writer, const char *name, GantryTime moment);
void gantry_write_clock(GantryWriter *writer, const char *name, GantryClock clock);

/* Always adds the attribute: a value of "none" is written as an empty one. */
void gantry_write_field(GantryWriter *writer, const GantryField *field, GantryValue value);

/* The attributes `from`, `to` and `name`. */
void gantry_write_period(GantryWriter *writer, const GantryPeriod *period);

/* The parts: the whole <plant>, and one item each. */
void gantry_write_plant(GantryWriter *writer);
void gantry_write_schedule(GantryWriter *writer, gconstpointer item);
void gantry_write_comparison(GantryWriter *writer, gconstpointer item);
