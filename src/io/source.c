#include "io/source.h"

#include "model/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MOST_BYTES ((gsize)GANTRY_SOURCE_MOST_MEGABYTES << 20)
#define BLOCK_SIZE 65536
#define LONGEST_MESSAGE 400

static void refuse_size(const char *name, GError **error)
{
    gantry_source_fail(error, name, 1, _("the file is larger than the limit of %d MB"),
                       GANTRY_SOURCE_MOST_MEGABYTES);
}

/* Returns 0 or a value of errno. */
static int read_all(int descriptor, GByteArray *content)
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && (guint64)status.st_size > MOST_BYTES)
        return EFBIG;
    while (content->len <= MOST_BYTES) {
        guint8 block[BLOCK_SIZE];
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count == 0)
            return 0;
        if (count > 0)
            g_byte_array_append(content, block, (guint)count);
        else if (errno != EINTR)
            return errno;
    }
    return EFBIG;
}

GBytes *gantry_source_read(const char *path, GError **error)
{
    g_autoptr(GByteArray) content = g_byte_array_new();
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    const int failure = descriptor < 0 ? errno : read_all(descriptor, content);
    if (descriptor >= 0)
        close(descriptor);

    if (failure == 0)
        return g_byte_array_free_to_bytes(g_steal_pointer(&content));
    g_autofree char *name = g_filename_display_name(path);
    if (failure == EFBIG)
        refuse_size(path, error);
    else
        g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(failure),
                    _("%s: cannot be read: %s"), name, g_strerror(failure));
    return NULL;
}

/* Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII. */
static const char *wide_encoding_of(const guint8 *data, gsize size)
{
    if (size < 2)
        return NULL;
    if ((data[0] == 0xff && data[1] == 0xfe) || (data[0] != 0 && data[1] == 0))
        return "UTF-16LE";
    if ((data[0] == 0xfe && data[1] == 0xff) || (data[0] == 0 && data[1] != 0))
        return "UTF-16BE";
    return NULL;
}

int gantry_source_count_lines(const char *from, const char *to)
{
    int count = 0;
    for (; from < to; from++)
        count += *from == '\n';
    return count;
}

/* A NUL would end the text early for a parser, and hide the rest. */
static GBytes *plain_text(GBytes *content, const char *name, GError **error)
{
    static const char mark[] = "\xef\xbb\xbf";
    gsize size = 0;
    const char *data = g_bytes_get_data(content, &size);
    const char *nul = size > 0 ? memchr(data, '\0', size) : NULL;
    if (nul != NULL) {
        gantry_source_fail(error, name, gantry_source_count_lines(data, nul) + 1,
                           _("the file is not text, or is damaged"));
        return NULL;
    }
    const gsize length = sizeof mark - 1;
    const gsize skip = size >= length && memcmp(data, mark, length) == 0 ? length : 0;
    return g_bytes_new_from_bytes(content, skip, size - skip);
}

GBytes *gantry_source_decode(GBytes *content, const char *name, GError **error)
{
    gsize size = 0;
    gconstpointer data = g_bytes_get_data(content, &size);
    if (size > MOST_BYTES) {
        refuse_size(name, error);
        return NULL;
    }
    const char *encoding = wide_encoding_of(data, size);
    if (encoding == NULL)
        return plain_text(content, name, error);

    gsize length = 0;
    char *text = g_convert(data, (gssize)size, "UTF-8", encoding, NULL, &length, NULL);
    if (text == NULL) {
        gantry_source_fail(error, name, 1, _("the file is not text, or is damaged"));
        return NULL;
    }
    g_autoptr(GBytes) converted = g_bytes_new_take(text, length);
    return plain_text(converted, name, error);
}

/* The end of a message gives the cause, so a long quotation loses its middle. */
static char *presentable(const char *message)
{
    g_autofree char *text = g_utf8_make_valid(message, -1);
    for (char *c = text; *c != '\0'; c++) {
        if (g_ascii_iscntrl(*c))
            *c = ' ';
    }
    const glong length = g_utf8_strlen(g_strchomp(text), -1);
    if (length <= LONGEST_MESSAGE)
        return g_steal_pointer(&text);
    g_autofree char *head = g_utf8_substring(text, 0, LONGEST_MESSAGE / 4);
    return g_strconcat(head, "…", g_utf8_offset_to_pointer(text, length - LONGEST_MESSAGE / 4),
                       NULL);
}

bool gantry_source_fail_valist(GError **error, const char *name, int line, const char *format,
                               va_list arguments)
{
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    g_autofree char *message = presentable(raw);
    g_autofree char *place = g_utf8_make_valid(name, -1);
    return gantry_fail(error, GANTRY_ERROR_INPUT, "%s:%d: %s", place, line, message);
}

bool gantry_source_fail(GError **error, const char *name, int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gantry_source_fail_valist(error, name, line, format, arguments);
    va_end(arguments);
    return false;
}
