#include "io/reader.h"

#include "io/source.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define WHITE_SPACE " \t\r\n"
#define MOST_PLACES 1000000000

void gantry_reader_fail(GantryReader *reader, int line, const char *format, ...)
{
    if (reader->error != NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    gantry_source_fail_valist(&reader->error, reader->name, line, format, arguments);
    va_end(arguments);
}

void gantry_reader_refuse(GantryReader *reader, const GantryElement *element, const char *name,
                          const char *format, ...)
{
    if (reader->error != NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const GantryAttribute *attribute = gantry_element_attribute(element, name);
    /* Translators: an attribute, its element, and what is wrong with the value. */
    gantry_reader_fail(reader, attribute != NULL ? attribute->line : element->line,
                       _("%s of <%s>: %s"), name, element->rule->name, cause);
}

bool gantry_reader_require(GantryReader *reader, const GantryElement *element, ...)
{
    va_list names;
    va_start(names, element);
    const char *name = va_arg(names, const char *);
    for (; name != NULL; name = va_arg(names, const char *)) {
        const GantryAttribute *attribute = gantry_element_attribute(element, name);
        if (attribute == NULL)
            gantry_reader_fail(reader, element->line, _("<%s> lacks the attribute “%s”"),
                               element->rule->name, name);
        else if (attribute->token[0] == '\0')
            gantry_reader_refuse(reader, element, name, _("the value is empty"));
        else
            continue;
        break;
    }
    va_end(names);
    return name == NULL;
}

bool gantry_reader_check_known(GantryReader *reader, const GantryElement *element, const char *name,
                               GantryKind kind, const char *id)
{
    if (g_hash_table_contains(reader->declared[kind], id))
        return true;
    gantry_reader_refuse(reader, element, name, _("unknown id “%s”: no <%s> has it"), id,
                         gantry_kind_name(kind));
    return false;
}

void gantry_reader_check_new(GantryReader *reader, const GantryElement *element, const char *name,
                             GHashTable *seen, const char *id)
{
    if (id != NULL && !g_hash_table_add(seen, (gpointer)id))
        gantry_reader_refuse(reader, element, name, _("“%s” is given twice"), id);
}

/* The attribute's value without surrounding space, or NULL. */
static const char *token_of(const GantryElement *element, const char *name)
{
    const GantryAttribute *attribute = gantry_element_attribute(element, name);
    return attribute != NULL ? attribute->token : NULL;
}

/* Takes over `error`, which may be NULL. */
static void report(GantryReader *reader, const GantryElement *element, const char *name,
                   GError *error)
{
    if (error == NULL)
        return;
    gantry_reader_refuse(reader, element, name, "%s", error->message);
    g_error_free(error);
}

const char *gantry_read_text(GantryReader *reader, const GantryElement *element, const char *name)
{
    const GantryAttribute *attribute = gantry_element_attribute(element, name);
    return attribute != NULL ? gantry_project_intern(reader->project, attribute->value) : NULL;
}

static const char *checked_id(GantryReader *reader, const GantryElement *element, const char *name,
                              const char *id)
{
    for (const char *c = id; *c != '\0'; c = g_utf8_next_char(c)) {
        if (g_unichar_isspace(g_utf8_get_char(c)))
            gantry_reader_refuse(reader, element, name,
                                 _("“%s” has white space, which an id must not"), id);
    }
    return gantry_project_intern(reader->project, id);
}

const char *gantry_read_id(GantryReader *reader, const GantryElement *element, const char *name)
{
    const char *id = token_of(element, name);
    return id != NULL && *id != '\0' ? checked_id(reader, element, name, id) : NULL;
}

const char *gantry_read_reference(GantryReader *reader, const GantryElement *element,
                                  const char *name, GantryKind kind)
{
    const char *id = gantry_read_id(reader, element, name);
    return id != NULL && gantry_reader_check_known(reader, element, name, kind, id) ? id : NULL;
}

GPtrArray *gantry_split_words(const char *text)
{
    GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
    for (text += strspn(text, WHITE_SPACE); *text != '\0'; text += strspn(text, WHITE_SPACE)) {
        const size_t length = strcspn(text, WHITE_SPACE);
        g_ptr_array_add(words, g_strndup(text, length));
        text += length;
    }
    return words;
}

void gantry_read_ids(GantryReader *reader, const GantryElement *element, const char *name,
                     GPtrArray *ids)
{
    const char *text = token_of(element, name);
    g_autoptr(GPtrArray) words = gantry_split_words(text != NULL ? text : "");
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < words->len; i++) {
        const char *id = checked_id(reader, element, name, g_ptr_array_index(words, i));
        gantry_reader_check_new(reader, element, name, seen, id);
        g_ptr_array_add(ids, (gpointer)id);
    }
}

guint gantry_read_choice(GantryReader *reader, const GantryElement *element, const char *name,
                         const char *const *words)
{
    const char *text = token_of(element, name);
    if (text == NULL)
        return 0;
    for (guint i = 0; words[i] != NULL; i++) {
        if (g_str_equal(words[i], text))
            return i;
    }
    g_autofree char *choices = g_strjoinv(", ", (char **)words);
    gantry_reader_refuse(reader, element, name, _("“%s” is not one of: %s"), text, choices);
    return 0;
}

bool gantry_read_flag(GantryReader *reader, const GantryElement *element, const char *name)
{
    static const char *const words[] = {"false", "true", NULL};
    return gantry_read_choice(reader, element, name, words) == 1;
}

GantryObjective gantry_read_objective(GantryReader *reader, const GantryElement *element)
{
    const char *words[GANTRY_OBJECTIVE_COUNT + 1] = {NULL};
    for (GantryObjective objective = 0; objective < GANTRY_OBJECTIVE_COUNT; objective++)
        words[objective] = gantry_objective_name(objective);
    return (GantryObjective)gantry_read_choice(reader, element, "objective", words);
}

gint64 gantry_read_number(GantryReader *reader, const GantryElement *element, const char *name,
                          GantryParseFunc *parse, gint64 fallback)
{
    const char *text = token_of(element, name);
    GError *error = NULL;
    gint64 value = fallback;
    if (text != NULL && !parse(text, &value, &error))
        report(reader, element, name, error);
    return value;
}

GantryTime gantry_read_moment(GantryReader *reader, const GantryElement *element, const char *name,
                              GantryTime fallback)
{
    const char *text = token_of(element, name);
    GError *error = NULL;
    GantryTime moment = fallback;
    if (text != NULL &&
        !gantry_notation_parse_moment(text, reader->project->start, &moment, &error))
        report(reader, element, name, error);
    return moment;
}

gint64 gantry_read_integer(GantryReader *reader, const GantryElement *element, const char *name,
                           gint64 least, gint64 most, gint64 fallback)
{
    const char *text = token_of(element, name);
    GError *error = NULL;
    gint64 integer = fallback;
    if (text != NULL && !gantry_notation_parse_integer(text, least, most, &integer, &error))
        report(reader, element, name, error);
    return integer;
}

static gint64 read_field_number(GantryReader *reader, const GantryElement *element,
                                const GantryField *field)
{
    const char *text = token_of(element, field->name);
    if (text == NULL || (*text == '\0' && field->fallback == GANTRY_UNSET))
        return field->fallback;
    if (field->type == GANTRY_FIELD_MOMENT)
        return gantry_read_moment(reader, element, field->name, field->fallback);
    if (field->type == GANTRY_FIELD_PLACES && g_str_equal(text, "unlimited"))
        return GANTRY_UNLIMITED;
    if (field->type == GANTRY_FIELD_PLACES)
        return gantry_read_integer(reader, element, field->name, 0, MOST_PLACES, field->fallback);

    GError *error = NULL;
    GantryDecimal decimal = field->fallback;
    if (!gantry_notation_parse_decimal(text, field->least, field->most, &decimal, &error))
        report(reader, element, field->name, error);
    return decimal;
}

GantryValue gantry_read_field(GantryReader *reader, const GantryElement *element,
                              const GantryField *field)
{
    switch (field->type) {
    case GANTRY_FIELD_TEXT:
        return (GantryValue){.text = gantry_read_text(reader, element, field->name)};
    case GANTRY_FIELD_KEY:
        return (GantryValue){.text = gantry_read_id(reader, element, field->name)};
    case GANTRY_FIELD_REFERENCE:
        return (GantryValue){
            .text = gantry_read_reference(reader, element, field->name, field->refers_to)};
    default:
        return (GantryValue){.number = read_field_number(reader, element, field)};
    }
}

GantryPeriod gantry_read_period(GantryReader *reader, const GantryElement *element)
{
    GantryPeriod period = {.name = gantry_read_text(reader, element, "name")};
    if (!gantry_reader_require(reader, element, "from", "to", NULL))
        return period;
    period.from = gantry_read_moment(reader, element, "from", 0);
    period.to = gantry_read_moment(reader, element, "to", 0);
    if (period.to < period.from)
        gantry_reader_refuse(reader, element, "to", _("“%s” is before the period begins, at “%s”"),
                             token_of(element, "to"), token_of(element, "from"));
    return period;
}

/* Nothing needs to refer to a schedule or a comparison, so a file may leave their ids out. */
static const char *make_up_id(GantryReader *reader, const GantryElement *element)
{
    GHashTable *declared = reader->declared[element->rule->kind];
    for (guint number = g_hash_table_size(declared) + 1;; number++) {
        g_autofree char *text = g_strdup_printf("%c%u", element->rule->name[0], number);
        if (g_hash_table_contains(declared, text))
            continue;
        const char *id = gantry_project_intern(reader->project, text);
        g_hash_table_insert(declared, (gpointer)id, (gpointer)element);
        return id;
    }
}

gpointer gantry_read_item(GantryReader *reader, const GantryElement *element)
{
    const GantryKind kind = element->rule->kind;
    const char *id = gantry_read_id(reader, element, "id");
    GantryItem *item =
        gantry_project_add(reader->project, kind, id != NULL ? id : make_up_id(reader, element));
    item->name = gantry_read_text(reader, element, "name");
    item->line = element->line;

    guint count = 0;
    const GantryField *fields = gantry_fields_of(kind, &count);
    for (guint i = 0; i < count; i++)
        gantry_field_set(&fields[i], item, gantry_read_field(reader, element, &fields[i]));
    return item;
}

static void declare(GantryReader *reader, const GantryElement *element)
{
    const GantryKind kind = element->rule->kind;
    if (kind != GANTRY_KIND_SCHEDULE && kind != GANTRY_KIND_COMPARISON)
        gantry_reader_require(reader, element, "id", NULL);
    const char *id = gantry_read_id(reader, element, "id");
    if (id == NULL)
        return;
    const GantryElement *first = g_hash_table_lookup(reader->declared[kind], id);
    if (first != NULL)
        gantry_reader_refuse(reader, element, "id", _("“%s” is given twice, first on line %d"), id,
                             first->line);
    else
        g_hash_table_insert(reader->declared[kind], (gpointer)id, (gpointer)element);
}

void gantry_reader_init(GantryReader *reader, const GantryXmlTree *tree, const char *name)
{
    *reader = (GantryReader){.name = name, .project = gantry_project_new()};
    reader->set_up_for = g_hash_table_new(g_str_hash, g_str_equal);
    for (int kind = 0; kind < GANTRY_KIND_COUNT; kind++)
        reader->declared[kind] = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < tree->elements->len; i++) {
        const GantryElement *element = g_ptr_array_index(tree->elements, i);
        const char *key = token_of(element, "set-up-for");
        if (key != NULL)
            g_hash_table_add(reader->set_up_for, (gpointer)key);
        if ((element->rule->flags & GANTRY_RULE_ITEM) != 0)
            declare(reader, element);
    }
}

void gantry_reader_clear(GantryReader *reader)
{
    for (int kind = 0; kind < GANTRY_KIND_COUNT; kind++)
        g_clear_pointer(&reader->declared[kind], g_hash_table_unref);
    g_clear_pointer(&reader->set_up_for, g_hash_table_unref);
    g_clear_pointer(&reader->project, gantry_project_unref);
    g_clear_error(&reader->error);
}
