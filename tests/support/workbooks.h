#pragma once

#include <zlib.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// Workbooks made from their XML.
namespace platen::test {

/// A zip file of names and contents, which are stored as they are.
inline std::string zipped(const std::vector<std::pair<std::string, std::string>>& parts) {
  const auto number = [](std::uint64_t value, int size) {
    std::string bytes;
    for (; size-- > 0; value >>= 8) bytes += static_cast<char>(value);
    return bytes;
  };
  std::string files;
  std::string list;
  for (const auto& [name, bytes] : parts) {
    const std::string facts = number(20, 2) + number(0, 8) +
                              number(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()), 4) +
                              number(bytes.size(), 4) + number(bytes.size(), 4) + number(name.size(), 4);
    list.append("PK\1\2").append(number(20, 2)).append(facts).append(number(0, 10));
    list.append(number(files.size(), 4)).append(name);
    files.append("PK\3\4").append(facts).append(name).append(bytes);
  }
  return files + list + "PK\5\6" + number(0, 4) + number(parts.size(), 2) + number(parts.size(), 2) +
         number(list.size(), 4) + number(files.size(), 4) + number(0, 2);
}

/// The content of each part's root. `book` may list the sheets `one` and `two`.
struct Xlsx {
  std::string one;
  std::string styles;
  std::string texts;
  std::string book = R"(<sheets><sheet name="Prices" r:id="one"/></sheets>)";
  std::string two;

  std::string bytes() const {
    return zipped({{"xl/workbook.xml", "<workbook>" + book + "</workbook>"},
                   {"xl/_rels/workbook.xml.rels",
                    R"(<Relationships><Relationship Id="one" Target="1.xml"/><Relationship Id="two" Target="/xl/2.xml"/>
                       <Relationship Type="x/styles" Target="styles.xml"/>
                       <Relationship Type="x/sharedStrings" Target="texts.xml"/></Relationships>)"},
                   {"xl/1.xml", "<worksheet>" + one + "</worksheet>"},
                   {"xl/2.xml", "<worksheet>" + two + "</worksheet>"},
                   {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"},
                   {"xl/texts.xml", "<sst>" + texts + "</sst>"}});
  }
};

inline std::string ods(const std::string& tables, const std::string& styles = {}) {
  return zipped({{"content.xml", "<o:document-content>" + styles + "<o:body><o:spreadsheet>" + tables +
                                     "</o:spreadsheet></o:body></o:document-content>"}});
}

}  // namespace platen::test
