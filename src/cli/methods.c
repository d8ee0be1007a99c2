/* gantry-cli methods: the table of methods, and which of them fit a project. */
#include "cli/command.h"
#include "cli/files.h"
#include "cli/output.h"
#include "methods/method.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>

/* With a decimal point, as --set takes it. */
static GantryPhrase as_typed(double number)
{
    GantryPhrase phrase;
    g_ascii_formatd(phrase.text, sizeof phrase.text, "%.10g", number);
    return phrase;
}

static void list_method(GantryListing *listing, const GantryMethod *method, const GantryShop *shop)
{
    gantry_listing_add(listing, method->id, "%s", _(method->title));

    const char *reason = NULL;
    if (shop != NULL && !gantry_method_accepts(method, shop, &reason))
        gantry_listing_add(listing, "", _("  Does not apply: %s"), reason);

    for (guint i = 0; i < method->n_parameters; i++) {
        const GantryParameter *parameter = &method->parameters[i];
        /* Translators: a parameter's name and default, its range, and what it does. */
        gantry_listing_add(listing, "", _("  --set %s=%s (%s to %s): %s"), parameter->name,
                           as_typed(parameter->fallback).text, as_typed(parameter->least).text,
                           as_typed(parameter->most).text, _(parameter->help));
    }
}

static bool all_accept(const GantryMethod *methods, guint count, const GantryShop *shop)
{
    for (guint i = 0; i < count; i++) {
        if (!gantry_method_accepts(&methods[i], shop, NULL))
            return false;
    }
    return true;
}

static void print_words(const GantryShop *shop)
{
    guint count = 0;
    const GantryMethod *methods = gantry_methods(&count);
    g_autoptr(GantryListing) listing = gantry_listing_new();
    for (guint i = 0; i < count; i++)
        list_method(listing, &methods[i], shop);
    gantry_listing_print(listing);
    if (shop != NULL && all_accept(methods, count, shop))
        g_print("\n%s\n", _("All of them apply to this project."));
}

static void describe_parameter(JsonObject *entry, const GantryParameter *parameter)
{
    json_object_set_string_member(entry, "name", parameter->name);
    gantry_json_set_number(entry, "default", parameter->fallback);
    gantry_json_set_number(entry, "minimum", parameter->least);
    gantry_json_set_number(entry, "maximum", parameter->most);
    json_object_set_string_member(entry, "help", _(parameter->help));
}

static void describe_method(JsonObject *entry, const GantryMethod *method, const GantryShop *shop)
{
    json_object_set_string_member(entry, "id", method->id);
    json_object_set_string_member(entry, "title", _(method->title));
    json_object_set_string_member(entry, "source", _(method->source));

    JsonArray *parameters = gantry_json_add_array(entry, "parameters");
    for (guint i = 0; i < method->n_parameters; i++)
        describe_parameter(gantry_json_append_object(parameters), &method->parameters[i]);
    if (shop == NULL)
        return;

    const char *reason = NULL;
    const bool applies = gantry_method_accepts(method, shop, &reason);
    json_object_set_boolean_member(entry, "applies", applies);
    if (!applies)
        json_object_set_string_member(entry, "reason", reason);
}

static void print_json(const GantryShop *shop)
{
    guint count = 0;
    const GantryMethod *methods = gantry_methods(&count);
    g_autoptr(JsonObject) root = json_object_new();
    JsonArray *entries = gantry_json_add_array(root, "methods");
    for (guint i = 0; i < count; i++)
        describe_method(gantry_json_append_object(entries), &methods[i], shop);
    gantry_json_print(root);
}

static GantryShop *load_shop(const GantryCall *call, GError **error)
{
    g_autoptr(GantryProject) project = gantry_call_load(call, error);
    return project != NULL ? gantry_call_make_shop(call, project, NULL, error) : NULL;
}

static bool run_methods(const GantryCall *call, GError **error)
{
    g_autoptr(GantryShop) shop = NULL;
    if (call->files[0] != NULL) {
        shop = load_shop(call, error);
        if (shop == NULL)
            return false;
    } else if (call->scenario != NULL || call->format != NULL) {
        return gantry_fail(error, GANTRY_ERROR_USAGE, _("--scenario and --format need a file"));
    }

    if (call->json)
        print_json(shop);
    if (gantry_call_wants_words(call))
        print_words(shop);
    return true;
}

const GantryCommand gantry_command_methods = {
    .name = "methods",
    .arguments = "[FILE]",
    .summary = N_("List the methods and their parameters, and which apply to FILE"),
    .least_files = 0,
    .most_files = 1,
    .options = (const char *const[]){"format", "scenario", NULL},
    .run = run_methods,
};
