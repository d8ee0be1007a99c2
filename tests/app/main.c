#include "app/harness.h"
#include "app/topics.h"

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_files_tests();
    add_jobs_tests();
    add_journey_tests();
    add_plant_tests();
    add_recovery_tests();
    add_gantt_tests();
    add_replan_tests();
    add_schedule_tests();
    return harness_run();
}
