platen_language(brother)
