<?xml version="1.0" encoding="UTF-8"?>
<!-- A German receipt with its VAT table, in German or English as each sale asks. -->
<receipt messages="messages/receipt-de.xml" locale="{{ language ?? 'de-DE' }}" currency="EUR" timezone="Europe/Berlin">
  <style name="amount" width="auto"/>
  <!-- Prices include VAT. The letter beside each line says at which of the rates in "vat". -->
  <let name="total" value="items | sum(qty * price | round(2))"/>

  <include src="parts/shop-heading.xml"/>
  <text align="center" size="0.85">{{ 'vat-id' | t }} {{ shop.vat_id }}</text>
  <row margin-top="2mm">
    <text>{{ 'receipt' | t(number) }}</text>
    <text class="amount">{{ time | date('short') }} {{ time | date('HH:mm') }}</text>
  </row>
  <rule/>
  <table columns="* auto auto">
    <group for="item in items">
      <tr>
        <td>{{ item.name }}</td>
        <td align="right">{{ item.qty * item.price | number(2) }}</td>
        <td>{{ item.tax }}</td>
      </tr>
      <tr if="item.qty != 1">
        <td colspan="3" padding-left="2ch">
          {{ item.qty | number }} {{ item.unit ?? '' }} × {{ item.price | number(2) }}
        </td>
      </tr>
    </group>
  </table>
  <rule/>
  <row size="1.5" bold="true"><text>{{ 'total' | t }}</text><text class="amount">{{ total | money }}</text></row>
  <text>{{ 'lines' | t(items | length) }}</text>
  <row>
    <text>{{ 'paid' | t('cash' if cash else 'card') }}</text>
    <text class="amount">{{ cash or total | number(2) }}</text>
  </row>
  <row if="cash"><text>{{ 'change' | t }}</text><text class="amount">{{ cash - total | number(2) }}</text></row>

  <table columns="auto * * *" align="right" size="0.85" margin="3mm 0">
    <tr>
      <th align="left">{{ 'rate' | t }}</th><th>{{ 'net' | t }}</th><th>{{ 'vat' | t }}</th><th>{{ 'gross' | t }}</th>
    </tr>
    <tr for="share in items | sort(tax) | group(tax)">
      <let name="rate" value="vat[share.key]"/>
      <let name="gross" value="share.items | sum(qty * price | round(2))"/>
      <let name="due" value="gross * rate / (100 + rate) | round(2)"/>
      <td align="left">{{ share.key }} {{ rate | number }}%</td>
      <td>{{ gross - due | number(2) }}</td>
      <td>{{ due | number(2) }}</td>
      <td>{{ gross | number(2) }}</td>
    </tr>
  </table>

  <!-- The till's security device (TSE) signs the sale, and gives this text. -->
  <qr if="tse" align="center" module="4">{{ tse }}</qr>
  <text align="center">{{ 'returns' | t(time | date_add(14, 'days') | date('medium')) }}</text>
  <text align="center" bold="true">{{ 'thanks' | t }}</text>
</receipt>
