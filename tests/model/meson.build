library_tests += {'model': []}
