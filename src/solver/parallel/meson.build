library_sources += files('packing.c', 'prices.c', 'strategy.c')
