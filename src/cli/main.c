/* gantry-cli: finds the command, runs it, and turns its outcome into an exit status. */
#include "cli/command.h"
#include "cli/output.h"
#include "config.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>

typedef enum {
    STATUS_DONE = 0,
    STATUS_FAILED = 1,
    STATUS_WRONG_CALL = 2,
} Status;

static const GantryCommand *const commands[] = {
    &gantry_command_solve,   &gantry_command_check,   &gantry_command_export,
    &gantry_command_explain, &gantry_command_methods,
};

static void set_up_locale(void)
{
    setlocale(LC_ALL, "");
    /* Scripts often run with no locale. In its ASCII, names would turn into question marks. */
    if (g_str_equal(nl_langinfo(CODESET), "ANSI_X3.4-1968"))
        setlocale(LC_CTYPE, "C.UTF-8");
    bindtextdomain(GETTEXT_PACKAGE, GANTRY_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
}

static bool print_version(void)
{
    g_print("gantry-cli %s\n", GANTRY_VERSION);
    return true;
}

static bool print_help(void)
{
    g_print("%s\n\n", _("Usage: gantry-cli COMMAND [FILE] [OPTION…]"));
    g_autoptr(GantryListing) listing = gantry_listing_new();
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *usage = g_strjoin(" ", commands[i]->name, commands[i]->arguments, NULL);
        gantry_listing_add(listing, usage, "%s", _(commands[i]->summary));
    }
    gantry_listing_print(listing);
    g_print("\n%s\n%s\n", _("“gantry-cli COMMAND --help” lists the options of a command."),
            _("Exit status: 0 done, 1 wrong input or a failed check, 2 a wrong call."));
    return true;
}

static const GantryCommand *find_command(const char *name)
{
    for (guint i = 0; name != NULL && i < G_N_ELEMENTS(commands); i++) {
        if (g_str_equal(name, commands[i]->name))
            return commands[i];
    }
    return NULL;
}

static bool run_without_command(const char *argument, GError **error)
{
    if (argument == NULL)
        return gantry_fail(error, GANTRY_ERROR_USAGE, _("A command is needed"));
    if (g_str_equal(argument, "--help") || g_str_equal(argument, "-h"))
        return print_help();
    if (g_str_equal(argument, "--version"))
        return print_version();
    return gantry_fail(error, GANTRY_ERROR_USAGE, _("There is no command “%s”"), argument);
}

static bool run_command(const GantryCommand *command, char **arguments, GError **error)
{
    g_autoptr(GantryCall) call = gantry_call_parse(command, arguments, error);
    if (call == NULL)
        return false;
    return call->version ? print_version() : command->run(call, error);
}

static bool flush_results(GError **error)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return true;
    return gantry_fail(error, GANTRY_ERROR_INPUT, _("Cannot write to standard output"));
}

static Status report_failure(const GantryCommand *command, const GError *error)
{
    if (!g_error_matches(error, GANTRY_ERROR, GANTRY_ERROR_USAGE)) {
        g_printerr("%s\n", error->message);
        return STATUS_FAILED;
    }
    g_autofree char *topic = g_strjoin(" ", "gantry-cli", command ? command->name : NULL, NULL);
    g_printerr("gantry-cli: %s\n", error->message);
    g_printerr(_("Try “%s --help”.\n"), topic);
    return STATUS_WRONG_CALL;
}

int main(int argc, char **argv)
{
    set_up_locale();

    const char *first = argc > 1 ? argv[1] : NULL;
    const GantryCommand *command = find_command(first);
    g_autoptr(GError) error = NULL;
    const bool done = command != NULL ? run_command(command, argv + 1, &error)
                                      : run_without_command(first, &error);
    if (done && flush_results(&error))
        return STATUS_DONE;
    return (int)report_failure(command, error);
}
