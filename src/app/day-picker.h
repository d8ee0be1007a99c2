/* A calendar that reports the day that the user picks. */
#pragma once

#include "model/units.h"

#include <gtk/gtk.h>

/* `day` is the clock at midnight. */
typedef void (*GantryDayFunc)(gpointer data, GantryClock day);

/* Opens on the day of `clock`. Turning to another month picks nothing. */
GtkWidget *gantry_day_picker_new(GantryClock clock, GantryDayFunc picked, gpointer data);
