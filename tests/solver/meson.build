library_tests += {'solver': []}
