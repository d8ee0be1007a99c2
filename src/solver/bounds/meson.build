library_sources += files(
  'assignment.c',
  'bounds.c',
  'demand.c',
  'exact.c',
)
