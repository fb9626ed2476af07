// The functions of the plain values.
#include "platen/platen.hpp"

#include "api/internals.h"
#include "compiler/preview/difference.h"
#include "compiler/preview/marks.h"
#include "compiler/preview/picture_files.h"
#include "core/diagnostics.h"

namespace platen {

std::string_view version() { return PLATEN_VERSION; }

std::string to_string(const Diagnostic& diagnostic, bool colour) { return render(diagnostic, colour); }

Data Data::from_file(std::string path) { return {.path = std::move(path)}; }

Data Data::from_text(std::string text, std::string name) { return {.path = std::move(name), .text = std::move(text)}; }

std::string Preview::png() const { return preview::png_file(*this); }

std::string Preview::png_with_marks() const { return preview::png_file(*this, preview::marks_of(*this)); }

std::string Preview::pbm() const { return preview::pbm_file(*this); }

Result<PictureDifference> compare_pictures(std::string_view before, std::string_view after, const std::string& name) {
  const auto was = make_source(name, std::string(before));
  const auto is = make_source(name, std::string(after));
  return result_of<PictureDifference>([&] { return preview::difference_of(*was, *is); });
}

}  // namespace platen
