<?xml version="1.0" encoding="UTF-8"?>
<!-- A kitchen order: large enough to read from the pass, with changes and allergies set apart, in red
     where the printer has it. -->
<receipt>
  <!-- An impact printer types a line only if its own font has every character, and draws any other slowly. -->
  <let name="bullet" value="'*' if printer.impact else '►'"/>
  <let name="alert" value="'!' if printer.impact else '⚠'"/>
  <row invert="true" size="2" bold="true" padding="0 12" valign="middle">
    <text>{{ 'TABLE ' ~ table if table else 'TO GO' }}</text>
    <text width="auto">{{ time | date('HH:mm') }}</text>
  </row>
  <row margin="6 0">
    <text>Order {{ order }}</text>
    <text width="auto" if="guests">{{ guests }} guests</text>
  </row>
  <group for="group in dishes | group(course)">
    <row valign="middle">
      <text width="auto" bold="true">{{ group.key | upper }}</text>
      <rule/>
    </row>
    <row for="dish in group.items" size="1.6" gap="0" valign="baseline" margin-bottom="4">
      <text width="3ch" bold="true">{{ dish.qty }}</text>
      <box>
        <text>{{ dish.name }}</text>
        <text for="change in dish.changes ?? []" size="1" bold="true" color="red">{{ bullet }} {{ change }}</text>
      </box>
    </row>
  </group>
  <text if="allergy" border="4" radius="8" padding="1mm" margin-top="1mm" align="center" size="1.3" bold="true" color="red">
    {{ alert }} ALLERGY<br/>{{ allergy }}
  </text>
  <beep if="printer.buzzer" count="2"/>
</receipt>
