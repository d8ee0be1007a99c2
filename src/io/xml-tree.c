#include "io/xml-tree.h"

#include "io/source.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

#define STRING_BLOCK_SIZE 65536

/* How libxml2 lays out each attribute of a start tag. */
enum {
    SAX_NAME,
    SAX_PREFIX,
    SAX_URI,
    SAX_VALUE,
    SAX_VALUE_END,
    SAX_STRIDE
};

#if LIBXML_VERSION >= 21200
typedef const xmlError ParserError;
#else
typedef xmlError ParserError;
#endif

typedef struct {
    xmlParserCtxt *parser;
    const char *name;
    int skipped_lines; /* blank ones before the XML */
    GantryXmlTree *tree;
    GantryElement *open;   /* the innermost element that has not ended */
    GantryElement *closed; /* its last child so far */
    GString *text;
    GError *error;
} Builder;

bool gantry_element_is(const GantryElement *element, const char *name)
{
    return g_str_equal(element->rule->name, name);
}

const GantryAttribute *gantry_element_attribute(const GantryElement *element, const char *name)
{
    for (int i = 0; i < element->attribute_count; i++) {
        const char *given = element->attributes[i].name;
        if (given[0] == name[0] && g_str_equal(given, name))
            return &element->attributes[i];
    }
    return NULL;
}

const GantryElement *gantry_element_child(const GantryElement *parent, const char *name)
{
    const GantryElement *child = parent != NULL ? parent->children : NULL;
    while (child != NULL && !gantry_element_is(child, name))
        child = child->next;
    return child;
}

const GantryElement *gantry_element_next_alike(const GantryElement *element)
{
    const GantryElement *next = element->next;
    while (next != NULL && next->rule != element->rule)
        next = next->next;
    return next;
}

static Builder *builder_of(void *parser)
{
    return ((xmlParserCtxt *)parser)->_private;
}

static int current_line(const Builder *builder)
{
    return xmlSAX2GetLineNumber(builder->parser) + builder->skipped_lines;
}

G_GNUC_PRINTF(3, 4)
static void fail(Builder *builder, int line, const char *format, ...)
{
    if (builder->error != NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    gantry_source_fail_valist(&builder->error, builder->name, line, format, arguments);
    va_end(arguments);
}

/* libxml2 reports a start tag at its end. The tag is still in the parser's buffer, and holds no
 * second '<', so the lines of the element and of each attribute can be counted there. */
static void find_lines(const Builder *builder, GantryElement *element)
{
    const char *buffer = (const char *)builder->parser->input->base;
    const char *end = (const char *)builder->parser->input->cur;
    const char *tag = memrchr(buffer, '<', end - buffer);
    if (tag == NULL)
        tag = end;
    element->line = current_line(builder) - gantry_source_count_lines(tag, end);

    int line = element->line;
    for (int i = 0; i < element->attribute_count; i++) {
        for (; tag < end && *tag != '"' && *tag != '\''; tag++)
            line += *tag == '\n';
        element->attributes[i].line = line;
        const char *quote = tag < end ? memchr(tag + 1, *tag, end - tag - 1) : NULL;
        const char *after = quote != NULL ? quote + 1 : end;
        line += gantry_source_count_lines(tag, after);
        tag = after;
    }
}

static const char *qualified_name(Builder *builder, const xmlChar *prefix, const xmlChar *name)
{
    if (prefix == NULL)
        return g_string_chunk_insert_const(builder->tree->strings, (const char *)name);
    g_autofree char *whole = g_strconcat((const char *)prefix, ":", (const char *)name, NULL);
    return g_string_chunk_insert(builder->tree->strings, whole);
}

static void copy_attribute(Builder *builder, const xmlChar **given, GantryAttribute *attribute)
{
    GStringChunk *strings = builder->tree->strings;
    const gssize length = given[SAX_VALUE_END] - given[SAX_VALUE];
    const char *value = g_string_chunk_insert_len(strings, (const char *)given[SAX_VALUE], length);
    const bool padded =
        length > 0 && (g_ascii_isspace(value[0]) || g_ascii_isspace(value[length - 1]));
    attribute->name = qualified_name(builder, given[SAX_PREFIX], given[SAX_NAME]);
    attribute->value = value;
    attribute->token = padded ? g_strstrip(g_string_chunk_insert(strings, value)) : value;
}

static void refuse_element(Builder *builder, int line, const char *name)
{
    if (builder->open == NULL) {
        fail(builder, line, _("this is not a Gantry project: it begins with <%s>"), name);
        return;
    }
    const char *parent = builder->open->rule->name;
    g_autofree char *near = gantry_grammar_near_child(builder->open->rule, name);
    if (near != NULL)
        fail(builder, line, _("unknown element <%s> in <%s>; did you mean <%s>?"), name, parent,
             near);
    else
        fail(builder, line, _("unknown element <%s> in <%s>"), name, parent);
}

static void check_attribute(Builder *builder, const GantryRule *rule,
                            const GantryAttribute *attribute)
{
    if (builder->error != NULL || gantry_grammar_has_attribute(rule, attribute->name))
        return;
    g_autofree char *near = gantry_grammar_near_attribute(rule, attribute->name);
    if (near != NULL)
        fail(builder, attribute->line, _("unknown attribute “%s” of <%s>; did you mean “%s”?"),
             attribute->name, rule->name, near);
    else
        fail(builder, attribute->line, _("unknown attribute “%s” of <%s>"), attribute->name,
             rule->name);
}

/* This comes before all else, since a later format is expected to have unknown content. */
static void check_version(Builder *builder, const GantryElement *root)
{
    const GantryAttribute *version = gantry_element_attribute(root, "version");
    gint64 number = 0;
    if (version == NULL)
        fail(builder, root->line, _("<%s> lacks the attribute “%s”"), "gantry", "version");
    else if (!gantry_notation_parse_integer(version->token, 1, G_MAXINT64, &number, NULL))
        fail(builder, version->line, _("“%s” is not a format version"), version->token);
    else if (number > GANTRY_FORMAT_VERSION)
        fail(builder, version->line,
             _("format version “%s” needs a later Gantry; this one reads up to version %d"),
             version->token, GANTRY_FORMAT_VERSION);
}

static void check_element(Builder *builder, const GantryElement *element)
{
    const GantryRule *rule = element->rule;
    if (element->parent == NULL)
        check_version(builder, element);
    for (int i = 0; i < element->attribute_count; i++)
        check_attribute(builder, rule, &element->attributes[i]);
    if ((rule->flags & GANTRY_RULE_ONCE) != 0 &&
        gantry_element_child(element->parent, rule->name) != NULL)
        fail(builder, element->line, _("a second <%s> in <%s>"), rule->name,
             element->parent->rule->name);
    if (builder->tree->elements->len > GANTRY_XML_MOST_ELEMENTS)
        fail(builder, element->line, _("the file has more elements than the limit of %d"),
             GANTRY_XML_MOST_ELEMENTS);
}

/* Where the input has run out, that is the cause of whatever else looks wrong. */
static void check_not_cut_short(Builder *builder)
{
    const xmlParserInput *input = builder->parser->input;
    if (builder->open != NULL && input != NULL && input->cur >= input->end)
        fail(builder, current_line(builder),
             _("the file is cut short: it ends inside the <%s> of line %d"),
             builder->open->rule->name, builder->open->line);
}

static void open_element(Builder *builder, GantryElement *element)
{
    if (builder->open == NULL)
        builder->tree->root = element;
    else if (builder->closed == NULL)
        builder->open->children = element;
    else
        builder->closed->next = element;
    builder->open = element;
    builder->closed = NULL;
}

static void on_start(void *parser, const xmlChar *local_name, const xmlChar *prefix,
                     const xmlChar *uri, int namespace_count, const xmlChar **namespaces, int count,
                     int defaulted_count, const xmlChar **attributes)
{
    Builder *builder = builder_of(parser);
    const char *name = qualified_name(builder, prefix, local_name);
    GantryElement *element = g_malloc0(sizeof *element + count * sizeof(GantryAttribute));
    g_ptr_array_add(builder->tree->elements, element);
    element->parent = builder->open;
    element->rule = gantry_grammar_child(builder->open != NULL ? builder->open->rule : NULL, name);
    element->text = "";
    element->attribute_count = count;
    for (int i = 0; i < count; i++, attributes += SAX_STRIDE)
        copy_attribute(builder, attributes, &element->attributes[i]);
    find_lines(builder, element);

    check_not_cut_short(builder);
    if (element->rule == NULL)
        refuse_element(builder, element->line, name);
    else
        check_element(builder, element);
    if (uri != NULL)
        fail(builder, element->line, _("unknown namespace “%s”"), (const char *)uri);
    if (builder->error == NULL)
        open_element(builder, element);
    else
        xmlStopParser(parser);
}

static void on_end(void *parser, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    Builder *builder = builder_of(parser);
    if (builder->error != NULL)
        return;
    if (builder->text->len > 0)
        builder->open->text = g_string_chunk_insert(builder->tree->strings, builder->text->str);
    g_string_truncate(builder->text, 0);
    builder->closed = builder->open;
    builder->open = builder->open->parent;
}

static void on_text(void *parser, const xmlChar *characters, int length)
{
    Builder *builder = builder_of(parser);
    const char *text = (const char *)characters;
    const char *end = text + length;
    if (builder->error != NULL || builder->open == NULL)
        return;
    if ((builder->open->rule->flags & GANTRY_RULE_TEXT) != 0) {
        g_string_append_len(builder->text, text, length);
        return;
    }
    while (text < end && g_ascii_isspace(*text))
        text++;
    if (text == end)
        return;
    g_autofree char *stray = g_strchomp(g_strndup(text, end - text));
    fail(builder, current_line(builder) - gantry_source_count_lines(text, end),
         _("stray text “%s” in <%s>"), stray, builder->open->rule->name);
}

static void on_doctype(void *parser, const xmlChar *name, const xmlChar *public_id,
                       const xmlChar *system_id)
{
    Builder *builder = builder_of(parser);
    fail(builder, current_line(builder), _("a project file must have no DOCTYPE and no entities"));
    xmlStopParser(parser);
}

static bool lacks_entity_name(ParserError *error)
{
    return error->code == XML_ERR_ENTITYREF_SEMICOL_MISSING ||
           (error->code == XML_ERR_NAME_REQUIRED && strstr(error->message, "Entity") != NULL);
}

static void on_error(void *parser, ParserError *error)
{
    Builder *builder = builder_of(parser);
    const int line = MAX(error->line, 1) + builder->skipped_lines;
    if (error->level < XML_ERR_ERROR)
        return;
    if (error->code != XML_ERR_TAG_NAME_MISMATCH)
        check_not_cut_short(builder);
    if (lacks_entity_name(error))
        fail(builder, line, _("malformed XML: a plain “&” must be written as “&amp;”"));
    else
        fail(builder, line, _("malformed XML: %s"), error->message);
}

static void run_parser(Builder *builder, const char *text, gsize size)
{
    /* With no DTD, NOENT only resolves the likes of &amp; and HUGE only allows long rows. */
    int options = XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_HUGE;
    /* Editors change a file's encoding and leave its declaration as it was. */
    if (g_utf8_validate_len(text, size, NULL))
        options |= XML_PARSE_IGNORE_ENC;

    xmlInitParser();
    builder->parser = xmlNewParserCtxt();
    builder->parser->_private = builder;
    *builder->parser->sax = (xmlSAXHandler){
        .initialized = XML_SAX2_MAGIC,
        .internalSubset = on_doctype,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .cdataBlock = on_text,
        .serror = on_error,
    };
    xmlFreeDoc(xmlCtxtReadMemory(builder->parser, text, (int)size, NULL, NULL, options));
    if (builder->tree->root == NULL || builder->open != NULL)
        fail(builder, 1, _("the file is not text, or is damaged"));
    xmlFreeParserCtxt(builder->parser);
}

GantryXmlTree *gantry_xml_tree_parse(GBytes *content, const char *name, GError **error)
{
    g_autoptr(GBytes) decoded = gantry_source_decode(content, name, error);
    if (decoded == NULL)
        return NULL;
    g_autoptr(GantryXmlTree) tree = g_new0(GantryXmlTree, 1);
    tree->elements = g_ptr_array_new_with_free_func(g_free);
    tree->strings = g_string_chunk_new(STRING_BLOCK_SIZE);
    g_autoptr(GString) buffer = g_string_new(NULL);
    Builder builder = {.name = name, .tree = tree, .text = buffer};

    gsize size = 0;
    const char *text = g_bytes_get_data(decoded, &size);
    for (; size > 0 && g_ascii_isspace(*text); text++, size--)
        builder.skipped_lines += *text == '\n';
    if (size == 0)
        fail(&builder, 1, _("the file is empty"));
    else
        run_parser(&builder, text, size);

    if (builder.error == NULL)
        return g_steal_pointer(&tree);
    g_propagate_error(error, builder.error);
    return NULL;
}

void gantry_xml_tree_free(GantryXmlTree *tree)
{
    g_ptr_array_unref(tree->elements);
    g_string_chunk_free(tree->strings);
    g_free(tree);
}
