#include "model/edit-plant.h"

#include "model/display.h"
#include "model/edit-changeovers.h"
#include "model/edit-scenarios.h"
#include "model/edit-steps-private.h"

#include <glib/gi18n-lib.h>

static guint index_of(const GantryProject *project, GantryKind kind, const char *id)
{
    const int index = gantry_project_index_of(project, kind, id);
    g_assert(index >= 0);
    return (guint)index;
}

static const GantryMachine *machine_at(const GantryProject *project, guint index)
{
    return gantry_project_get(project, GANTRY_KIND_MACHINE, index);
}

static guint count_machines(const GantryProject *project)
{
    return gantry_project_count(project, GANTRY_KIND_MACHINE);
}

gpointer gantry_edit_item(GantryProject *draft, GantryKind kind, const char *id)
{
    return gantry_project_edit(draft, kind, index_of(draft, kind, id));
}

/* Names */

/* The length of "Lathe" in "Lathe 12"; the whole length if the name ends in no number. */
static size_t stem_length(const char *name)
{
    const size_t whole = strlen(name);
    size_t length = whole;
    while (length > 0 && g_ascii_isdigit(name[length - 1]))
        length--;
    return length > 1 && length < whole && name[length - 1] == ' ' ? length - 1 : whole;
}

static bool is_name_taken(const GantryProject *project, GantryKind kind, const char *name)
{
    for (guint i = 0; i < gantry_project_count(project, kind); i++) {
        if (g_str_equal(gantry_item_label(gantry_project_get(project, kind, i)), name))
            return true;
    }
    return false;
}

const char *gantry_project_unused_name(const GantryProject *project, GantryKind kind,
                                       const char *name)
{
    g_autofree char *stem = g_strndup(name, stem_length(name));
    g_autofree char *candidate = g_strdup(name);
    for (guint number = 2; is_name_taken(project, kind, candidate); number++) {
        g_free(candidate);
        candidate = g_strdup_printf("%s %u", stem, number);
    }
    return gantry_project_intern(project, candidate);
}

/* Gives the stage's machines "Turning 1" and "Turning 2" the stem `name`. */
static void rename_machines(GantryProject *draft, const char *stage, const char *old_name,
                            const char *name)
{
    const size_t length = strlen(old_name);
    for (guint i = 0; i < count_machines(draft); i++) {
        const char *label = gantry_item_label(machine_at(draft, i));
        if (!g_str_equal(machine_at(draft, i)->stage, stage) || stem_length(label) != length ||
            !g_str_has_prefix(label, old_name))
            continue;
        g_autofree char *renamed = g_strconcat(name, label + length, NULL);
        GantryItem *item = gantry_project_edit(draft, GANTRY_KIND_MACHINE, i);
        item->name = gantry_project_intern(draft, renamed);
    }
}

/* Changeover tables */

static void share_table(GantryProject *draft, const GantryMachine *machine, const char *heir)
{
    const int index = gantry_changeovers_find(draft, machine->stage, machine->item.id);
    if (index < 0 || gantry_changeovers_find(draft, machine->stage, heir) >= 0)
        return;
    GantryChangeovers *table = gantry_project_edit(draft, GANTRY_KIND_CHANGEOVERS, (guint)index);
    g_ptr_array_add(table->machines, (gpointer)heir);
}

static void leave_table(GantryProject *draft, const GantryMachine *machine)
{
    if (gantry_changeovers_find(draft, machine->stage, machine->item.id) >= 0)
        gantry_edit_remove_changeovers(draft, machine->stage, machine->item.id);
}

/* Machines */

GPtrArray *gantry_stage_machines(const GantryProject *project, const char *stage)
{
    GPtrArray *machines = g_ptr_array_new();
    for (guint i = 0; i < count_machines(project); i++) {
        const GantryMachine *machine = machine_at(project, i);
        if (!machine->proposal && g_str_equal(machine->stage, stage))
            g_ptr_array_add(machines, (gpointer)machine);
    }
    return machines;
}

/* That of the stage's last machine or, if it has none, of the plant's. */
static const char *usual_calendar(const GantryProject *project, const char *stage)
{
    const GantryMachine *model = NULL;
    for (guint i = 0; i < count_machines(project); i++) {
        const GantryMachine *machine = machine_at(project, i);
        if (!machine->proposal && (model == NULL || g_str_equal(machine->stage, stage) ||
                                   !g_str_equal(model->stage, stage)))
            model = machine;
    }
    return model != NULL ? model->calendar : NULL;
}

GantryMachine *gantry_edit_add_machine(GantryProject *draft, const char *stage)
{
    const GantryItem *home = gantry_project_find(draft, GANTRY_KIND_STAGE, stage);
    g_autofree char *first = g_strconcat(gantry_item_label(home), " 1", NULL);
    GantryMachine *machine = gantry_item_new(GANTRY_KIND_MACHINE);
    machine->item.id = gantry_project_unused_id(draft, GANTRY_KIND_MACHINE, "machine-");
    machine->item.name = gantry_project_unused_name(draft, GANTRY_KIND_MACHINE, first);
    machine->stage = home->id;
    machine->calendar = usual_calendar(draft, stage);
    gantry_project_insert(draft, machine, -1);
    return machine;
}

static GantryMachine *insert_copy(GantryProject *draft, const GantryMachine *original, int position)
{
    GantryMachine *copy = gantry_item_copy(original);
    copy->item.id = gantry_project_unused_id(draft, GANTRY_KIND_MACHINE, "machine-");
    copy->item.name = gantry_item_label(original);
    copy->item.line = 0;
    gantry_project_insert(draft, copy, position);
    return copy;
}

const char *gantry_edit_duplicate_machine(GantryProject *draft, const char *id)
{
    const guint index = index_of(draft, GANTRY_KIND_MACHINE, id);
    const GantryMachine *original = machine_at(draft, index);
    GantryMachine *copy = insert_copy(draft, original, (int)index + 1);
    copy->item.name = gantry_project_unused_name(draft, GANTRY_KIND_MACHINE, copy->item.name);
    copy->proposal = false;
    gantry_steps_share_machine(draft, id, copy->item.id);
    share_table(draft, original, copy->item.id);
    return copy->item.id;
}

/* Gives the machines that are like `model` as their own what they had through it. */
static void release_followers(GantryProject *draft, const GantryMachine *model)
{
    for (guint i = 0; i < count_machines(draft); i++) {
        if (g_strcmp0(machine_at(draft, i)->like, model->item.id) != 0)
            continue;
        GantryMachine *follower = gantry_project_edit(draft, GANTRY_KIND_MACHINE, i);
        follower->like = NULL;
        gantry_steps_share_machine(draft, model->item.id, follower->item.id);
        share_table(draft, model, follower->item.id);
    }
}

static void change_stage(GantryProject *draft, GantryMachine *machine, const char *stage)
{
    release_followers(draft, machine);
    leave_table(draft, machine);
    machine->like = NULL;
    machine->stage = gantry_project_intern(draft, stage);
    gantry_edit_mend_likes(draft);
}

void gantry_edit_move_machine(GantryProject *draft, const char *id, const char *stage,
                              const char *before)
{
    const guint from = index_of(draft, GANTRY_KIND_MACHINE, id);
    if (!g_str_equal(machine_at(draft, from)->stage, stage))
        change_stage(draft, gantry_project_edit(draft, GANTRY_KIND_MACHINE, from), stage);
    const guint gap =
        before != NULL ? index_of(draft, GANTRY_KIND_MACHINE, before) : count_machines(draft);
    gantry_project_move(draft, GANTRY_KIND_MACHINE, from, gap > from ? gap - 1 : gap);
}

static void drop_machine(GantryProject *draft, guint index)
{
    const char *id = machine_at(draft, index)->item.id;
    gantry_steps_forget_machine(draft, id);
    gantry_edit_forget_in_scenarios(draft, GANTRY_KIND_MACHINE, id);
    gantry_project_remove(draft, GANTRY_KIND_MACHINE, index);
    gantry_edit_prune_changeovers(draft);
}

void gantry_edit_remove_machine(GantryProject *draft, const char *id)
{
    const guint index = index_of(draft, GANTRY_KIND_MACHINE, id);
    release_followers(draft, machine_at(draft, index));
    leave_table(draft, machine_at(draft, index));
    drop_machine(draft, index);
    gantry_edit_mend_likes(draft);
}

void gantry_edit_set_machine_planned(GantryProject *draft, const char *id, bool planned)
{
    GantryMachine *machine = gantry_edit_item(draft, GANTRY_KIND_MACHINE, id);
    machine->planned = planned;
    machine->proposal = false;
    gantry_edit_forget_verb(draft, planned ? GANTRY_CHANGE_REMOVE : GANTRY_CHANGE_ADD,
                            GANTRY_KIND_MACHINE, id);
}

bool gantry_machine_may_be_like(const GantryMachine *machine, const GantryMachine *model)
{
    return model->like == NULL && !g_str_equal(model->item.id, machine->item.id) &&
           g_str_equal(model->stage, machine->stage);
}

static void pass_followers_on(GantryProject *draft, const GantryMachine *machine)
{
    for (guint i = 0; machine->like != NULL && i < count_machines(draft); i++) {
        if (g_strcmp0(machine_at(draft, i)->like, machine->item.id) == 0) {
            GantryMachine *follower = gantry_project_edit(draft, GANTRY_KIND_MACHINE, i);
            follower->like = machine->like;
        }
    }
    gantry_edit_mend_likes(draft);
}

void gantry_edit_set_field(GantryProject *draft, const GantryField *field, const char *id,
                           GantryValue value)
{
    gpointer item = gantry_edit_item(draft, field->kind, id);
    const char *old_label = gantry_item_label(item);
    gantry_field_set(field, item, value);

    if (field->type == GANTRY_FIELD_TEXT && field->kind == GANTRY_KIND_STAGE)
        rename_machines(draft, id, old_label, gantry_item_label(item));
    else if (field->type == GANTRY_FIELD_KEY)
        gantry_edit_prune_changeovers(draft);
    else if (field->type == GANTRY_FIELD_REFERENCE && field->refers_to == GANTRY_KIND_MACHINE)
        pass_followers_on(draft, item);
}

/* Stages */

GantryStage *gantry_edit_add_stage(GantryProject *draft, const char *name, int position)
{
    /* Translators: a new stage is "Stage A", and its machines are "Stage A 1" and "Stage A 2". */
    GantryPhrase lettered = gantry_phrase(_("Stage %c"), 'A');
    for (int letter = 'B'; letter <= 'Z' && is_name_taken(draft, GANTRY_KIND_STAGE, lettered.text);
         letter++)
        lettered = gantry_phrase(_("Stage %c"), letter);

    GantryStage *stage = gantry_item_new(GANTRY_KIND_STAGE);
    stage->item.id = gantry_project_unused_id(draft, GANTRY_KIND_STAGE, "stage-");
    stage->item.name =
        gantry_project_unused_name(draft, GANTRY_KIND_STAGE, name != NULL ? name : lettered.text);
    gantry_project_insert(draft, stage, position);
    return stage;
}

/* Returns a table from the id of each original to that of its copy. */
static GHashTable *copy_machines(GantryProject *draft, const char *from, const char *to)
{
    GHashTable *twins = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) machines = gantry_stage_machines(draft, from);
    const guint first = count_machines(draft);
    for (guint i = 0; i < machines->len; i++) {
        const GantryMachine *original = g_ptr_array_index(machines, i);
        GantryMachine *copy = insert_copy(draft, original, -1);
        copy->stage = to;
        copy->item.name = gantry_project_unused_name(draft, GANTRY_KIND_MACHINE, copy->item.name);
        g_hash_table_insert(twins, (gpointer)original->item.id, (gpointer)copy->item.id);
    }
    for (guint i = first; i < count_machines(draft); i++) {
        GantryMachine *copy = gantry_project_edit(draft, GANTRY_KIND_MACHINE, i);
        if (copy->like != NULL)
            copy->like = g_hash_table_lookup(twins, copy->like);
    }
    return twins;
}

static void copy_table(GantryProject *draft, const GantryChangeovers *original, const char *stage,
                       GHashTable *twins)
{
    GantryChangeovers *copy = gantry_item_copy(original);
    copy->stage = stage;
    g_ptr_array_set_size(copy->machines, 0);
    for (guint i = 0; i < original->machines->len; i++) {
        gpointer twin = g_hash_table_lookup(twins, g_ptr_array_index(original->machines, i));
        if (twin != NULL)
            g_ptr_array_add(copy->machines, twin);
    }
    if (copy->machines->len > 0 || original->machines->len == 0)
        gantry_project_insert(draft, copy, -1);
    else
        gantry_item_unref(copy);
}

const char *gantry_edit_duplicate_stage(GantryProject *draft, const char *id)
{
    const guint index = index_of(draft, GANTRY_KIND_STAGE, id);
    const GantryStage *original = gantry_project_get(draft, GANTRY_KIND_STAGE, index);
    GantryStage *copy = gantry_edit_add_stage(draft, gantry_item_label(original), (int)index + 1);
    copy->buffer = original->buffer;

    g_autoptr(GHashTable) twins = copy_machines(draft, id, copy->item.id);
    const guint n_tables = gantry_project_count(draft, GANTRY_KIND_CHANGEOVERS);
    for (guint i = 0; i < n_tables; i++) {
        const GantryChangeovers *table = gantry_project_get(draft, GANTRY_KIND_CHANGEOVERS, i);
        if (g_str_equal(table->stage, id))
            copy_table(draft, table, copy->item.id, twins);
    }
    return copy->item.id;
}

void gantry_edit_remove_stage(GantryProject *draft, const char *id)
{
    gantry_steps_forget_stage(draft, id);
    for (guint i = gantry_project_count(draft, GANTRY_KIND_CHANGEOVERS); i-- > 0;) {
        const GantryChangeovers *table = gantry_project_get(draft, GANTRY_KIND_CHANGEOVERS, i);
        if (g_str_equal(table->stage, id))
            gantry_project_remove(draft, GANTRY_KIND_CHANGEOVERS, i);
    }
    for (guint i = count_machines(draft); i-- > 0;) {
        if (g_str_equal(machine_at(draft, i)->stage, id))
            drop_machine(draft, i);
    }
    gantry_edit_forget_in_scenarios(draft, GANTRY_KIND_STAGE, id);
    gantry_project_remove(draft, GANTRY_KIND_STAGE, index_of(draft, GANTRY_KIND_STAGE, id));
}
