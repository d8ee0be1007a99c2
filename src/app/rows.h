/* Rows of boxed lists. */
#pragma once

#include <adwaita.h>

/* Shows both texts as they are, though the row itself takes markup. `subtitle` may be NULL. */
AdwActionRow *gantry_row_new(const char *title, const char *subtitle);

void gantry_rows_clear(GtkListBox *list);
