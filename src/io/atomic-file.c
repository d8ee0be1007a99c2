#include "io/atomic-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define MOST_LINKS 40
#define NEW_FILE_MODE 0666
#define PERMISSION_BITS 07777

/* The functions below return 0 or a value of errno. */

static int write_all(int descriptor, GBytes *content)
{
    gsize left = 0;
    const char *next = g_bytes_get_data(content, &left);
    while (left > 0) {
        const ssize_t written = write(descriptor, next, left);
        if (written < 0 && errno == EINTR)
            continue;
        if (written < 0)
            return errno;
        next += written;
        left -= written;
    }
    return 0;
}

static int close_after(int descriptor, int failure)
{
    const bool closed = close(descriptor) == 0;
    return failure != 0 || closed ? failure : errno;
}

static int write_in_place(const char *path, GBytes *content)
{
    const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    return descriptor < 0 ? errno : close_after(descriptor, write_all(descriptor, content));
}

/* Not every file system or user can set these, and the content matters more. */
static void inherit_access(int descriptor, const struct stat *old)
{
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
        g_debug("The file changes its group: %s", g_strerror(errno));
    fchmod(descriptor, old->st_mode & PERMISSION_BITS);
}

static int fill(int descriptor, GBytes *content, const struct stat *old)
{
    if (old != NULL)
        inherit_access(descriptor, old);
    int failure = write_all(descriptor, content);
    if (failure == 0 && fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    return close_after(descriptor, failure);
}

/* Makes a rename durable, where the file system can. */
static void sync_folder(const char *folder)
{
    const int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0)
        return;
    fsync(descriptor);
    close(descriptor);
}

static int replace(const char *target, GBytes *content, const struct stat *old)
{
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".gantry-XXXXXX", NULL);
    const int mode = old != NULL ? S_IRUSR | S_IWUSR : NEW_FILE_MODE;
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, mode);
    if (descriptor < 0)
        return errno;

    int failure = fill(descriptor, content, old);
    if (failure == 0 && rename(temporary, target) != 0)
        failure = errno;
    if (failure == 0)
        sync_folder(folder);
    else
        unlink(temporary);
    return failure;
}

/* Unlike realpath(), this also finds a target that does not exist yet. */
static char *follow_links(const char *path)
{
    char *current = g_strdup(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *target = g_file_read_link(current, NULL);
        if (target == NULL)
            break;
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current =
            g_path_is_absolute(target) ? g_strdup(target) : g_build_filename(folder, target, NULL);
    }
    return current;
}

static int write_file(const char *path, GBytes *content)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return errno;
    if (exists && !S_ISREG(old.st_mode))
        return write_in_place(path, content);
    if (exists && access(path, W_OK) != 0)
        return errno;
    g_autofree char *target = follow_links(path);
    return replace(target, content, exists ? &old : NULL);
}

bool gantry_atomic_file_write(const char *path, GBytes *content, GError **error)
{
    const int failure = write_file(path, content);
    if (failure == 0)
        return true;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(failure),
                _("%s: cannot be written: %s"), name, g_strerror(failure));
    return false;
}
