/* The start page's list of the drafts that a crash has left. */
#pragma once

#include <adwaita.h>

/* Replaces the rows of `list`, and shows `group` around it only while there are any. */
void gantry_draft_list_fill(GtkListBox *list, GtkWidget *group);
