/* A button that opens an example, with a small picture of a schedule for it. */
#pragma once

#include "app/start/examples.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_EXAMPLE_CARD (gantry_example_card_get_type())
G_DECLARE_FINAL_TYPE(GantryExampleCard, gantry_example_card, GANTRY, EXAMPLE_CARD, GtkButton)

GtkWidget *gantry_example_card_new(const GantryExample *example);
