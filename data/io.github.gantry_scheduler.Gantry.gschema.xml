<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="gantry">
  <schema id="io.github.gantry_scheduler.Gantry" path="/io/github/gantry_scheduler/Gantry/">
    <key name="window-size" type="(ii)">
      <default>(1200, 740)</default>
      <summary>Width and height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="search-seconds" type="i">
      <range min="0" max="86400"/>
      <default>10</default>
      <summary>Seconds that Solve spends, or 0 to go on until it is stopped</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of recent projects, the latest first</summary>
    </key>
  </schema>
</schemalist>
