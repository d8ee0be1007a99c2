library_tests += {'model': ['document', 'notation', 'project']}
