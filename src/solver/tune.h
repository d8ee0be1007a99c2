#pragma once
#include <stdlib.h>
#define TUNE(name, fallback)                                                                       \
    __extension__({                                                                                \
        static double v_;                                                                          \
        static int i_;                                                                             \
        if (!i_) {                                                                                 \
            const char *e_ = getenv("T_" name);                                                    \
            v_ = e_ ? atof(e_) : (fallback);                                                       \
            i_ = 1;                                                                                \
        }                                                                                          \
        v_;                                                                                        \
    })
