/* Each test-TOPIC.c registers its cases under /TOPIC. main.c and meson.build list the topics. */
#pragma once

void add_files_tests(void);
void add_jobs_tests(void);
void add_journey_tests(void);
void add_plant_tests(void);
void add_recovery_tests(void);
void add_gantt_tests(void);
void add_replan_tests(void);
void add_schedule_tests(void);
