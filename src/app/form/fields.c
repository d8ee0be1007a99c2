#include "app/form/fields.h"

#include "app/plant/commands.h"
#include "model/edit-changeovers.h"
#include "model/edit-plant.h"
#include "model/wording.h"

#include <glib/gi18n-lib.h>

void gantry_options_add(GArray *options, gint64 number, const char *label)
{
    const GantryOption option = {{.number = number}, label};
    g_array_append_val(options, option);
}

void gantry_options_add_item(GArray *options, gconstpointer item)
{
    const GantryOption option = {{.text = ((const GantryItem *)item)->id}, gantry_item_label(item)};
    g_array_append_val(options, option);
}

/* The kind of key in the changeover table that serves the machine. */
static GantryKind key_kind_of(const GantryProject *project, const GantryMachine *machine)
{
    const int index = gantry_changeovers_serving(project, machine->stage, machine->item.id);
    if (index < 0)
        return GANTRY_KIND_FAMILY;
    const GantryChangeovers *table =
        gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, (guint)index);
    return gantry_changeover_key_kind(table->by);
}

void gantry_field_list_options(const GantryProject *project, const GantryField *field,
                               const char *target, GArray *options)
{
    gconstpointer owner = gantry_project_find(project, field->kind, target);
    const bool is_key = field->type == GANTRY_FIELD_KEY;
    const GantryKind kind = is_key ? key_kind_of(project, owner) : field->refers_to;
    gantry_options_add(options, 0, gantry_field_blank(field));
    for (guint i = 0; i < gantry_project_count(project, kind); i++) {
        gconstpointer item = gantry_project_get(project, kind, i);
        if (kind != GANTRY_KIND_MACHINE || gantry_machine_may_be_like(owner, item))
            gantry_options_add_item(options, item);
    }

    const char *own = gantry_field_get(field, owner).text;
    if (is_key && own != NULL && gantry_project_find(project, kind, own) == NULL) {
        const GantryOption gone = {{.text = own}, own};
        g_array_append_val(options, gone);
    }
}

GantryFormRow gantry_field_row(const GantrySubject *subject, const GantryAccess *access)
{
    static const GantryControl controls[] = {
        [GANTRY_FIELD_TEXT] = GANTRY_CONTROL_TEXT,
        [GANTRY_FIELD_KEY] = GANTRY_CONTROL_CHOICE,
        [GANTRY_FIELD_REFERENCE] = GANTRY_CONTROL_CHOICE,
        [GANTRY_FIELD_PLACES] = GANTRY_CONTROL_TEXT,
        [GANTRY_FIELD_MOMENT] = GANTRY_CONTROL_MOMENT,
        [GANTRY_FIELD_DECIMAL] = GANTRY_CONTROL_TEXT,
    };
    return (GantryFormRow){controls[subject->field->type], gantry_field_title(subject->field),
                           .blank = gantry_field_blank(subject->field), .access = access,
                           .subject = *subject};
}

static GantryValue get_field(const GantryProject *project, const GantrySubject *subject)
{
    gconstpointer item = gantry_project_find(project, subject->kind, subject->id);
    if (subject->field->type == GANTRY_FIELD_TEXT)
        return (GantryValue){.text = gantry_item_label(item)};
    return gantry_field_get(subject->field, item);
}

static bool set_field(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                      GError **error)
{
    if (subject->field->kind == subject->kind)
        gantry_edit_set_field(draft, subject->field, subject->id, value);
    else
        gantry_field_set(subject->field, gantry_edit_item(draft, subject->kind, subject->id),
                         value);
    return true;
}

static void list_field(const GantryProject *project, const GantrySubject *subject, GArray *options)
{
    gantry_field_list_options(project, subject->field, subject->id, options);
}

void gantry_form_add_field(GantryForm *form, gconstpointer item, const char *name, const char *hint)
{
    static const GantryAccess access = {get_field, set_field, list_field};
    const GantryItem *owner = item;
    const GantryField *field = gantry_field_find(owner->kind, name);
    /* Calendars and scenarios have no table of fields, but their names lie where a stage's does. */
    if (field == NULL)
        field = gantry_field_find(GANTRY_KIND_STAGE, "name");
    GantryFormRow row =
        gantry_field_row(&(GantrySubject){owner->kind, owner->id, .field = field}, &access);
    row.hint = hint;
    gantry_form_add(form, &row);
}

static void duplicate_subject(const GantryClick *click)
{
    gantry_command_duplicate(click->session, click->subject.kind, click->subject.id);
}

static void remove_subject(const GantryClick *click)
{
    gantry_command_remove(click->session, click->subject.kind, click->subject.id);
}

void gantry_form_add_item_heading(GantryForm *form, const char *title, gconstpointer item)
{
    const GantryItem *owner = item;
    const GantryFormRow heading = {
        GANTRY_CONTROL_HEADING,
        title,
        .subject = {owner->kind, owner->id},
        .buttons = {{_("Duplicate"), "edit-copy-symbolic", duplicate_subject},
                    {_("Remove"), "user-trash-symbolic", remove_subject}},
    };
    gantry_form_add(form, &heading);
    gantry_form_add_field(form, item, "name", NULL);
}
