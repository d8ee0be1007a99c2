/* libgantry: load a project, schedule it, read the result, and save or chart it.
 *
 * What this header declares keeps working in every later release; nothing else is exported.
 *
 * A function that can fail returns NULL or false and, unless `error` is NULL, sets *error to a
 * message for the user, which the caller releases with free(). Texts are UTF-8, and times are
 * minutes since the project's time zero. An object serves one thread at a time. */
#ifndef GANTRY_H
#define GANTRY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GANTRY_PUBLIC __attribute__((visibility("default")))

/* A project in memory, with its saved schedules. */
typedef struct GantryFile GantryFile;

/* How to search. */
typedef struct GantryRequest GantryRequest;

/* One schedule. It never changes, and may outlive its file. */
typedef struct GantryResult GantryResult;

/* A task holds its machine from the start of its changeover until the job leaves, which is after
 * the end of its work only if the next buffer is full. */
typedef enum {
    GANTRY_TASK_SETUP_START = 0,
    GANTRY_TASK_START = 1,
    GANTRY_TASK_END = 2,
    GANTRY_TASK_LEAVE = 3,
} GantryTaskEvent;

/* Of the library in use, such as "0.1.0". */
GANTRY_PUBLIC const char *gantry_version(void);

/* Reads a project or a benchmark file. */
GANTRY_PUBLIC GantryFile *gantry_file_load(const char *path, char **error);

/* Fails if the project is half finished, or a schedule that is not out of date breaks a rule. */
GANTRY_PUBLIC bool gantry_file_check(const GantryFile *file, char **error);

/* Searches until a limit of `request` (NULL for the defaults) is reached, and adds the best
 * schedule to the file in memory as its last. */
GANTRY_PUBLIC GantryResult *gantry_file_solve(GantryFile *file, const GantryRequest *request,
                                              char **error);

/* The saved schedule with that id, or the last for NULL. Fails if it breaks a rule. */
GANTRY_PUBLIC GantryResult *gantry_file_find_result(const GantryFile *file, const char *id,
                                                    char **error);

/* Whatever happens, `path` holds either its old content or the new. */
GANTRY_PUBLIC bool gantry_file_save(const GantryFile *file, const char *path, char **error);

/* Like the other functions that free, it takes NULL. */
GANTRY_PUBLIC void gantry_file_free(GantryFile *file);

/* The defaults are the method "auto", the project's objective, today's plant, all cores, seed 1,
 * and 10 seconds unless iterations are counted or the method stops by itself. NULL, and a count of
 * 0, bring back the default. Names are those of gantry-cli; gantry_file_solve() checks them. */
GANTRY_PUBLIC GantryRequest *gantry_request_new(void);
GANTRY_PUBLIC void gantry_request_set_method(GantryRequest *request, const char *id);
GANTRY_PUBLIC void gantry_request_set_objective(GantryRequest *request, const char *name);
GANTRY_PUBLIC void gantry_request_set_scenario(GantryRequest *request, const char *id);
GANTRY_PUBLIC void gantry_request_set_time_limit(GantryRequest *request, double seconds);
GANTRY_PUBLIC void gantry_request_set_iterations(GantryRequest *request, int64_t count);
GANTRY_PUBLIC void gantry_request_set_threads(GantryRequest *request, int count);
GANTRY_PUBLIC void gantry_request_set_seed(GantryRequest *request, uint32_t seed);
GANTRY_PUBLIC void gantry_request_free(GantryRequest *request);

/* The value of an objective such as "makespan"; NAN for an unknown name. A schedule that is out of
 * date gives the value that was saved with it, if any. */
GANTRY_PUBLIC double gantry_result_measure(const GantryResult *result, const char *objective);

/* Tasks count from 0, and the steps of a route from 1. The ids belong to the result; a route's is
 * NULL where the schedule leaves it to be the job's first. */
GANTRY_PUBLIC size_t gantry_result_task_count(const GantryResult *result);
GANTRY_PUBLIC const char *gantry_result_task_job(const GantryResult *result, size_t task);
GANTRY_PUBLIC const char *gantry_result_task_route(const GantryResult *result, size_t task);
GANTRY_PUBLIC int gantry_result_task_step(const GantryResult *result, size_t task);
GANTRY_PUBLIC const char *gantry_result_task_machine(const GantryResult *result, size_t task);
GANTRY_PUBLIC double gantry_result_task_time(const GantryResult *result, size_t task,
                                             GantryTaskEvent event);

/* Writes the Gantt chart as .pdf (on A4), .svg or .png, by the ending of `path`. */
GANTRY_PUBLIC bool gantry_result_export(const GantryResult *result, const char *path, char **error);

GANTRY_PUBLIC void gantry_result_free(GantryResult *result);

#ifdef __cplusplus
}
#endif

#endif
