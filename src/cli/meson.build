json_dep = dependency('json-glib-1.0', include_type: 'system')

gantry_cli = executable(
  'gantry-cli',
  files(
    'call.c',
    'check.c',
    'explain.c',
    'export.c',
    'files.c',
    'main.c',
    'methods.c',
    'output.c',
    'solve.c',
    'watch.c',
  ),
  c_args: strict_warnings,
  dependencies: [gantry_dep, json_dep],
  install: true,
)
