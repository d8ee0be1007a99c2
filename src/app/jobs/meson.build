app_sources += files(
  'changeover-editor.c',
  'changeover-table.c',
  'toolbar.c',
)
