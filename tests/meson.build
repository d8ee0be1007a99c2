test_env = {
  'G_DEBUG': 'fatal-warnings',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'LC_ALL': 'C.UTF-8',
}

subdir('support')

# A library test is tests/FOLDER/test-NAME.c; each folder lists its names.
library_tests = {}
subdir('model')
subdir('shop')
subdir('solver')
subdir('analysis')
subdir('io')
subdir('chart')

foreach folder, names : library_tests
  foreach name : names
    program = executable(
      'test-@0@-@1@'.format(folder, name),
      folder / 'test-@0@.c'.format(name),
      dependencies: test_support_dep,
    )
    test(name, program, suite: ['library', folder], env: test_env, protocol: 'tap', timeout: 300)
  endforeach
endforeach

subdir('public')
subdir('cli')
if get_option('window')
  subdir('app')
endif
