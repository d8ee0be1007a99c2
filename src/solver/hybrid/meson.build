library_sources += files(
  'batch.c',
  'blocking.c',
  'decoder.c',
  'fitting.c',
  'line.c',
  'list-search.c',
  'strategy.c',
  'sweep-search.c',
  'sweep.c',
)
