/* The vocabulary of a project file: which elements stand where, with which attributes. */
#pragma once

#include "model/item.h"

#define GANTRY_FORMAT_VERSION 1

typedef enum {
    GANTRY_RULE_ONCE = 1 << 0, /* at most one in its parent */
    GANTRY_RULE_TEXT = 1 << 1, /* holds text */
    GANTRY_RULE_ITEM = 1 << 2, /* an item of `kind`, which also has that kind's fields */
    GANTRY_RULE_SET = 1 << 3,  /* has the fields of any kind */
} GantryRuleFlags;

typedef struct {
    const char *name;
    const char *parents;    /* names between spaces; "" for the root */
    const char *attributes; /* likewise */
    GantryRuleFlags flags;
    GantryKind kind;
} GantryRule;

/* The rule for an element of that name in `parent` (NULL at the top), or NULL. */
const GantryRule *gantry_grammar_child(const GantryRule *parent, const char *name);
bool gantry_grammar_has_attribute(const GantryRule *rule, const char *name);

/* The valid name that an unknown one is probably a slip for, or NULL. Free it. */
char *gantry_grammar_near_child(const GantryRule *parent, const char *name);
char *gantry_grammar_near_attribute(const GantryRule *rule, const char *name);

/* The words for a value, in the order of its enum or bits and ended by NULL. */
extern const char *const gantry_unit_words[];
extern const char *const gantry_changeover_key_words[];
extern const char *const gantry_change_verb_words[];
extern const char *const gantry_weekday_words[];
