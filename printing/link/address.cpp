#include "printing/link/address.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>
#include <vector>

#include "printing/link/serial_port.h"

namespace platen::printing {
namespace {

constexpr std::string_view kTcp = "tcp://";
constexpr std::string_view kSerial = "serial:";
constexpr int kMostPort = 65'535;
constexpr int kMostRate = 100'000'000;

int number_in(std::string_view text, std::string_view name, int least, int most) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size() || number < least || number > most) {
    throw AddressError(fmt::format("{} must be a whole number from {} to {}, not '{}'", name, least, most, text));
  }
  return number;
}

/// `words` are in the order of the enumeration.
template <class Enum>
Enum choice_in(std::string_view text, std::string_view name, const std::vector<std::string_view>& words) {
  const auto found = std::ranges::find(words, text);
  if (found != words.end()) return static_cast<Enum>(found - words.begin());
  std::string choices;
  for (const std::string_view word : words) choices += fmt::format("{}{}", choices.empty() ? "" : ", ", word);
  throw AddressError(fmt::format("{} must be one of {}, not '{}'", name, choices, text));
}

void read_host(std::string_view text, Address& address) {
  if (text.ends_with('/')) text.remove_suffix(1);
  std::size_t end = std::min(text.find(':'), text.size());
  if (text.starts_with('[')) {
    end = text.find(']');
    if (end == std::string_view::npos) throw AddressError("its [ has no ]");
    address.place = text.substr(1, end++ - 1);
  } else if (std::ranges::count(text, ':') > 1) {
    throw AddressError("an IPv6 address goes in brackets, as in tcp://[fd00::7]:9100");
  } else {
    address.place = text.substr(0, end);
  }
  if (address.place.empty()) throw AddressError("it names no host");
  if (address.place.find_first_of("/@ ") != std::string::npos || (end < text.size() && text[end] != ':')) {
    throw AddressError("it takes only a host and a port, as in tcp://printer:9100");
  }
  if (end < text.size()) address.port = number_in(text.substr(end + 1), "the port", 1, kMostPort);
}

void read_option(std::string_view name, std::string_view value, Address& address) {
  if (name == "pace") {
    address.pace = number_in(value, name, 0, kMostRate);
  } else if (name == "one-way") {
    if (!value.empty()) throw AddressError("one-way takes no value");
    address.is_one_way = true;
  } else if (address.kind != Address::Kind::Serial) {
    throw AddressError(
        fmt::format("its only options are pace and one-way, not '{}'; a serial port starts with serial:", name));
  } else if (name == "baud") {
    address.baud = number_in(value, name, 1, kMostRate);
    if (!is_baud_rate(address.baud)) {
      throw AddressError(fmt::format("{} is not a standard baud rate, such as 9600, 19200, 38400 or 115200", value));
    }
  } else if (name == "parity") {
    address.parity = choice_in<Parity>(value, name, {"none", "even", "odd"});
  } else if (name == "stop") {
    address.stop_bits = number_in(value, name, 1, 2);
  } else if (name == "flow") {
    address.flow = choice_in<Flow>(value, name, {"none", "xonxoff", "rtscts", "dtrdsr"});
  } else {
    throw AddressError(fmt::format("its options are baud, parity, stop, flow, pace and one-way, not '{}'", name));
  }
}

void read_options(std::string_view text, Address& address) {
  std::set<std::string_view> seen;
  while (!text.empty()) {
    const std::string_view option = text.substr(0, text.find('&'));
    text.remove_prefix(std::min(option.size() + 1, text.size()));
    const std::string_view name = option.substr(0, option.find('='));
    if (!seen.insert(name).second) throw AddressError(fmt::format("it gives {} twice", name));
    read_option(name, option.substr(std::min(name.size() + 1, option.size())), address);
  }
}

Address read_address(std::string_view text) {
  const std::string_view place = text.substr(0, text.find('?'));
  Address address;
  if (place.starts_with(kTcp)) {
    address.kind = Address::Kind::Tcp;
    read_host(place.substr(kTcp.size()), address);
  } else if (place.starts_with(kSerial)) {
    address.kind = Address::Kind::Serial;
    address.place = place.substr(kSerial.size());
    if (address.place.empty()) throw AddressError("it names no port, as serial:/dev/ttyS0 does");
  } else if (place.find('/') != std::string_view::npos && place.find('/') < place.find(':')) {
    address.place = place;
  } else {
    throw AddressError("write tcp://HOST[:PORT], serial:/dev/ttyS0?baud=19200, or a path such as /dev/usb/lp0");
  }
  if (place.size() < text.size()) read_options(text.substr(place.size() + 1), address);
  return address;
}

}  // namespace

Address parse_address(std::string_view text) {
  try {
    return read_address(text);
  } catch (const AddressError& error) {
    throw AddressError(fmt::format("'{}' is not a link: {}", text, error.what()));
  }
}

}  // namespace platen::printing
