/* The chart on paper and in picture files. */
#include "app/window-private.h"

#include "app/dialogs.h"
#include "chart/export.h"
#include "chart/pages.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GantryChart *chart;
    GantryPages *pages;
} Printout;

static void printout_free(gpointer data)
{
    Printout *printout = data;
    g_clear_pointer(&printout->pages, gantry_pages_free);
    gantry_chart_unref(printout->chart);
    g_free(printout);
}

/* Ends a running search, so that what goes out is what stays on show. */
static bool has_presentable_schedule(GantryWindow *self)
{
    gantry_session_stop_and_wait(self->session);
    const char *fault = NULL;
    if (gantry_session_standing(self->session, &fault) != GANTRY_STANDING_BROKEN)
        return gantry_session_schedule(self->session) != NULL;
    gantry_session_fail(self->session, _("This Schedule Breaks a Rule"), fault);
    return false;
}

static GantryChart *new_chart(GantryWindow *self)
{
    return gantry_chart_new(gantry_session_shop(self->session),
                            gantry_session_schedule(self->session));
}

static void on_begin_print(GtkPrintOperation *operation, GtkPrintContext *context,
                           Printout *printout)
{
    g_clear_pointer(&printout->pages, gantry_pages_free);
    printout->pages = gantry_pages_new(printout->chart, gtk_print_context_get_width(context),
                                       gtk_print_context_get_height(context));
    gtk_print_operation_set_n_pages(operation, gantry_pages_count(printout->pages));
}

static void on_draw_page(GtkPrintOperation *operation, GtkPrintContext *context, int page,
                         Printout *printout)
{
    gantry_pages_paint(printout->pages, gtk_print_context_get_cairo_context(context), page);
}

static void on_print_done(GtkPrintOperation *operation, GtkPrintOperationResult result,
                          GantryWindow *self)
{
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR) {
        g_autoptr(GError) error = NULL;
        gtk_print_operation_get_error(operation, &error);
        gantry_dialog_tell(GTK_WIDGET(self), _("Could Not Print"),
                           error != NULL ? error->message : "");
    } else if (result == GTK_PRINT_OPERATION_RESULT_APPLY) {
        g_set_object(&self->print_settings, gtk_print_operation_get_print_settings(operation));
        g_set_object(&self->page_setup, gtk_print_operation_get_default_page_setup(operation));
    }
}

static void prepare_paper(GantryWindow *self)
{
    if (self->page_setup == NULL) {
        self->page_setup = gtk_page_setup_new();
        gtk_page_setup_set_orientation(self->page_setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
    }
    if (self->print_settings == NULL) {
        self->print_settings = gtk_print_settings_new();
        gtk_print_settings_set_orientation(self->print_settings, GTK_PAGE_ORIENTATION_LANDSCAPE);
    }
    gtk_print_settings_set(self->print_settings, GTK_PRINT_SETTINGS_OUTPUT_BASENAME,
                           gantry_session_stem(self->session));
}

void gantry_window_print(GantryWindow *self)
{
    if (!has_presentable_schedule(self))
        return;
    prepare_paper(self);

    g_autoptr(GtkPrintOperation) operation = gtk_print_operation_new();
    gtk_print_operation_set_job_name(operation, gantry_session_title(self->session));
    gtk_print_operation_set_unit(operation, GTK_UNIT_POINTS);
    gtk_print_operation_set_print_settings(operation, self->print_settings);
    gtk_print_operation_set_default_page_setup(operation, self->page_setup);
    gtk_print_operation_set_embed_page_setup(operation, TRUE);
    gtk_print_operation_set_show_progress(operation, TRUE);
    gtk_print_operation_set_allow_async(operation, TRUE);

    Printout *printout = g_new0(Printout, 1);
    printout->chart = new_chart(self);
    g_object_set_data_full(G_OBJECT(operation), "printout", printout, printout_free);
    g_signal_connect(operation, "begin-print", G_CALLBACK(on_begin_print), printout);
    g_signal_connect(operation, "draw-page", G_CALLBACK(on_draw_page), printout);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_print_done), self, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW(self),
                            NULL);
}

static GantryPaper local_paper(void)
{
    const bool is_letter = g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER);
    return is_letter ? GANTRY_PAPER_LETTER : GANTRY_PAPER_A4;
}

static bool write_chart(GantryWindow *self, const char *path, GError **error)
{
    GantryExportFormat format = GANTRY_EXPORT_PDF;
    if (!gantry_export_format_from_path(path, &format)) {
        return gantry_fail(error, GANTRY_ERROR_USAGE, "%s",
                           _("The file’s name must end in .pdf, .svg or .png."));
    }
    g_autoptr(GantryChart) chart = new_chart(self);
    g_autoptr(GBytes) bytes = gantry_chart_export(chart, format, local_paper(), error);
    return bytes != NULL && g_file_set_contents(path, g_bytes_get_data(bytes, NULL),
                                                (gssize)g_bytes_get_size(bytes), error);
}

static void on_export_path_chosen(GtkWidget *window, const char *path)
{
    GantryWindow *self = GANTRY_WINDOW(window);
    if (path == NULL || !has_presentable_schedule(self))
        return;
    g_autoptr(GError) error = NULL;
    if (!write_chart(self, path, &error)) {
        gantry_session_fail(self->session, _("Could Not Export the Chart"), error->message);
        return;
    }
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Exported “%s”"), name);
    gantry_session_toast(self->session, text);
}

void gantry_window_export(GantryWindow *self, const char *ending)
{
    if (!has_presentable_schedule(self))
        return;
    const char *const endings[] = {ending, NULL};
    g_autofree char *kind = g_ascii_strup(ending, -1);
    const GantryFileRequest request = {
        .title = _("Export Chart"),
        .filter_name = kind,
        .endings = endings,
        .near = gantry_session_path(self->session),
        .stem = gantry_session_stem(self->session),
    };
    gantry_dialog_choose_file(GTK_WIDGET(self), &request, on_export_path_chosen);
}
