/* Changes to a schedule by hand. Each keeps the other machines' orders where it can, is re-timed
 * by the timetable builder and has passed the checker. None changes the editor or its schedule, so
 * the preview of a drop is the same call as the drop.
 *
 * An edit that cannot work gives NULL, and an error with the reason in a planner's words.
 * Operations, jobs, routes and machines are the shop's indices. */
#pragma once

#include "shop/shop.h"

typedef struct GantryEditor GantryEditor;

typedef struct {
    GantrySchedule *schedule; /* with the old one's id and name, marked as edited, and measured */
    const GantryTask *task;   /* of `schedule`: where the step landed; NULL if no step was placed */
    GantryTime duration;      /* of that step, in working time */
    bool took_pin;            /* it had none, and needs one to wait where it was dropped */
    bool changed;             /* false if every task is as it was */
    GantryMeasures before;    /* the new ones are in the schedule's figures */
} GantryEdit;

void gantry_edit_free(GantryEdit *edit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryEdit, gantry_edit_free)

/* For a schedule of the shop, or NULL for an empty chart; it keeps a reference to both. Fails for a
 * shop with problems, and for a schedule that is out of date or broken. */
GantryEditor *gantry_editor_new(const GantryShop *shop, const GantrySchedule *schedule,
                                GError **error);
void gantry_editor_free(GantryEditor *editor);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryEditor, gantry_editor_free)

/* The route that a job takes, or GANTRY_NONE if it is not on the schedule. */
int gantry_editor_route_of(const GantryEditor *editor, int job);

/* Drops a step on a machine so that it starts at about `start`. It takes its turn after the steps
 * whose middle lies before that moment, and starts as early as it can. Only if it was dropped into
 * free time, more than `snap` after that, does it take a pin and wait. A pinned step takes its pin
 * along. Where all machines keep one order, or families stay together, the order's other steps
 * follow. */
GantryEdit *gantry_editor_move(const GantryEditor *editor, int operation, int machine,
                               GantryTime start, GantryTime snap, GError **error);

/* Moves a step one turn earlier (-1) or later (1) on its machine. */
GantryEdit *gantry_editor_shift(const GantryEditor *editor, int operation, int direction,
                                GError **error);

/* Moves a step to another machine at about the time that it has now. */
GantryEdit *gantry_editor_reassign(const GantryEditor *editor, int operation, int machine,
                                   GError **error);

/* Sends the job of `route` along it, starting at about the time that it does now. */
GantryEdit *gantry_editor_switch_route(const GantryEditor *editor, int route, GError **error);

/* Puts a whole order that is not on the schedule onto it. Its first step that `machine` can do is
 * dropped as by gantry_editor_move(), and the others go where they end first. With GANTRY_NONE for
 * the machine, all do. */
GantryEdit *gantry_editor_put_order(const GantryEditor *editor, int job, int machine,
                                    GantryTime start, GantryTime snap, GError **error);
GantryEdit *gantry_editor_take_off(const GantryEditor *editor, int job, GError **error);

/* Adds every order that is missing, by a search of at most a third of a second. What is there keeps
 * its times, unless a family that must stay together needs the room. */
GantryEdit *gantry_editor_schedule_rest(const GantryEditor *editor, GError **error);

/* Pinning moves nothing. Work that only waited for its pin moves up when that is taken off. Work
 * that began before the schedule's `now` stays pinned. */
GantryEdit *gantry_editor_pin_step(const GantryEditor *editor, int operation, bool pinned,
                                   GError **error);
GantryEdit *gantry_editor_pin_order(const GantryEditor *editor, int job, bool pinned,
                                    GError **error);

/* Every step that starts before the moment; GANTRY_NEVER takes all. */
GantryEdit *gantry_editor_pin_before(const GantryEditor *editor, GantryTime moment, bool pinned,
                                     GError **error);

/* Puts the edited schedule in the place of the one that it was made from, or else adds it.
 * Returns its id. */
const char *gantry_edit_apply(const GantryEdit *edit, GantryProject *draft);
