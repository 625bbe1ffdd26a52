// Standard error: causes, warnings, notes, and progress on a terminal.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "console/streams.hpp"

namespace converter {

/// Rows that share a warning.
struct Tally {
  std::uint64_t count = 0;
  std::uint64_t first = 0;  ///< the line of the first such row
  std::uint64_t last = 0;

  void add(std::uint64_t line) {
    if (count++ == 0) first = line;
    last = line;
  }
};

class Log {
 public:
  Log();
  /// Sends the messages to `sink`, as if that were a file.
  explicit Log(Sink sink);
  Log(const Log&) = delete;
  Log(Log&&) = delete;
  Log& operator=(const Log&) = delete;
  Log& operator=(Log&&) = delete;
  ~Log();

  /// Reports an error, and makes the exit status 1. A `line` of 0 stands for the command line.
  void fail(std::uint64_t line, std::string_view cause);
  void warn(std::uint64_t line, std::string_view cause);
  void note(std::string_view text);
  /// Says `text` only the first time.
  void note_once(const std::string& text);
  void progress(std::uint64_t lines);

  /// From now on a terminal gets only the first twenty messages of each kind.
  void count_repeats() { counts_repeats_ = is_terminal_; }
  /// Says how many of each kind were held back.
  void report_repeats();

  /// Counts a row towards the warning of `report_outside`. A `cause` that is not empty says why the
  /// row is outside its grid. `swapped` says that its easting and northing look swapped.
  void count_outside(std::uint64_t line, std::string_view cause, bool swapped);
  /// Gives one warning for all the rows that `count_outside` has counted. A later call warns again
  /// only if the count has grown.
  void report_outside();
  /// Whether `count_outside` has counted some rows, but `report_outside` has not yet warned of any.
  [[nodiscard]] bool holds_back_warning() const {
    return reported_ == 0 && outside_.count + swapped_.count > 0;
  }

  [[nodiscard]] bool is_terminal() const { return is_terminal_; }
  [[nodiscard]] int exit_status() const { return failed_ ? 1 : 0; }

 private:
  struct Repeats {
    std::uint64_t count = 0;
    std::string last;
  };

  void say(std::uint64_t line, std::string_view kind, std::string_view cause);
  void clear_progress() noexcept;

  Sink sink_;
  bool failed_ = false;
  bool is_terminal_ = false;
  bool counts_repeats_ = false;
  bool shows_progress_ = false;
  bool progress_on_screen_ = false;
  std::chrono::steady_clock::time_point next_progress_;
  std::map<std::string, Repeats> repeats_;
  std::set<std::string> noted_;
  Tally outside_;
  Tally swapped_;
  std::string outside_cause_;
  std::uint64_t reported_ = 0;
};

}  // namespace converter
