/* The attributes of stages, machines and jobs as a table, so that files, scenarios and editors
 * agree on their names, types and ranges. */
#pragma once

#include "model/item.h"

typedef enum {
    GANTRY_FIELD_TEXT,      /* const char *: free text */
    GANTRY_FIELD_KEY,       /* const char *: a changeover key, which need not exist any more */
    GANTRY_FIELD_REFERENCE, /* const char *: the id of an item of the kind `refers_to` */
    GANTRY_FIELD_PLACES,    /* int: a count, or GANTRY_UNLIMITED */
    GANTRY_FIELD_MOMENT,    /* GantryTime */
    GANTRY_FIELD_DECIMAL,   /* GantryDecimal from `least` to `most` */
} GantryFieldType;

/* A field's value: `text` for the types that hold a string, else `number`. */
typedef struct {
    gint64 number;
    const char *text;
} GantryValue;

typedef struct {
    const char *name; /* the attribute's name in a project file */
    GantryKind kind;
    GantryFieldType type;
    size_t offset;
    gint64 fallback; /* the number that an item has when the attribute is left out */
    GantryKind refers_to;
    GantryDecimal least;
    GantryDecimal most;
} GantryField;

/* The fields that a scenario can set on that kind, in the order of the file. */
const GantryField *gantry_fields_of(GantryKind kind, guint *count);
const GantryField *gantry_field_find(GantryKind kind, const char *name);

bool gantry_field_holds_text(const GantryField *field);
GantryValue gantry_field_get(const GantryField *field, gconstpointer item);
void gantry_field_set(const GantryField *field, gpointer item, GantryValue value);
