#include "cli/files.h"

#include "io/benchmark-file.h"
#include "model/error.h"
#include "shop/review.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>

#define MOST_IDS_LISTED 12

GantryProject *gantry_call_load(const GantryCall *call, GError **error)
{
    GantryFileFormat format = GANTRY_FORMAT_GUESS;
    if (call->format != NULL && !gantry_file_format_from_name(call->format, &format, error))
        return NULL;
    return gantry_file_open(call->files[0], format, NULL, error);
}

static char *list_ids(const GantryProject *project, GantryKind kind)
{
    const guint count = gantry_project_count(project, kind);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < MIN(count, MOST_IDS_LISTED); i++) {
        const GantryItem *item = gantry_project_get(project, kind, i);
        g_string_append_printf(text, i == 0 ? "%s" : " | %s", item->id);
    }
    if (count > MOST_IDS_LISTED)
        g_string_append(text, " | …");
    return g_string_free(text, false);
}

gconstpointer gantry_call_find(const GantryProject *project, GantryKind kind, const char *option,
                               const char *id, GError **error)
{
    gconstpointer item = gantry_project_find(project, kind, id);
    if (item != NULL)
        return item;
    g_autofree char *ids = list_ids(project, kind);
    if (*ids == '\0')
        gantry_fail(error, GANTRY_ERROR_USAGE, _("%s names “%s”, but the project has none"), option,
                    id);
    else
        gantry_call_reject(option, id, ids, error);
    return NULL;
}

const GantrySchedule *gantry_call_choose_schedule(const GantryCall *call,
                                                  const GantryProject *project, GError **error)
{
    const guint count = gantry_project_count(project, GANTRY_KIND_SCHEDULE);
    if (count == 0) {
        g_autofree char *quoted = g_shell_quote(call->files[0]);
        gantry_fail(error, GANTRY_ERROR_INPUT,
                    _("%s: There is no schedule yet. Make one, then use solved.gantry:\n"
                      "  gantry-cli solve %s -o solved.gantry"),
                    call->files[0], quoted);
        return NULL;
    }
    if (call->schedule != NULL)
        return gantry_call_find(project, GANTRY_KIND_SCHEDULE, "--schedule", call->schedule, error);
    return gantry_project_get(project, GANTRY_KIND_SCHEDULE, count - 1);
}

GantryShop *gantry_call_make_shop(const GantryCall *call, const GantryProject *project,
                                  const GantrySchedule *schedule, GError **error)
{
    if (call->scenario != NULL &&
        !gantry_call_find(project, GANTRY_KIND_SCENARIO, "--scenario", call->scenario, error))
        return NULL;
    g_autoptr(GantryShop) shop = call->scenario == NULL && schedule != NULL
                                     ? gantry_review_find_shop(project, schedule)
                                     : gantry_shop_new(project, call->scenario, error);
    if (shop == NULL || !gantry_review_shop(shop, call->files[0], error))
        return NULL;
    return g_steal_pointer(&shop);
}

static bool is_same_file(const char *one, const char *other)
{
    GStatBuf a;
    GStatBuf b;
    return g_stat(one, &a) == 0 && g_stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

/* Permissions do not tell all, least of all to root, so this makes a file. Returns an errno. */
static int try_folder_of(const char *path)
{
    char *target = realpath(path, NULL);
    g_autofree char *folder = g_path_get_dirname(target != NULL ? target : path);
    free(target);

    g_autofree char *trial = g_build_filename(folder, ".gantry-XXXXXX", NULL);
    const int descriptor = g_mkstemp(trial);
    if (descriptor < 0)
        return errno;
    g_close(descriptor, NULL);
    g_unlink(trial);
    return 0;
}

/* The errno that writing would most likely end in, or 0. */
static int foresee_write_error(const char *path)
{
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return errno == ENOENT && *path != '\0' ? try_folder_of(path) : errno;
    if (S_ISDIR(status.st_mode))
        return EISDIR;
    if (g_access(path, W_OK) != 0)
        return errno;
    return S_ISREG(status.st_mode) ? try_folder_of(path) : 0;
}

bool gantry_call_check_output(const GantryCall *call, GError **error)
{
    if (call->output == NULL)
        return true;
    for (char **input = call->files; *input != NULL; input++) {
        if (is_same_file(*input, call->output))
            return gantry_fail(error, GANTRY_ERROR_USAGE,
                               _("-o names the input “%s”, which no command changes"), *input);
    }
    const int cause = foresee_write_error(call->output);
    return cause == 0 || gantry_fail(error, GANTRY_ERROR_INPUT, _("%s: Cannot be written: %s"),
                                     call->output, g_strerror(cause));
}
