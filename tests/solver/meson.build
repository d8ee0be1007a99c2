library_tests += {'solver': ['bounds', 'evaluators', 'solve']}
