/* What the project still lacks, as a list in which each line leads to its spot. */
#pragma once

#include "app/session.h"

#include <adwaita.h>

/* Replaces the rows of `list`. */
void gantry_problems_list(GtkListBox *list, GantrySession *session);

/* A button for the header bar that opens that list. It shows only while there are problems. */
GtkWidget *gantry_problems_button_new(GantrySession *session);
