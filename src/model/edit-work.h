/* Edits of jobs, products and families. Each leaves the draft fit to save, with every reference
 * mended. An index is a place in the draft's list of that kind. */
#pragma once

#include "model/project.h"

/* Each appends an item under an id of its own. Without a `name` it is "Order 4" or the like. */
GantryJob *gantry_edit_add_job(GantryProject *draft, const char *name);
GantryProduct *gantry_edit_add_product(GantryProject *draft, const char *name);
GantryFamily *gantry_edit_add_family(GantryProject *draft, const char *name);

/* Appends a copy of a job (without its progress), product or family, with the same changeovers. */
void gantry_edit_duplicate_work(GantryProject *draft, GantryKind kind, guint index);

/* Removes jobs, products or families; `indexes` holds guint, ascending. Changeover times and
 * scenario changes that name them go too. The jobs of a product keep copies of its routes. */
void gantry_edit_remove_work(GantryProject *draft, GantryKind kind, const GArray *indexes);

/* A sentence or two for after that removal: what went, and what went with it. Free it. */
char *gantry_describe_work_removal(const GantryProject *project, GantryKind kind,
                                   const GArray *indexes);

/* Appends a product with the routes and the family of a job, which then follows it. */
void gantry_edit_add_product_of_job(GantryProject *draft, guint index, const char *name);

/* Scenarios lose the additions and removals of the job that no longer mean anything. */
void gantry_edit_set_job_planned(GantryProject *draft, guint index, bool planned);

/* The item whose name, or else id, is `label`, in any case; or NULL. */
gconstpointer gantry_project_find_by_label(const GantryProject *project, GantryKind kind,
                                           const char *label);
