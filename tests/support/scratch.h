/* Temporary folders. GLib's own, G_TEST_OPTION_ISOLATE_DIRS, leak under the sanitizer. */
#pragma once

/* The path of a new, empty folder. */
char *scratch_folder_new(void);

/* Deletes the folder with all that is in it, and frees the path. */
void scratch_folder_free(char *path);
