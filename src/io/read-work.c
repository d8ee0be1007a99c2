/* Reads families, products and jobs, with their routes and progress. */
#include "io/reader.h"

#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static void read_family(GantryReader *reader, const GantryElement *element)
{
    GantryFamily *family = gantry_read_item(reader, element);
    const char *color = gantry_read_id(reader, element, "color");
    if (color != NULL &&
        (color[0] != '#' || strspn(color + 1, "0123456789abcdefABCDEF") != 6 || strlen(color) != 7))
        gantry_reader_refuse(reader, element, "color", _("“%s” is not a colour like #3584e4"),
                             color);
    family->color = color;
}

static GantryStepTimes read_times(GantryReader *reader, const GantryElement *element,
                                  gint64 fallback)
{
    GantryStepTimes times;
    times.setup =
        gantry_read_number(reader, element, "setup", gantry_notation_parse_duration, fallback);
    times.time =
        gantry_read_number(reader, element, "time", gantry_notation_parse_duration, fallback);
    times.per_piece =
        gantry_read_number(reader, element, "per-piece", gantry_notation_parse_per_piece, fallback);
    return times;
}

static void read_options(GantryReader *reader, const GantryElement *parent, GantryStep *step)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GANTRY_EACH_CHILD (element, parent, "on") {
        gantry_reader_require(reader, element, "machine", NULL);
        const char *machine =
            gantry_read_reference(reader, element, "machine", GANTRY_KIND_MACHINE);
        gantry_reader_check_new(reader, element, "machine", seen, machine);
        gantry_step_add_option(step, machine)->times = read_times(reader, element, GANTRY_UNSET);
    }
}

static void read_step(GantryReader *reader, const GantryElement *element, GantryStep *step)
{
    step->line = element->line;
    step->name = gantry_read_text(reader, element, "name");
    step->stage = gantry_read_reference(reader, element, "stage", GANTRY_KIND_STAGE);
    step->times = read_times(reader, element, 0);
    step->transfer =
        gantry_read_number(reader, element, "transfer", gantry_notation_parse_duration, 0);
    if (element->children != NULL)
        read_options(reader, element, step);
}

static const char *read_route_id(GantryReader *reader, const GantryElement *element, guint position)
{
    const char *id = gantry_read_id(reader, element, "id");
    if (id != NULL)
        return id;
    g_autofree char *number = g_strdup_printf("%u", position);
    return gantry_project_intern(reader->project, number);
}

static void read_routes(GantryReader *reader, const GantryElement *parent, GArray *routes)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GANTRY_EACH_CHILD (element, parent, "route") {
        const char *id = read_route_id(reader, element, routes->len + 1);
        gantry_reader_check_new(reader, element, "id", seen, id);
        GantryRoute *route = gantry_routes_add(routes, id);
        route->name = gantry_read_text(reader, element, "name");
        GANTRY_EACH_CHILD (child, element, "step")
            read_step(reader, child, gantry_route_add_step(route));
    }
}

static void read_product(GantryReader *reader, const GantryElement *element)
{
    GantryProduct *product = gantry_read_item(reader, element);
    product->family = gantry_read_reference(reader, element, "family", GANTRY_KIND_FAMILY);
    read_routes(reader, element, product->routes);
}

static GantryDoneStep read_done_step(GantryReader *reader, const GantryElement *element)
{
    GantryDoneStep done = {.machine = gantry_read_id(reader, element, "machine")};
    gantry_reader_require(reader, element, "start", "end", NULL);
    done.start = gantry_read_moment(reader, element, "start", 0);
    done.end = gantry_read_moment(reader, element, "end", 0);
    return done;
}

static void read_progress(GantryReader *reader, const GantryElement *element, GantryJob *job,
                          const GArray *routes)
{
    if (!gantry_reader_require(reader, element, "route", NULL))
        return;
    const char *id = gantry_read_id(reader, element, "route");
    const int index = gantry_routes_find(routes, id);
    if (index < 0) {
        gantry_reader_refuse(reader, element, "route", _("job “%s” has no route “%s”"),
                             job->item.id, id);
        return;
    }
    GANTRY_EACH_CHILD (child, element, "done") {
        if (job->done->len == g_array_index(routes, GantryRoute, index).steps->len)
            gantry_reader_fail(reader, child->line,
                               _("job “%s” has more finished steps than its route “%s” has steps"),
                               job->item.id, id);
        const GantryDoneStep done = read_done_step(reader, child);
        g_array_append_val(job->done, done);
        job->done_route = id;
    }
}

static void read_job(GantryReader *reader, const GantryElement *element, GHashTable *products)
{
    GantryJob *job = gantry_read_item(reader, element);
    job->planned = gantry_read_flag(reader, element, "planned");
    read_routes(reader, element, job->routes);

    const GantryElement *progress = gantry_element_child(element, "progress");
    if (progress == NULL)
        return;
    const GantryProduct *product =
        job->product != NULL ? g_hash_table_lookup(products, job->product) : NULL;
    read_progress(reader, progress, job, gantry_job_routes(job, product));
}

void gantry_read_work(GantryReader *reader, const GantryElement *root)
{
    GANTRY_EACH_CHILD (element, gantry_element_child(root, "families"), "family")
        read_family(reader, element);
    GANTRY_EACH_CHILD (element, gantry_element_child(root, "products"), "product")
        read_product(reader, element);
    g_autoptr(GHashTable) products =
        gantry_project_make_index(reader->project, GANTRY_KIND_PRODUCT);
    GANTRY_EACH_CHILD (element, gantry_element_child(root, "jobs"), "job")
        read_job(reader, element, products);
}
