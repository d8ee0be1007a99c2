#include "model/wording.h"

#include "model/error.h"
#include "model/typing.h"

#include <glib/gi18n-lib.h>

#define MOST_PLACES (1000000000 * GANTRY_ONE)

typedef struct {
    const char *field;
    const char *title;
    const char *blank;
} Words;

static const Words words[] = {
    {"name", N_("Name")},
    {"buffer", N_("Buffer places"), N_("Unlimited")},
    {"calendar", N_("Calendar"), N_("At all hours")},
    {"speed", N_("Speed")},
    {"available", N_("Free from"), N_("The start")},
    {"set-up-for", N_("Set up for"), N_("Nothing")},
    {"like", N_("Works like"), N_("No other")},
    {"cost", N_("Cost"), N_("Unknown")},
    {"product", N_("Product"), N_("None")},
    {"family", N_("Family"), N_("None")},
    {"quantity", N_("Quantity")},
    {"release", N_("Release"), N_("The start")},
    {"due", N_("Due"), N_("Never")},
    {"weight", N_("Weight")},
};

static const Words *words_for(const GantryField *field)
{
    for (guint i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_str_equal(words[i].field, field->name))
            return &words[i];
    }
    g_assert_not_reached();
}

const char *gantry_field_title(const GantryField *field)
{
    return _(words_for(field)->title);
}

const char *gantry_field_blank(const GantryField *field)
{
    const char *blank = words_for(field)->blank;
    return blank != NULL ? _(blank) : NULL;
}

static const char *label_of(const GantryProject *project, GantryKind kind, const char *id)
{
    gconstpointer item = gantry_project_find(project, kind, id);
    return item != NULL ? gantry_item_label(item) : id;
}

static const char *key_label(const GantryProject *project, const char *key)
{
    for (GantryKind kind = GANTRY_KIND_FAMILY; kind <= GANTRY_KIND_JOB; kind++) {
        if (gantry_project_find(project, kind, key) != NULL)
            return label_of(project, kind, key);
    }
    return key;
}

static bool is_blank(const GantryField *field, GantryValue value)
{
    if (gantry_field_holds_text(field))
        return value.text == NULL;
    return value.number == field->fallback && gantry_field_blank(field) != NULL;
}

char *gantry_field_show(const GantryProject *project, const GantryField *field, GantryValue value)
{
    if (is_blank(field, value))
        return g_strdup("");
    switch (field->type) {
    case GANTRY_FIELD_KEY:
        return g_strdup(key_label(project, value.text));
    case GANTRY_FIELD_REFERENCE:
        return g_strdup(label_of(project, field->refers_to, value.text));
    case GANTRY_FIELD_PLACES:
        return g_strdup_printf("%d", (int)value.number);
    case GANTRY_FIELD_MOMENT:
        return g_strdup(gantry_typing_moment(project, value.number).text);
    case GANTRY_FIELD_DECIMAL:
        return g_strdup(gantry_typing_number(value.number).text);
    default:
        return g_strdup(value.text);
    }
}

static bool parse_places(const char *text, gint64 *places, GError **error)
{
    GantryDecimal number = 0;
    if (!gantry_typing_parse_number(text, 0, MOST_PLACES, &number, error))
        return false;
    if (number % GANTRY_ONE != 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is not a whole number"), text);
    *places = number / GANTRY_ONE;
    return true;
}

bool gantry_field_parse_typed(const GantryProject *project, const GantryField *field,
                              const char *text, GantryValue *value, GError **error)
{
    text = gantry_typing_name(project, text);
    if (field->type == GANTRY_FIELD_TEXT) {
        *value = (GantryValue){.text = text};
        return text != NULL || gantry_fail(error, GANTRY_ERROR_INPUT, _("Type a name"));
    }
    *value = (GantryValue){.number = field->fallback};
    if (text == NULL || g_strcmp0(text, gantry_field_blank(field)) == 0)
        return true;
    if (field->type == GANTRY_FIELD_PLACES)
        return parse_places(text, &value->number, error);
    return gantry_typing_parse_number(text, field->least, field->most, &value->number, error);
}

static char *describe_setting(const GantryProject *project, const GantryChange *change,
                              const char *target)
{
    g_autofree char *value = gantry_field_show(project, change->field, change->value);
    const char *blank = gantry_field_blank(change->field);
    /* Translators: "Speed of “Lathe 1”: 1.5". */
    return g_strdup_printf(_("%s of “%s”: %s"), gantry_field_title(change->field), target,
                           *value == '\0' && blank != NULL ? blank : value);
}

char *gantry_change_describe(const GantryProject *project, const GantryChange *change)
{
    const char *target = label_of(project, change->kind, change->target);
    const bool is_job = change->kind == GANTRY_KIND_JOB;
    switch (change->verb) {
    case GANTRY_CHANGE_ADD:
        return g_strdup_printf(is_job ? _("Add the order “%s”") : _("Add the machine “%s”"),
                               target);
    case GANTRY_CHANGE_REMOVE:
        return g_strdup_printf(
            is_job ? _("Leave out the order “%s”") : _("Do without the machine “%s”"), target);
    case GANTRY_CHANGE_DOWN:
        return g_strdup_printf(_("“%s” is down from %s to %s"), target,
                               gantry_display_moment(project, change->period.from).text,
                               gantry_display_moment(project, change->period.to).text);
    default:
        return describe_setting(project, change, target);
    }
}
