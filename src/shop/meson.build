library_sources += files(
  'summary.c',
)
