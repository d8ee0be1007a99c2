library_sources += files(
  'method.c',
  'solve.c',
)
