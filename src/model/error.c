#include "model/error.h"

GQuark gantry_error_quark(void)
{
    return g_quark_from_static_string("gantry-error");
}

gboolean gantry_fail(GError **error, GantryErrorCode code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(GANTRY_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return FALSE;
}
