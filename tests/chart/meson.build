library_tests += {'chart': ['chart', 'export', 'options', 'ticks', 'view']}
