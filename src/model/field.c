#include "model/field.h"

#include "model/job.h"
#include "model/plant.h"

#define MILLION (1000000 * GANTRY_ONE)

#define STAGE(member, type) GANTRY_KIND_STAGE, type, offsetof(GantryStage, member)
#define MACHINE(member, type) GANTRY_KIND_MACHINE, type, offsetof(GantryMachine, member)
#define JOB(member, type) GANTRY_KIND_JOB, type, offsetof(GantryJob, member)

static const GantryField stage_fields[] = {
    {"name", STAGE(item.name, GANTRY_FIELD_TEXT)},
    {"buffer", STAGE(buffer, GANTRY_FIELD_PLACES), GANTRY_UNLIMITED},
};

static const GantryField machine_fields[] = {
    {"name", MACHINE(item.name, GANTRY_FIELD_TEXT)},
    {"calendar", MACHINE(calendar, GANTRY_FIELD_REFERENCE), .refers_to = GANTRY_KIND_CALENDAR},
    {"speed", MACHINE(speed, GANTRY_FIELD_DECIMAL), GANTRY_ONE, .least = GANTRY_ONE / 1000000,
     .most = MILLION},
    {"available", MACHINE(available, GANTRY_FIELD_MOMENT)},
    {"set-up-for", MACHINE(set_up_for, GANTRY_FIELD_KEY)},
    {"like", MACHINE(like, GANTRY_FIELD_REFERENCE), .refers_to = GANTRY_KIND_MACHINE},
    {"cost", MACHINE(cost, GANTRY_FIELD_DECIMAL), GANTRY_UNSET, .most = 9000 * MILLION},
};

static const GantryField job_fields[] = {
    {"name", JOB(item.name, GANTRY_FIELD_TEXT)},
    {"product", JOB(product, GANTRY_FIELD_REFERENCE), .refers_to = GANTRY_KIND_PRODUCT},
    {"family", JOB(family, GANTRY_FIELD_REFERENCE), .refers_to = GANTRY_KIND_FAMILY},
    {"quantity", JOB(quantity, GANTRY_FIELD_DECIMAL), GANTRY_ONE, .most = 1000 * MILLION},
    {"release", JOB(release, GANTRY_FIELD_MOMENT)},
    {"due", JOB(due, GANTRY_FIELD_MOMENT), GANTRY_UNSET},
    {"weight", JOB(weight, GANTRY_FIELD_DECIMAL), GANTRY_ONE, .most = 1000 * MILLION},
};

const GantryField *gantry_fields_of(GantryKind kind, guint *count)
{
    switch (kind) {
    case GANTRY_KIND_STAGE:
        *count = G_N_ELEMENTS(stage_fields);
        return stage_fields;
    case GANTRY_KIND_MACHINE:
        *count = G_N_ELEMENTS(machine_fields);
        return machine_fields;
    case GANTRY_KIND_JOB:
        *count = G_N_ELEMENTS(job_fields);
        return job_fields;
    default:
        *count = 0;
        return NULL;
    }
}

const GantryField *gantry_field_find(GantryKind kind, const char *name)
{
    guint count = 0;
    const GantryField *fields = gantry_fields_of(kind, &count);
    for (guint i = 0; i < count; i++) {
        if (g_str_equal(fields[i].name, name))
            return &fields[i];
    }
    return NULL;
}

bool gantry_field_holds_text(const GantryField *field)
{
    return field->type == GANTRY_FIELD_TEXT || field->type == GANTRY_FIELD_KEY ||
           field->type == GANTRY_FIELD_REFERENCE;
}

GantryValue gantry_field_get(const GantryField *field, gconstpointer item)
{
    if (gantry_field_holds_text(field))
        return (GantryValue){.text = G_STRUCT_MEMBER(const char *, item, field->offset)};
    if (field->type == GANTRY_FIELD_PLACES)
        return (GantryValue){.number = G_STRUCT_MEMBER(int, item, field->offset)};
    return (GantryValue){.number = G_STRUCT_MEMBER(gint64, item, field->offset)};
}

void gantry_field_set(const GantryField *field, gpointer item, GantryValue value)
{
    if (gantry_field_holds_text(field))
        G_STRUCT_MEMBER(const char *, item, field->offset) = value.text;
    else if (field->type == GANTRY_FIELD_PLACES)
        G_STRUCT_MEMBER(int, item, field->offset) = (int)value.number;
    else
        G_STRUCT_MEMBER(gint64, item, field->offset) = value.number;
}
