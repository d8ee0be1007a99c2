/* What form.c and controls.c share. */
#pragma once

#include "app/form/form.h"

/* A row and its widgets. The control's widget owns it. */
typedef struct {
    GantryFormRow row;
    GantryForm *form; /* NULL once the row has left it */
    GtkWidget *control;
    GtkLabel *title;
    GtkLabel *hint;
    GtkLabel *complaint;

    bool is_shown;
    GantryValue value; /* as the control shows it */
    char *text;        /* of an entry, before the user typed */
    GArray *options;   /* GantryOption */
} GantryBinding;

/* form.c: makes the value the project's, as one undo step. */
void gantry_binding_enter(GantryBinding *binding, GantryValue value);
const GantryProject *gantry_binding_project(const GantryBinding *binding);

/* controls.c */
GtkWidget *gantry_control_new(GantryBinding *binding, GantrySession *session);
void gantry_control_show(GantryBinding *binding, const GantryProject *project);
void gantry_control_finish_typing(GantryBinding *binding);

/* `reason` is NULL once all is well. */
void gantry_control_complain(GantryBinding *binding, const char *reason);
