/* Usage: tests/app/with-display build/bench-window FILE
 *
 * Times the real window on a project: opening it, turning to each page, and an edit and its undo on
 * each page; then opening, scrolling and editing a changeover table of 200 x 200. Every time runs
 * until the frame that shows the result has been painted. */
#include "app/window.h"
#include "app/application.h"
#include "app/grid/grid.h"
#include "app/jobs/changeover-editor.h"
#include "model/edit-changeovers.h"
#include "model/edit-work.h"

#include <locale.h>
#include <sys/resource.h>

#define REPEATS 21
#define WIDTH 1280
#define HEIGHT 800
#define FAMILIES 200

static void raise_flag(bool *flag)
{
    *flag = true;
}

/* Lets timers run out, and the frame clock come to rest. */
static void rest(guint milliseconds)
{
    bool is_over = false;
    g_timeout_add_once(milliseconds, (GSourceOnceFunc)raise_flag, &is_over);
    while (!is_over)
        g_main_context_iteration(NULL, TRUE);
}

/* The milliseconds from `since` to the end of the next frame. */
static double await_frame(gpointer window, gint64 since)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
    bool is_painted = false;
    const gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(raise_flag), &is_painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!is_painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
    return (double)(g_get_monotonic_time() - since) / 1000;
}

static double time_opening(GantryWindow *window, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(path);
    const gint64 since = g_get_monotonic_time();
    gantry_window_open_file(window, file);
    return await_frame(window, since);
}

static double time_action(GantryWindow *window, const char *action, GVariant *parameter)
{
    rest(50);
    const gint64 since = g_get_monotonic_time();
    g_action_group_activate_action(G_ACTION_GROUP(window), action, parameter);
    return await_frame(window, since);
}

/* Changes one thing that the Plant page shows, and one that the Jobs page shows. */
static double time_edit(GantryWindow *window)
{
    rest(50);
    const gint64 since = g_get_monotonic_time();
    GantrySession *session = gantry_window_session(window);
    GantryProject *draft = gantry_session_begin_edit(session);
    ((GantryMachine *)gantry_project_edit(draft, GANTRY_KIND_MACHINE, 0))->speed += GANTRY_ONE;
    ((GantryJob *)gantry_project_edit(draft, GANTRY_KIND_JOB, 0))->quantity += GANTRY_ONE;
    gantry_session_commit(session, draft, "Edit");
    return await_frame(window, since);
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void report(const char *what, const char *page, double *times)
{
    qsort(times, REPEATS, sizeof *times, compare_times);
    g_print("%-6s %-11s %7.1f ms median, %.1f ms at most\n", what, page, times[REPEATS / 2],
            times[REPEATS - 1]);
}

static void time_page(GantryWindow *window, const char *page)
{
    g_print("page   %-11s %7.1f ms\n", page,
            time_action(window, "show-page", g_variant_new_string(page)));
    double edits[REPEATS];
    double undos[REPEATS];
    for (int i = 0; i < REPEATS; i++)
        edits[i] = time_edit(window);
    for (int i = 0; i < REPEATS; i++)
        undos[i] = time_action(window, "undo", NULL);
    report("edit", page, edits);
    report("undo", page, undos);
}

static const char *id_at(const GantryProject *project, GantryKind kind, guint index)
{
    return ((const GantryItem *)gantry_project_get(project, kind, index))->id;
}

/* Gives the first stage a time for every pair of families, and returns that stage. */
static const char *add_large_table(GantrySession *session)
{
    GantryProject *draft = gantry_session_begin_edit(session);
    while (gantry_project_count(draft, GANTRY_KIND_FAMILY) < FAMILIES)
        gantry_edit_add_family(draft, NULL);
    const char *stage = id_at(draft, GANTRY_KIND_STAGE, 0);
    GantryChangeovers *table = gantry_edit_changeovers(draft, stage, NULL);
    gantry_changeovers_set_by(table, GANTRY_BY_FAMILY);
    for (guint from = 0; from < FAMILIES; from++) {
        for (guint to = 0; to < FAMILIES; to++)
            gantry_changeovers_set(table, id_at(draft, GANTRY_KIND_FAMILY, from),
                                   id_at(draft, GANTRY_KIND_FAMILY, to),
                                   (1 + (7 * from + 13 * to) % 90) * GANTRY_MINUTE);
    }
    gantry_session_commit(session, draft, "Table");
    return stage;
}

static double time_scrolling(GantryGrid *grid, guint place)
{
    rest(50);
    const gint64 since = g_get_monotonic_time();
    gantry_grid_go_to(grid, place, place);
    return await_frame(grid, since);
}

static double time_typing(GantryGrid *grid, int minutes)
{
    rest(50);
    const gint64 since = g_get_monotonic_time();
    gantry_grid_fill_column(grid, gantry_grid_cursor_column(grid),
                            gantry_phrase("%d min", minutes).text);
    return await_frame(grid, since);
}

static void time_changeovers(GantryWindow *window)
{
    GantrySession *session = gantry_window_session(window);
    const char *stage = add_large_table(session);
    time_action(window, "show-page", g_variant_new_string("plant"));
    const gint64 since = g_get_monotonic_time();
    gantry_changeover_editor_open(GTK_WIDGET(window), session, stage, NULL);
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(GtkWindow) editor =
        g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);
    g_print("open   %-11s %7.1f ms\n", "changeovers", await_frame(editor, since));

    GantryGrid *grid = GANTRY_GRID(gtk_widget_get_parent(gtk_window_get_focus(editor)));
    double scrolls[REPEATS];
    double edits[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
        scrolls[i] = time_scrolling(grid, FAMILIES - i * (FAMILIES / REPEATS));
        edits[i] = time_typing(grid, 100 + i);
    }
    report("scroll", "changeovers", scrolls);
    report("edit", "changeovers", edits);
    gtk_window_close(editor);
}

static bool has_work(const GantryProject *project)
{
    return project != NULL && gantry_project_count(project, GANTRY_KIND_MACHINE) > 0 &&
           gantry_project_count(project, GANTRY_KIND_JOB) > 0;
}

int main(int argc, char **argv)
{
    static const char *const pages[] = {"plant", "jobs", "schedule"};
    if (argc != 2) {
        g_printerr("Usage: %s FILE\n", argv[0]);
        return 2;
    }
    (void)setlocale(LC_ALL, "");
    g_autoptr(AdwApplication) application = gantry_application_new();
    g_application_set_flags(G_APPLICATION(application), G_APPLICATION_NON_UNIQUE);
    if (!g_application_register(G_APPLICATION(application), NULL, NULL))
        return 1;
    GantryWindow *window = gantry_window_new(GTK_APPLICATION(application));
    gtk_window_set_default_size(GTK_WINDOW(window), WIDTH, HEIGHT);
    gtk_window_present(GTK_WINDOW(window));
    rest(1000);

    const double opening = time_opening(window, argv[1]);
    if (!has_work(gantry_session_project(gantry_window_session(window)))) {
        g_printerr("%s is not a project with machines and orders\n", argv[1]);
        return 1;
    }
    g_print("open   %-11s %7.1f ms\n", "", opening);
    for (guint i = 0; i < G_N_ELEMENTS(pages); i++)
        time_page(window, pages[i]);
    time_changeovers(window);

    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    g_print("peak memory        %7.1f MB\n", (double)usage.ru_maxrss / 1024);
    gtk_window_destroy(GTK_WINDOW(window));
    return 0;
}
