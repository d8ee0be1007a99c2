#include "io/writer.h"

#include "model/notation.h"

#include <math.h>

#define REPLACEMENT_CHARACTER 0xfffd

static int append_output(void *output, const char *data, int length)
{
    g_byte_array_append(output, (const guint8 *)data, length);
    return length;
}

void gantry_writer_init(GantryWriter *writer, const GantryProject *project)
{
    xmlInitParser();
    writer->project = project;
    writer->output = g_byte_array_new();
    writer->xml =
        xmlNewTextWriter(xmlOutputBufferCreateIO(append_output, NULL, writer->output, NULL));
    xmlTextWriterSetIndent(writer->xml, 1);
    xmlTextWriterSetIndentString(writer->xml, (const xmlChar *)"  ");
    xmlTextWriterStartDocument(writer->xml, NULL, "UTF-8", NULL);
}

GBytes *gantry_writer_finish(GantryWriter *writer)
{
    xmlTextWriterEndDocument(writer->xml);
    g_clear_pointer(&writer->xml, xmlFreeTextWriter);
    return g_byte_array_free_to_bytes(g_steal_pointer(&writer->output));
}

void gantry_write_open(GantryWriter *writer, const char *element)
{
    xmlTextWriterStartElement(writer->xml, (const xmlChar *)element);
}

void gantry_write_close(GantryWriter *writer)
{
    xmlTextWriterEndElement(writer->xml);
}

static bool fits_xml(gunichar character)
{
    if (character < ' ')
        return character == '\t' || character == '\n' || character == '\r';
    return character != 0xfffe && character != 0xffff;
}

/* NULL if the text is printable ASCII, as nearly all is. */
static char *mended(const char *text)
{
    const char *rest = text;
    while (g_ascii_isprint(*rest))
        rest++;
    if (*rest == '\0')
        return NULL;

    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *result = g_string_new(NULL);
    for (const char *c = valid; *c != '\0'; c = g_utf8_next_char(c)) {
        const gunichar character = g_utf8_get_char(c);
        g_string_append_unichar(result, fits_xml(character) ? character : REPLACEMENT_CHARACTER);
    }
    return g_string_free(result, FALSE);
}

void gantry_write_content(GantryWriter *writer, const char *text)
{
    g_autofree char *safe = mended(text);
    xmlTextWriterWriteString(writer->xml, (const xmlChar *)(safe != NULL ? safe : text));
}

void gantry_write_text(GantryWriter *writer, const char *name, const char *text)
{
    if (text == NULL)
        return;
    g_autofree char *safe = mended(text);
    xmlTextWriterWriteAttribute(writer->xml, (const xmlChar *)name,
                                (const xmlChar *)(safe != NULL ? safe : text));
}

void gantry_write_flag(GantryWriter *writer, const char *name, bool flag)
{
    gantry_write_text(writer, name, flag ? "true" : NULL);
}

void gantry_write_words(GantryWriter *writer, const char *name, const GPtrArray *words)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < words->len; i++) {
        if (i > 0)
            g_string_append_c(text, ' ');
        g_string_append(text, g_ptr_array_index(words, i));
    }
    gantry_write_text(writer, name, text->str);
}

void gantry_write_real(GantryWriter *writer, const char *name, double value)
{
    if (!isfinite(value))
        return;
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    /* Fifteen digits keep 0.1 from showing as 0.10000000000000001, and mostly suffice. */
    if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.15g", value), NULL) != value)
        g_ascii_dtostr(text, sizeof text, value);
    gantry_write_text(writer, name, text);
}

void gantry_write_time(GantryWriter *writer, const char *name, GantryTime time, GantryTime fallback)
{
    if (time != fallback)
        gantry_write_text(writer, name, gantry_notation_time(time).text);
}

void gantry_write_integer(GantryWriter *writer, const char *name, gint64 integer)
{
    if (integer == GANTRY_UNSET)
        return;
    GantryText number;
    g_snprintf(number.text, sizeof number.text, "%" G_GINT64_FORMAT, integer);
    gantry_write_text(writer, name, number.text);
}

void gantry_write_decimal(GantryWriter *writer, const char *name, GantryDecimal decimal)
{
    if (decimal != GANTRY_UNSET)
        gantry_write_text(writer, name, gantry_notation_decimal(decimal).text);
}

void gantry_write_moment(GantryWriter *writer, const char *name, GantryTime moment)
{
    if (moment != GANTRY_UNSET)
        gantry_write_text(writer, name,
                          gantry_notation_moment(moment, writer->project->start).text);
}

void gantry_write_clock(GantryWriter *writer, const char *name, GantryClock clock)
{
    if (clock != GANTRY_UNSET)
        gantry_write_text(writer, name, gantry_notation_clock(clock).text);
}

void gantry_write_field(GantryWriter *writer, const GantryField *field, GantryValue value)
{
    if (gantry_field_holds_text(field))
        gantry_write_text(writer, field->name, value.text != NULL ? value.text : "");
    else if (value.number == GANTRY_UNSET)
        gantry_write_text(writer, field->name, "");
    else if (field->type == GANTRY_FIELD_MOMENT)
        gantry_write_moment(writer, field->name, value.number);
    else if (field->type == GANTRY_FIELD_DECIMAL)
        gantry_write_decimal(writer, field->name, value.number);
    else if (value.number == GANTRY_UNLIMITED)
        gantry_write_text(writer, field->name, "unlimited");
    else
        gantry_write_integer(writer, field->name, value.number);
}

void gantry_write_period(GantryWriter *writer, const GantryPeriod *period)
{
    gantry_write_moment(writer, "from", period->from);
    gantry_write_moment(writer, "to", period->to);
    gantry_write_text(writer, "name", period->name);
}

void gantry_write_open_item(GantryWriter *writer, gconstpointer item)
{
    const GantryItem *head = item;
    gantry_write_open(writer, gantry_kind_name(head->kind));
    gantry_write_text(writer, "id", head->id);
    if (gantry_field_find(head->kind, "name") == NULL)
        gantry_write_text(writer, "name", head->name);

    guint count = 0;
    const GantryField *fields = gantry_fields_of(head->kind, &count);
    for (guint i = 0; i < count; i++) {
        const GantryValue value = gantry_field_get(&fields[i], item);
        if (value.text != NULL || value.number != fields[i].fallback)
            gantry_write_field(writer, &fields[i], value);
    }
}
