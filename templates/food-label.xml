<?xml version="1.0" encoding="UTF-8"?>
<!-- A 58 x 60 mm food label for each row of a spreadsheet, with allergens in bold and a use-by date. -->
<!-- On a printer that is too narrow for such stock, it is as wide as the head. -->
<label width="{{ '58mm' if printer.width_mm >= 58 else '100%' }}" height="60mm" gap="3mm" padding="1.5mm" font="sans"
       locale="en-IE" currency="EUR">
  <style name="line" lines="1" min-size="2.3mm"/>

  <text size="4mm" line-height="1.2" bold="true" lines="1" min-size="2.6mm">{{ name }}</text>
  <rule margin="0.5mm 0"/>
  <!-- 2.3 mm gives small letters of 1.2 mm. A list that does not fit then is an error, and is never cut short. -->
  <text height="*" size="2.8mm" line-height="1.2" min-size="2.3mm" bold-words="{{ allergens }}">Ingredients: {{ ingredients }}</text>
  <text size="2.4mm" line-height="1.2" lines="2" min-size="2.3mm">Allergens are in <b>bold</b>. {{ storage }}</text>
  <rule margin="0.5mm 0"/>
  <row valign="middle" gap="1mm">
    <box size="2.6mm" line-height="1.25">
      <text class="line" bold="true">Use by {{ use_by | date('d MMM y') }}</text>
      <text class="line">{{ grams }} g · Lot {{ lot }}</text>
    </box>
    <text width="auto" size="4.5mm" line-height="1.2" bold="true">{{ price | money }}</text>
  </row>
  <barcode type="ean13" height="7mm" align="center" margin="0.5mm 0 0">{{ ean }}</barcode>
  <text class="line" size="2.4mm" line-height="1.2" align="center">{{ maker }}</text>
</label>
