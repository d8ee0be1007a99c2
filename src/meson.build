library_sources = []
subdir('model')
subdir('shop')
subdir('solver')
subdir('methods')
subdir('io')
subdir('chart')

# The library has no GTK dependency, so that a stray include fails the build.
gantry_core = static_library(
  'gantry-core',
  library_sources,
  c_args: strict_warnings,
  dependencies: library_deps,
  include_directories: includes,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
gantry_dep = declare_dependency(
  link_with: gantry_core,
  dependencies: library_deps,
  include_directories: includes,
)

subdir('cli')
if get_option('window')
  subdir('app')
endif
