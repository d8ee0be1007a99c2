/* The library's one error domain. Messages are translated and fit to show to a planner. */
#pragma once

#include <glib.h>

#define GANTRY_ERROR (gantry_error_quark())

typedef enum {
    GANTRY_ERROR_INPUT,       /* a file or a value is wrong */
    GANTRY_ERROR_USAGE,       /* an unknown method, parameter or other option of the call */
    GANTRY_ERROR_BROKEN_RULE, /* a schedule fails the checker */
    GANTRY_ERROR_NO_SCHEDULE, /* no schedule exists, or a plan cannot be carried out */
} GantryErrorCode;

GQuark gantry_error_quark(void);

/* Sets `error` and returns false, so that a failing function can end in one statement. */
gboolean gantry_fail(GError **error, GantryErrorCode code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
