library_sources += files(
  'display.c',
  'document.c',
  'error.c',
  'field.c',
  'item.c',
  'notation.c',
  'notation-parse.c',
  'objective.c',
  'project.c',
  'route.c',
  'scenario.c',
)
