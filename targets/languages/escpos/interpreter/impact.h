#pragma once

#include <optional>
#include <vector>

#include "targets/languages/escpos/interpreter/blit.h"
#include "targets/languages/escpos/interpreter/code_page.h"
#include "targets/languages/escpos/interpreter/firmware.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::escpos::interpreter {

/// A printer with nine pins, after what Epson's Application Programming Guide says of the TM-U220.
///
/// It counts half dots across and half rows down, and the paper has whole ones. So strict printing refuses whatever
/// falls between them, and reading draws it at the dot or row before.
class Impact final : public Firmware {
 public:
  Impact(const Model& model, Roll& roll, Judge& judge) : model_(model), roll_(roll), judge_(judge) {}

  void obey(const Command& command) override;
  void finish() override;
  std::u32string spell(std::string_view text) override;

 private:
  /// All that ESC @ resets.
  struct Modes {
    std::optional<int> spacing;  ///< In half rows.
    int justification = 0;       ///< Halves of the spare room that go to the left.
    std::optional<std::vector<int>> tab_stops;
    bool one_way = false;
    int ink = kBlackInk;
    bool font_b = true;
    Scale scale;
    int gap = 0;
    bool bold = false;
    bool underline = false;
    const CodePage* code_page = nullptr;
    int national_set = 0;
    std::optional<bool> chinese;
  };

  /// What the next sweep of the head will print. Places are in half dots.
  struct Line {
    int x = 0;
    std::vector<unsigned char> pins;  ///< Which fire at each half dot, the top one in the highest bit.
    std::vector<ResidentCell> cells;
    int rows = 0;

    bool is_empty() const { return x == 0; }
  };

  int room() const { return 2 * model_.width_dots; }
  int advance() const;
  int spacing();
  bool at_line_start();
  void obey_by_name(const Command& command);
  void set_text_mode(const Command& command);
  void set_tab_stops(Parameters p);
  void tab();
  char32_t character_of(unsigned char byte);
  void put_text(std::string_view text);
  void put_strip(Parameters p);
  void print_line();
  void feed(int half_rows);
  void cut(const Command& command);

  const Model& model_;
  Roll& roll_;
  Judge& judge_;
  const Command* command_ = nullptr;  ///< The one being obeyed.
  CodePageReader code_pages_;
  Modes modes_;
  Line line_;
  bool is_between_rows_ = false;
  int lowest_print_ = 0;  ///< The row below all that has been printed.
};

}  // namespace platen::targets::escpos::interpreter
