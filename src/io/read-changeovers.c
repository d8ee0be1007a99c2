/* Reads the changeover tables of a stage. */
#include "io/reader.h"

#include "model/notation.h"

#include <glib/gi18n-lib.h>

/* What a machine ran before time zero may be gone from the project and still have its row. */
static void check_key(GantryReader *reader, const GantryElement *element, const char *name,
                      const GantryChangeovers *table, const char *key)
{
    static const GantryKind kinds[] = {
        [GANTRY_BY_FAMILY] = GANTRY_KIND_FAMILY,
        [GANTRY_BY_PRODUCT] = GANTRY_KIND_PRODUCT,
        [GANTRY_BY_JOB] = GANTRY_KIND_JOB,
    };
    if (!g_hash_table_contains(reader->set_up_for, key))
        gantry_reader_check_known(reader, element, name, kinds[table->by], key);
}

static void refuse_length(GantryReader *reader, const GantryElement *element, guint length,
                          guint keys)
{
    const GantryAttribute *from = gantry_element_attribute(element, "from");
    g_autofree char *row = from != NULL ? g_strdup_printf("<row from=\"%s\">", from->token)
                                        : g_strdup_printf("<%s>", element->rule->name);
    g_autofree char *times = g_strstrip(g_strdup(element->text));
    gantry_reader_fail(reader, element->line,
                       g_dngettext(GETTEXT_PACKAGE,
                                   "%s has %u time, but needs %u, one for each key: “%s”",
                                   "%s has %u times, but needs %u, one for each key: “%s”", length),
                       row, length, keys, times);
}

static void read_times(GantryReader *reader, const GantryElement *element,
                       const GantryChangeovers *table, GArray *times)
{
    if (element == NULL || reader->error != NULL)
        return;
    g_autoptr(GPtrArray) words = gantry_split_words(element->text);
    for (guint i = 0; i < words->len; i++) {
        g_autoptr(GError) error = NULL;
        GantryTime time = 0;
        if (!gantry_notation_parse_duration(g_ptr_array_index(words, i), &time, &error))
            gantry_reader_fail(reader, element->line, _("time %u of <%s>: %s"), i + 1,
                               element->rule->name, error->message);
        g_array_append_val(times, time);
    }
    if (times->len != table->keys->len)
        refuse_length(reader, element, times->len, table->keys->len);
}

static void read_rows(GantryReader *reader, const GantryElement *parent, GantryChangeovers *table)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GANTRY_EACH_CHILD (element, parent, "row") {
        if (!gantry_reader_require(reader, element, "from", NULL))
            return;
        const GantryChangeoverRow row = {gantry_read_id(reader, element, "from"),
                                         g_array_new(FALSE, TRUE, sizeof(GantryTime))};
        g_array_append_val(table->rows, row);
        check_key(reader, element, "from", table, row.from);
        gantry_reader_check_new(reader, element, "from", seen, row.from);
        read_times(reader, element, table, row.times);
    }
}

/* `served` holds the machines of the stage that have a table, and NULL for the rest of it. */
static void read_owners(GantryReader *reader, const GantryElement *element,
                        GantryChangeovers *table, GHashTable *served)
{
    gantry_read_ids(reader, element, "machines", table->machines);
    if (table->machines->len == 0 && !g_hash_table_add(served, NULL))
        gantry_reader_fail(reader, element->line,
                           _("stage “%s” has a second <changeovers> that lists no machines"),
                           table->stage);
    for (guint i = 0; i < table->machines->len; i++) {
        const char *id = g_ptr_array_index(table->machines, i);
        if (!gantry_reader_check_known(reader, element, "machines", GANTRY_KIND_MACHINE, id))
            return;
        const GantryElement *machine =
            g_hash_table_lookup(reader->declared[GANTRY_KIND_MACHINE], id);
        if (machine->parent != element->parent)
            gantry_reader_refuse(reader, element, "machines", _("“%s” is not in stage “%s”"), id,
                                 table->stage);
        if (!g_hash_table_add(served, (gpointer)id))
            gantry_reader_refuse(reader, element, "machines", _("“%s” already has a table"), id);
    }
}

static void read_table(GantryReader *reader, const GantryElement *element, GHashTable *served)
{
    GantryChangeovers *table = gantry_project_add(reader->project, GANTRY_KIND_CHANGEOVERS, NULL);
    table->item.name = gantry_read_text(reader, element, "name");
    table->item.line = element->line;
    table->stage = gantry_read_id(reader, element->parent, "id");
    table->by =
        (GantryChangeoverKey)gantry_read_choice(reader, element, "by", gantry_changeover_key_words);
    table->needs_job = gantry_read_flag(reader, element, "needs-job");
    read_owners(reader, element, table, served);

    gantry_read_ids(reader, element, "keys", table->keys);
    for (guint i = 0; i < table->keys->len; i++)
        check_key(reader, element, "keys", table, g_ptr_array_index(table->keys, i));
    read_times(reader, gantry_element_child(element, "initial"), table, table->initial);
    read_times(reader, gantry_element_child(element, "default"), table, table->fallback);
    read_rows(reader, element, table);
}

void gantry_read_changeovers(GantryReader *reader, const GantryElement *stage)
{
    g_autoptr(GHashTable) served = g_hash_table_new(NULL, NULL);
    GANTRY_EACH_CHILD (element, stage, "changeovers")
        read_table(reader, element, served);
}
