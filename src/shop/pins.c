#include "shop/pins.h"

#include "model/error.h"

#include <glib/gi18n-lib.h>

typedef struct {
    int operation;
    int machine;
    GantryTime start;
    GantryTime end;
} Pin;

static const char *job_label(const GantryShop *shop, int op)
{
    return gantry_item_label(shop->jobs[shop->operations[op].job].source);
}

static bool check_alone(const GantryPlan *plan, Pin *pin, GantryTime arrival, GError **error)
{
    const GantryShop *shop = plan->shop;
    const GantryShopMachine *machine = &shop->machines[pin->machine];
    const int op = pin->operation;
    gantry_timeline_fit(machine->timeline, MAX(plan->pin[op], machine->available),
                        gantry_plan_choice(plan, op)->duration, &pin->start, &pin->end);
    if (pin->start != plan->pin[op] || pin->end >= GANTRY_NEVER)
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE,
                           _("Step %d of “%s” is pinned to a time when “%s” does not work"),
                           shop->operations[op].number, job_label(shop, op),
                           gantry_item_label(machine->source));
    if (pin->start < arrival)
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE,
                           _("Step %d of “%s” is pinned to a time before the order can get there"),
                           shop->operations[op].number, job_label(shop, op));
    return true;
}

static bool check_route(const GantryPlan *plan, const GantryShopRoute *route, GArray *pins,
                        GError **error)
{
    const GantryShop *shop = plan->shop;
    int last_pinned = route->first + route->length - 1;
    while (last_pinned >= route->first && plan->pin[last_pinned] == GANTRY_UNSET)
        last_pinned--;

    GantryTime arrival = shop->jobs[shop->operations[route->first].job].ready;
    for (int op = route->first; op <= last_pinned; op++) {
        Pin pin = {op, gantry_plan_machine(plan, op)};
        if (plan->pin[op] == GANTRY_UNSET)
            pin.end = gantry_plan_earliest_end(plan, op, arrival, 0);
        else if (check_alone(plan, &pin, arrival, error))
            g_array_append_val(pins, pin);
        else
            return false;
        arrival = pin.end + shop->operations[op].transfer;
    }
    return true;
}

static int compare_pins(gconstpointer a, gconstpointer b)
{
    const Pin *first = a;
    const Pin *second = b;
    if (first->machine != second->machine)
        return first->machine - second->machine;
    if (first->start != second->start)
        return first->start < second->start ? -1 : 1;
    return (first->end > second->end) - (first->end < second->end);
}

bool gantry_check_pins(const GantryPlan *plan, GError **error)
{
    const GantryShop *shop = plan->shop;
    g_autoptr(GArray) pins = g_array_new(FALSE, FALSE, sizeof(Pin));
    for (int r = 0; r < shop->n_routes; r++) {
        if (!check_route(plan, &shop->routes[r], pins, error))
            return false;
    }

    g_array_sort(pins, compare_pins);
    for (guint i = 1; i < pins->len; i++) {
        const Pin *before = &g_array_index(pins, Pin, i - 1);
        const Pin *pin = &g_array_index(pins, Pin, i);
        if (pin->machine == before->machine && pin->start < before->end)
            return gantry_fail(
                error, GANTRY_ERROR_NO_SCHEDULE,
                _("Step %d of “%s” and step %d of “%s” are pinned to “%s” at the same time"),
                shop->operations[before->operation].number, job_label(shop, before->operation),
                shop->operations[pin->operation].number, job_label(shop, pin->operation),
                gantry_item_label(shop->machines[pin->machine].source));
    }
    return true;
}
