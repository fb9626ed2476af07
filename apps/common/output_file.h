#pragma once

#include <string>
#include <string_view>

namespace platen {

/// A file that is written beside its place and then renamed, so that it is either the old one or the new one, whole.
/// Folders are made as needed. "-", a pipe and a device are written directly. Failures are thrown as Failure.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Without `commit`, removes what was written.
  ~OutputFile();

  /// Whether what is written reaches its reader at once, and cannot be taken back.
  bool is_stream() const { return temporary_.empty(); }
  bool is_terminal() const;

  void write(std::string_view bytes);
  void commit();
  /// As `commit`, unless the name has been taken meanwhile. Then it gives false, and replaces nothing.
  bool commit_as_new();

 private:
  [[noreturn]] void fail(int error) const;
  void open_temporary();

  std::string path_;
  std::string destination_;
  std::string temporary_;
  int descriptor_ = -1;
};

void write_file(const std::string& path, std::string_view bytes);

/// Gives false, and changes nothing, if `to` exists. Throws Failure.
bool rename_unless_taken(const std::string& from, const std::string& to);

/// Makes an interrupt remove the temporary files, and a closed pipe or a size limit an error rather than a signal.
void guard_output_files();

}  // namespace platen
