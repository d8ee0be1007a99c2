library_tests += {'chart': []}
