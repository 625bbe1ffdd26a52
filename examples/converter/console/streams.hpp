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

/// Fills some of the buffer with what is there, waiting only if nothing is. Gives 0 at the end.
using Source = std::function<std::size_t(std::span<char>)>;
using Sink = std::function<void(std::string_view)>;

struct Input {
  Source read;
  /// Whether `read` will give something, or the end, within a moment.
  std::function<bool()> is_flowing = [] { return true; };
  /// Gives the same bytes again from their start. Empty where that cannot be done.
  std::function<Source()> reopen{};
};

/// `path` may be "-". Throws `UsageError` if it cannot be opened, and later if a read fails.
Input open_input(const std::string& path);

bool is_plain_file(const std::string& path);

/// Standard output, unbuffered and untranslated. Throws if a write fails.
Sink standard_output();

void to_standard_error(std::string_view text) noexcept;

bool output_is_terminal();
bool error_is_terminal();

}  // namespace converter
