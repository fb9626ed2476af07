platen_language(star)
