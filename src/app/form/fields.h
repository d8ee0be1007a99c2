/* Form rows for what many items have: a name, the fields of model/field.h, and periods. */
#pragma once

#include "app/form/form.h"

/* A heading with the buttons that duplicate and remove the item, and the row of its name. */
void gantry_form_add_item_heading(GantryForm *form, const char *title, gconstpointer item);

/* The field with that name of a stage or a machine. `hint` may be NULL. */
void gantry_form_add_field(GantryForm *form, gconstpointer item, const char *name,
                           const char *hint);

/* The row that suits the subject's field, whose value `access` gets and sets. */
GantryFormRow gantry_field_row(const GantrySubject *subject, const GantryAccess *access);

/* What the field of the item `target` can be set to, if it holds a reference or a key. */
void gantry_field_list_options(const GantryProject *project, const GantryField *field,
                               const char *target, GArray *options);

void gantry_options_add(GArray *options, gint64 number, const char *label);
void gantry_options_add_item(GArray *options, gconstpointer item);

typedef enum {
    GANTRY_PERIODS_CLOSED, /* of a calendar */
    GANTRY_PERIODS_OPEN,   /* of a calendar */
    GANTRY_PERIODS_DOWN,   /* of a machine */
} GantryPeriodList;

/* A group in which the item's periods are added, changed and removed. */
void gantry_form_add_periods(GantryForm *form, gconstpointer item, GantryPeriodList list);

/* What a new period of that kind is at first. */
GantryPeriod gantry_period_suggest(const GantryProject *project, GantryPeriodList list);

/* Moving the beginning keeps the length; the end cannot come before the beginning. */
void gantry_period_move(GantryPeriod *period, GantryTime from);
bool gantry_period_set_end(GantryPeriod *period, GantryTime to, GError **error);
