<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="gantry">
  <enum id="io.github.gantry_scheduler.Gantry.Coloring">
    <value nick="automatic" value="0"/>
    <value nick="order" value="1"/>
    <value nick="family" value="2"/>
    <value nick="product" value="3"/>
    <value nick="lateness" value="4"/>
  </enum>
  <schema id="io.github.gantry_scheduler.Gantry" path="/io/github/gantry_scheduler/Gantry/">
    <key name="window-size" type="(ii)">
      <default>(1200, 740)</default>
      <summary>Width and height of a new window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="chart-rows" type="s">
      <choices>
        <choice value="machines"/>
        <choice value="orders"/>
      </choices>
      <default>'machines'</default>
      <summary>What the rows of the chart stand for</summary>
    </key>
    <key name="chart-colors" enum="io.github.gantry_scheduler.Gantry.Coloring">
      <default>'automatic'</default>
      <summary>What the colours of the chart stand for</summary>
    </key>
    <key name="chart-hides-closed" type="b">
      <default>false</default>
      <summary>Whether the chart leaves out the time in which the plant is closed</summary>
    </key>
    <key name="chart-shows-queues" type="b">
      <default>true</default>
      <summary>Whether the chart shows how many orders wait in front of each stage</summary>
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
