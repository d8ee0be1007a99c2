library_sources += files(
  'auto.c',
  'construct.c',
  'dispatch.c',
  'heap.c',
  'placer.c',
  'run.c',
  'scale.c',
)
subdir('bounds')
subdir('general')
subdir('jobshop')
subdir('parallel')
subdir('permutation')
subdir('single')
subdir('hybrid')
