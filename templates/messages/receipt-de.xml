<?xml version="1.0" encoding="UTF-8"?>
<messages version="1" fallback="de">
  <locale name="de">
    <message name="vat-id">USt-IdNr.</message>
    <message name="receipt">Beleg {number}</message>
    <message name="total">Summe</message>
    <message name="lines">{count, plural, one {# Position} other {# Positionen}}</message>
    <message name="paid">{way, select, cash {Bar gegeben} other {Kartenzahlung}}</message>
    <message name="change">Rückgeld</message>
    <message name="rate">Satz</message>
    <message name="net">Netto</message>
    <message name="vat">MwSt.</message>
    <message name="gross">Brutto</message>
    <message name="returns">Umtausch bis {day}</message>
    <message name="thanks">Vielen Dank für Ihren Einkauf!</message>
  </locale>
  <locale name="en">
    <message name="vat-id">VAT ID</message>
    <message name="receipt">Receipt {number}</message>
    <message name="total">Total</message>
    <message name="lines">{count, plural, one {# item} other {# items}}</message>
    <message name="paid">{way, select, cash {Cash} other {Paid by card}}</message>
    <message name="change">Change</message>
    <message name="rate">Rate</message>
    <message name="net">Net</message>
    <message name="vat">VAT</message>
    <message name="gross">Gross</message>
    <message name="returns">Returns until {day}</message>
    <message name="thanks">Thank you for your visit!</message>
  </locale>
</messages>
