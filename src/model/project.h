/* A project as the user thinks of it: a list of items for each kind, and a few settings.
 *
 * A project is a value. A copy shares every item with its original until one is edited, so it is
 * cheap; undo, scenarios and searches on other threads all rest on that. Whoever made a project
 * may change it until it is handed on as const; from then on it stays as it is. */
#pragma once

#include "model/job.h"
#include "model/plant.h"
#include "model/scenario.h"
#include "model/schedule.h"

typedef enum {
    GANTRY_UNIT_AUTOMATIC, /* "3 h 10 min" */
    GANTRY_UNIT_SECONDS,
    GANTRY_UNIT_MINUTES,
    GANTRY_UNIT_HOURS,
} GantryUnit;

typedef struct GantryStringPool GantryStringPool;

struct GantryProject {
    const char *name;
    GantryClock start; /* time zero, on a whole minute, or GANTRY_UNSET */
    GantryObjective objective;
    GantryUnit unit; /* in which durations are shown and bare numbers are typed */
    bool same_job_order;
    bool families_together;

    /* Private. */
    GPtrArray *items[GANTRY_KIND_COUNT];
    GantryStringPool *strings;
};

GantryProject *gantry_project_new(void);
GantryProject *gantry_project_copy(const GantryProject *project);
GantryProject *gantry_project_ref(const GantryProject *project);
void gantry_project_unref(const GantryProject *project);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryProject, gantry_project_unref)

/* A copy of `text` (which may be NULL) that lives as long as any version of the project. Equal
 * texts give the same pointer. Safe on any thread. */
const char *gantry_project_intern(const GantryProject *project, const char *text);

guint gantry_project_count(const GantryProject *project, GantryKind kind);
gconstpointer gantry_project_get(const GantryProject *project, GantryKind kind, guint index);

/* The index (or -1) and the item (or NULL) with that id, which may be NULL. These walk the list;
 * for many look-ups, make an index. */
int gantry_project_index_of(const GantryProject *project, GantryKind kind, const char *id);
gconstpointer gantry_project_find(const GantryProject *project, GantryKind kind, const char *id);

/* A table from id to item, for g_hash_table_lookup(). It holds until that kind is next changed. */
GHashTable *gantry_project_make_index(const GantryProject *project, GantryKind kind);

/* Appends an item with the format's defaults and returns it, ready to be filled in. */
gpointer gantry_project_add(GantryProject *project, GantryKind kind, const char *id);

/* Takes over the caller's reference. A position of -1 appends. */
void gantry_project_insert(GantryProject *project, gpointer item, int position);

/* The item, now this project's alone, so that it may be changed. */
gpointer gantry_project_edit(GantryProject *project, GantryKind kind, guint index);

/* These touch the one list only, and mend no references. */
void gantry_project_remove(GantryProject *project, GantryKind kind, guint index);
void gantry_project_move(GantryProject *project, GantryKind kind, guint from, guint to);

/* `stem` and a number, which no item of that kind has as its id and no saved schedule names. */
const char *gantry_project_unused_id(const GantryProject *project, GantryKind kind,
                                     const char *stem);

/* Appends a copy of the schedule under an unused id, and returns the copy. */
GantrySchedule *gantry_project_add_schedule(GantryProject *project, const GantrySchedule *schedule);

/* A job's routes (GantryRoute) and family: its own, or else those of `product`, which is the job's
 * product or NULL. */
const GArray *gantry_job_routes(const GantryJob *job, const GantryProduct *product);
const char *gantry_job_family(const GantryJob *job, const GantryProduct *product);
