library_tests += {'solver': ['bounds', 'evaluators', 'jobshop', 'parallel', 'permutation', 'solve']}
