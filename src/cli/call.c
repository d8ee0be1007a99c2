#include "cli/call.h"

#include "cli/command.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_THREADS 256
#define MOST_SECONDS 1e9

static const char *const common_options[] = {"json", "quiet", "version", G_OPTION_REMAINING, NULL};

bool gantry_call_reject(const char *option, const char *value, const char *expected, GError **error)
{
    /* Translators: an option, what it takes ("a number of seconds"), and what it was given. */
    return gantry_fail(error, GANTRY_ERROR_USAGE, _("%s takes %s, not “%s”"), option, expected,
                       value);
}

static bool parse_integer(const char *option, const char *value, gint64 least, gint64 most,
                          gint64 *result, GError **error)
{
    if (g_ascii_string_to_signed(value, 10, least, most, result, NULL))
        return true;
    g_autofree char *expected =
        g_strdup_printf(_("a whole number from %lld to %lld"), (long long)least, (long long)most);
    return gantry_call_reject(option, value, expected, error);
}

static gboolean parse_iterations(const char *option, const char *value, gpointer data,
                                 GError **error)
{
    GantryCall *call = data;
    return parse_integer(option, value, 1, G_MAXINT64, &call->iterations, error);
}

static gboolean parse_threads(const char *option, const char *value, gpointer data, GError **error)
{
    GantryCall *call = data;
    return parse_integer(option, value, 1, MOST_THREADS, &call->threads, error);
}

static gboolean parse_seed(const char *option, const char *value, gpointer data, GError **error)
{
    GantryCall *call = data;
    return parse_integer(option, value, 0, G_MAXUINT32, &call->seed, error);
}

/* GLib's own parser of doubles would take "nan" and negative numbers. */
static gboolean parse_time_limit(const char *option, const char *value, gpointer data,
                                 GError **error)
{
    GantryCall *call = data;
    char *end = NULL;
    const double seconds = g_ascii_strtod(value, &end);
    if (end == value || *end != '\0' || !isfinite(seconds) || seconds < 0)
        return gantry_call_reject(option, value, _("a number of seconds, such as 2.5"), error);
    call->time_limit = MIN(seconds, MOST_SECONDS);
    return true;
}

static gboolean parse_objective(const char *option, const char *value, gpointer data,
                                GError **error)
{
    GantryCall *call = data;
    call->has_objective = gantry_objective_from_name(value, &call->objective);
    if (call->has_objective)
        return true;

    const char *names[GANTRY_OBJECTIVE_COUNT + 1] = {NULL};
    for (int i = 0; i < GANTRY_OBJECTIVE_COUNT; i++)
        names[i] = gantry_objective_name((GantryObjective)i);
    g_autofree char *expected = g_strjoinv(" | ", (char **)names);
    return gantry_call_reject(option, value, expected, error);
}

static GOptionGroup *make_options(const GantryCommand *command, GantryCall *call)
{
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &call->output, N_("The file to write"), "OUT"},
        {"format", 0, 0, G_OPTION_ARG_STRING, &call->format,
         N_("What FILE is: gantry, taillard, vrf, orlib or fjs (default: a guess)"), "NAME"},
        {"scenario", 0, 0, G_OPTION_ARG_STRING, &call->scenario,
         N_("A scenario in place of today’s plant"), "ID"},
        {"job", 0, 0, G_OPTION_ARG_STRING, &call->job, N_("Which order"), "ID"},
        {"schedule", 0, 0, G_OPTION_ARG_STRING, &call->schedule,
         N_("Which saved schedule (default: the last)"), "ID"},
        {"objective", 0, 0, G_OPTION_ARG_CALLBACK, parse_objective,
         N_("makespan, flow-time, weighted-tardiness, late-jobs, max-lateness or changeover-time"),
         "NAME"},
        {"method", 0, 0, G_OPTION_ARG_STRING, &call->method,
         N_("One of “gantry-cli methods” (default: auto)"), "ID"},
        {"set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &call->settings,
         N_("A parameter of the method; may be repeated"), "NAME=VALUE"},
        {"time-limit", 0, 0, G_OPTION_ARG_CALLBACK, parse_time_limit,
         N_("For the whole command (default: 10, or none with --iterations)"), "SECONDS"},
        {"iterations", 0, 0, G_OPTION_ARG_CALLBACK, parse_iterations,
         N_("Stop after this much work, for a result that can be repeated"), "N"},
        {"threads", 0, 0, G_OPTION_ARG_CALLBACK, parse_threads,
         N_("How many threads search (default: all cores)"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_CALLBACK, parse_seed,
         N_("The seed of the search’s random choices (default: 1)"), "N"},
        {"from", 0, 0, G_OPTION_ARG_STRING, &call->from,
         N_("Re-plan this saved schedule, keeping its pinned tasks"), "ID"},
        {"now", 0, 0, G_OPTION_ARG_STRING, &call->now,
         N_("Re-plan from this moment: minutes, or such as 2027-01-05T14:00"), "MOMENT"},
        {"pages", 0, 0, G_OPTION_ARG_STRING, &call->pages, N_("What a PDF holds: gantt"), "KIND"},
        {"paper", 0, 0, G_OPTION_ARG_STRING, &call->paper,
         N_("The size of a PDF: a4 (default), a3, letter or tabloid"), "SIZE"},
        {"json", 0, 0, G_OPTION_ARG_NONE, &call->json, N_("Print the results as one JSON object")},
        {"quiet", 'q', 0, G_OPTION_ARG_NONE, &call->quiet,
         N_("Print only errors, and the JSON if asked for")},
        {"version", 0, 0, G_OPTION_ARG_NONE, &call->version, N_("Print the version")},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &call->files},
    };

    GOptionGroup *group = g_option_group_new(command->name, "", "", call, NULL);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    for (guint i = 0; i < G_N_ELEMENTS(entries); i++) {
        const char *name = entries[i].long_name;
        if (g_strv_contains(command->options, name) || g_strv_contains(common_options, name))
            g_option_group_add_entries(group, (GOptionEntry[]){entries[i], G_OPTION_ENTRY_NULL});
    }
    return group;
}

static bool parse_options(const GantryCommand *command, char **arguments, GantryCall *call,
                          GError **error)
{
    /* --help shows the options right after the program's name, and they follow the command. */
    g_autofree char *name = g_strconcat("gantry-cli ", command->name, NULL);
    g_set_prgname(name);

    g_autoptr(GOptionContext) context = g_option_context_new(command->arguments);
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_set_main_group(context, make_options(command, call));

    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GError) cause = NULL;
    if (!g_option_context_parse_strv(context, &rest, &cause))
        return gantry_fail(error, GANTRY_ERROR_USAGE, "%s", cause->message);
    if (call->files == NULL)
        call->files = g_new0(char *, 1);
    return true;
}

static bool count_files(const GantryCommand *command, const GantryCall *call, GError **error)
{
    const guint count = g_strv_length(call->files);
    if (count < command->least_files)
        return gantry_fail(error, GANTRY_ERROR_USAGE, _("“%s” needs a file"), command->name);
    if (count > command->most_files)
        return gantry_fail(error, GANTRY_ERROR_USAGE, _("Unexpected argument “%s”"),
                           call->files[command->most_files]);
    return true;
}

GantryCall *gantry_call_parse(const GantryCommand *command, char **arguments, GError **error)
{
    g_autoptr(GantryCall) call = g_new(GantryCall, 1);
    *call = (GantryCall){.began = g_get_monotonic_time(), .time_limit = -1, .seed = 1};
    if (!parse_options(command, arguments, call, error))
        return NULL;
    if (!call->version && !count_files(command, call, error))
        return NULL;
    return g_steal_pointer(&call);
}

void gantry_call_free(GantryCall *call)
{
    g_strfreev(call->files);
    g_free(call->output);
    g_free(call->format);
    g_free(call->scenario);
    g_free(call->schedule);
    g_free(call->job);
    g_free(call->from);
    g_free(call->now);
    g_free(call->method);
    g_strfreev(call->settings);
    g_free(call->pages);
    g_free(call->paper);
    g_free(call);
}

double gantry_call_elapsed(const GantryCall *call)
{
    return (double)(g_get_monotonic_time() - call->began) / G_USEC_PER_SEC;
}

bool gantry_call_wants_words(const GantryCall *call)
{
    return !call->json && !call->quiet;
}
