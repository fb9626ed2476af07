<?xml version="1.0" encoding="UTF-8"?>
<!-- A 4 x 6 inch shipping label, with a sorting code, a Data Matrix and a tracking barcode. -->
<!-- On a printer that is too narrow for such stock, it is as wide as the head. -->
<label width="{{ '4in' if printer.width_mm >= 101.6 else '100%' }}" height="6in" gap="3mm" padding="2mm" font="sans">
  <let name="wide" value="printer.width_mm >= 90"/>
  <style name="caption" size="7pt" letter-spacing="1"/>
  <style name="line" lines="1" overflow="shrink"/>

  <row height="22mm" valign="middle" gap="2mm">
    <box size="8pt">
      <text class="caption">FROM</text>
      <text for="line in from" class="line" bold="{{ loop.first }}">{{ line }}</text>
    </box>
    <box width="36%" size="8pt" align="end">
      <text class="line" size="14pt" bold="true">{{ kilograms | number(1) }} kg</text>
      <text class="line">Parcel {{ piece }} of {{ pieces }}</text>
      <text class="line">{{ shipped | date('d MMM y') }}</text>
    </box>
  </row>
  <rule thickness="0.5mm" margin="1mm 0"/>
  <text class="line" size="20pt" bold="true" align="center">{{ service | upper }}</text>
  <rule thickness="0.5mm" margin="1mm 0 2mm"/>

  <text class="caption">SHIP TO</text>
  <text for="line in to" size="{{ '16pt' if wide else '10pt' }}" line-height="1.25" bold="{{ loop.first or loop.last }}"
        lines="1" min-size="7pt">{{ line }}</text>
  <space height="*"/>

  <rule thickness="0.5mm" margin="1mm 0 2mm"/>
  <row valign="middle" gap="2mm">
    <barcode type="datamatrix" width="{{ '20mm' if wide else '14mm' }}">{{ tracking }}|{{ route }}|{{ reference }}</barcode>
    <box align="end">
      <text class="line" size="36pt" line-height="1.1" bold="true">{{ route }}</text>
      <text class="line" size="9pt">Ref. {{ reference }}</text>
    </box>
  </row>
  <rule thickness="1mm" margin="2mm 0 3mm"/>
  <barcode align="center" width="100%" height="24mm" caption="below">{{ tracking }}</barcode>
</label>
