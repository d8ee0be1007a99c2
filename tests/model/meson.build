library_tests += {'model': ['display', 'document', 'notation', 'project']}
