#include "printing/link/open_link.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <thread>

#include "printing/link/descriptor_link.h"
#include "printing/link/device_link.h"
#include "printing/link/one_way_link.h"
#include "printing/link/serial_port.h"
#include "printing/link/tcp_link.h"

namespace platen::printing {
namespace {

constexpr std::chrono::milliseconds kRetry{10};

[[noreturn]] void cannot_open(const std::string& path, int error) {
  const char* hint = error == EACCES ? "; its group, often lp or dialout, may be needed" : "";
  throw LinkError(fmt::format("cannot open {}: {}{}", path, cause_of(error), hint));
}

/// Waits for a pipe to have a reader, and for another program to let go of a device.
Descriptor open_when_free(const std::string& path, const struct stat& file, Deadline deadline) {
  const int flags = O_NONBLOCK | O_NOCTTY | O_CLOEXEC | O_APPEND;
  while (true) {
    int number = S_ISCHR(file.st_mode) ? open(path.c_str(), O_RDWR | flags) : -1;
    if (number < 0) number = open(path.c_str(), O_WRONLY | flags);
    int error = errno;
    Descriptor device(number);
    if (number >= 0) {
      if (flock(number, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return device;
      error = EBUSY;
    }
    const bool may_pass = error == EBUSY || (error == ENXIO && S_ISFIFO(file.st_mode));
    if (!may_pass || Clock::now() >= deadline) cannot_open(path, error);
    std::this_thread::sleep_for(kRetry);
  }
}

std::unique_ptr<Link> open_device(const Address& address, Deadline deadline) {
  struct stat file {};
  if (stat(address.place.c_str(), &file) != 0) cannot_open(address.place, errno);
  if (S_ISBLK(file.st_mode)) throw LinkError(fmt::format("{} is a disk, not a printer", address.place));
  Descriptor device = open_when_free(address.place, file, deadline);
  const bool readable = (fcntl(device.number(), F_GETFL) & O_ACCMODE) == O_RDWR;
  if (address.kind == Address::Kind::Serial || isatty(device.number()) == 1) {
    return open_serial(std::move(device), address, readable);
  }
  const int pace = address.pace.value_or(0);
  return S_ISCHR(file.st_mode) ? link_to_device(std::move(device), readable, pace)
                               : link_to_file(std::move(device), pace);
}

}  // namespace

std::unique_ptr<Link> open_link(std::string_view address, const Timeouts& timeouts) {
  const Address parsed = parse_address(address);
  const Deadline deadline = Clock::now() + timeouts.stall;
  std::unique_ptr<Link> link =
      parsed.kind == Address::Kind::Tcp ? open_tcp(parsed, deadline) : open_device(parsed, deadline);
  if (parsed.is_one_way) return std::make_unique<OneWayLink>(std::move(link));
  return link;
}

}  // namespace platen::printing
