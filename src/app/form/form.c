#include "app/form/form-private.h"

#include <glib/gi18n-lib.h>

#define WIDEST 780

struct _GantryForm {
    AdwBin parent_instance;
    GantrySession *session;
    GantryDocument *document; /* weak */
    GantryProject *shown;     /* the version that the rows are about */
    bool is_updating;
    GArray *listed;      /* GantryFormRow, since gantry_form_begin() */
    GStringChunk *texts; /* their titles and hints */
    GPtrArray *bindings;
    GtkScrolledWindow *scroller;
    AdwClamp *clamp;
};

G_DEFINE_FINAL_TYPE(GantryForm, gantry_form, ADW_TYPE_BIN)

/* Entering values */

const GantryProject *gantry_binding_project(const GantryBinding *binding)
{
    const GantryForm *self = binding->form;
    if (self == NULL || self->is_updating)
        return NULL;
    /* A hidden form lags behind, and what its rows are about may be gone. */
    return self->shown == gantry_session_project(self->session) ? self->shown : NULL;
}

static bool is_same_value(GantryValue a, GantryValue b)
{
    return a.number == b.number && g_strcmp0(a.text, b.text) == 0;
}

void gantry_binding_enter(GantryBinding *binding, GantryValue value)
{
    if (gantry_binding_project(binding) == NULL)
        return;
    GantrySession *session = binding->form->session;
    const GantryFormRow *row = &binding->row;
    if (is_same_value(value, binding->value)) {
        binding->is_shown = false;
        gantry_form_end(binding->form);
        return;
    }

    g_autoptr(GError) error = NULL;
    g_autoptr(GantryProject) draft = gantry_session_begin_edit(session);
    if (!row->access->set(draft, &row->subject, value, &error)) {
        gantry_control_complain(binding, error->message);
        return;
    }
    /* Translators: an undo step, such as "Change Speed". */
    g_autofree char *label = g_strdup_printf(_("Change %s"), gtk_label_get_text(binding->title));
    binding->is_shown = false;
    gantry_session_commit(session, g_steal_pointer(&draft), row->undo != NULL ? row->undo : label);
}

static void finish_typing(GantryForm *self)
{
    for (guint i = 0; i < self->bindings->len; i++)
        gantry_control_finish_typing(g_ptr_array_index(self->bindings, i));
}

static void on_button_clicked(GtkWidget *button, GantryBinding *binding)
{
    if (gantry_binding_project(binding) == NULL)
        return;
    const GantryFormButton *chosen = g_object_get_data(G_OBJECT(button), "form-button");
    const GantryClick click = {GTK_WIDGET(binding->form), binding->form->session,
                               binding->row.subject, chosen->argument};
    finish_typing(binding->form);
    chosen->run(&click);
}

/* Building */

static GtkLabel *append_label(GtkWidget *box, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, "visible", FALSE, NULL);
    gtk_widget_add_css_class(label, style);
    gtk_box_append(GTK_BOX(box), label);
    return GTK_LABEL(label);
}

static void append_titles(GtkWidget *line, GantryBinding *binding)
{
    const bool is_heading = binding->row.control == GANTRY_CONTROL_HEADING;
    GtkWidget *titles =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE,
                     "valign", GTK_ALIGN_CENTER, "visible", !binding->row.untitled, NULL);
    binding->title = append_label(titles, is_heading ? "heading" : "body");
    binding->hint = append_label(titles, "hint");
    gtk_box_append(GTK_BOX(line), titles);
}

static void append_button(GtkWidget *line, GantryBinding *binding, GantryFormButton *described)
{
    GtkWidget *button = gtk_button_new_with_label(described->label);
    if (described->icon != NULL) {
        gtk_button_set_icon_name(GTK_BUTTON(button), described->icon);
        gtk_widget_set_tooltip_text(button, described->label);
        gtk_widget_add_css_class(button, "flat");
        gtk_accessible_reset_relation(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
        gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       described->label, -1);
    }
    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    g_object_set_data(G_OBJECT(button), "form-button", described);
    g_signal_connect(button, "clicked", G_CALLBACK(on_button_clicked), binding);
    gtk_box_append(GTK_BOX(line), button);
}

static void free_binding(gpointer data)
{
    GantryBinding *binding = data;
    g_clear_pointer(&binding->options, g_array_unref);
    g_free(binding->text);
    g_free(binding);
}

/* Where the next row's widgets go. */
typedef struct {
    GtkWidget *page;
    GtkWidget *group; /* NULL until the heading has a row */
    GtkWidget *line;
    GtkLabel *complaint;
} Cursor;

static void begin_heading(Cursor *cursor)
{
    cursor->group = NULL;
    cursor->line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_widget_add_css_class(cursor->line, "form-heading");
    gtk_box_append(GTK_BOX(cursor->page), cursor->line);
}

static void begin_line(Cursor *cursor)
{
    if (cursor->group == NULL) {
        cursor->group = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
        gtk_widget_add_css_class(cursor->group, "card");
        gtk_box_append(GTK_BOX(cursor->page), cursor->group);
    }
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
    gtk_widget_add_css_class(row, "form-row");
    cursor->line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 9);
    gtk_box_append(GTK_BOX(row), cursor->line);
    cursor->complaint = append_label(row, "error");
    gtk_box_append(GTK_BOX(cursor->group), row);
}

static void build_row(GantryForm *self, Cursor *cursor, const GantryFormRow *row)
{
    if (row->control == GANTRY_CONTROL_HEADING)
        begin_heading(cursor);
    else if (!row->continues)
        begin_line(cursor);

    GantryBinding *binding = g_new(GantryBinding, 1);
    *binding = (GantryBinding){.row = *row, .form = self, .complaint = cursor->complaint};
    append_titles(cursor->line, binding);
    binding->control = gantry_control_new(binding, self->session);
    g_object_set_data_full(G_OBJECT(binding->control), "binding", binding, free_binding);
    gtk_box_append(GTK_BOX(cursor->line), binding->control);
    for (int i = 0; i < GANTRY_FORM_MOST_BUTTONS && row->buttons[i].run != NULL; i++)
        append_button(cursor->line, binding, &binding->row.buttons[i]);
    g_ptr_array_add(self->bindings, binding);
}

static bool is_same_row(const GantryFormRow *a, const GantryFormRow *b)
{
    for (int i = 0; i < GANTRY_FORM_MOST_BUTTONS; i++) {
        if (a->buttons[i].run != b->buttons[i].run)
            return false;
    }
    return a->control == b->control && a->access == b->access &&
           a->subject.kind == b->subject.kind && g_strcmp0(a->subject.id, b->subject.id) == 0 &&
           a->subject.member == b->subject.member && a->subject.index == b->subject.index &&
           a->subject.field == b->subject.field;
}

/* How many rows at the top are as they were. */
static guint count_kept_rows(const GantryForm *self)
{
    guint kept = 0;
    while (kept < MIN(self->listed->len, self->bindings->len) &&
           is_same_row(&g_array_index(self->listed, GantryFormRow, kept),
                       &((GantryBinding *)g_ptr_array_index(self->bindings, kept))->row))
        kept++;
    return kept;
}

static GtkWidget *line_at(const GantryForm *self, guint index)
{
    const GantryBinding *binding = g_ptr_array_index(self->bindings, index);
    return gtk_widget_get_parent(binding->control);
}

/* The first row on the line that has the focus, or the number of rows. */
static guint find_focused_line(const GantryForm *self)
{
    guint index = 0;
    while (index < self->bindings->len &&
           !(gtk_widget_get_state_flags(line_at(self, index)) & GTK_STATE_FLAG_FOCUS_WITHIN))
        index++;
    return index;
}

static void release_bindings(GantryForm *self)
{
    for (guint i = 0; i < self->bindings->len; i++)
        ((GantryBinding *)g_ptr_array_index(self->bindings, i))->form = NULL;
    g_ptr_array_set_size(self->bindings, 0);
}

static void rebuild(GantryForm *self)
{
    release_bindings(self);
    /* One of the old widgets may be in the middle of the signal that led here. */
    GtkWidget *old_page = adw_clamp_get_child(self->clamp);
    if (gtk_widget_get_focus_child(GTK_WIDGET(self->clamp)) != NULL)
        gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
    if (old_page != NULL)
        g_idle_add_once(g_object_unref, g_object_ref(old_page));

    Cursor cursor = {.page = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0)};
    gtk_widget_add_css_class(cursor.page, "form");
    for (guint i = 0; i < self->listed->len; i++)
        build_row(self, &cursor, &g_array_index(self->listed, GantryFormRow, i));
    adw_clamp_set_child(self->clamp, cursor.page);
}

static void show_text(GtkLabel *label, const char *text)
{
    if (g_strcmp0(gtk_label_get_text(label), text) != 0)
        gtk_label_set_text(label, text != NULL ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

static void show_row(GantryForm *self, GantryBinding *binding, const GantryFormRow *row)
{
    show_text(binding->title, row->title);
    show_text(binding->hint, row->hint);
    if (row->access != NULL) {
        const GantryValue value = row->access->get(self->shown, &row->subject);
        binding->is_shown = binding->is_shown && is_same_value(value, binding->value);
        binding->value = value;
    }
    gantry_control_show(binding, self->shown);
    binding->is_shown = true;
}

void gantry_form_begin(GantryForm *self)
{
    g_array_set_size(self->listed, 0);
    g_string_chunk_clear(self->texts);
    /* Another project may use the same ids, but the rows hold strings of this one. */
    GantryDocument *document = gantry_session_document(self->session);
    if (g_set_weak_pointer(&self->document, document))
        release_bindings(self);
    g_clear_pointer(&self->shown, gantry_project_unref);
    self->shown = gantry_project_ref(gantry_document_project(document));
}

void gantry_form_add(GantryForm *self, const GantryFormRow *row)
{
    GantryFormRow kept = *row;
    kept.title = g_string_chunk_insert(self->texts, row->title);
    kept.hint = row->hint != NULL ? g_string_chunk_insert(self->texts, row->hint) : NULL;
    g_array_append_val(self->listed, kept);
}

void gantry_form_end(GantryForm *self)
{
    self->is_updating = true;
    const guint kept = count_kept_rows(self);
    if (kept < MAX(self->listed->len, self->bindings->len)) {
        const guint focused = find_focused_line(self);
        rebuild(self);
        if (focused < kept)
            gtk_widget_child_focus(line_at(self, focused), GTK_DIR_TAB_FORWARD);
    }
    if (kept == 0)
        gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
    for (guint i = 0; i < self->bindings->len; i++)
        show_row(self, g_ptr_array_index(self->bindings, i),
                 &g_array_index(self->listed, GantryFormRow, i));
    self->is_updating = false;
}

void gantry_form_focus(GantryForm *self, const char *field)
{
    for (guint i = 0; i < self->bindings->len; i++) {
        const GantryBinding *binding = g_ptr_array_index(self->bindings, i);
        const GantryField *own = binding->row.subject.field;
        if (own != NULL && g_str_equal(own->name, field)) {
            gtk_widget_grab_focus(binding->control);
            return;
        }
    }
}

/* The object */

static void gantry_form_dispose(GObject *object)
{
    release_bindings(GANTRY_FORM(object));
    G_OBJECT_CLASS(gantry_form_parent_class)->dispose(object);
}

static void gantry_form_finalize(GObject *object)
{
    GantryForm *self = GANTRY_FORM(object);
    g_object_unref(self->session);
    g_clear_weak_pointer(&self->document);
    g_clear_pointer(&self->shown, gantry_project_unref);
    g_array_unref(self->listed);
    g_string_chunk_free(self->texts);
    g_ptr_array_unref(self->bindings);
    G_OBJECT_CLASS(gantry_form_parent_class)->finalize(object);
}

static void gantry_form_class_init(GantryFormClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = gantry_form_dispose;
    G_OBJECT_CLASS(klass)->finalize = gantry_form_finalize;
}

static void add_shortcut(GtkEventController *keys, const char *trigger, const char *action)
{
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger), gtk_named_action_new(action)));
}

/* An entry would keep these keys for its own text, even once that has been entered. */
static void pass_on_undo_keys(GantryForm *self)
{
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    add_shortcut(keys, "<Control>z", "win.undo");
    add_shortcut(keys, "<Control><Shift>z|<Control>y", "win.redo");
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

static void gantry_form_init(GantryForm *self)
{
    pass_on_undo_keys(self);
    self->listed = g_array_new(FALSE, FALSE, sizeof(GantryFormRow));
    self->texts = g_string_chunk_new(256);
    self->bindings = g_ptr_array_new();
    self->clamp =
        g_object_new(ADW_TYPE_CLAMP, "maximum-size", WIDEST, "tightening-threshold", WIDEST, NULL);
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "child", self->clamp, NULL);
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                  "child", viewport, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->scroller));
}

GantryForm *gantry_form_new(GantrySession *session)
{
    GantryForm *self = g_object_new(GANTRY_TYPE_FORM, NULL);
    self->session = g_object_ref(session);
    g_signal_connect_object(session, "finish-typing", G_CALLBACK(finish_typing), self,
                            G_CONNECT_SWAPPED);
    return self;
}
