#include "app/dialogs.h"

#include "config.h"

#include <glib/gi18n-lib.h>

/* Who waits for a dialog. */
typedef struct {
    GtkWidget *owner; /* weak */
    GantryAnswerFunc answered;
    GantryFileFunc chosen;
    char *ending;
} Caller;

static Caller *caller_new(GtkWidget *owner)
{
    Caller *caller = g_new0(Caller, 1);
    g_set_weak_pointer(&caller->owner, owner);
    return caller;
}

static void caller_free(gpointer data, GClosure *closure)
{
    Caller *caller = data;
    g_clear_weak_pointer(&caller->owner);
    g_free(caller->ending);
    g_free(caller);
}

static GtkWindow *window_of(GtkWidget *widget)
{
    return GTK_WINDOW(gtk_widget_get_root(widget));
}

static AdwMessageDialog *new_message(GtkWidget *owner, const char *heading, const char *detail)
{
    g_autofree char *valid_detail = g_utf8_make_valid(detail, -1); /* it may quote a bad file */
    GtkWidget *dialog = adw_message_dialog_new(window_of(owner), heading, valid_detail);
    gtk_window_set_destroy_with_parent(GTK_WINDOW(dialog), TRUE);
    return ADW_MESSAGE_DIALOG(dialog);
}

void gantry_dialog_tell(GtkWidget *owner, const char *heading, const char *detail)
{
    AdwMessageDialog *dialog = new_message(owner, heading, detail);
    adw_message_dialog_add_response(dialog, "close", _("_Close"));
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_answer(AdwMessageDialog *dialog, const char *response, Caller *caller)
{
    GantryAnswer answer = GANTRY_ANSWER_CANCEL;
    if (g_str_equal(response, "destructive"))
        answer = GANTRY_ANSWER_DESTRUCTIVE;
    else if (g_str_equal(response, "suggested"))
        answer = GANTRY_ANSWER_SUGGESTED;

    /* The answer may close the parent, which the dialog would still touch when it is freed. */
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
    g_autoptr(GtkWidget) owner = caller->owner != NULL ? g_object_ref(caller->owner) : NULL;
    g_clear_weak_pointer(&caller->owner); /* closing the dialog may respond once more */
    if (owner != NULL)
        caller->answered(owner, answer);
}

void gantry_dialog_ask(GtkWidget *owner, const GantryQuestion *question, GantryAnswerFunc answered)
{
    AdwMessageDialog *dialog = new_message(owner, question->heading, question->detail);
    adw_message_dialog_add_response(dialog, "close", _("_Cancel"));
    if (question->destructive != NULL) {
        adw_message_dialog_add_response(dialog, "destructive", question->destructive);
        adw_message_dialog_set_response_appearance(dialog, "destructive", ADW_RESPONSE_DESTRUCTIVE);
    }
    if (question->suggested != NULL) {
        adw_message_dialog_add_response(dialog, "suggested", question->suggested);
        adw_message_dialog_set_response_appearance(dialog, "suggested", ADW_RESPONSE_SUGGESTED);
        adw_message_dialog_set_default_response(dialog, "suggested");
    }
    Caller *caller = caller_new(owner);
    caller->answered = answered;
    g_signal_connect_data(dialog, "response", G_CALLBACK(on_answer), caller, caller_free, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

/* The chooser asked about overwriting only the name as typed, so no other may be overwritten. */
static char *with_ending(const char *path, const char *ending)
{
    g_autofree char *name = g_path_get_basename(path);
    if (ending == NULL || strchr(name, '.') != NULL)
        return g_strdup(path);
    g_autofree char *longer = g_strconcat(path, ".", ending, NULL);
    return g_strdup(g_file_test(longer, G_FILE_TEST_EXISTS) ? path : longer);
}

static void on_file_response(GtkFileChooser *chooser, int response, Caller *caller)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    const char *typed = file != NULL ? g_file_peek_path(file) : NULL;
    g_autofree char *path = typed != NULL ? with_ending(typed, caller->ending) : NULL;
    if (caller->owner != NULL)
        caller->chosen(caller->owner, path);
    g_object_unref(chooser);
}

static void add_filters(GtkFileChooser *chooser, const GantryFileRequest *request)
{
    g_autoptr(GtkFileFilter) wanted = gtk_file_filter_new();
    gtk_file_filter_set_name(wanted, request->filter_name);
    for (const char *const *ending = request->endings; *ending != NULL; ending++)
        gtk_file_filter_add_suffix(wanted, *ending);
    gtk_file_chooser_add_filter(chooser, wanted);

    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    gtk_file_filter_set_name(all, _("All files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, all);
}

static void start_near(GtkFileChooser *chooser, const char *path)
{
    g_autofree char *folder_path = g_path_get_dirname(path);
    g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
}

void gantry_dialog_choose_file(GtkWidget *owner, const GantryFileRequest *request,
                               GantryFileFunc chosen)
{
    const bool saves = request->stem != NULL;
    GtkFileChooserNative *dialog = gtk_file_chooser_native_new(
        request->title, window_of(owner),
        saves ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    Caller *caller = caller_new(owner);
    caller->chosen = chosen;

    add_filters(GTK_FILE_CHOOSER(dialog), request);
    if (request->near != NULL)
        start_near(GTK_FILE_CHOOSER(dialog), request->near);
    if (saves) {
        g_autofree char *name = g_strconcat(request->stem, ".", request->endings[0], NULL);
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), name);
        caller->ending = g_strdup(request->endings[0]);
    }
    g_signal_connect_data(dialog, "response", G_CALLBACK(on_file_response), caller, caller_free, 0);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}

void gantry_dialog_about(GtkWindow *parent)
{
    AdwAboutWindow *about = ADW_ABOUT_WINDOW(adw_about_window_new());
    adw_about_window_set_application_name(about, _("Gantry"));
    adw_about_window_set_application_icon(about, GANTRY_APP_ID);
    adw_about_window_set_version(about, GANTRY_VERSION);
    adw_about_window_set_comments(about, _("Plan which machine does what, and when"));
    adw_about_window_set_license_type(about, GTK_LICENSE_GPL_3_0);
    adw_about_window_add_legal_section(
        about, _("Circuit-board line example"), NULL, GTK_LICENSE_CUSTOM,
        _("Data from R. J. Wittrock, “An adaptable scheduling algorithm for flexible flow lines”, "
          "Operations Research 36 (1988)."));
    gtk_window_set_transient_for(GTK_WINDOW(about), parent);
    gtk_window_present(GTK_WINDOW(about));
}
