#include "app/session-private.h"

#include "app/paths.h"
#include "shop/checker.h"
#include "shop/review.h"

G_DEFINE_FINAL_TYPE(GantrySession, gantry_session, G_TYPE_OBJECT)

static guint changed_signal;
static guint toast_signal;
static guint failed_signal;
static guint reveal_signal;
static guint finish_typing_signal;

void gantry_session_announce(GantrySession *self, GantrySessionChange changes)
{
    if (changes & GANTRY_SESSION_SCHEDULE) {
        self->checked = false;
        g_clear_error(&self->fault);
    }
    g_signal_emit(self, changed_signal, 0, (guint)changes);
}

static void on_document_changed(GantrySession *self)
{
    const GantryProject *project = gantry_session_project(self);
    if (project == self->announced) {
        gantry_session_announce(self, GANTRY_SESSION_FILE);
        return;
    }
    gantry_project_unref(self->announced);
    self->announced = gantry_project_ref(project);
    GantrySessionChange changes =
        GANTRY_SESSION_PROJECT | GANTRY_SESSION_FILE | GANTRY_SESSION_SCHEDULE;
    if (self->is_by_hand) {
        self->is_by_hand = false;
        self->checked = true;
        g_clear_error(&self->fault);
        g_signal_emit(self, changed_signal, 0, (guint)changes);
        return;
    }

    g_clear_pointer(&self->shop, gantry_shop_unref);
    if (self->scenario != NULL &&
        gantry_project_find(project, GANTRY_KIND_SCENARIO, self->scenario) == NULL) {
        gantry_session_abandon_search(self);
        self->scenario = NULL;
        changes |= GANTRY_SESSION_SEARCH;
    }
    gantry_session_announce(self, changes);
}

static void close_project(GantrySession *self)
{
    gantry_session_abandon_search(self);
    if (self->document != NULL)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    g_clear_pointer(&self->announced, gantry_project_unref);
    g_clear_pointer(&self->shop, gantry_shop_unref);
    g_clear_pointer(&self->path, g_free);
    g_clear_pointer(&self->stem, g_free);
    g_clear_error(&self->fault);
    self->scenario = NULL;
    self->chosen_schedule = NULL;
}

static void gantry_session_dispose(GObject *object)
{
    close_project(GANTRY_SESSION(object));
    G_OBJECT_CLASS(gantry_session_parent_class)->dispose(object);
}

static void gantry_session_class_init(GantrySessionClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gantry_session_dispose;
    changed_signal = g_signal_new("changed", GANTRY_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    toast_signal = g_signal_new("toast", GANTRY_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
    failed_signal = g_signal_new("failed", GANTRY_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
    reveal_signal = g_signal_new("reveal", GANTRY_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    finish_typing_signal = g_signal_new("finish-typing", GANTRY_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gantry_session_init(GantrySession *self)
{
}

static const GantrySchedule *last_schedule_of(const GantryProject *project, const char *scenario)
{
    for (guint i = gantry_project_count(project, GANTRY_KIND_SCHEDULE); i > 0; i--) {
        const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, i - 1);
        if (g_strcmp0(schedule->scenario, scenario) == 0)
            return schedule;
    }
    return NULL;
}

/* Today's plant, unless only scenarios have something to show. */
static const char *opening_scenario(const GantryProject *project)
{
    const guint count = gantry_project_count(project, GANTRY_KIND_SCHEDULE);
    if (count == 0 || last_schedule_of(project, NULL) != NULL)
        return NULL;
    const GantrySchedule *last = gantry_project_get(project, GANTRY_KIND_SCHEDULE, count - 1);
    const bool exists = gantry_project_find(project, GANTRY_KIND_SCENARIO, last->scenario) != NULL;
    return exists ? last->scenario : NULL;
}

void gantry_session_open(GantrySession *self, const GantryProject *project, const char *path,
                         const char *stem)
{
    close_project(self);
    self->method = gantry_method_find("auto");
    if (project != NULL) {
        self->document = gantry_document_new(project);
        self->announced = gantry_project_ref(project);
        self->path = g_strdup(path);
        self->stem = g_strdup(stem);
        self->scenario = opening_scenario(project);
        g_signal_connect_swapped(self->document, "changed", G_CALLBACK(on_document_changed), self);
    }
    gantry_session_announce(self, GANTRY_SESSION_EVERYTHING);
}

GantryDocument *gantry_session_document(GantrySession *self)
{
    return self->document;
}

const GantryProject *gantry_session_project(GantrySession *self)
{
    return self->document != NULL ? gantry_document_project(self->document) : NULL;
}

const char *gantry_session_path(GantrySession *self)
{
    return self->path;
}

const char *gantry_session_stem(GantrySession *self)
{
    return self->stem;
}

const char *gantry_session_title(GantrySession *self)
{
    const char *name = gantry_session_project(self)->name;
    return name != NULL && *name != '\0' ? name : self->stem;
}

void gantry_session_mark_saved(GantrySession *self, const GantryProject *version, const char *path)
{
    g_autofree char *old_path = g_steal_pointer(&self->path); /* may be `path` itself */
    g_free(self->stem);
    self->path = g_strdup(path);
    self->stem = gantry_file_stem(path);
    gantry_document_mark_saved(self->document, version);
    gantry_session_announce(self, GANTRY_SESSION_FILE);
}

void gantry_session_await_stopping_search(GantrySession *self)
{
    if (self->search != NULL && gantry_search_is_stopping(self->search))
        gantry_session_stop_and_wait(self);
}

/* Without a fingerprint, a schedule that an edit outdates would count as broken. */
static void fingerprint_schedules(GantryProject *draft, const GantryProject *project)
{
    for (guint i = 0; i < gantry_project_count(draft, GANTRY_KIND_SCHEDULE); i++) {
        const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, i);
        if (schedule->fingerprint != NULL)
            continue;
        g_autoptr(GantryShop) shop = gantry_review_find_shop(project, schedule);
        GantrySchedule *edited = gantry_project_edit(draft, GANTRY_KIND_SCHEDULE, i);
        edited->fingerprint = shop->fingerprint;
    }
}

GantryProject *gantry_session_begin_edit(GantrySession *self)
{
    gantry_session_stop_and_wait(self);
    GantryProject *draft = gantry_document_begin(self->document);
    fingerprint_schedules(draft, gantry_session_project(self));
    return draft;
}

void gantry_session_commit(GantrySession *self, GantryProject *draft, const char *label)
{
    gantry_document_commit(self->document, draft, label);
}

void gantry_session_commit_by_hand(GantrySession *self, const GantryEdit *edit, const char *label)
{
    GantryProject *draft = gantry_document_begin(self->document);
    gantry_edit_apply(edit, draft);
    self->is_by_hand = true;
    gantry_document_commit(self->document, draft, label);
}

void gantry_session_finish_typing(GantrySession *self)
{
    if (self->document != NULL)
        g_signal_emit(self, finish_typing_signal, 0);
}

void gantry_session_reveal(GantrySession *self, const GantrySpot *spot)
{
    g_signal_emit(self, reveal_signal, 0, spot);
}

const char *gantry_session_scenario(GantrySession *self)
{
    return self->scenario;
}

const GantryShop *gantry_session_shop(GantrySession *self)
{
    if (self->shop == NULL)
        self->shop = gantry_shop_new(gantry_session_project(self), self->scenario, NULL);
    return self->shop;
}

const GantrySchedule *gantry_session_schedule(GantrySession *self)
{
    if (self->best_so_far != NULL)
        return self->best_so_far;
    const GantryProject *project = gantry_session_project(self);
    const GantrySchedule *chosen =
        gantry_project_find(project, GANTRY_KIND_SCHEDULE, self->chosen_schedule);
    if (chosen != NULL && g_strcmp0(chosen->scenario, self->scenario) == 0)
        return chosen;
    return last_schedule_of(project, self->scenario);
}

GantryStanding gantry_session_standing(GantrySession *self, const char **fault)
{
    const GantrySchedule *schedule = gantry_session_schedule(self);
    if (schedule == NULL)
        return GANTRY_STANDING_SOUND;
    const GantryShop *shop = gantry_session_shop(self);
    if (gantry_shop_outdates(shop, schedule))
        return GANTRY_STANDING_OUT_OF_DATE;

    /* A search checks what it reports. */
    if (!self->checked && schedule != self->best_so_far)
        gantry_check_schedule(shop, schedule, NULL, &self->fault);
    self->checked = true;
    if (self->fault == NULL)
        return GANTRY_STANDING_SOUND;
    if (fault != NULL)
        *fault = self->fault->message;
    return GANTRY_STANDING_BROKEN;
}

void gantry_session_show(GantrySession *self, const char *scenario, const char *schedule)
{
    const GantryProject *project = gantry_session_project(self);
    g_return_if_fail(scenario == NULL ||
                     gantry_project_find(project, GANTRY_KIND_SCENARIO, scenario) != NULL);

    scenario = gantry_project_intern(project, scenario);
    schedule = gantry_project_intern(project, schedule);
    gantry_session_stop_and_wait(self);
    if (g_strcmp0(scenario, self->scenario) != 0)
        g_clear_pointer(&self->shop, gantry_shop_unref);
    self->scenario = scenario;
    self->chosen_schedule = schedule;
    gantry_session_announce(self, GANTRY_SESSION_SCHEDULE);
}

void gantry_session_toast(GantrySession *self, const char *text)
{
    g_signal_emit(self, toast_signal, 0, text, FALSE);
}

void gantry_session_toast_with_undo(GantrySession *self, const char *text)
{
    g_signal_emit(self, toast_signal, 0, text, TRUE);
}

void gantry_session_fail(GantrySession *self, const char *heading, const char *detail)
{
    g_signal_emit(self, failed_signal, 0, heading, detail);
}
