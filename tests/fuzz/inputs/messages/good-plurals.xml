<messages version="1" fallback="en">
  <locale name="en">
    <message name="a">{n, plural, offset:1 =0 {none} one {# more} other {{who} and # more}}<br/>it''s '{'{n, number}'}'</message>
  </locale>
  <locale name="pl"><message name="a">{n, plural, one {# rzecz} few {# rzeczy} other {# &euro;}}</message></locale>
  <locale name="es-419"><message name="a">{who, select, x {{n, selectordinal, other {#.º}}} other {{n, number, integer}}}</message></locale>
  <locale name="ar"><message name="a">{who} {n}</message><message name="b"><![CDATA[<b>]]></message></locale>
</messages>
