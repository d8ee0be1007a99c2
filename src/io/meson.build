library_sources += files(
  'atomic-file.c',
)
