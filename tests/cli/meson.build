cli_test_support = static_library(
  'cli-test-support',
  'program.c',
  dependencies: [library_deps, json_dep],
  include_directories: test_includes,
)

foreach name : ['usage', 'solve', 'check', 'export']
  test(
    name,
    executable(
      'test-cli-' + name,
      'test-@0@.c'.format(name),
      dependencies: [library_deps, json_dep],
      include_directories: test_includes,
      link_with: cli_test_support,
    ),
    suite: 'cli',
    depends: gantry_cli,
    env: test_env + {'GANTRY_CLI': gantry_cli.full_path()},
    protocol: 'tap',
    timeout: 300,
  )
endforeach
