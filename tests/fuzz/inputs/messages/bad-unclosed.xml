<messages fallback="en"><locale name="en"><message name="a">{n, plural, one {#}</message></locale></messages>
