app_sources += files(
  'example-card.c',
  'examples.c',
  'start-page.c',
)
