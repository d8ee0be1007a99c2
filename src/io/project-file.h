/* Project files, as docs/format.md describes them. */
#pragma once

#include "model/project.h"

/* Errors in the content read "NAME:LINE: what is wrong", where NAME is `path` or `name`. A project
 * that is only half finished is no error: see the problems of its shop. */
GantryProject *gantry_project_load(const char *path, GError **error);
GantryProject *gantry_project_parse(GBytes *xml, const char *name, GError **error);

/* The same bytes for the same project, in every locale. */
GBytes *gantry_project_serialize(const GantryProject *project);

/* Atomic: whatever happens, `path` holds either its old content or the new. A project that would
 * not load again, say for a reference to nothing, is refused. */
bool gantry_project_save(const GantryProject *project, const char *path, GError **error);
