#include "app/banner.h"

#include "app/application.h"

struct _GantryBanner {
    AdwBin parent_instance;
    GtkRevealer *revealer;
    GtkLabel *label;
    GtkButton *button;
};

G_DEFINE_FINAL_TYPE(GantryBanner, gantry_banner, ADW_TYPE_BIN)

static void gantry_banner_class_init(GantryBannerClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, GANTRY_RESOURCES "/banner.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryBanner, revealer);
    gtk_widget_class_bind_template_child(widget_class, GantryBanner, label);
    gtk_widget_class_bind_template_child(widget_class, GantryBanner, button);
}

static void gantry_banner_init(GantryBanner *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void gantry_banner_show(GantryBanner *self, const char *text, const char *button_label,
                        const char *action_name)
{
    gtk_label_set_text(self->label, text);
    gtk_button_set_label(self->button, button_label);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->button), action_name);
    gtk_revealer_set_reveal_child(self->revealer, TRUE);
}

void gantry_banner_hide(GantryBanner *self)
{
    gtk_revealer_set_reveal_child(self->revealer, FALSE);
}
