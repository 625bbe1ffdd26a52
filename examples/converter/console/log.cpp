#include "console/log.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "console/encoding.hpp"

namespace converter {
namespace {

constexpr std::uint64_t most_listed = 20;

/// A key that is the same for all messages of one kind. It is the message up to any quoted text or
/// character position, with its digits and hyphens removed.
std::string kind_of_message(std::string_view cause) {
  std::string kind(cause.substr(0, std::min(cause.find(" (character"), cause.find(" '"))));
  std::erase_if(kind, [](char c) { return c == '-' || (c >= '0' && c <= '9'); });
  return kind;
}

}  // namespace

Log::Log()
    : sink_(to_standard_error),
      is_terminal_(error_is_terminal()),
      // If the output goes to the terminal too, it already shows the progress.
      shows_progress_(is_terminal_ && !output_is_terminal()),
      next_progress_(std::chrono::steady_clock::now() + std::chrono::milliseconds(500)) {}

Log::Log(Sink sink) : sink_(std::move(sink)) {}

Log::~Log() { clear_progress(); }

void Log::fail(std::uint64_t line, std::string_view cause) {
  failed_ = true;
  say(line, "", cause);
}

void Log::warn(std::uint64_t line, std::string_view cause) { say(line, "warning: ", cause); }

void Log::note(std::string_view text) { say(0, "", text); }

void Log::note_once(const std::string& text) {
  if (noted_.insert(text).second) note(text);
}

void Log::progress(std::uint64_t lines) {
  if (!shows_progress_ || lines < 1000 || std::chrono::steady_clock::now() < next_progress_) return;
  next_progress_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(200);
  to_standard_error(fmt::format("\r{} lines", lines));
  progress_on_screen_ = true;
}

void Log::report_repeats() {
  for (const auto& [kind, repeats] : std::exchange(repeats_, {})) {
    if (repeats.count > most_listed) {
      note(fmt::format("{} more of this kind; the last is {}", repeats.count - most_listed,
                       repeats.last));
    }
  }
}

void Log::count_outside(std::uint64_t line, std::string_view cause, bool swapped) {
  if (!cause.empty() && (outside_.count == 0 || line != outside_.last)) {
    if (outside_.count == 0) outside_cause_ = cause;
    outside_.add(line);
  }
  if (swapped) swapped_.add(line);
}

void Log::report_outside() {
  if (outside_.count + swapped_.count == std::exchange(reported_, outside_.count + swapped_.count))
    return;
  const Tally& main = outside_.count > 0 ? outside_ : swapped_;
  std::string text;
  if (outside_.count > 0) {
    text = main.first == 0 ? "the position is outside the grid"
           : main.count == 1
               ? "1 row is outside the grid"
               : fmt::format("{} rows are outside the grid, and this is the first", main.count);
    text += ": " + outside_cause_ + "; ";
  }
  if (swapped_.count > 0) {
    text += "the easting and northing look swapped, as they would fit the other way round";
    text += main.first == 0
                ? "; "
                : fmt::format(" ({} in all, from line {}); ", swapped_.count, swapped_.first);
  }
  warn(main.first, text + "if that is meant, add --allow-outside");
}

void Log::say(std::uint64_t line, std::string_view kind, std::string_view cause) {
  std::string text = line == 0 ? fmt::format("unigrid: {}{}", kind, cause)
                               : fmt::format("line {}: {}{}", line, kind, cause);
  if (counts_repeats_ && line != 0) {
    if (Repeats& repeats = repeats_[kind_of_message(cause)]; ++repeats.count > most_listed) {
      repeats.last = std::move(text);
      return;
    }
  }
  clear_progress();
  // A file's name or an option may contain control characters, which would act on a terminal. Each
  // line is cleaned separately, to keep the line breaks of a question and its offers.
  std::string shown;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    shown += printable(std::string_view(text).substr(start, end - start)) + '\n';
    start = end + 1;
  }
  sink_(shown);
}

void Log::clear_progress() noexcept {
  if (progress_on_screen_) to_standard_error("\r                          \r");
  progress_on_screen_ = false;
}

}  // namespace converter
