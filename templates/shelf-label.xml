<?xml version="1.0" encoding="UTF-8"?>
<!-- A 46 x 30 mm shelf label for each row of a spreadsheet, with a unit price and an EAN-13. -->
<label width="46mm" height="30mm" gap="3mm" padding="1mm" font="sans" locale="en-IE" currency="EUR">
  <let name="parts" value="price | money_parts"/>

  <text bold="true" lines="1" overflow="shrink">{{ name }}</text>
  <row valign="middle" gap="1mm">
    <box size="0.8">
      <text if="was" lines="1" overflow="shrink">Was <s>{{ was | money }}</s></text>
      <text lines="1" overflow="shrink">{{ amount }} {{ unit }}</text>
      <text lines="1" overflow="shrink">{{ price / amount | money }}/{{ unit }}</text>
    </box>
    <text width="auto" size="3" bold="true" line-height="1.1" padding="0 8" radius="8" invert="{{ 'true' if was else 'false' }}">
      <sup>{{ parts.symbol }}</sup>{{ parts.whole }}<sup>{{ parts.separator }}{{ parts.fraction }}</sup>
    </text>
  </row>
  <space height="*"/>
  <barcode type="ean13" height="7mm" align="center" caption="retail">{{ ean }}</barcode>
</label>
