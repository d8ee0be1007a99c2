library_tests += {'analysis': ['edit', 'explain', 'replan']}
