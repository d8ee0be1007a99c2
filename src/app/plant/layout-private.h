/* What layout.c and its sibling files share. */
#pragma once

#include "app/plant/layout.h"

/* The button that stands for a stage or a machine. */
typedef struct {
    GantryLayout *layout;
    GantryKind kind;
    char *id;
    GtkWidget *button;
    GtkLabel *title;
    GtkLabel *caption;
    GtkWidget *column; /* of its stage */
    GtkWidget *buffer; /* for a stage: the button in front of it */
} GantryCard;

/* Where a card would land. */
typedef struct {
    const GantryCard *stage;
    const GantryCard *neighbour; /* a card of the dragged kind, or NULL in a stage without any */
    bool is_after;
} GantryDrop;

struct _GantryLayout {
    AdwBin parent_instance;
    GantrySession *session;
    GtkScrolledWindow *scroller;
    GtkWidget *floor;
    GPtrArray *cards; /* each stage, followed by its machines */
    GantryKind selected_kind;
    char *selected_id;

    const GantryCard *dragged;
    GdkPaintable *ghost;   /* the dragged card's look, once the pointer has moved enough */
    graphene_point_t grip; /* within that card */
    graphene_point_t pointer;
    GantryDrop drop;
};

/* layout.c */
void gantry_layout_choose(GantryLayout *self, const GantryCard *card, const char *field);
GantryCard *gantry_layout_find_card(GantryLayout *self, GantryKind kind, const char *id);

/* layout-cards.c */
void gantry_layout_build_cards(GantryLayout *self, const GantryProject *project);
void gantry_card_show(const GantryCard *card, const GantryProject *project, gconstpointer item);
void gantry_card_free(gpointer card);

/* layout-moves.c */
void gantry_layout_allow_dragging(GantryLayout *self);
void gantry_layout_end_drag(GantryLayout *self);
void gantry_layout_draw_drag(GantryLayout *self, GtkSnapshot *snapshot);
gboolean gantry_card_on_key(GantryCard *card, guint key, guint code, GdkModifierType modifiers);
