<?xml version="1.0" encoding="UTF-8"?>
<!-- A simplified tax invoice in Arabic and English, with VAT and the tax authority's QR code. -->
<receipt font="sans" dir="rtl" lang="ar">
  <style name="english" dir="ltr" lang="en" size="0.8"/>
  <let name="net" value="items | sum(qty * price)"/>
  <let name="vat" value="net * vat_rate | round(2)"/>

  <group align="center">
    <text size="1.6" bold="true">{{ seller.ar }}</text>
    <text dir="ltr" lang="en" bold="true">{{ seller.en }}</text>
    <box border="2" radius="8" padding="4" margin="1mm 0">
      <text bold="true">فاتورة ضريبية مبسطة</text>
      <text class="english">Simplified Tax Invoice</text>
    </box>
  </group>
  <table columns="* auto" valign="baseline">
    <tr><td>رقم الفاتورة <span class="english">No.</span></td><td align="end">{{ number }}</td></tr>
    <tr><td>التاريخ <span class="english">Date</span></td><td align="left" dir="ltr">{{ time | date('yyyy-MM-dd HH:mm') }}</td></tr>
    <tr><td>الرقم الضريبي <span class="english">VAT</span></td><td align="end">{{ seller.vat_number }}</td></tr>
  </table>
  <table columns="* auto auto" border="2" margin="2mm 0" valign="middle">
    <tr bold="{{ printer.columns > 25 }}">
      <td>الصنف<br/><span class="english">Item</span></td>
      <td align="center">الكمية<br/><span class="english">Qty</span></td>
      <td align="right">المبلغ<br/><span class="english">Amount</span></td>
    </tr>
    <tr for="item in items">
      <td>{{ item.ar }}<br/><span class="english">{{ item.en }}</span></td>
      <td align="center">{{ item.qty }}</td>
      <td align="right">{{ item.qty * item.price | number(2) }}</td>
    </tr>
  </table>
  <table columns="* auto">
    <tr><td>المجموع <span class="english">Subtotal</span></td><td align="right">{{ net | number(2) }}</td></tr>
    <tr>
      <td>الضريبة <span class="english">VAT {{ vat_rate * 100 | number(0) }}%</span></td>
      <td align="right">{{ vat | number(2) }}</td>
    </tr>
  </table>
  <row invert="true" bold="true" size="1.3" padding="4 12" margin="1mm 0" radius="6">
    <text>الإجمالي <span class="english">Total</span></text>
    <text width="auto">{{ net + vat | number(2) }} ر.س</text>
  </row>
  <qr align="center" width="36mm">{{ qr }}</qr>
  <text align="center">شكراً لزيارتكم</text>
</receipt>
