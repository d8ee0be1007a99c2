<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gantry+xml">
    <comment>Gantry project</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.gantry"/>
  </mime-type>
</mime-info>
