app_sources += files(
  'draft-list.c',
  'example-card.c',
  'examples.c',
  'new-project.c',
  'shop-picture.c',
  'start-page.c',
)
