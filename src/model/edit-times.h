/* Which machines can do a step, and how long it takes on them. */
#pragma once

#include "model/project.h"

/* The machine's <on> entry, or else that of the machine that it is like; or NULL. */
const GantryStepOption *gantry_step_option_for(const GantryStep *step,
                                               const GantryMachine *machine);

bool gantry_step_runs_on(const GantryStep *step, const GantryMachine *machine);

/* The step's stage, or else that of its first machine; or NULL. */
const char *gantry_step_stage(const GantryProject *project, const GantryStep *step);

/* The shortest and the longest of the step's durations at normal speed. */
GantryTime gantry_step_shortest(const GantryStep *step, GantryDecimal quantity);
GantryTime gantry_step_longest(const GantryStep *step, GantryDecimal quantity);

/* The machine's own entry, made if need be. All machines that could do the step still can. */
GantryStepOption *gantry_step_allow(const GantryProject *project, GantryStep *step,
                                    const GantryMachine *machine);

/* False, with the step as it was, for its last machine and for one that is like another of them. */
bool gantry_step_forbid(const GantryProject *project, GantryStep *step,
                        const GantryMachine *machine);

/* Drops entries that say no more than "any machine of the stage". */
void gantry_step_simplify(const GantryProject *project, GantryStep *step);

/* The steps of a route that can be done at `place`, which is a stage or a machine: how many, and
 * their durations added up. */
guint gantry_route_time_at(const GantryProject *project, const GantryRoute *route,
                           GantryDecimal quantity, const GantryItem *place, GantryTime *duration);

/* Makes the job's first route take `duration` at that place, or skip it for GANTRY_UNSET. A new
 * step goes where the order of the stages puts it. */
void gantry_edit_set_time_at(GantryProject *draft, guint job, const GantryItem *place,
                             GantryTime duration);
