/* A scrolling list of labelled controls, each tied to one value of the open project.
 *
 * Its owner lists all rows anew after every change, between gantry_form_begin() and
 * gantry_form_end(). Widgets are rebuilt only if the list differs from the last, so focus and
 * half-typed text outlive most changes. Each value entered is one undo step; a wrong one stays in
 * its field, with the reason below. All texts are plain, not markup. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

/* What a row is about. Its own functions give the members their meaning. */
typedef struct {
    GantryKind kind;
    const char *id; /* interned */
    size_t member;  /* the offset of a member of that item */
    guint index;
    const GantryField *field;
} GantrySubject;

typedef struct {
    GantryValue value;
    const char *label; /* static or interned */
} GantryOption;

typedef struct {
    GantryValue (*get)(const GantryProject *project, const GantrySubject *subject);
    bool (*set)(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                GError **error);
    /* For a choice: appends each GantryOption. */
    void (*list)(const GantryProject *project, const GantrySubject *subject, GArray *options);
} GantryAccess;

typedef struct {
    GtkWidget *widget;
    GantrySession *session;
    GantrySubject subject;
    int argument; /* the button's */
} GantryClick;

typedef struct {
    const char *label; /* static; the tooltip if there is an icon */
    const char *icon;
    void (*run)(const GantryClick *click);
    int argument;
} GantryFormButton;

typedef enum {
    GANTRY_CONTROL_NONE,    /* just the title and the buttons */
    GANTRY_CONTROL_HEADING, /* begins a group of rows */
    GANTRY_CONTROL_TEXT,    /* a value of the subject's field or, without one, any text */
    GANTRY_CONTROL_MOMENT,
    GANTRY_CONTROL_CLOCK,
    GANTRY_CONTROL_SWITCH,
    GANTRY_CONTROL_CHOICE,
    GANTRY_CONTROL_PICTURE, /* a widget of the owner's, redrawn after every change */
} GantryControl;

#define GANTRY_FORM_MOST_BUTTONS 4

typedef struct {
    GantryControl control;
    const char *title;
    const char *hint;  /* a line below the title, or NULL */
    const char *blank; /* static: what an empty field means, or NULL */
    const char *undo;  /* static: the undo step's label; made from the title if NULL */
    const GantryAccess *access;
    GantrySubject subject;
    GantryTime time_of_day; /* for a date that is typed without one */
    bool untitled;          /* only screen readers get the title */
    bool continues;         /* stands on the line of the row before */
    GtkWidget *(*make_picture)(GantrySession *session, const GantrySubject *subject);
    GantryFormButton buttons[GANTRY_FORM_MOST_BUTTONS];
} GantryFormRow;

#define GANTRY_TYPE_FORM (gantry_form_get_type())
G_DECLARE_FINAL_TYPE(GantryForm, gantry_form, GANTRY, FORM, AdwBin)

GantryForm *gantry_form_new(GantrySession *session);

void gantry_form_begin(GantryForm *self);

/* The first row must be a heading. */
void gantry_form_add(GantryForm *self, const GantryFormRow *row);
void gantry_form_end(GantryForm *self);

/* Puts the cursor in the row of the field with that name. */
void gantry_form_focus(GantryForm *self, const char *field);
