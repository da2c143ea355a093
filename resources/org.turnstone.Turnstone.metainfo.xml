<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.turnstone.Turnstone</id>
  <name>Turnstone</name>
  <summary>Turn and straighten images, and compare the methods</summary>
  <!-- AppStream requires this for the description alone. It says nothing of the program. -->
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Turnstone shows rotation by shear beside rotation by area mapping, and measures how they
      differ. It straightens scanned pages, and keeps depth, palette and metadata when it saves.
    </p>
    <p>It also shows how repeated shears scramble a picture, and then unwind it exactly.</p>
  </description>
  <launchable type="desktop-id">turnstone.desktop</launchable>
  <provides>
    <binary>turnstone</binary>
    <binary>turnstone-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
