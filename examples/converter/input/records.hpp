// Cuts a stream into lines or table records, in bounded memory.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "console/encoding.hpp"
#include "console/streams.hpp"

namespace converter {

struct Record {
  enum class Kind : std::uint8_t {
    whole,
    unclosed,   ///< the input ended inside quotes
    too_long,   ///< the first piece of a record over the limit
    overflow,   ///< a later piece of such a record; the last piece has `ended` set
    line_feed,  ///< the LF of a CR LF, read only after its CR had ended the previous record
  };

  Kind kind = Kind::whole;
  std::string_view text{};
  std::string_view ending{};  ///< LF, CR LF, CR, or nothing at the end of the input
  std::uint64_t line = 0;     ///< where it starts
  bool ended = true;
  std::uint64_t inner_lines = 0;  ///< line ends inside its quotes
};

class RecordReader {
 public:
  /// A quoted cell may contain line ends, if its opening quote starts the record or follows one of
  /// `delimiters`. If `delimiters` is empty, quotes mean nothing and each line is a record.
  RecordReader(Source source, std::size_t limit, std::string_view delimiters);

  /// Reads from the source once, which may block. This invalidates the text of every record that
  /// `next` has returned. Returns false if an earlier call reached the end of the input.
  bool fill();
  /// Takes the next record from the text that `fill` has read. Returns false if there is none yet.
  bool next(Record& record);

  /// Keeps all the input from now on, so that after `rewind` the same records are returned again.
  void hold() { holding_ = true; }
  void rewind(std::string_view delimiters);

  /// The text that has been read, but not yet returned as records.
  [[nodiscard]] std::string_view pending() const { return std::string_view(text_).substr(start_); }
  [[nodiscard]] bool at_end() const { return at_end_; }
  [[nodiscard]] Encoding encoding() const { return encoding_; }
  [[nodiscard]] bool has_byte_order_mark() const { return marked_; }
  [[nodiscard]] std::uint64_t lines() const { return line_ - 1; }

 private:
  static constexpr std::size_t none = std::string::npos;

  bool detect_encoding();
  void scan();
  [[nodiscard]] bool opens_cell(std::size_t at) const;

  Source source_;
  std::size_t limit_;
  std::string delimiters_;
  std::vector<char> chunk_;
  std::string raw_;  // not yet decoded
  std::string text_;
  std::size_t start_ = 0;  // of the record being scanned
  std::size_t scanned_ = 0;
  std::uint64_t line_ = 1;
  std::uint64_t inner_lines_ = 0;
  std::size_t after_quotes_ = none;  // the offset just after the latest closing quote
  Encoding encoding_ = Encoding::bytes;
  bool quoted_ = false;
  bool detected_ = false;
  bool marked_ = false;
  bool at_end_ = false;
  bool holding_ = false;
  bool overflowing_ = false;
  bool after_cr_ = false;
};

}  // namespace converter
