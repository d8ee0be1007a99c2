library_tests += {'io': ['bad-input', 'benchmark-file', 'round-trip', 'save']}
