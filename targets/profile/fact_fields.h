#pragma once

#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "layout/page.h"
#include "platen/facts.hpp"

/// Ties the keys of a profile file to the members that hold the facts.
namespace platen::targets {

/// A text that a fact cannot take.
struct BadFactText {
  std::string text;
  std::string message;
  std::vector<std::string> hints;
};

/// One fact of one model. It points to the member.
struct FactField {
  std::string_view key;
  std::string_view description;
  double least = 0;  ///< For a number, or each number of a list.
  double most = 0;
  void* member = nullptr;
  FactValue (*reader)(const void*) = nullptr;
  void (*writer)(void*, const FactValue&) = nullptr;

  FactValue read() const { return reader(member); }
  /// `value` has the type that `read` gives. Throws BadFactText.
  void write(const FactValue& value) const { writer(member, value); }
};

/// A member that a file writes just as it is: a switch, a number, a text, or a list of whole numbers or of texts.
template <class Member>
FactField plain_fact(std::string_view key, Member& member, std::string_view description, double least = 0,
                     double most = 0) {
  return {key,
          description,
          least,
          most,
          &member,
          [](const void* from) -> FactValue { return *static_cast<const Member*>(from); },
          [](void* to, const FactValue& value) { *static_cast<Member*>(to) = std::get<Member>(value); }};
}

/// A member that a file writes as one text. A Spelling has `static std::string spell(const Item&)` and
/// `static Item parse(const std::string&)`, which throws BadFactText.
template <class Spelling, class Member>
FactField spelled_fact(std::string_view key, Member& member, std::string_view description) {
  return {
      .key = key,
      .description = description,
      .member = &member,
      .reader = [](const void* from) -> FactValue { return Spelling::spell(*static_cast<const Member*>(from)); },
      .writer =
          [](void* to, const FactValue& value) {
            *static_cast<Member*>(to) = Spelling::parse(std::get<std::string>(value));
          },
  };
}

/// A vector or set that a file writes as a list of such texts.
template <class Spelling, class List>
FactField spelled_list(std::string_view key, List& member, std::string_view description) {
  using Texts = std::vector<std::string>;
  const auto reader = [](const void* from) -> FactValue {
    Texts texts;
    for (const auto& item : *static_cast<const List*>(from)) texts.push_back(Spelling::spell(item));
    return texts;
  };
  const auto writer = [](void* to, const FactValue& value) {
    List list;
    for (const std::string& text : std::get<Texts>(value)) list.insert(list.end(), Spelling::parse(text));
    *static_cast<List*>(to) = std::move(list);
  };
  return {.key = key, .description = description, .member = &member, .reader = reader, .writer = writer};
}

/// Where `text` stands in `names`. Throws BadFactText.
int index_of_choice(const std::string& text, std::span<const std::string_view> names);

/// An enumeration whose values are called `names`, in order.
template <class Enum, const auto& names>
struct Choice {
  static std::string spell(Enum value) { return std::string(names[static_cast<int>(value)]); }
  static Enum parse(const std::string& text) { return static_cast<Enum>(index_of_choice(text, names)); }
};

/// Bytes, two digits each.
struct HexBytes {
  static std::string spell(const std::string& bytes);
  static std::string parse(const std::string& text);
};

/// "12x24".
struct CellSpelling {
  static std::string spell(layout::CellSize cell);
  static layout::CellSize parse(const std::string& text);
};

inline constexpr std::string_view kSymbologies[] = {
    "code128", "gs1-128", "ean13",  "ean8",       "upca",           "upce",  "code39", "code93",   "itf",
    "codabar", "databar", "pdf417", "datamatrix", "gs1-datamatrix", "aztec", "gs1-qr", "maxicode", "qr"};
static_assert(std::size(kSymbologies) == static_cast<int>(layout::Symbology::Qr) + 1);
using SymbologySpelling = Choice<layout::Symbology, kSymbologies>;

/// -1 unless all of `text` is a whole number.
int whole_number(std::string_view text);

}  // namespace platen::targets
