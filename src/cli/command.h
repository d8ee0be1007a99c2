/* A command of gantry-cli. Each has a file of its own, and a row in the table of main.c. */
#pragma once

#include "cli/call.h"

struct GantryCommand {
    const char *name;
    const char *arguments; /* as --help shows them */
    const char *summary;   /* for gettext */
    guint least_files;
    guint most_files;
    const char *const
        *options; /* long names, closed by NULL, beside those that all commands take */

    /* `error` is never NULL. GANTRY_ERROR_USAGE makes the exit status 2, and any other error 1. */
    bool (*run)(const GantryCall *call, GError **error);
};

extern const GantryCommand gantry_command_solve;
extern const GantryCommand gantry_command_check;
extern const GantryCommand gantry_command_export;
extern const GantryCommand gantry_command_explain;
extern const GantryCommand gantry_command_methods;
