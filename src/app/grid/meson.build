app_sources += files(
  'block.c',
  'cell.c',
  'grid-blocks.c',
  'grid-edit.c',
  'grid-keys.c',
  'grid-lines.c',
  'grid-paint.c',
  'grid-pointer.c',
  'grid-popovers.c',
  'grid.c',
)
