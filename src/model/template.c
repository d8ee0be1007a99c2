#include "model/template.h"

#include "model/edit-plant.h"
#include "model/edit-work.h"
#include "model/typing.h"

#include <glib/gi18n-lib.h>

#define MOST_STAGES 4

static const struct {
    const char *title;
    const char *summary;
    GantryStagePlan stages[MOST_STAGES];
} templates[GANTRY_TEMPLATE_COUNT] = {
    [GANTRY_TEMPLATE_LINE] = {N_("Line"),
                              N_("Orders pass the same machines, one after the other"),
                              {{N_("Cutting"), 1}, {N_("Assembly"), 1}, {N_("Packing"), 1}}},
    [GANTRY_TEMPLATE_PARALLEL_LINE] = {N_("Parallel Line"),
                                       N_("A line with several machines at some stages"),
                                       {{N_("Cutting"), 2},
                                        {N_("Assembly"), 3},
                                        {N_("Packing"), 1}}},
    [GANTRY_TEMPLATE_JOB_SHOP] =
        {N_("Job Shop"),
         N_("Each order takes its own way between the machines"),
         {{N_("Sawing"), 1}, {N_("Turning"), 1}, {N_("Milling"), 1}, {N_("Grinding"), 1}}},
    [GANTRY_TEMPLATE_CELL] = {N_("Cell"),
                              N_("A line that runs one family of parts at a time"),
                              {{N_("Turning"), 1}, {N_("Milling"), 1}, {N_("Washing"), 1}}},
    [GANTRY_TEMPLATE_EMPTY] = {N_("Empty"), N_("Start from nothing and draw the plant yourself")},
};

const char *gantry_template_title(GantryTemplateKind kind)
{
    return _(templates[kind].title);
}

const char *gantry_template_summary(GantryTemplateKind kind)
{
    return _(templates[kind].summary);
}

GArray *gantry_template_stages(GantryTemplateKind kind)
{
    GArray *stages = g_array_new(FALSE, FALSE, sizeof(GantryStagePlan));
    for (int i = 0; i < MOST_STAGES && templates[kind].stages[i].name != NULL; i++) {
        GantryStagePlan plan = templates[kind].stages[i];
        plan.name = _(plan.name);
        g_array_append_val(stages, plan);
    }
    return stages;
}

GantryProject *gantry_template_build(GantryTemplateKind kind, const GArray *stages)
{
    GantryProject *project = gantry_project_new();
    for (guint i = 0; i < stages->len; i++) {
        const GantryStagePlan *plan = &g_array_index(stages, GantryStagePlan, i);
        const GantryStage *stage =
            gantry_edit_add_stage(project, gantry_typing_name(project, plan->name), -1);
        for (int m = 0; m < plan->machines; m++)
            gantry_edit_add_machine(project, stage->item.id);
    }
    if (kind == GANTRY_TEMPLATE_CELL) {
        project->same_job_order = true;
        project->families_together = true;
        gantry_edit_add_family(project, NULL);
        gantry_edit_add_family(project, NULL);
    }
    return project;
}
