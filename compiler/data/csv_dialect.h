#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "compiler/data/csv_cell.h"
#include "compiler/data/text_input.h"

namespace platen::front {

/// How one CSV file is written.
struct CsvDialect {
  char delimiter = ',';
  std::vector<ColumnMark> marks;  ///< For each column of the header.
  RawRecord header;
  std::vector<int> total_lines;  ///< Where the rows start that look like totals, in order,
  int last_sampled_line = 0;     ///< of those that start up to here.
};

/// What becomes of rows that may not belong to the data.
enum class DoubtfulRows : std::uint8_t { Warn, Keep, Skip };

/// What --delimiter, --decimal, --totals and --hidden-rows name. All throw Error for a value that means nothing.
char delimiter_called(const std::string& option);
DecimalMark mark_called(const std::string& option);
DoubtfulRows totals_called(const std::string& option);
DoubtfulRows hidden_rows_called(const std::string& option);

/// Works out from the start of the file what `options` leave open, and moves `input` past the header.
CsvDialect read_dialect(TextInput& input, const DataOptions& options);

}  // namespace platen::front
