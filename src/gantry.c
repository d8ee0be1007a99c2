/* The public face of the library: thin wrappers that keep GLib and every structure out of sight. */
#include "gantry.h"

#include "chart/export.h"
#include "config.h"
#include "io/atomic-file.h"
#include "io/benchmark-file.h"
#include "io/project-file.h"
#include "methods/method.h"
#include "methods/solve.h"
#include "model/error.h"
#include "shop/review.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct GantryFile {
    char *path;
    GantryProject *project;
};

struct GantryRequest {
    char *method;
    char *objective;
    char *scenario;
    double seconds; /* negative if not given */
    gint64 iterations;
    int threads;
    guint32 seed;
};

struct GantryResult {
    GantryShop *shop;
    GantrySchedule *schedule;
    GantryMeasures measures;
};

static const GantryRequest default_request = {.seconds = -1, .seed = 1};

/* Takes over `cause`, which is NULL after a success, and says whether it was one. */
static bool hand_over(GError *cause, char **error)
{
    if (cause == NULL)
        return true;
    if (error != NULL)
        *error = strdup(cause->message);
    g_error_free(cause);
    return false;
}

const char *gantry_version(void)
{
    return GANTRY_VERSION;
}

GantryFile *gantry_file_load(const char *path, char **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    GError *cause = NULL;
    GantryProject *project = gantry_file_open(path, GANTRY_FORMAT_GUESS, NULL, &cause);
    if (!hand_over(cause, error))
        return NULL;

    GantryFile *file = g_new(GantryFile, 1);
    *file = (GantryFile){.path = g_strdup(path), .project = project};
    return file;
}

static GantryResult *review(const GantryFile *file, const GantrySchedule *schedule, GError **error)
{
    g_autoptr(GantryShop) shop = gantry_review_find_shop(file->project, schedule);
    GantryMeasures measures;
    for (int i = 0; i < GANTRY_OBJECTIVE_COUNT; i++)
        measures.of[i] = schedule->figures.measured ? schedule->figures.measures.of[i] : NAN;
    if (gantry_review_schedule(shop, schedule, file->path, &measures, error) ==
        GANTRY_VERDICT_BROKEN)
        return NULL;

    GantryResult *result = g_new(GantryResult, 1);
    *result = (GantryResult){g_steal_pointer(&shop), gantry_item_ref(schedule), measures};
    return result;
}

bool gantry_file_check(const GantryFile *file, char **error)
{
    g_return_val_if_fail(file != NULL, false);
    GError *cause = NULL;
    gantry_review_project(file->project, file->path, &cause);
    const guint count = gantry_project_count(file->project, GANTRY_KIND_SCHEDULE);
    for (guint i = 0; cause == NULL && i < count; i++) {
        const GantrySchedule *schedule = gantry_project_get(file->project, GANTRY_KIND_SCHEDULE, i);
        gantry_result_free(review(file, schedule, &cause));
    }
    return hand_over(cause, error);
}

static GantrySchedule *search(const GantryShop *shop, const GantryRequest *request, GError **error)
{
    GantrySolveOptions options = gantry_solve_options_default(shop);
    if (request->objective != NULL &&
        !gantry_objective_from_name(request->objective, &options.objective)) {
        gantry_fail(error, GANTRY_ERROR_USAGE, _("There is no objective “%s”"), request->objective);
        return NULL;
    }
    if (request->method != NULL)
        options.method = request->method;
    options.iterations = request->iterations;
    options.threads = request->threads;
    options.seed = request->seed;

    const GantryMethod *method = gantry_method_find(options.method);
    if (request->seconds >= 0 || request->iterations > 0 || (method && method->stops_by_itself))
        options.seconds = request->seconds;
    return gantry_solve(shop, &options, error);
}

static GantryResult *solve(GantryFile *file, const GantryRequest *request, GError **error)
{
    g_autoptr(GantryShop) shop = gantry_shop_new(file->project, request->scenario, error);
    if (shop == NULL || !gantry_review_shop(shop, file->path, error))
        return NULL;
    g_autoptr(GantrySchedule) found = search(shop, request, error);
    if (found == NULL)
        return NULL;

    /* Earlier results may hold the project as it was. */
    g_autoptr(GantryProject) before = file->project;
    file->project = gantry_project_copy(before);
    return review(file, gantry_project_add_schedule(file->project, found), error);
}

GantryResult *gantry_file_solve(GantryFile *file, const GantryRequest *request, char **error)
{
    g_return_val_if_fail(file != NULL, NULL);
    GError *cause = NULL;
    GantryResult *result = solve(file, request != NULL ? request : &default_request, &cause);
    hand_over(cause, error);
    return result;
}

static const GantrySchedule *find_schedule(const GantryFile *file, const char *id, GError **error)
{
    const guint count = gantry_project_count(file->project, GANTRY_KIND_SCHEDULE);
    if (count == 0) {
        gantry_fail(error, GANTRY_ERROR_INPUT, _("%s: There is no saved schedule"), file->path);
        return NULL;
    }
    if (id == NULL)
        return gantry_project_get(file->project, GANTRY_KIND_SCHEDULE, count - 1);

    const GantrySchedule *schedule = gantry_project_find(file->project, GANTRY_KIND_SCHEDULE, id);
    if (schedule == NULL)
        gantry_fail(error, GANTRY_ERROR_USAGE, _("%s: There is no schedule “%s”"), file->path, id);
    return schedule;
}

GantryResult *gantry_file_find_result(const GantryFile *file, const char *id, char **error)
{
    g_return_val_if_fail(file != NULL, NULL);
    GError *cause = NULL;
    const GantrySchedule *schedule = find_schedule(file, id, &cause);
    GantryResult *result = schedule != NULL ? review(file, schedule, &cause) : NULL;
    hand_over(cause, error);
    return result;
}

bool gantry_file_save(const GantryFile *file, const char *path, char **error)
{
    g_return_val_if_fail(file != NULL && path != NULL, false);
    GError *cause = NULL;
    gantry_project_save(file->project, path, &cause);
    return hand_over(cause, error);
}

void gantry_file_free(GantryFile *file)
{
    if (file == NULL)
        return;
    g_free(file->path);
    gantry_project_unref(file->project);
    g_free(file);
}

GantryRequest *gantry_request_new(void)
{
    return g_memdup2(&default_request, sizeof default_request);
}

static void replace_text(char **member, const char *text)
{
    g_free(*member);
    *member = g_strdup(text);
}

void gantry_request_set_method(GantryRequest *request, const char *id)
{
    g_return_if_fail(request != NULL);
    replace_text(&request->method, id);
}

void gantry_request_set_objective(GantryRequest *request, const char *name)
{
    g_return_if_fail(request != NULL);
    replace_text(&request->objective, name);
}

void gantry_request_set_scenario(GantryRequest *request, const char *id)
{
    g_return_if_fail(request != NULL);
    replace_text(&request->scenario, id);
}

void gantry_request_set_time_limit(GantryRequest *request, double seconds)
{
    g_return_if_fail(request != NULL && isfinite(seconds) && seconds >= 0);
    request->seconds = seconds;
}

void gantry_request_set_iterations(GantryRequest *request, int64_t count)
{
    g_return_if_fail(request != NULL && count >= 0);
    request->iterations = count;
}

void gantry_request_set_threads(GantryRequest *request, int count)
{
    g_return_if_fail(request != NULL && count >= 0);
    request->threads = count;
}

void gantry_request_set_seed(GantryRequest *request, uint32_t seed)
{
    g_return_if_fail(request != NULL);
    request->seed = seed;
}

void gantry_request_free(GantryRequest *request)
{
    if (request == NULL)
        return;
    g_free(request->method);
    g_free(request->objective);
    g_free(request->scenario);
    g_free(request);
}

double gantry_result_measure(const GantryResult *result, const char *objective)
{
    g_return_val_if_fail(result != NULL && objective != NULL, NAN);
    GantryObjective which = GANTRY_OBJECTIVE_MAKESPAN;
    return gantry_objective_from_name(objective, &which) ? result->measures.of[which] : NAN;
}

size_t gantry_result_task_count(const GantryResult *result)
{
    g_return_val_if_fail(result != NULL, 0);
    return result->schedule->tasks->len;
}

static const GantryTask *task_at(const GantryResult *result, size_t task)
{
    static const GantryTask none;
    g_return_val_if_fail(task < gantry_result_task_count(result), &none);
    return &g_array_index(result->schedule->tasks, GantryTask, task);
}

const char *gantry_result_task_job(const GantryResult *result, size_t task)
{
    return task_at(result, task)->job;
}

const char *gantry_result_task_route(const GantryResult *result, size_t task)
{
    return task_at(result, task)->route;
}

int gantry_result_task_step(const GantryResult *result, size_t task)
{
    return task_at(result, task)->step;
}

const char *gantry_result_task_machine(const GantryResult *result, size_t task)
{
    return task_at(result, task)->machine;
}

double gantry_result_task_time(const GantryResult *result, size_t task, GantryTaskEvent event)
{
    const GantryTask *times = task_at(result, task);
    switch (event) {
    case GANTRY_TASK_SETUP_START:
        return gantry_time_to_minutes(times->setup_start);
    case GANTRY_TASK_START:
        return gantry_time_to_minutes(times->start);
    case GANTRY_TASK_END:
        return gantry_time_to_minutes(times->end);
    case GANTRY_TASK_LEAVE:
        return gantry_time_to_minutes(times->leave);
    }
    g_return_val_if_reached(NAN);
}

static bool export_chart(const GantryResult *result, const char *path, GError **error)
{
    GantryExportFormat format = GANTRY_EXPORT_PDF;
    if (!gantry_export_format_from_path(path, &format))
        return gantry_fail(error, GANTRY_ERROR_USAGE,
                           _("%s: The name of a chart ends in .pdf, .svg or .png"), path);
    g_autoptr(GantryChart) chart = gantry_chart_new(result->shop, result->schedule);
    g_autoptr(GBytes) content = gantry_chart_export(chart, format, GANTRY_PAPER_A4, error);
    return content != NULL && gantry_atomic_file_write(path, content, error);
}

bool gantry_result_export(const GantryResult *result, const char *path, char **error)
{
    g_return_val_if_fail(result != NULL && path != NULL, false);
    GError *cause = NULL;
    export_chart(result, path, &cause);
    return hand_over(cause, error);
}

void gantry_result_free(GantryResult *result)
{
    if (result == NULL)
        return;
    gantry_item_unref(result->schedule);
    gantry_shop_unref(result->shop);
    g_free(result);
}
