/* Projects to and from text, for tests. */
#pragma once

#include "model/project.h"

/* The project in `xml`, which must be valid. */
GantryProject *project_from_text(const char *xml);

/* The project's file content. Free it. */
char *project_to_text(const GantryProject *project);

/* Asserts that the error begins with "NAME:LINE: " and holds `quote`. */
void assert_input_error(const GError *error, const char *name, int line, const char *quote);

/* A file that uses every feature of format 1. Such files must open for ever: never change it. */
const char *format_1_text(void);
