library_tests += {'shop': ['summary']}
