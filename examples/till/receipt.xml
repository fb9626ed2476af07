<receipt font="sans" currency="EUR">
  <text align="center" size="2" bold="true">Tea House</text>
  <text if="customer" align="center">{{ customer }}</text>
  <rule style="dashed"/>
  <row for="item in items">
    <text>{{ item.count }} × {{ item.name }}</text>
    <text width="auto">{{ (item.count * item.price) | money }}</text>
  </row>
  <row invert="true" bold="true" padding="1mm" margin="1mm 0">
    <text>Total</text>
    <text width="auto">{{ items | sum(count * price) | money }}</text>
  </row>
</receipt>
