#include "model/document.h"

typedef struct {
    GantryProject *project;
    char *label; /* of the edit that led to it */
} Version;

struct _GantryDocument {
    GObject parent_instance;
    GArray *versions;
    guint current;
    GantryProject *saved;
};

G_DEFINE_FINAL_TYPE(GantryDocument, gantry_document, G_TYPE_OBJECT)

static guint changed_signal;

static const Version *version_at(const GantryDocument *self, guint index)
{
    return &g_array_index(self->versions, Version, index);
}

static void clear_version(gpointer data)
{
    Version *version = data;
    gantry_project_unref(version->project);
    g_free(version->label);
}

static void gantry_document_finalize(GObject *object)
{
    GantryDocument *self = GANTRY_DOCUMENT(object);
    g_array_unref(self->versions);
    g_clear_pointer(&self->saved, gantry_project_unref);
    G_OBJECT_CLASS(gantry_document_parent_class)->finalize(object);
}

static void gantry_document_class_init(GantryDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gantry_document_finalize;
    changed_signal = g_signal_new("changed", GANTRY_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void gantry_document_init(GantryDocument *self)
{
    self->versions = g_array_new(FALSE, FALSE, sizeof(Version));
    g_array_set_clear_func(self->versions, clear_version);
}

GantryDocument *gantry_document_new(const GantryProject *project)
{
    GantryDocument *self = g_object_new(GANTRY_TYPE_DOCUMENT, NULL);
    const Version first = {gantry_project_ref(project), NULL};
    g_array_append_val(self->versions, first);
    self->saved = gantry_project_ref(project);
    return self;
}

const GantryProject *gantry_document_project(GantryDocument *self)
{
    return version_at(self, self->current)->project;
}

GantryProject *gantry_document_begin(GantryDocument *self)
{
    return gantry_project_copy(gantry_document_project(self));
}

void gantry_document_commit(GantryDocument *self, GantryProject *draft, const char *label)
{
    g_return_if_fail(label != NULL);

    const Version version = {draft, g_strdup(label)};
    self->current++;
    g_array_set_size(self->versions, self->current);
    g_array_append_val(self->versions, version);
    g_signal_emit(self, changed_signal, 0);
}

void gantry_document_amend(GantryDocument *self, GantryProject *draft)
{
    g_return_if_fail(self->current > 0);

    g_autofree char *label = g_strdup(gantry_document_undo_label(self));
    self->current--;
    gantry_document_commit(self, draft, label);
}

const char *gantry_document_undo_label(GantryDocument *self)
{
    return version_at(self, self->current)->label;
}

const char *gantry_document_redo_label(GantryDocument *self)
{
    const guint next = self->current + 1;
    return next < self->versions->len ? version_at(self, next)->label : NULL;
}

void gantry_document_undo(GantryDocument *self)
{
    g_return_if_fail(gantry_document_undo_label(self) != NULL);

    self->current--;
    g_signal_emit(self, changed_signal, 0);
}

void gantry_document_redo(GantryDocument *self)
{
    g_return_if_fail(gantry_document_redo_label(self) != NULL);

    self->current++;
    g_signal_emit(self, changed_signal, 0);
}

void gantry_document_mark_saved(GantryDocument *self, const GantryProject *version)
{
    g_autoptr(GantryProject) before = self->saved;
    self->saved = version != NULL ? gantry_project_ref(version) : NULL;
    if (self->saved != before)
        g_signal_emit(self, changed_signal, 0);
}

bool gantry_document_is_modified(GantryDocument *self)
{
    return gantry_document_project(self) != self->saved;
}
