#include "io/grammar.h"

#include "model/field.h"

#include <string.h>

#define LONGEST_NAME 32

#define ONCE GANTRY_RULE_ONCE
#define TEXT GANTRY_RULE_TEXT
#define ITEM(kind) GANTRY_RULE_ITEM, GANTRY_KIND_##kind

const char *const gantry_unit_words[] = {"automatic", "seconds", "minutes", "hours", NULL};
const char *const gantry_changeover_key_words[] = {"family", "product", "job", NULL};
const char *const gantry_change_verb_words[] = {"add", "remove", "set", "down", NULL};
const char *const gantry_weekday_words[] = {"mon", "tue", "wed", "thu", "fri", "sat", "sun", NULL};

/* No element can hold itself, which bounds the nesting. The most frequent ones come first. */
static const GantryRule rules[] = {
    {"on", "step", "machine time setup per-piece"},
    {"step", "route", "stage time setup per-piece transfer name"},
    {"task", "schedule", "job route step machine start end setup-start leave quantity pinned"},
    {"route", "job product", "id name"},
    {"job", "jobs", "id planned", ITEM(JOB)},
    {"progress", "job", "route", ONCE},
    {"done", "progress", "machine start end"},

    {"gantry", "", "version name start objective unit"},
    {"plant", "gantry", "job-order families", ONCE},
    {"calendar", "plant", "id name proposal", ITEM(CALENDAR)},
    {"shift", "calendar", "days from to"},
    {"closed", "calendar", "from to name"},
    {"open", "calendar", "from to name"},
    {"stage", "plant", "id", ITEM(STAGE)},
    {"machine", "stage", "id planned proposal", ITEM(MACHINE)},
    {"down", "machine", "from to name"},
    {"changeovers", "stage", "name machines by keys needs-job"},
    {"initial", "changeovers", "", ONCE | TEXT},
    {"default", "changeovers", "", ONCE | TEXT},
    {"row", "changeovers", "from", TEXT},

    {"families", "gantry", "", ONCE},
    {"family", "families", "id name color", ITEM(FAMILY)},
    {"products", "gantry", "", ONCE},
    {"product", "products", "id name family", ITEM(PRODUCT)},
    {"jobs", "gantry", "", ONCE},

    {"scenarios", "gantry", "", ONCE},
    {"scenario", "scenarios", "id name", ITEM(SCENARIO)},
    {"add", "scenario", "machine job"},
    {"remove", "scenario", "machine job"},
    {"set", "scenario", "stage machine job", GANTRY_RULE_SET},
    {"down", "scenario", "machine from to name"},

    {"schedules", "gantry", "", ONCE},
    {"schedule", "schedules",
     "id name scenario method seed now fingerprint partial edited in-force", ITEM(SCHEDULE)},
    {"figures", "schedule entry",
     "objective lower-bound optimal seconds makespan flow-time weighted-tardiness late-jobs "
     "max-lateness changeover-time",
     ONCE},
    {"comparisons", "gantry", "", ONCE},
    {"comparison", "comparisons", "id name date base schedules", ITEM(COMPARISON)},
    {"notes", "comparison", "", ONCE | TEXT},
    {"entry", "comparison", "schedule name scenario method seed"},
};

static bool has_word(const char *words, const char *word)
{
    const size_t length = strlen(word);
    for (const char *at = strstr(words, word); at != NULL; at = strstr(at + 1, word)) {
        if ((at == words || at[-1] == ' ') && (at[length] == '\0' || at[length] == ' '))
            return true;
    }
    return false;
}

static bool stands_in(const GantryRule *rule, const GantryRule *parent)
{
    return parent == NULL ? rule->parents[0] == '\0' : has_word(rule->parents, parent->name);
}

static bool has_fields_of(const GantryRule *rule, GantryKind kind)
{
    return (rule->flags & GANTRY_RULE_SET) != 0 ||
           ((rule->flags & GANTRY_RULE_ITEM) != 0 && rule->kind == kind);
}

const GantryRule *gantry_grammar_child(const GantryRule *parent, const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (g_str_equal(rules[i].name, name) && stands_in(&rules[i], parent))
            return &rules[i];
    }
    return NULL;
}

bool gantry_grammar_has_attribute(const GantryRule *rule, const char *name)
{
    if (has_word(rule->attributes, name))
        return true;
    for (GantryKind kind = 0; kind < GANTRY_KIND_COUNT; kind++) {
        if (has_fields_of(rule, kind) && gantry_field_find(kind, name) != NULL)
            return true;
    }
    return false;
}

/* Levenshtein's distance, ignoring case. `known` is shorter than LONGEST_NAME. */
static size_t edit_distance(const char *typed, const char *known)
{
    const size_t length = strlen(known);
    size_t row[LONGEST_NAME];
    for (size_t k = 0; k < LONGEST_NAME; k++)
        row[k] = k;
    for (; *typed != '\0'; typed++) {
        size_t diagonal = row[0]++;
        for (size_t k = 1; k <= length; k++) {
            const size_t replaced = diagonal + (g_ascii_tolower(*typed) == known[k - 1] ? 0 : 1);
            const size_t skipped = MIN(row[k], row[k - 1]) + 1;
            diagonal = row[k];
            row[k] = MIN(replaced, skipped);
        }
    }
    return row[length];
}

static char *nearest_word(const char *words, const char *typed)
{
    g_auto(GStrv) candidates = g_strsplit(words, " ", -1);
    const char *nearest = NULL;
    size_t least = strlen(typed) > 3 ? 3 : 2;
    for (char **word = candidates; *word != NULL; word++) {
        const size_t distance = edit_distance(typed, *word);
        if (distance < least && **word != '\0') {
            nearest = *word;
            least = distance;
        }
    }
    return g_strdup(nearest);
}

char *gantry_grammar_near_child(const GantryRule *parent, const char *name)
{
    g_autoptr(GString) words = g_string_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (stands_in(&rules[i], parent))
            g_string_append_printf(words, " %s", rules[i].name);
    }
    return nearest_word(words->str, name);
}

char *gantry_grammar_near_attribute(const GantryRule *rule, const char *name)
{
    g_autoptr(GString) words = g_string_new(rule->attributes);
    for (GantryKind kind = 0; kind < GANTRY_KIND_COUNT; kind++) {
        guint count = 0;
        const GantryField *fields = gantry_fields_of(kind, &count);
        for (guint i = 0; i < count && has_fields_of(rule, kind); i++)
            g_string_append_printf(words, " %s", fields[i].name);
    }
    return nearest_word(words->str, name);
}
