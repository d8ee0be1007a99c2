#include "model/document.h"

static GantryDocument *new_document(void)
{
    g_autoptr(GantryProject) project = gantry_project_new();
    return gantry_document_new(project);
}

static void rename_to(GantryDocument *document, const char *name)
{
    GantryProject *draft = gantry_document_begin(document);
    draft->name = gantry_project_intern(draft, name);
    gantry_document_commit(document, draft, name);
}

static void test_undo_and_redo(void)
{
    g_autoptr(GantryDocument) document = new_document();
    g_assert_null(gantry_document_undo_label(document));
    rename_to(document, "one");
    rename_to(document, "two");
    gantry_document_undo(document);
    g_assert_cmpstr(gantry_document_project(document)->name, ==, "one");
    g_assert_cmpstr(gantry_document_undo_label(document), ==, "one");
    g_assert_cmpstr(gantry_document_redo_label(document), ==, "two");
    gantry_document_redo(document);
    g_assert_cmpstr(gantry_document_project(document)->name, ==, "two");
    g_assert_null(gantry_document_redo_label(document));
}

static void test_edit_drops_redo(void)
{
    g_autoptr(GantryDocument) document = new_document();
    rename_to(document, "one");
    gantry_document_undo(document);
    rename_to(document, "other");
    g_assert_null(gantry_document_redo_label(document));
    gantry_document_undo(document);
    g_assert_null(gantry_document_project(document)->name);
}

static void test_modified(void)
{
    g_autoptr(GantryDocument) document = new_document();
    g_assert_false(gantry_document_is_modified(document));
    rename_to(document, "one");
    g_assert_true(gantry_document_is_modified(document));
    gantry_document_mark_saved(document, gantry_document_project(document));
    gantry_document_undo(document);
    g_assert_true(gantry_document_is_modified(document));
    gantry_document_redo(document);
    g_assert_false(gantry_document_is_modified(document));
}

static void count_change(GantryDocument *document, int *changes)
{
    (*changes)++;
}

static void test_announces_changes(void)
{
    g_autoptr(GantryDocument) document = new_document();
    int changes = 0;
    g_signal_connect(document, "changed", G_CALLBACK(count_change), &changes);
    gantry_project_unref(gantry_document_begin(document));
    g_assert_cmpint(changes, ==, 0);
    rename_to(document, "one");
    gantry_document_undo(document);
    gantry_document_redo(document);
    gantry_document_mark_saved(document, gantry_document_project(document));
    g_assert_cmpint(changes, ==, 4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/undo-and-redo", test_undo_and_redo);
    g_test_add_func("/document/edit-drops-redo", test_edit_drops_redo);
    g_test_add_func("/document/modified", test_modified);
    g_test_add_func("/document/announces-changes", test_announces_changes);
    return g_test_run();
}
