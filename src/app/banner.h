/* A strip above a page that states a lasting condition, with a button that mends it. */
#pragma once

#include <adwaita.h>

#define GANTRY_TYPE_BANNER (gantry_banner_get_type())
G_DECLARE_FINAL_TYPE(GantryBanner, gantry_banner, GANTRY, BANNER, AdwBin)

/* `text` is plain. */
void gantry_banner_show(GantryBanner *self, const char *text, const char *button_label,
                        const char *action_name);
void gantry_banner_hide(GantryBanner *self);
