/* A small drawing of a kind of shop. */
#pragma once

#include "model/template.h"

#include <gtk/gtk.h>

GtkWidget *gantry_shop_picture_new(GantryTemplateKind kind);
