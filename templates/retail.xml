<?xml version="1.0" encoding="UTF-8"?>
<!-- A shop's receipt, with savings, tax, change and a barcode for returns. -->
<receipt locale="en-US" currency="USD">
  <style name="amount" width="auto"/>
  <let name="saved" value="items | sum(discount ?? 0)"/>
  <let name="subtotal" value="(items | sum(qty * price | round(2))) - saved"/>
  <let name="tax" value="subtotal * tax_rate | round(2)"/>
  <let name="total" value="subtotal + tax"/>

  <include src="parts/shop-heading.xml"/>
  <row>
    <text>{{ time | date('MM/dd/yyyy HH:mm') }}</text>
    <text class="amount">Till {{ till }}</text>
  </row>
  <rule/>
  <table columns="* auto">
    <group for="item in items">
      <tr>
        <td>{{ item.name }}</td>
        <td align="right">{{ item.qty * item.price | number(2) }}</td>
      </tr>
      <tr if="item.qty != 1">
        <td colspan="2" padding-left="2ch">{{ item.qty }} {{ item.unit ?? '' }} @ {{ item.price | number(2) }}</td>
      </tr>
      <tr if="item.discount">
        <td padding-left="2ch">Member saving</td>
        <td align="right">{{ -item.discount | number(2) }}</td>
      </tr>
    </group>
  </table>
  <rule/>
  <row><text>Subtotal</text><text class="amount">{{ subtotal | number(2) }}</text></row>
  <row><text>Tax {{ tax_rate * 100 | number(2) }}%</text><text class="amount">{{ tax | number(2) }}</text></row>
  <row size="2" bold="true"><text>Total</text><text class="amount">{{ total | money }}</text></row>
  <group if="cash">
    <row><text>Cash</text><text class="amount">{{ cash | number(2) }}</text></row>
    <row bold="true"><text>Change</text><text class="amount">{{ cash - total | number(2) }}</text></row>
  </group>
  <text if="saved" invert="true" align="center" bold="true" padding="4" margin="2mm 0" radius="8">
    You saved {{ saved | money }}
  </text>
  <text align="center" margin-bottom="1mm">{{ footer }}</text>
  <barcode if="not printer.impact" align="center" height="8mm" caption="below">{{ number }}</barcode>
  <else><text align="center">{{ number }}</text></else>
</receipt>
