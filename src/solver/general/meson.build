library_sources += files(
  'annealing.c',
  'board-search.c',
  'board-times.c',
  'board.c',
  'guide.c',
  'job-moves.c',
  'moves.c',
  'rule-search.c',
  'sequence-search.c',
  'strategy.c',
)
