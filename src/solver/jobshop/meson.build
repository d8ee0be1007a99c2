library_sources += files(
  'balance.c',
  'draft.c',
  'graph.c',
  'neighbours.c',
  'population.c',
  'strategy.c',
  'tabu.c',
)
