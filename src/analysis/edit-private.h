/* What the files of the editor share. */
#pragma once

#include "analysis/edit.h"
#include "shop/timetable.h"

struct GantryEditor {
    GantryShop *shop;
    GantrySchedule *schedule; /* never NULL */
    GantryMeasures measures;
    GantryPlan *plan;
    const GantryTask **task_of; /* by operation; NULL for one that is not in the plan */
    GArray **lanes;             /* by machine: its operations in their order */
};

/* A place on a machine, between two operations. Either may be GANTRY_NONE. */
typedef struct {
    int machine;
    int before;
    int after;
} GantryTurn;

/* Where a step is dropped. */
typedef struct {
    int operation;
    GantryTurn turn;
    GantryTime wait_until; /* in free time, or GANTRY_UNSET to start as early as it can */
    GantryTime snap;
} GantryDrop;

/* The turn after the steps that have begun or whose middle lies before the moment. It passes over
 * the operations of `job` or, if that is GANTRY_NONE, over `operation` alone. */
GantryTurn gantry_editor_turn_at(const GantryEditor *editor, int machine, GantryTime moment,
                                 int job, int operation);
GantryDrop gantry_editor_drop_at(const GantryEditor *editor, int operation, int machine,
                                 GantryTime start, GantryTime snap);

/* The position in the editor's plan of the first operation that starts after the moment. */
int gantry_editor_position_at(const GantryEditor *editor, GantryTime moment);

bool gantry_editor_has_begun(const GantryEditor *editor, int operation);

/* "step 2 of “WO-1”". */
char *gantry_describe_step(const GantryShop *shop, int operation);

/* The editor's plan with the job of `route` at that turn on every machine, and with its family if
 * that must stay together. `choices` holds, by operation, a choice or GANTRY_NONE for any. */
GantryPlan *gantry_editor_reorder(const GantryEditor *editor, int route, GantryTurn turn,
                                  const int *choices);

/* For gantry_editor_reorder(): the choices of the editor's plan. */
int *gantry_editor_copy_choices(const GantryEditor *editor);

/* Times and checks a changed list. `drop` may be NULL; `list` may get a pin for it. */
GantryEdit *gantry_editor_finish(const GantryEditor *editor, GantryPlan *list,
                                 const GantryDrop *drop, GError **error);

/* Checks a changed schedule, and makes an edit of it. */
GantryEdit *gantry_editor_accept(const GantryEditor *editor, GantrySchedule *schedule,
                                 GError **error);
