#include "app/schedule/picture.h"

#if G_BYTE_ORDER == G_LITTLE_ENDIAN
#define CAIRO_MEMORY_FORMAT GDK_MEMORY_B8G8R8A8_PREMULTIPLIED
#else
#define CAIRO_MEMORY_FORMAT GDK_MEMORY_A8R8G8B8_PREMULTIPLIED
#endif

static GdkTexture *draw_picture(GtkWidget *widget, int width, int height, GantryDrawFunc draw)
{
    const int scale = gtk_widget_get_scale_factor(widget);
    const int stride = cairo_format_stride_for_width(CAIRO_FORMAT_ARGB32, width);
    const gsize size = (gsize)stride * height;
    guchar *pixels = g_malloc(size);
    cairo_surface_t *image =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_ARGB32, width, height, stride);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *cr = cairo_create(image);
    draw(widget, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);

    g_autoptr(GBytes) bytes = g_bytes_new_take(pixels, size);
    return gdk_memory_texture_new(width, height, CAIRO_MEMORY_FORMAT, bytes, stride);
}

void gantry_picture_snapshot(GdkTexture **picture, GtkWidget *widget, GtkSnapshot *snapshot,
                             GantryDrawFunc draw)
{
    const graphene_rect_t area = GRAPHENE_RECT_INIT(0, 0, (float)gtk_widget_get_width(widget),
                                                    (float)gtk_widget_get_height(widget));
    const int width = gtk_widget_get_width(widget) * gtk_widget_get_scale_factor(widget);
    const int height = gtk_widget_get_height(widget) * gtk_widget_get_scale_factor(widget);
    if (width <= 0 || height <= 0)
        return;
    if (*picture != NULL &&
        (gdk_texture_get_width(*picture) != width || gdk_texture_get_height(*picture) != height))
        g_clear_object(picture);
    if (*picture == NULL)
        *picture = draw_picture(widget, width, height, draw);
    gtk_snapshot_append_texture(snapshot, *picture, &area);
}
