library_tests += {'chart': ['chart', 'export', 'ticks', 'view']}
