platen_language(dymo)
