project(
  'gantry',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.61',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.gantry_scheduler.Gantry'
cc = meson.get_compiler('c')

config = configuration_data()
config.set_quoted('GANTRY_APP_ID', app_id)
config.set_quoted('GANTRY_VERSION', meson.project_version())
config.set_quoted('GANTRY_LOCALE_DIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'config.h', configuration: config)

# The API versions are pinned, so that one source builds without warnings on later releases too.
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Gantry"',
  '-DGETTEXT_PACKAGE="gantry"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  '-Wno-unused-parameter', # Callbacks have the signatures that GLib and GTK give them.
  '-Wno-missing-field-initializers',
  language: 'c',
)

strict_warnings = cc.get_supported_arguments(
  '-Wconversion',
  '-Wno-sign-conversion',
  '-Wduplicated-cond',
  '-Wformat=2',
  '-Wlogical-op',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wpointer-arith',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

library_deps = [
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
  dependency('threads'),
  cc.find_library('m'),
]

includes = include_directories('.', 'src')

if get_option('window')
  gnome = import('gnome')
  subdir('data')
  subdir('po')
  subdir('resources')
endif
subdir('src')

# Declared here so that they land at the top of the build folder, beside their compiled settings.
if get_option('window')
  gantry = executable(
    'gantry',
    'src/app/main.c',
    c_args: strict_warnings,
    dependencies: gantry_app_dep,
    install: true,
  )
  executable(
    'bench-window',
    'bench/window.c',
    c_args: strict_warnings,
    dependencies: gantry_app_dep,
    install: false,
  )
endif

executable('bench-chart', 'bench/chart.c', c_args: strict_warnings, dependencies: gantry_dep)

if get_option('tests')
  subdir('tests')
endif
