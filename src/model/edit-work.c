#include "model/edit-work.h"

#include "model/edit-changeovers.h"
#include "model/edit-routes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const family_colors[] = {"#3584e4", "#ff7800", "#2ec27e", "#9141ac",
                                            "#f5c211", "#e01b24", "#2190a4", "#986a44"};

static const GantryItem *item_at(const GantryProject *project, GantryKind kind, guint index)
{
    return gantry_project_get(project, kind, index);
}

static const char *unused_id(const GantryProject *project, GantryKind kind)
{
    return gantry_project_unused_id(project, kind,
                                    kind == GANTRY_KIND_JOB ? "order" : gantry_kind_name(kind));
}

/* `noun` and the id's number make the name of an item that is given none. */
static gpointer add_item(GantryProject *draft, GantryKind kind, const char *name, const char *noun)
{
    GantryItem *item = gantry_project_add(draft, kind, unused_id(draft, kind));
    g_autofree char *numbered = g_strjoin(" ", noun, strpbrk(item->id, "0123456789"), NULL);
    item->name = gantry_project_intern(draft, name != NULL ? name : numbered);
    return item;
}

GantryJob *gantry_edit_add_job(GantryProject *draft, const char *name)
{
    return add_item(draft, GANTRY_KIND_JOB, name, _("Order"));
}

GantryProduct *gantry_edit_add_product(GantryProject *draft, const char *name)
{
    return add_item(draft, GANTRY_KIND_PRODUCT, name, _("Product"));
}

/* The colour that the fewest families have. */
static const char *rarest_color(const GantryProject *project)
{
    guint uses[G_N_ELEMENTS(family_colors)] = {0};
    guint rarest = 0;
    for (guint c = 0; c < G_N_ELEMENTS(family_colors); c++) {
        for (guint f = 0; f < gantry_project_count(project, GANTRY_KIND_FAMILY); f++) {
            const GantryFamily *family = gantry_project_get(project, GANTRY_KIND_FAMILY, f);
            uses[c] += g_strcmp0(family->color, family_colors[c]) == 0;
        }
        if (uses[c] < uses[rarest])
            rarest = c;
    }
    return gantry_project_intern(project, family_colors[rarest]);
}

GantryFamily *gantry_edit_add_family(GantryProject *draft, const char *name)
{
    GantryFamily *family = add_item(draft, GANTRY_KIND_FAMILY, name, _("Family"));
    family->color = rarest_color(draft);
    return family;
}

void gantry_edit_add_product_of_job(GantryProject *draft, guint index, const char *name)
{
    const GantryJob *job = gantry_project_get(draft, GANTRY_KIND_JOB, index);
    GantryProduct *product = gantry_edit_add_product(draft, name);
    product->family =
        gantry_job_family(job, gantry_project_find(draft, GANTRY_KIND_PRODUCT, job->product));
    g_array_unref(product->routes);
    product->routes =
        gantry_routes_copy(gantry_owner_routes(draft, (GantryRouteOwner){GANTRY_KIND_JOB, index}));
    gantry_edit_set_job_product(draft, index, product->item.id);
}

static const char *name_of_copy(const GantryProject *project, const GantryItem *original)
{
    for (guint number = 2;; number++) {
        g_autofree char *name = g_strdup_printf("%s (%u)", gantry_item_label(original), number);
        if (gantry_project_find_by_label(project, original->kind, name) == NULL)
            return gantry_project_intern(project, name);
    }
}

void gantry_edit_duplicate_work(GantryProject *draft, GantryKind kind, guint index)
{
    const GantryItem *original = item_at(draft, kind, index);
    GantryItem *copy = gantry_item_copy(original);
    copy->id = unused_id(draft, kind);
    copy->name = name_of_copy(draft, original);
    copy->line = 0;
    if (kind == GANTRY_KIND_JOB) {
        g_array_set_size(((GantryJob *)copy)->done, 0);
        ((GantryJob *)copy)->done_route = NULL;
    } else if (kind == GANTRY_KIND_FAMILY) {
        ((GantryFamily *)copy)->color = rarest_color(draft);
    }
    gantry_project_insert(draft, copy, -1);
    gantry_edit_copy_key(draft, kind, original->id, copy->id);
}

/* The items that a removal takes. */
typedef struct {
    GantryKind kind;
    GHashTable *ids;
} Going;

static GHashTable *ids_at(const GantryProject *project, GantryKind kind, const GArray *indexes)
{
    GHashTable *ids = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < indexes->len; i++)
        g_hash_table_add(ids,
                         (gpointer)item_at(project, kind, g_array_index(indexes, guint, i))->id);
    return ids;
}

static bool is_going(const Going *going, GantryKind kind, const char *id)
{
    return kind == going->kind && id != NULL && g_hash_table_contains(going->ids, id);
}

static bool names_what_goes(const GantryChange *change, gconstpointer going)
{
    if (is_going(going, change->kind, change->target))
        return true;
    return change->verb == GANTRY_CHANGE_SET && change->field->type == GANTRY_FIELD_REFERENCE &&
           is_going(going, change->field->refers_to, change->value.text);
}

static guint drop_changes(GantryProject *draft,
                          bool (*is_void)(const GantryChange *change, gconstpointer data),
                          gconstpointer data)
{
    guint dropped = 0;
    for (guint s = 0; s < gantry_project_count(draft, GANTRY_KIND_SCENARIO); s++) {
        const GantryScenario *scenario = gantry_project_get(draft, GANTRY_KIND_SCENARIO, s);
        for (guint c = scenario->changes->len; c-- > 0;) {
            if (!is_void(&g_array_index(scenario->changes, GantryChange, c), data))
                continue;
            scenario = gantry_project_edit(draft, GANTRY_KIND_SCENARIO, s);
            g_array_remove_index(scenario->changes, c);
            dropped++;
        }
    }
    return dropped;
}

static guint release_jobs(GantryProject *draft, const Going *going)
{
    guint released = 0;
    for (guint j = 0; j < gantry_project_count(draft, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(draft, GANTRY_KIND_JOB, j);
        const bool loses_product = is_going(going, GANTRY_KIND_PRODUCT, job->product);
        if (!loses_product && !is_going(going, GANTRY_KIND_FAMILY, job->family))
            continue;
        const char *family =
            gantry_job_family(job, gantry_project_find(draft, GANTRY_KIND_PRODUCT, job->product));
        GantryJob *edited = gantry_project_edit(draft, GANTRY_KIND_JOB, j);
        edited->family = loses_product ? family : NULL;
        if (loses_product)
            gantry_edit_set_job_product(draft, j, NULL);
        released++;
    }
    return released;
}

static guint release_products(GantryProject *draft, const Going *going)
{
    guint released = 0;
    for (guint p = 0; p < gantry_project_count(draft, GANTRY_KIND_PRODUCT); p++) {
        const GantryProduct *product = gantry_project_get(draft, GANTRY_KIND_PRODUCT, p);
        if (!is_going(going, GANTRY_KIND_FAMILY, product->family))
            continue;
        ((GantryProduct *)gantry_project_edit(draft, GANTRY_KIND_PRODUCT, p))->family = NULL;
        released++;
    }
    return released;
}

static guint count_keys(const GantryProject *project)
{
    guint keys = 0;
    for (guint t = 0; t < gantry_project_count(project, GANTRY_KIND_CHANGEOVERS); t++) {
        const GantryChangeovers *table = gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, t);
        keys += table->keys->len + table->rows->len;
    }
    return keys;
}

/* What a removal touched besides the items themselves. */
typedef struct {
    guint jobs;
    guint products;
    guint changes;
    bool changeovers;
} Losses;

static Losses remove_work(GantryProject *draft, GantryKind kind, const GArray *indexes)
{
    g_autoptr(GHashTable) ids = ids_at(draft, kind, indexes);
    const Going going = {kind, ids};
    const guint keys = count_keys(draft);
    Losses losses = {.jobs = release_jobs(draft, &going)};
    losses.products = release_products(draft, &going);
    losses.changes = drop_changes(draft, names_what_goes, &going);
    for (guint i = indexes->len; i-- > 0;)
        gantry_project_remove(draft, kind, g_array_index(indexes, guint, i));
    gantry_edit_prune_changeovers(draft);
    losses.changeovers = count_keys(draft) < keys;
    return losses;
}

void gantry_edit_remove_work(GantryProject *draft, GantryKind kind, const GArray *indexes)
{
    remove_work(draft, kind, indexes);
}

static char *describe_items(const GantryProject *project, GantryKind kind, const GArray *indexes)
{
    const guint count = indexes->len;
    if (count == 1) {
        const GantryItem *item = item_at(project, kind, g_array_index(indexes, guint, 0));
        return g_strdup_printf(_("Removed “%s”."), gantry_item_label(item));
    }
    if (kind == GANTRY_KIND_JOB)
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "Removed %u order.", "Removed %u orders.", count), count);
    if (kind == GANTRY_KIND_PRODUCT)
        return g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "Removed %u product.", "Removed %u products.", count),
            count);
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "Removed %u family.", "Removed %u families.", count), count);
}

G_GNUC_PRINTF(2, 3) static void append_sentence(GString *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_append_c(text, ' ');
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

char *gantry_describe_work_removal(const GantryProject *project, GantryKind kind,
                                   const GArray *indexes)
{
    g_autoptr(GantryProject) trial = gantry_project_copy(project);
    const Losses losses = remove_work(trial, kind, indexes);
    g_autofree char *items = describe_items(project, kind, indexes);
    GString *text = g_string_new(items);
    if (losses.jobs > 0 && kind == GANTRY_KIND_PRODUCT)
        append_sentence(text,
                        g_dngettext(GETTEXT_PACKAGE, "%u order keeps its route.",
                                    "%u orders keep their routes.", losses.jobs),
                        losses.jobs);
    else if (losses.jobs > 0)
        append_sentence(text,
                        g_dngettext(GETTEXT_PACKAGE, "%u order lost its family.",
                                    "%u orders lost their family.", losses.jobs),
                        losses.jobs);
    if (losses.products > 0)
        append_sentence(text,
                        g_dngettext(GETTEXT_PACKAGE, "%u product lost its family.",
                                    "%u products lost their family.", losses.products),
                        losses.products);
    if (losses.changeovers)
        append_sentence(text, "%s", _("Changeover times went too."));
    if (losses.changes > 0)
        append_sentence(text,
                        g_dngettext(GETTEXT_PACKAGE, "%u change in a scenario went too.",
                                    "%u changes in scenarios went too.", losses.changes),
                        losses.changes);
    return g_string_free(text, FALSE);
}

static bool is_needless_for(const GantryChange *change, gconstpointer data)
{
    const GantryJob *job = data;
    return change->kind == GANTRY_KIND_JOB && change->target == job->item.id &&
           change->verb == (job->planned ? GANTRY_CHANGE_REMOVE : GANTRY_CHANGE_ADD);
}

void gantry_edit_set_job_planned(GantryProject *draft, guint index, bool planned)
{
    GantryJob *job = gantry_project_edit(draft, GANTRY_KIND_JOB, index);
    job->planned = planned;
    drop_changes(draft, is_needless_for, job);
}

gconstpointer gantry_project_find_by_label(const GantryProject *project, GantryKind kind,
                                           const char *label)
{
    const guint count = gantry_project_count(project, kind);
    for (guint i = 0; i < count; i++) {
        if (g_strcmp0(gantry_item_label(item_at(project, kind, i)), label) == 0)
            return item_at(project, kind, i);
    }
    g_autofree char *wanted = g_utf8_casefold(label, -1);
    for (guint i = 0; i < count; i++) {
        g_autofree char *folded = g_utf8_casefold(gantry_item_label(item_at(project, kind, i)), -1);
        if (g_str_equal(folded, wanted))
            return item_at(project, kind, i);
    }
    return gantry_project_find(project, kind, label);
}
