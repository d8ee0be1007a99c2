library_tests += {'solver': ['bounds', 'evaluators', 'jobshop', 'parallel', 'solve']}
