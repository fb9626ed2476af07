platen_language(epl2)
