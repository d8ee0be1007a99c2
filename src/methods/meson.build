library_sources += files(
  'method.c',
  'solve.c',
  'steady.c',
  'take-in.c',
)
