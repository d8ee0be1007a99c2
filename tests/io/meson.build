library_tests += {'io': []}
