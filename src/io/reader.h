/* The state and the tools that the parts of the project reader share.
 *
 * The first fault is kept and later ones are ignored, so a part reads straight on and the caller
 * looks at `error` once. After a fault, values are harmless but mean nothing. */
#pragma once

#include "io/xml-tree.h"
#include "model/project.h"

typedef struct {
    const char *name; /* of the file */
    GantryProject *project;
    GHashTable *declared[GANTRY_KIND_COUNT]; /* id to its GantryElement, for the whole file */
    GHashTable *set_up_for;                  /* the keys that machines are set up for */
    GError *error;
} GantryReader;

/* Notes the ids of the whole file, so that a reference may point ahead. */
void gantry_reader_init(GantryReader *reader, const GantryXmlTree *tree, const char *name);
void gantry_reader_clear(GantryReader *reader);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GantryReader, gantry_reader_clear)

/* The parts, each given the root element. */
void gantry_read_plant(GantryReader *reader, const GantryElement *root);
void gantry_read_work(GantryReader *reader, const GantryElement *root);
void gantry_read_scenarios(GantryReader *reader, const GantryElement *root);
void gantry_read_records(GantryReader *reader, const GantryElement *root);
void gantry_read_changeovers(GantryReader *reader, const GantryElement *stage);

/* Checks the rules of `like` on the machines of `version`, the project or one of its scenarios.
 * Faults are reported at `line` or, if that is 0, at the machine. */
void gantry_reader_check_likes(GantryReader *reader, const GantryProject *version, int line);

void gantry_reader_fail(GantryReader *reader, int line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Reports a fault in the value of an attribute that the element has. */
void gantry_reader_refuse(GantryReader *reader, const GantryElement *element, const char *name,
                          const char *format, ...) G_GNUC_PRINTF(4, 5);

/* Whether the element has each of the attributes, which end with NULL. It is a fault if not. */
bool gantry_reader_require(GantryReader *reader, const GantryElement *element,
                           ...) G_GNUC_NULL_TERMINATED;

/* Whether the file has that item. It is a fault, in the attribute `name`, if not. */
bool gantry_reader_check_known(GantryReader *reader, const GantryElement *element, const char *name,
                               GantryKind kind, const char *id);

/* Adds `id` to the set `seen`. It is a fault, in the attribute `name`, if it was there. */
void gantry_reader_check_new(GantryReader *reader, const GantryElement *element, const char *name,
                             GHashTable *seen, const char *id);

/* Adds the element's item to the project, with its id, name, line and fields. */
gpointer gantry_read_item(GantryReader *reader, const GantryElement *element);

/* The parts of `text` between white space. Free it. */
GPtrArray *gantry_split_words(const char *text);

/* Each of these gives the value of the attribute `name` or, where that is absent, `fallback`, NULL
 * or false. Strings belong to the project. */
const char *gantry_read_text(GantryReader *reader, const GantryElement *element, const char *name);
const char *gantry_read_id(GantryReader *reader, const GantryElement *element, const char *name);
const char *gantry_read_reference(GantryReader *reader, const GantryElement *element,
                                  const char *name, GantryKind kind);
bool gantry_read_flag(GantryReader *reader, const GantryElement *element, const char *name);
GantryTime gantry_read_moment(GantryReader *reader, const GantryElement *element, const char *name,
                              GantryTime fallback);
gint64 gantry_read_integer(GantryReader *reader, const GantryElement *element, const char *name,
                           gint64 least, gint64 most, gint64 fallback);
GantryObjective gantry_read_objective(GantryReader *reader, const GantryElement *element);

/* The value as one of the parsers of model/notation.h reads it. */
typedef bool GantryParseFunc(const char *text, gint64 *value, GError **error);
gint64 gantry_read_number(GantryReader *reader, const GantryElement *element, const char *name,
                          GantryParseFunc *parse, gint64 fallback);

/* The value's position among `words`, which end with NULL. The first is the default. */
guint gantry_read_choice(GantryReader *reader, const GantryElement *element, const char *name,
                         const char *const *words);

/* A list of different ids, appended to `ids`. */
void gantry_read_ids(GantryReader *reader, const GantryElement *element, const char *name,
                     GPtrArray *ids);

/* An empty value means "none" for a field that can have none. */
GantryValue gantry_read_field(GantryReader *reader, const GantryElement *element,
                              const GantryField *field);

/* From the attributes `from`, `to` and `name`. */
GantryPeriod gantry_read_period(GantryReader *reader, const GantryElement *element);
