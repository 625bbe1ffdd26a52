// The program's input and output, as the system gives them.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace converter {

/// Ends the run with status 2: the command is wrong, or a table raises a question.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Ends the run quietly: whoever read the output has gone.
struct ClosedPipe : std::exception {};

/// Reads whatever input is ready into the buffer, and blocks only if none is. Returns the number of
/// bytes read, which is 0 at the end of the input.
using Source = std::function<std::size_t(std::span<char>)>;
using Sink = std::function<void(std::string_view)>;

struct Input {
  Source read;
  /// Whether `read` will give something, or the end, within a moment.
  std::function<bool()> is_flowing = [] { return true; };
  /// Opens a second source that gives the same bytes from their start. This function is empty if
  /// the input cannot be read twice, as with a pipe.
  std::function<Source()> reopen{};
};

/// Opens a file, or standard input if `path` is "-". Throws `UsageError` if it cannot be opened, or
/// if standard output goes to the same file. A read that fails later throws `std::runtime_error`.
Input open_input(const std::string& path);

bool is_plain_file(const std::string& path);

/// Standard output, unbuffered and untranslated. Throws if a write fails.
Sink standard_output();

void to_standard_error(std::string_view text) noexcept;

bool output_is_terminal();
bool error_is_terminal();

}  // namespace converter
