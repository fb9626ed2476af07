<?xml version="1.0" encoding="UTF-8"?>
<!-- The packing slip of a web shop's order, whose amounts come in cents and whose names come as HTML. -->
<receipt font="sans" locale="{{ locale }}" currency="{{ currency }}" timezone="{{ shop.timezone }}">
  <style name="amount" width="auto"/>
  <!-- All sums stay in the currency's smallest unit until they are printed, so yen work as well as cents. -->
  <let name="goods" value="line_items | sum(quantity * unit_amount)"/>
  <let name="total" value="goods - (discount.amount ?? 0) + shipping.amount"/>

  <include src="parts/shop-heading.xml"/>
  <text size="1.3" bold="true">Order {{ number }}</text>
  <text>{{ created | parse_date('unix') | date('d MMM y, HH:mm') }}</text>
  <box border="1" padding="1mm 2mm" margin="2mm 0">
    <text size="0.8">{{ shipping.method | upper }}</text>
    <text for="line in shipping.address">{{ line | unescape }}</text>
  </box>
  <table columns="auto * auto" gap="8">
    <tr for="item in line_items">
      <td align="right">{{ item.quantity }} ×</td>
      <td>{{ item.name | unescape }}</td>
      <td align="right">{{ item.quantity * item.unit_amount | from_minor | money }}</td>
    </tr>
  </table>
  <rule/>
  <row><text>Goods</text><text class="amount">{{ goods | from_minor | money }}</text></row>
  <row if="discount">
    <text>Code {{ discount.code }}</text>
    <text class="amount">{{ -discount.amount | from_minor | money }}</text>
  </row>
  <row><text>Shipping</text><text class="amount">{{ shipping.amount | from_minor | money }}</text></row>
  <row size="1.5" bold="true"><text>Paid</text><text class="amount">{{ total | from_minor | money }}</text></row>
  <text size="0.85">Includes {{ tax_included | from_minor | money }} of VAT</text>
  <rule/>
  <text align="center">Returns until {{ created | parse_date('unix') | date_add(30, 'days') | date('d MMMM') }}</text>
  <qr align="center" module="4">https://example.com/returns?order={{ number | urlencode }}</qr>
</receipt>
