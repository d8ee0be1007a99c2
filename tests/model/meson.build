library_tests += {'model': ['display', 'document', 'notation', 'project', 'typing', 'edit-work', 'edit-plant', 'random-edits']}
