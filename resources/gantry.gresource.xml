<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/gantry_scheduler/Gantry">
    <file>style.css</file>
    <file preprocess="xml-stripblanks">banner.ui</file>
    <file preprocess="xml-stripblanks">plant/plant-page.ui</file>
    <file preprocess="xml-stripblanks">schedule/inspector.ui</file>
    <file preprocess="xml-stripblanks">replan/changes-report.ui</file>
    <file preprocess="xml-stripblanks">replan/prompt.ui</file>
    <file preprocess="xml-stripblanks">schedule/schedule-chooser.ui</file>
    <file preprocess="xml-stripblanks">schedule/schedule-page.ui</file>
    <file preprocess="xml-stripblanks">schedule/tray.ui</file>
    <file preprocess="xml-stripblanks">schedule/workbench.ui</file>
    <file preprocess="xml-stripblanks">solve-button.ui</file>
    <file preprocess="xml-stripblanks">start/example-card.ui</file>
    <file preprocess="xml-stripblanks">start/new-project.ui</file>
    <file preprocess="xml-stripblanks">start/start-page.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file compressed="true">examples/flow-line-cell.gantry</file>
    <file compressed="true">examples/machine-works.gantry</file>
    <file compressed="true">examples/machining-centres.gantry</file>
    <file compressed="true">examples/sheet-metal.gantry</file>
    <file compressed="true">examples/tool-room.gantry</file>
    <file compressed="true">examples/wittrock-1.gantry</file>
  </gresource>
  <gresource prefix="/io/github/gantry_scheduler/Gantry/icons/scalable/actions">
    <file alias="gantry-plant-symbolic.svg">icons/gantry-plant-symbolic.svg</file>
    <file alias="gantry-jobs-symbolic.svg">icons/gantry-jobs-symbolic.svg</file>
    <file alias="gantry-schedule-symbolic.svg">icons/gantry-schedule-symbolic.svg</file>
  </gresource>
  <gresource prefix="/io/github/gantry_scheduler/Gantry/icons/scalable/apps">
    <file alias="io.github.gantry_scheduler.Gantry.svg">icons/io.github.gantry_scheduler.Gantry.svg</file>
  </gresource>
</gresources>
