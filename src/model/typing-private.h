/* What the files of typing.h share. */
#pragma once

#include "model/typing.h"

/* `text` in lower case, with ASCII digits, spaces and minus signs, and stripped. Free it. */
char *gantry_typing_simplify(const char *text);

/* A duration that may be negative, in minutes. `unit` is the minutes of a bare number, or NAN to
 * refuse those. */
bool gantry_typing_scan_minutes(const char *text, double unit, double *minutes);
