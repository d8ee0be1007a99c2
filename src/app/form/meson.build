app_sources += files(
  'browser.c',
  'controls.c',
  'fields.c',
  'form.c',
  'periods.c',
)
