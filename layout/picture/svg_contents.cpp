#include "layout/picture/svg_contents.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <pugixml.hpp>
#include <string>

#include "core/diagnostics.h"
#include "core/limits.h"
#include "core/utf8.h"
#include "layout/picture/picture_file.h"
#include "layout/picture/webp.h"
#include "platen/base64.hpp"

namespace platen::layout {
namespace {

constexpr std::string_view kXmlSpace = " \t\r\n";

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

std::string_view from_first_word(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(kXmlSpace), text.size()));
}

class ContentChecker {
 public:
  ContentChecker(const Source& file, int depth) : file_(file), depth_(depth) {}

  SvgContents check() && {
    if (file_.bytes.size() > limits::kSvgBytes) {
      throw refusal(fmt::format("it is larger than the limit of {} MB", limits::kSvgBytes / limits::kMegabyte));
    }
    pugi::xml_document document;
    const pugi::xml_parse_result parsed = document.load_buffer(file_.bytes.data(), file_.bytes.size());
    if (!parsed) {
      const std::string_view before = file_.bytes.substr(0, parsed.offset);
      throw refusal(fmt::format("it is damaged or cut short at line {}", 1 + std::ranges::count(before, '\n')));
    }
    int elements = 0;
    document.find_node([&](const pugi::xml_node& node) {
      if (node.type() != pugi::node_element) return false;
      if (++elements > limits::kSvgElements) {
        throw refusal(fmt::format("it has more elements than the limit of {}", limits::kSvgElements));
      }
      check_element(node);
      return false;
    });
    return contents_;
  }

 private:
  Error refusal(std::string_view cause, std::string hint = "open it in an editor and save it as PNG") const {
    return {{}, fmt::format("cannot draw '{}': {}", file_.name, cause), {std::move(hint)}};
  }

  void check_element(const pugi::xml_node& node) {
    const std::string_view name = without_prefix(node.name());
    contents_.has_text = contents_.has_text || (name == "text" && !node.first_child().empty());
    constexpr std::string_view kDrawNothing[] = {"a", "color-profile", "cursor", "font-face-uri", "link", "script"};
    if (std::ranges::find(kDrawNothing, name) != std::end(kDrawNothing)) return;
    for (const pugi::xml_attribute& attribute : node.attributes()) {
      if (without_prefix(attribute.name()) == "href") check_reference(attribute.value());
    }
  }

  void check_reference(std::string_view address) {
    constexpr int kShownCharacters = 80;
    address = from_first_word(address);
    if (address.empty() || address.starts_with('#')) return;
    if (address.starts_with("data:")) return check_embedded(address);
    throw refusal(fmt::format("it refers to '{}', but a drawing may read no other file and no network",
                              address.substr(0, utf8::offset_of(address, kShownCharacters))),
                  "embed what it links to, as an editor's \"embed images\" does");
  }

  /// A small file can hold a picture of more pixels than there is memory for.
  void check_embedded(std::string_view uri) {
    constexpr int kDeepest = 3;
    constexpr std::string_view kMark = ";base64,";
    const std::size_t mark = uri.find(kMark);
    std::string digits(mark < uri.find(',') ? uri.substr(mark + kMark.size()) : "");
    std::erase_if(digits, [](char c) { return kXmlSpace.find(c) != std::string_view::npos; });
    const std::optional<std::string> bytes = from_base64(digits);
    if (!bytes || bytes->empty()) throw refusal("a picture in it is not in base64");
    const SourcePtr inner = make_source("a picture in " + file_.name, *bytes);
    if (is_webp(*bytes)) throw refusal("it holds a WebP picture", "embed that as PNG or JPEG");
    if (!is_svg(*bytes)) {
      const Size size = examine_picture(*inner).size;
      if ((pixels_ += std::int64_t{size.width} * size.height) <= limits::kPicturePixels) return;
      throw refusal(fmt::format("its pictures have more pixels than the limit of {} million",
                                limits::kPicturePixels / 1'000'000));
    }
    if (depth_ == kDeepest) throw refusal(fmt::format("drawings are nested in it more than {} deep", kDeepest));
    contents_.has_text = ContentChecker(*inner, depth_ + 1).check().has_text || contents_.has_text;
  }

  const Source& file_;
  int depth_;
  std::int64_t pixels_ = 0;
  SvgContents contents_;
};

}  // namespace

bool is_svg(std::string_view bytes) {
  using namespace std::string_view_literals;
  const auto place_of = [&](std::string_view text) { return bytes.find(text); };
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return place_of("<\0s\0v\0g"sv) != bytes.npos;
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return from_first_word(bytes).starts_with('<') && place_of("<svg") < place_of("<html");
}

SvgContents check_svg_contents(const Source& file) { return ContentChecker(file, 0).check(); }

}  // namespace platen::layout
