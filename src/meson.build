library_sources = []
subdir('model')
subdir('shop')
subdir('solver')
subdir('methods')
subdir('analysis')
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

# All that other programs see of the library is gantry.h.
libgantry = shared_library(
  'gantry',
  'gantry.c',
  c_args: strict_warnings,
  dependencies: gantry_dep,
  gnu_symbol_visibility: 'hidden',
  version: '0.1.0',
  install: true,
)
install_headers('gantry.h')
import('pkgconfig').generate(
  name: 'Gantry',
  filebase: 'gantry',
  description: 'Production scheduling',
  libraries: ['-L${libdir}', '-lgantry'],
)

subdir('cli')
if get_option('window')
  subdir('app')
endif
