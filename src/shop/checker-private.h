/* What the checker's files share. */
#pragma once

#include "shop/checker.h"

/* A task, with its names resolved. */
typedef struct {
    const GantryTask *task;
    int operation;
    int job;
    int machine;
    GantryTime arrival;
    bool queues; /* it is the one that holds its job's place in the buffer while it waits */
} GantryCheckedTask;

/* “WO-7” step 2 on “Lathe”: a task as messages name it. */
char *gantry_checked_task_describe(const GantryShop *shop, const GantryCheckedTask *checked);

/* Fails with the task and the rule that it breaks. */
bool gantry_checker_fail(const GantryShop *shop, const GantryCheckedTask *checked, GError **error,
                         const char *format, ...) G_GNUC_PRINTF(4, 5);

/* `tasks` (GantryCheckedTask) are sorted by operation. It fills in their arrivals. */
bool gantry_check_jobs(const GantryShop *shop, GArray *tasks, bool partial, GError **error);

/* `tasks` are sorted by machine, and on each machine by their turn. */
bool gantry_check_order_rules(const GantryShop *shop, const GArray *tasks, GError **error);
