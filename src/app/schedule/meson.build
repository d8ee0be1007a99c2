app_sources += files(
  'gantt-input.c',
  'gantt.c',
  'key-figures.c',
  'schedule-chooser.c',
  'schedule-page.c',
  'schedule-words.c',
)
