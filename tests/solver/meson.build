library_tests += {'solver': ['bounds', 'evaluators', 'hybrid', 'jobshop', 'parallel', 'permutation', 'single', 'solve']}
