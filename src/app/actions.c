#include "app/actions.h"

GActionMap *gantry_actions_install(GtkWidget *widget, const char *prefix,
                                   const GActionEntry *entries, int count)
{
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, count, widget);
    gtk_widget_insert_action_group(widget, prefix, G_ACTION_GROUP(group));
    return G_ACTION_MAP(group);
}

void gantry_actions_enable(GActionMap *map, const char *name, bool enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, name)), enabled);
}

void gantry_actions_select(GActionMap *map, const char *name, const char *choice)
{
    GAction *action = g_action_map_lookup_action(map, name);
    g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_string(choice));
}

void gantry_menu_append_choice(GMenu *menu, const char *label, const char *action,
                               const char *choice)
{
    g_autoptr(GString) literal = g_string_new(label);
    g_string_replace(literal, "_", "__", 0);
    g_autoptr(GMenuItem) item = g_menu_item_new(literal->str, NULL);
    g_menu_item_set_action_and_target_value(item, action, g_variant_new_string(choice));
    g_menu_append_item(menu, item);
}
