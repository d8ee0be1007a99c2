#include "app/draft-file.h"

#include "io/project-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define PROJECT_FILE "project.gantry"
#define ORIGIN_FILE "origin.ini"
#define GROUP "Origin"

struct GantryDraftFile {
    char *folder;
    int lock;
    GMutex writing;
    bool is_discarded;
};

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_data_dir(), "gantry", "drafts", NULL);
}

static void set_system_error(GError **error, const char *path)
{
    const int code = errno;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_FILE_ERROR, (int)g_file_error_from_errno(code), "%s: %s", name,
                g_strerror(code));
}

GantryDraftFile *gantry_draft_file_claim(const char *folder, GError **error)
{
    const int lock = g_open(folder, O_RDONLY | O_CLOEXEC, 0);
    if (lock < 0) {
        set_system_error(error, folder);
        return NULL;
    }
    /* On a file system without locks, a draft is still better than none. */
    if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_AGAIN,
                            _("The draft is open in another window."));
        g_close(lock, NULL);
        return NULL;
    }
    GantryDraftFile *draft = g_atomic_rc_box_new0(GantryDraftFile);
    draft->folder = g_strdup(folder);
    draft->lock = lock;
    g_mutex_init(&draft->writing);
    return draft;
}

GantryDraftFile *gantry_draft_file_new(GError **error)
{
    g_autofree char *parent = drafts_folder();
    g_autofree char *folder = g_build_filename(parent, "XXXXXX", NULL);
    if (g_mkdir_with_parents(parent, 0700) != 0 || g_mkdtemp(folder) == NULL) {
        set_system_error(error, parent);
        return NULL;
    }
    return gantry_draft_file_claim(folder, error);
}

static void clear_draft(gpointer data)
{
    GantryDraftFile *draft = data;
    g_close(draft->lock, NULL);
    g_mutex_clear(&draft->writing);
    g_free(draft->folder);
}

void gantry_draft_file_release(GantryDraftFile *draft)
{
    g_atomic_rc_box_release_full(draft, clear_draft);
}

/* A crash in mid-write may have left a temporary file, too. */
static void remove_folder(const char *folder)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; dir != NULL && (name = g_dir_read_name(dir)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_unlink(path);
    }
    g_rmdir(folder);
}

void gantry_draft_file_discard(GantryDraftFile *draft)
{
    g_mutex_lock(&draft->writing);
    draft->is_discarded = true;
    remove_folder(draft->folder);
    g_mutex_unlock(&draft->writing);
    gantry_draft_file_release(draft);
}

GantryProject *gantry_draft_file_load(GantryDraftFile *draft, GError **error)
{
    g_autofree char *path = g_build_filename(draft->folder, PROJECT_FILE, NULL);
    return gantry_project_load(path, error);
}

/* Writing */

typedef struct {
    GantryDraftFile *draft;
    GantryProject *project;
    GKeyFile *origin;
} Write;

static void free_write(gpointer data)
{
    Write *job = data;
    gantry_draft_file_release(job->draft);
    gantry_project_unref(job->project);
    g_key_file_unref(job->origin);
    g_free(job);
}

static GKeyFile *describe_origin(const GantryOrigin *origin)
{
    GKeyFile *keys = g_key_file_new();
    g_key_file_set_string(keys, GROUP, "title", origin->title);
    g_key_file_set_string(keys, GROUP, "stem", origin->stem);
    /* A path need not be text, but its URI is. */
    g_autofree char *uri =
        origin->path != NULL ? g_filename_to_uri(origin->path, NULL, NULL) : NULL;
    if (uri != NULL)
        g_key_file_set_string(keys, GROUP, "uri", uri);
    if (origin->checksum != NULL)
        g_key_file_set_string(keys, GROUP, "checksum", origin->checksum);
    return keys;
}

static void write_files(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    const Write *job = data;
    g_autofree char *origin = g_build_filename(job->draft->folder, ORIGIN_FILE, NULL);
    g_autofree char *project = g_build_filename(job->draft->folder, PROJECT_FILE, NULL);
    GError *error = NULL;
    g_mutex_lock(&job->draft->writing);
    if (!job->draft->is_discarded && g_key_file_save_to_file(job->origin, origin, &error))
        gantry_project_save(job->project, project, &error);
    g_mutex_unlock(&job->draft->writing);
    if (error != NULL)
        g_task_return_error(task, error);
    else
        g_task_return_boolean(task, TRUE);
}

void gantry_draft_file_write(GantryDraftFile *draft, const GantryProject *project,
                             const GantryOrigin *origin, GAsyncReadyCallback done, gpointer data)
{
    Write *job = g_new(Write, 1);
    *job = (Write){g_atomic_rc_box_acquire(draft), gantry_project_ref(project),
                   describe_origin(origin)};
    g_autoptr(GTask) task = g_task_new(NULL, NULL, done, data);
    g_task_set_task_data(task, job, free_write);
    g_task_run_in_thread(task, write_files);
}

/* Orphans */

static void free_orphan(gpointer data)
{
    GantryOrphan *orphan = data;
    g_free(orphan->folder);
    g_free(orphan->origin.title);
    g_free(orphan->origin.stem);
    g_free(orphan->origin.path);
    g_free(orphan->origin.checksum);
    g_date_time_unref(orphan->written);
    g_free(orphan);
}

static char *read_name(GKeyFile *keys, const char *key)
{
    char *name = g_key_file_get_string(keys, GROUP, key, NULL);
    return name != NULL ? name : g_strdup(_("Recovered project"));
}

static GantryOrigin read_origin(const char *folder)
{
    g_autofree char *path = g_build_filename(folder, ORIGIN_FILE, NULL);
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL);
    g_autofree char *uri = g_key_file_get_string(keys, GROUP, "uri", NULL);
    return (GantryOrigin){
        .title = read_name(keys, "title"),
        .stem = read_name(keys, "stem"),
        .path = uri != NULL ? g_filename_from_uri(uri, NULL, NULL) : NULL,
        .checksum = g_key_file_get_string(keys, GROUP, "checksum", NULL),
    };
}

static GantryOrphan *read_orphan(const char *folder)
{
    g_autofree char *project = g_build_filename(folder, PROJECT_FILE, NULL);
    GStatBuf status;
    if (g_stat(project, &status) != 0)
        return NULL;
    g_autoptr(GantryDraftFile) draft = gantry_draft_file_claim(folder, NULL);
    if (draft == NULL)
        return NULL;
    GantryOrphan *orphan = g_new(GantryOrphan, 1);
    *orphan = (GantryOrphan){g_strdup(folder), read_origin(folder),
                             g_date_time_new_from_unix_local(status.st_mtime)};
    return orphan;
}

static int newest_first(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(GantryOrphan *const *)b)->written,
                               (*(GantryOrphan *const *)a)->written);
}

GPtrArray *gantry_orphans_find(void)
{
    GPtrArray *orphans = g_ptr_array_new_with_free_func(free_orphan);
    g_autofree char *parent = drafts_folder();
    g_autoptr(GDir) dir = g_dir_open(parent, 0, NULL);
    for (const char *name = NULL; dir != NULL && (name = g_dir_read_name(dir)) != NULL;) {
        g_autofree char *folder = g_build_filename(parent, name, NULL);
        GantryOrphan *orphan = read_orphan(folder);
        if (orphan != NULL)
            g_ptr_array_add(orphans, orphan);
    }
    g_ptr_array_sort(orphans, newest_first);
    return orphans;
}
