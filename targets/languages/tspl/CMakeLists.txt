platen_language(tspl)
