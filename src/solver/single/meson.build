library_sources += files('queue.c', 'strategy.c')
