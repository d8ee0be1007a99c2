/* The arguments of one call of gantry-cli. An option means the same in every command. */
#pragma once

#include "model/objective.h"

#include <glib.h>

typedef struct GantryCommand GantryCommand;

/* A text is NULL if its option is not given. */
typedef struct {
    gint64 began; /* on the monotonic clock */
    char **files; /* closed by NULL */
    char *output;
    char *format;
    char *scenario;
    char *schedule;
    char *job;
    char *from;
    char *now;
    char *method;
    char **settings;
    char *pages;
    char *paper;

    bool has_objective;
    GantryObjective objective;
    double time_limit; /* seconds, or negative if not given */
    gint64 iterations; /* or 0 */
    gint64 threads;    /* or 0 */
    gint64 seed;

    gboolean json;
    gboolean quiet;
    gboolean version;
} GantryCall;

/* `arguments` start with the command's name. --help prints the command's options and exits. */
GantryCall *gantry_call_parse(const GantryCommand *command, char **arguments, GError **error);
void gantry_call_free(GantryCall *call);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryCall, gantry_call_free)

/* The seconds since the call began. */
double gantry_call_elapsed(const GantryCall *call);

/* Whether the results are to be told in words: neither --json nor --quiet. */
bool gantry_call_wants_words(const GantryCall *call);

/* Fails with GANTRY_ERROR_USAGE, and says what the option takes in place of that value. */
bool gantry_call_reject(const char *option, const char *value, const char *expected,
                        GError **error);
