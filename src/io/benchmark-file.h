/* Opening any file: a project, or an instance from the scheduling literature's benchmark sets. */
#pragma once

#include "model/project.h"

typedef enum {
    GANTRY_FORMAT_GUESS, /* tell from the content */
    GANTRY_FORMAT_PROJECT,
    GANTRY_FORMAT_TAILLARD, /* permutation flow shop, a row of times for each machine */
    GANTRY_FORMAT_VRF,      /* permutation flow shop, a row of machines and times for each job */
    GANTRY_FORMAT_ORLIB,    /* job shop */
    GANTRY_FORMAT_FJS,      /* flexible job shop */
} GantryFileFormat;

/* "gantry", "taillard", "vrf", "orlib" or "fjs"; NULL for GANTRY_FORMAT_GUESS. */
const char *gantry_file_format_name(GantryFileFormat format);

/* Takes those names and a few aliases. Fails with GANTRY_ERROR_USAGE and the list of names. */
bool gantry_file_format_from_name(const char *name, GantryFileFormat *format, GError **error);

/* Reads a file in that format, and tells in `found` (which may be NULL) what it was. Only a file
 * of GANTRY_FORMAT_PROJECT may be saved over. Errors are as for gantry_project_load().
 *
 * A benchmark becomes a project named after its file, with stages S1…, machines M1…, jobs J1… and
 * makespan as its objective. */
GantryProject *gantry_file_open(const char *path, GantryFileFormat format, GantryFileFormat *found,
                                GError **error);
GantryProject *gantry_file_parse(GBytes *content, const char *name, GantryFileFormat format,
                                 GantryFileFormat *found, GError **error);
