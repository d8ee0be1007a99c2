# Linked against the shared library alone, as another program would be.
test(
  'public',
  executable(
    'test-public',
    'test-public.c',
    '../support/scratch.c',
    include_directories: [includes, test_includes],
    link_with: libgantry,
    dependencies: [dependency('glib-2.0', include_type: 'system'), cc.find_library('m')],
  ),
  suite: ['library', 'public'],
  env: test_env,
  protocol: 'tap',
  timeout: 300,
)

test(
  'symbols',
  find_program('check-symbols.sh'),
  args: [libgantry, files('symbols.txt')],
  suite: ['library', 'public'],
)
