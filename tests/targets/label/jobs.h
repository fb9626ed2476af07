#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "tests/targets/pages.h"

/// What the tests of the label languages share.
namespace platen::test {

/// A blank label with a gap of 2 mm.
inline layout::Page label_page(const targets::Profile& profile, int width, int rows) {
  layout::Page page{Planes(profile.width_dots, rows)};
  page.label = layout::LabelPitch{.rows = rows + 16.0, .height_mm = rows / 8.0, .gap_mm = 2, .width = width};
  return page;
}

/// The bytes of a whole job of one run. Throws unless they print the pages.
inline std::string job_of(std::vector<layout::Page> pages, const targets::Profile& profile,
                          const targets::EncodeOptions& options = {}) {
  Diagnostics diagnostics;
  const std::vector<targets::Sheet> run = targets::prepare_run(std::move(pages), profile, 0, diagnostics);
  const auto encoder = profile.backend->encoder(options);
  const auto frame = encoder->frame_job(run);
  const std::string bytes = encoder->encode(run, *frame).bytes;
  targets::verify(bytes, *frame, run, profile, {.label = options.label});
  return frame->start.bytes + bytes + frame->end.bytes;
}

inline std::string problems_of(const std::string& program, const targets::Profile& profile) {
  std::string text;
  for (const targets::DecodedCommand& command : targets::read_program(program, profile).commands) {
    if (command.problem) text += *command.problem + "\n";
  }
  return text;
}

using Rows = std::vector<std::uint16_t>;

/// The first 16 dots of each row that reading gives.
inline Rows rows_read(const std::string& program, const targets::Profile& profile) {
  const targets::Paper paper = targets::read_program(program, profile).paper;
  Rows rows(paper.dots.height());
  for (int y = 0; y < paper.dots.height(); ++y) rows[y] = paper.dots.black().word_at(0, y) >> 48;
  return rows;
}

inline int occurrences(const std::string& text, const std::string& part) {
  int count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string::npos; ++at) ++count;
  return count;
}

/// Gives `answer` after the next query, a byte at a time.
struct AnsweringLink final : targets::Link {
  std::size_t write(std::string_view bytes, targets::Deadline /*deadline*/) override {
    heard += bytes;
    arriving += std::exchange(answer, {});
    return bytes.size();
  }
  std::string read(targets::Deadline /*deadline*/) override {
    std::string piece = arriving.substr(0, 1);
    arriving.erase(0, 1);
    return piece;
  }
  bool can_read() const override { return true; }

  std::string answer;
  std::string arriving;
  std::string heard;
};

/// What a model makes of this answer to its status query; nothing if it takes it for none.
inline std::optional<Conditions> status_from(const std::string& answer, const targets::Profile& profile) {
  AnsweringLink link;
  link.answer = answer;
  targets::Conversation conversation(link, {.reply = std::chrono::minutes(1)});
  const auto status = profile.backend->status(conversation);
  if (!status->ask_status(conversation.reply_deadline()) || !status->gives_status()) return std::nullopt;
  return status->conditions();
}

}  // namespace platen::test
