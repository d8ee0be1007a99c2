library_tests += {'shop': []}
