/* The standard dialogs. Later releases of GTK and libadwaita replace the classes behind them, so
 * no other file names those. Texts are plain, not markup. `owner` is any widget in the window; a
 * callback gets it back, and is not called once it is gone. */
#pragma once

#include <adwaita.h>

void gantry_dialog_tell(GtkWidget *owner, const char *heading, const char *detail);

typedef enum {
    GANTRY_ANSWER_CANCEL,
    GANTRY_ANSWER_DESTRUCTIVE,
    GANTRY_ANSWER_SUGGESTED,
} GantryAnswer;

typedef struct {
    const char *heading;
    const char *detail;
    const char *destructive; /* the buttons beside Cancel, with mnemonics; either may be NULL */
    const char *suggested;
} GantryQuestion;

typedef void (*GantryAnswerFunc)(GtkWidget *owner, GantryAnswer answer);

void gantry_dialog_ask(GtkWidget *owner, const GantryQuestion *question, GantryAnswerFunc answered);

typedef struct {
    const char *title;
    const char *filter_name;
    const char *const *endings; /* such as "pdf", closed by NULL */
    const char *near;           /* a file in the folder to start in, or NULL */
    const char *stem;           /* to save: the name offered, before the first of `endings` */
} GantryFileRequest;

/* `path` is NULL if the user chose nothing. */
typedef void (*GantryFileFunc)(GtkWidget *owner, const char *path);

/* Asks for a file to save if the request has a `stem`, else for one to open. A name to save that
 * is typed without an ending gets one. */
void gantry_dialog_choose_file(GtkWidget *owner, const GantryFileRequest *request,
                               GantryFileFunc chosen);

void gantry_dialog_about(GtkWindow *parent);
