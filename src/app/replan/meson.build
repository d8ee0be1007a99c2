app_sources += files(
  'changes-report.c',
  'event-dialogs.c',
  'prompt.c',
  'replan.c',
  'schedule-actions.c',
)
