library_sources += files(
  'graph.c',
  'neighbours.c',
  'strategy.c',
  'tabu.c',
)
