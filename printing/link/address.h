#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace platen::printing {

/// The text is not the address of a link.
class AddressError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

enum class Flow : std::uint8_t { None, XonXoff, RtsCts, DtrDsr };
enum class Parity : std::uint8_t { None, Even, Odd };

struct Address {
  enum class Kind : std::uint8_t { Tcp, Serial, Device };

  Kind kind = Kind::Device;
  std::string place;  ///< A host, without brackets, or a path.
  int port = 9100;
  int baud = 0;  ///< 0: as the port is set.
  Parity parity = Parity::None;
  int stop_bits = 1;
  Flow flow = Flow::XonXoff;
  bool is_one_way = false;
  std::optional<int> pace;  ///< Bytes a second; 0: no limit.
};

/// Throws AddressError.
Address parse_address(std::string_view text);

}  // namespace platen::printing
