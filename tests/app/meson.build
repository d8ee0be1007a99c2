# One program holds all window tests, since each program that links GTK is slow to build.
test_window = executable(
  'test-window',
  files(
    'harness-find.c',
    'harness-forms.c',
    'harness-input.c',
    'harness.c',
    'main.c',
    'test-files.c',
    'test-gantt.c',
    'test-jobs.c',
    'test-journey.c',
    'test-plant.c',
    'test-recovery.c',
    'test-replan.c',
    'test-schedule.c',
  ),
  dependencies: [gantry_app_dep, test_support_dep, dependency('gtk4-x11', include_type: 'system')],
)

# Each topic runs on a display of its own.
foreach topic : [
  'files',
  'jobs',
  'journey',
  'plant',
  'recovery',
  'gantt',
  'replan',
  'schedule',
]
  test(
    topic,
    find_program('with-display'),
    args: [test_window, '-p', '/' + topic],
    depends: [compiled_schemas, gantry],
    env: test_env + {'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data'},
    suite: 'window',
    protocol: 'tap',
    timeout: 300,
  )
endforeach

desktop_file_validate = find_program('desktop-file-validate', required: false)
if desktop_file_validate.found()
  test('desktop-file', desktop_file_validate, args: desktop_file, suite: 'window')
endif
