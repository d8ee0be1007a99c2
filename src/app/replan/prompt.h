/* A modal dialog of a few labelled fields, with Cancel and one button that acts. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

#define GANTRY_TYPE_PROMPT (gantry_prompt_get_type())
G_DECLARE_FINAL_TYPE(GantryPrompt, gantry_prompt, GANTRY, PROMPT, AdwWindow)

/* Acts on the fields. On failure the prompt stays open and shows the error. */
typedef bool (*GantryPromptFunc)(GantryPrompt *prompt, GantrySession *session, GError **error);

typedef struct {
    const char *title;
    const char *explanation; /* or NULL */
    const char *button;      /* with a mnemonic */
    GantryPromptFunc submit;
} GantryPromptKind;

/* For a GantryWindow. Add the fields, then present it. */
GantryPrompt *gantry_prompt_new(GtkWidget *window, const GantryPromptKind *kind);

/* Fields are found again by their number, from 0 in the order in which they were added. */
void gantry_prompt_add_text(GantryPrompt *self, const char *label, const char *text);
void gantry_prompt_add_moment(GantryPrompt *self, const char *label, GantryTime moment,
                              GantryTime time_of_day);

/* A choice among items (GantryItem), which must outlive the prompt. It takes over the array. */
void gantry_prompt_add_choice(GantryPrompt *self, const char *label, GPtrArray *items);

const char *gantry_prompt_text(GantryPrompt *self, guint field);
bool gantry_prompt_moment(GantryPrompt *self, guint field, GantryTime *moment, GError **error);
gconstpointer gantry_prompt_choice(GantryPrompt *self, guint field);
