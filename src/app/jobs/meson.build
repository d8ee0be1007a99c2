app_sources += files(
  'changeover-editor.c',
  'changeover-table.c',
  'catalog-tables.c',
  'jobs-page.c',
  'machine-table.c',
  'order-table.c',
  'route-editor.c',
  'step-table.c',
  'time-table.c',
  'toolbar.c',
  'work-table.c',
)
