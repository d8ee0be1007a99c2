#include "app/harness.h"

#include "app/application.h"
#include "app/settings.h"
#include "io/project-file.h"

#include <glib/gstdio.h>
#include <locale.h>

#define PATIENCE_SECONDS 60
#define NAP_MICROSECONDS 2000

static GtkApplication *application;

void harness_wait_a_little(gint64 since, const char *what)
{
    if (g_get_monotonic_time() - since > (gint64)PATIENCE_SECONDS * G_USEC_PER_SEC)
        g_error("Waited in vain for %s", what);
    if (!g_main_context_iteration(NULL, FALSE))
        g_usleep(NAP_MICROSECONDS);
}

static void await_frame(GtkWidget *window)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
    const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_PAINT);
    WAIT_UNTIL(!gtk_widget_get_mapped(window) || gdk_frame_clock_get_frame_counter(clock) > frame);
}

static gboolean raise_flag(gpointer flag)
{
    *(bool *)flag = true;
    return G_SOURCE_REMOVE;
}

void harness_settle(void)
{
    gdk_display_sync(gdk_display_get_default());
    /* This waits for input alone, as a running search may keep the loop busy for good. */
    bool idle = false;
    g_idle_add_full(G_PRIORITY_HIGH_IDLE, raise_flag, &idle, NULL);
    WAIT_UNTIL(idle);
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        if (gtk_widget_get_mapped(window))
            await_frame(window);
    }
}

static void reset_settings(void)
{
    g_autoptr(GSettingsSchema) schema = NULL;
    g_object_get(gantry_settings(), "settings-schema", &schema, NULL);
    g_auto(GStrv) keys = g_settings_schema_list_keys(schema);
    for (guint i = 0; keys[i] != NULL; i++)
        g_settings_reset(gantry_settings(), keys[i]);
    g_settings_set(gantry_settings(), "window-size", "(ii)", 1024, 600);
}

static void on_window_removed(Harness *harness, GantryWindow *window)
{
    if (window == harness->window)
        harness->window = NULL;
}

static void set_up(Harness *harness, gconstpointer test)
{
    harness->folder = g_build_filename(g_get_home_dir(), "case-XXXXXX", NULL);
    g_assert_nonnull(g_mkdtemp(harness->folder));
    g_assert_no_errno(g_chdir(harness->folder));
    reset_settings();

    g_application_activate(G_APPLICATION(application));
    harness->window = gtk_application_get_windows(application)->data;
    harness->session = g_object_ref(gantry_window_session(harness->window));
    g_signal_connect_swapped(application, "window-removed", G_CALLBACK(on_window_removed), harness);
    harness_settle();
}

static void run_case(Harness *harness, gconstpointer test)
{
    (*(const HarnessTest *)test)(harness);
}

static void tear_down(Harness *harness, gconstpointer test)
{
    GList *windows = NULL;
    while ((windows = gtk_application_get_windows(application)) != NULL)
        gtk_window_destroy(windows->data);
    g_signal_handlers_disconnect_by_data(application, harness);
    harness_settle();
    g_object_unref(harness->session);
    g_free(harness->folder);
}

static GPtrArray *tests;

void harness_add(const char *path, HarnessTest test)
{
    if (tests == NULL)
        tests = g_ptr_array_new_with_free_func(g_free);
    HarnessTest *kept = g_memdup2((const void *)&test, sizeof test);
    g_ptr_array_add(tests, (gpointer)kept);
    g_test_add(path, Harness, (gconstpointer)kept, set_up, run_case, tear_down);
}

int harness_run(void)
{
    g_autoptr(GError) error = NULL;
    (void)setlocale(LC_ALL, "");
    application = GTK_APPLICATION(gantry_application_new());
    g_application_register(G_APPLICATION(application), NULL, &error);
    g_assert_no_error(error);
    g_assert_false(g_application_get_is_remote(G_APPLICATION(application)));
    return g_test_run();
}

void harness_write(const char *name, const char *content)
{
    g_assert_true(g_file_set_contents(name, content, -1, NULL));
}

char *harness_read(const char *name)
{
    char *content = NULL;
    g_assert_true(g_file_get_contents(name, &content, NULL, NULL));
    return content;
}

void harness_copy_example(const char *stem, const char *name)
{
    g_autofree char *path = g_strdup_printf(GANTRY_RESOURCES "/examples/%s.gantry", stem);
    g_autoptr(GBytes) xml = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_assert_nonnull(xml);
    harness_write(name, g_bytes_get_data(xml, NULL)); /* resources end in a zero byte */
}

GantryProject *harness_load(const char *name)
{
    g_autoptr(GError) error = NULL;
    GantryProject *project = gantry_project_load(name, &error);
    g_assert_no_error(error);
    return project;
}

void harness_open(const char *name)
{
    g_autoptr(GFile) file = g_file_new_for_path(name);
    g_application_open(G_APPLICATION(application), &file, 1, "");
    harness_settle();
}

static void on_reply(GObject *bus, GAsyncResult *result, gpointer replied)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GVariant) reply =
        g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, &error);
    g_assert_no_error(error);
    g_assert_nonnull(reply);
    *(bool *)replied = true;
}

void harness_call(Harness *harness, const char *action, GVariant *parameter)
{
    GApplication *self = G_APPLICATION(application);
    g_autofree char *path =
        g_strdup_printf("%s/window/%u", g_application_get_dbus_object_path(self),
                        gtk_application_window_get_id(GTK_APPLICATION_WINDOW(harness->window)));
    GVariant *boxed = parameter != NULL ? g_variant_new_variant(parameter) : NULL;
    GVariant *parameters = g_variant_new_array(G_VARIANT_TYPE_VARIANT, &boxed, boxed != NULL);
    bool replied = false;
    g_dbus_connection_call(g_application_get_dbus_connection(self),
                           g_application_get_application_id(self), path, "org.gtk.Actions",
                           "Activate", g_variant_new("(s@ava{sv})", action, parameters, NULL), NULL,
                           G_DBUS_CALL_FLAGS_NONE, -1, NULL, on_reply, &replied);
    WAIT_UNTIL(replied);
}
