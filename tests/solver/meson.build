library_tests += {'solver': ['evaluators', 'solve']}
