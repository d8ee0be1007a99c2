import('i18n').gettext('gantry', preset: 'glib')
