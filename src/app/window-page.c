#include "app/window-page.h"

typedef struct {
    GantrySession *session;
    GantrySessionChange pending;
} GantryWindowPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(GantryWindowPage, gantry_window_page, ADW_TYPE_BIN)

static void catch_up(GantryWindowPage *self)
{
    GantryWindowPagePrivate *priv = gantry_window_page_get_instance_private(self);
    const GantrySessionChange changes = priv->pending;
    if (changes == 0 || gantry_session_project(priv->session) == NULL)
        return;
    priv->pending = 0;
    GANTRY_WINDOW_PAGE_GET_CLASS(self)->refresh(self, changes);
}

static void on_session_changed(GantryWindowPage *self, GantrySessionChange changes)
{
    GantryWindowPagePrivate *priv = gantry_window_page_get_instance_private(self);
    priv->pending |= changes;
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        catch_up(self);
}

static void gantry_window_page_map(GtkWidget *widget)
{
    catch_up(GANTRY_WINDOW_PAGE(widget));
    GTK_WIDGET_CLASS(gantry_window_page_parent_class)->map(widget);
}

static void gantry_window_page_finalize(GObject *object)
{
    GantryWindowPagePrivate *priv =
        gantry_window_page_get_instance_private(GANTRY_WINDOW_PAGE(object));
    g_clear_object(&priv->session);
    G_OBJECT_CLASS(gantry_window_page_parent_class)->finalize(object);
}

static void gantry_window_page_class_init(GantryWindowPageClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gantry_window_page_finalize;
    GTK_WIDGET_CLASS(klass)->map = gantry_window_page_map;
}

static void gantry_window_page_init(GantryWindowPage *self)
{
    GantryWindowPagePrivate *priv = gantry_window_page_get_instance_private(self);
    priv->pending = GANTRY_SESSION_EVERYTHING;
}

GtkWidget *gantry_window_page_new(GType type, GantrySession *session)
{
    GantryWindowPage *self = g_object_new(type, NULL);
    GantryWindowPagePrivate *priv = gantry_window_page_get_instance_private(self);
    priv->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

void gantry_window_page_reveal(GantryWindowPage *self, const GantrySpot *spot)
{
    catch_up(self);
    if (GANTRY_WINDOW_PAGE_GET_CLASS(self)->reveal != NULL)
        GANTRY_WINDOW_PAGE_GET_CLASS(self)->reveal(self, spot);
}

GantrySession *gantry_window_page_session(GantryWindowPage *self)
{
    const GantryWindowPagePrivate *priv = gantry_window_page_get_instance_private(self);
    return priv->session;
}
