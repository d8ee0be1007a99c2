#include "support/scratch.h"

#include <ftw.h>
#include <glib/gstdio.h>

#define OPEN_FOLDERS 8

char *scratch_folder_new(void)
{
    char *path = g_dir_make_tmp("gantry-test-XXXXXX", NULL);
    g_assert_nonnull(path);
    return path;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    return g_remove(path);
}

void scratch_folder_free(char *path)
{
    g_assert_no_errno(nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS));
    g_free(path);
}
