app_resources = static_library(
  'gantry-resources',
  gnome.compile_resources('gantry-resources', 'gantry.gresource.xml', source_dir: ['../ui', '../data']),
  dependencies: dependency('gio-2.0', include_type: 'system'),
)
