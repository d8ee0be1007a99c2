library_tests += {'shop': ['checker', 'shop', 'summary', 'timeline', 'timetable']}
