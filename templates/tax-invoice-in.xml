<?xml version="1.0" encoding="UTF-8"?>
<!-- An Indian tax invoice, with GST by rate, the amount in words and a UPI code. -->
<receipt locale="en-IN" currency="INR">
  <style name="amount" width="auto"/>
  <!-- Prices are before tax. Within one state, half of the GST is central and half is the state's. -->
  <let name="is_local" value="buyer.state == shop.state"/>
  <let name="shares" value="2 if is_local else 1"/>
  <let name="rates" value="items | sort(gst) | group(gst)
                           | map({'rate': key, 'base': it.items | sum(qty * price | round(2))})"/>
  <let name="taxable" value="rates | sum(base)"/>
  <let name="tax" value="rates | sum(base * rate / shares / 100 | round(2))"/>
  <let name="exact" value="taxable + shares * tax"/>
  <let name="total" value="exact | round_to(1)"/>

  <include src="parts/shop-heading.xml"/>
  <text align="center">GSTIN {{ shop.gstin }}</text>
  <text align="center" bold="true" invert="true" padding="4" margin="2mm 0">TAX INVOICE</text>
  <row><text>No. {{ number }}</text><text class="amount">{{ day | date('dd-MM-yyyy') }}</text></row>
  <text>To: {{ buyer.name }}</text>
  <text if="buyer.gstin">GSTIN {{ buyer.gstin }}</text>
  <text>Place of supply: {{ buyer.state }}</text>
  <rule/>
  <table columns="* auto">
    <group for="item in items">
      <tr><td colspan="2" bold="true">{{ item.name }}</td></tr>
      <tr>
        <td>{{ item.qty | trim_zeros }} × {{ item.price | number(2) }}</td>
        <td align="right">{{ item.qty * item.price | number(2) }}</td>
      </tr>
      <tr><td colspan="2" size="0.85">HSN {{ item.hsn }}, GST {{ item.gst | trim_zeros }}%</td></tr>
    </group>
  </table>
  <rule/>
  <row><text>Taxable value</text><text class="amount">{{ taxable | number(2) }}</text></row>
  <group for="share in rates">
    <row for="kind in (['CGST', 'SGST'] if is_local else ['IGST'])">
      <text>{{ kind }} {{ share.rate / shares | trim_zeros }}%</text>
      <text class="amount">{{ share.base * share.rate / shares / 100 | number(2) }}</text>
    </row>
  </group>
  <row if="total != exact"><text>Round off</text><text class="amount">{{ total - exact | number(2) }}</text></row>
  <row size="1.4" bold="true"><text>Total</text><text class="amount">{{ total | money }}</text></row>
  <text>Rupees {{ total | words | title }} Only</text>
  <rule/>
  <text align="center">Pay by {{ day | date_add(credit_days, 'days') | date('dd-MM-yyyy') }}</text>
  <qr align="center" module="4">
    upi://pay?pa={{ shop.upi }}&amp;pn={{ shop.name | urlencode }}&amp;am={{ total | round(2) }}&amp;cu=INR
  </qr>
  <text align="right" margin-top="8mm">Authorised signatory</text>
</receipt>
