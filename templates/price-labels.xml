<?xml version="1.0" encoding="UTF-8"?>
<!-- Price labels of 23 x 25 mm, two across, as many for each row of a workbook as it asks. -->
<label width="23mm" height="25mm" gap="3mm" across="2" column-gap="2mm" padding="1mm 0" copies="{{ labels }}"
       font="sans" locale="en-IE" currency="EUR">
  <text size="0.85" align="center" margin="0 1mm" lines="2" overflow="shrink">{{ name }}</text>
  <space height="*"/>
  <text size="1.7" bold="true" align="center" margin="0 1mm" line-height="1.1" lines="1" overflow="shrink">
    {{ price | money }}
  </text>
  <!-- An EAN-13 needs labels of 31 mm or more. -->
  <barcode type="ean8" caption="retail" height="5mm" align="center">{{ ean }}</barcode>
</label>
