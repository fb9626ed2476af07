#pragma once

// What JavaScript does for the modules. imports.cjs passes each call on, and ../src/host.js says what it does.

#include <cstddef>

extern "C" {

// These give memory from malloc and set its size, or give null if there is no such thing.
char* platen_host_font(const char* name, std::size_t* size);
char* platen_host_icu_item(const char* name, std::size_t* size);
char* platen_host_real_path(const char* path, std::size_t* size);
/// Paths, each ended by a zero.
char* platen_host_files_below(const char* folder, std::size_t* size);
char* platen_host_font_folders(std::size_t* size);

/// The size of a plain file, or else a PlatenHostFault.
double platen_host_file_size(const char* path);
/// Fills all of `into`, and gives 0 or a PlatenHostFault.
int platen_host_read_file(const char* path, char* into, std::size_t size);
enum PlatenHostFault { kHostMissing = -1, kHostForbidden = -2, kHostFolder = -3, kHostUnreadable = -4 };

std::ptrdiff_t platen_host_write(void* context, const unsigned char* bytes, std::size_t size, int wait_ms);
std::ptrdiff_t platen_host_read(void* context, unsigned char* bytes, std::size_t size, int wait_ms);
std::size_t platen_host_control(void* context, int request);
int platen_host_progress(double sent_bytes, double confirmed_bytes, double job_bytes);
/// In milliseconds.
double platen_host_now();
void platen_host_sleep(double milliseconds);
}
