/* Runs the real gantry-cli. Each test case works in a fresh folder that holds bakery.gantry. */
#pragma once

#include <gio/gio.h>
#include <json-glib/json-glib.h>
#include <stdbool.h>

typedef struct {
    int status;
    char *out;
    char *err;
} Outcome;

void outcome_free(Outcome *outcome);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Outcome, outcome_free)

/* In place of g_test_add_func(). */
void add_case(const char *path, GTestFunc test);

/* A launcher that collects both outputs; change it to run in other surroundings. */
GSubprocessLauncher *program_launcher(void);

/* `arguments` are split as a shell would. */
GSubprocess *program_start(GSubprocessLauncher *launcher, const char *arguments);

/* Takes over `process`, and checks its exit status. */
Outcome *program_finish(GSubprocess *process, int status);

/* Both steps at once. */
Outcome *program_run(const char *arguments, int status);

/* The program must succeed and keep standard error empty; its output holds `part`. */
void assert_succeeds(const char *arguments, const char *part);

/* The program must fail and keep standard output empty; its message holds `part`. */
void assert_fails(const char *arguments, int status, const char *part);

/* The object that is the whole of the output. */
JsonObject *outcome_json(const Outcome *outcome);
JsonObject *program_json(const char *arguments, int status);

/* The object's keys are these, in this order and between spaces. */
void assert_keys(JsonObject *object, const char *keys);

void assert_contains(const char *text, const char *part);
char *read_file(const char *path);
void write_file(const char *path, const char *content);

/* Writes `from` as `to`, with the first `old_text` replaced. */
void write_variant(const char *from, const char *to, const char *old_text, const char *new_text);
