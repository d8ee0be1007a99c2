app_sources += files(
  'calendar-editor.c',
  'commands.c',
  'inspector.c',
  'layout-cards.c',
  'layout-moves.c',
  'layout.c',
  'plant-page.c',
  'project-settings.c',
  'scenario-editor.c',
  'week-grid.c',
)
