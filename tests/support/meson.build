test_includes = include_directories('..')
test_support = static_library(
  'test-support',
  files(
    'project-text.c',
    'sample.c',
    'scratch.c',
    'solving.c',
    'workshop.c',
  ),
  dependencies: gantry_dep,
  include_directories: test_includes,
)
test_support_dep = declare_dependency(
  link_with: test_support,
  dependencies: gantry_dep,
  include_directories: test_includes,
)
