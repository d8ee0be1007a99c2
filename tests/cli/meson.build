cli_test_support = static_library(
  'cli-test-support',
  'program.c',
  dependencies: [test_support_dep, json_dep],
)

foreach name : ['usage', 'solve', 'check', 'export', 'explain']
  test(
    name,
    executable(
      'test-cli-' + name,
      'test-@0@.c'.format(name),
      dependencies: [test_support_dep, json_dep],
      link_with: cli_test_support,
    ),
    suite: 'cli',
    depends: gantry_cli,
    env: test_env + {'GANTRY_CLI': gantry_cli.full_path()},
    protocol: 'tap',
    timeout: 300,
  )
endforeach
