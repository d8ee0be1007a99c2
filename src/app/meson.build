app_sources = files(
  'actions.c',
  'application.c',
  'banner.c',
  'chart-style.c',
  'colors.c',
  'day-picker.c',
  'dialogs.c',
  'draft-file.c',
  'moment-entry.c',
  'paths.c',
  'problems.c',
  'rows.c',
  'search.c',
  'session-search.c',
  'session.c',
  'settings.c',
  'solve-button.c',
  'window-actions.c',
  'window-drafts.c',
  'window-files.c',
  'window-page.c',
  'window-print.c',
  'window-save.c',
  'window.c',
)
subdir('grid')
subdir('jobs')
subdir('form')
subdir('start')
subdir('plant')
subdir('schedule')
subdir('replan')

app_deps = [
  gantry_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

# All but main(), so that tests run the real application in their own process.
gantry_app = static_library(
  'gantry-app',
  app_sources,
  c_args: strict_warnings,
  dependencies: app_deps,
)
gantry_app_dep = declare_dependency(
  link_with: gantry_app,
  link_whole: app_resources,
  dependencies: app_deps,
)
