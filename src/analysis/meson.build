library_sources += files(
  'changes.c',
  'edit-finish.c',
  'edit-move.c',
  'edit-orders.c',
  'edit-reorder.c',
  'edit.c',
  'explain-words.c',
  'explain.c',
  'progress.c',
  'replan.c',
)
