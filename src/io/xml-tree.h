/* A project file as a tree of elements that all obey the grammar. It is much lighter than
 * libxml2's own tree, and knows the line of every attribute. */
#pragma once

#include "io/grammar.h"

#define GANTRY_XML_MOST_ELEMENTS 5000000

typedef struct {
    const char *name;
    const char *value; /* as written */
    const char *token; /* without surrounding white space */
    int line;
} GantryAttribute;

typedef struct GantryElement GantryElement;

struct GantryElement {
    const GantryRule *rule;
    GantryElement *parent;
    GantryElement *children; /* the first */
    GantryElement *next;
    const char *text; /* never NULL */
    int line;
    int attribute_count;
    GantryAttribute attributes[];
};

typedef struct {
    GantryElement *root;
    GPtrArray *elements; /* all of them, in the file's order */
    GStringChunk *strings;
} GantryXmlTree;

/* Stops at the first fault. It refuses a DTD, so no entity is expanded and nothing is fetched. */
GantryXmlTree *gantry_xml_tree_parse(GBytes *content, const char *name, GError **error);
void gantry_xml_tree_free(GantryXmlTree *tree);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryXmlTree, gantry_xml_tree_free)

bool gantry_element_is(const GantryElement *element, const char *name);

/* These give NULL where there is none. `parent` may be NULL. */
const GantryAttribute *gantry_element_attribute(const GantryElement *element, const char *name);
const GantryElement *gantry_element_child(const GantryElement *parent, const char *name);
const GantryElement *gantry_element_next_alike(const GantryElement *element);

#define GANTRY_EACH_CHILD(child, parent, name)                                                     \
    for (const GantryElement *(child) = gantry_element_child(parent, name); (child) != NULL;       \
         (child) = gantry_element_next_alike(child))
