#include "input/records.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

#include "input/bytes.hpp"
#include "input/other_formats.hpp"

namespace converter {

using namespace std::string_view_literals;

RecordReader::RecordReader(Source source, std::size_t limit, std::string_view delimiters)
    : source_(std::move(source)),
      limit_(limit),
      delimiters_(delimiters),
      chunk_(std::size_t{1} << 16U) {}

bool RecordReader::detect_encoding() {
  const bool undecided =
      raw_.size() < 2 || (raw_.size() < 4 && raw_.back() != '\n' && raw_.back() != '\r');
  if (undecided && !at_end_ && raw_ != "\n") return false;
  if (raw_.starts_with("\xFF\xFE\0\0"sv) || raw_.starts_with("\0\0\xFE\xFF"sv)) {
    throw std::runtime_error("the input is UTF-32; save it as UTF-8 or UTF-16");
  }
  if (const std::optional<std::string> message = binary_format_message(raw_)) {
    throw std::runtime_error(*message);
  }
  // Without a byte-order mark, a NUL as the second byte indicates little-endian UTF-16. Three NULs
  // in a row there are instead the padding of a one-character cell.
  if (raw_.starts_with("\xFF\xFE") ||
      (raw_.size() > 1 && raw_[0] != 0 && raw_[1] == 0 && raw_.compare(1, 3, "\0\0\0"sv) != 0)) {
    encoding_ = Encoding::utf16le;
  }
  if (raw_.starts_with("\xFE\xFF") || (raw_.size() > 1 && raw_[0] == 0 && raw_[1] != 0)) {
    encoding_ = Encoding::utf16be;
  }
  for (const std::string_view mark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"}) {
    if (marked_ || !raw_.starts_with(mark)) continue;
    raw_.erase(0, mark.size());
    marked_ = true;
  }
  return true;
}

bool RecordReader::fill() {
  if (at_end_) return false;
  if (!holding_) {
    text_.erase(0, start_);
    scanned_ -= start_;
    after_quotes_ =
        after_quotes_ >= start_ && after_quotes_ != none ? after_quotes_ - start_ : none;
    start_ = 0;
  }
  const std::size_t count = source_(chunk_);
  at_end_ = count == 0;
  raw_.append(chunk_.data(), count);
  detected_ = detected_ || detect_encoding();
  if (!detected_) return true;
  if (encoding_ == Encoding::bytes) {
    text_ += raw_;
    raw_.clear();
  } else {
    decode_utf16(raw_, encoding_, text_);
    if (at_end_ && !raw_.empty()) text_ += "\xEF\xBF\xBD";  // half a character spoils its record
  }
  return true;
}

void RecordReader::rewind(std::string_view delimiters) {
  delimiters_ = delimiters;
  start_ = scanned_ = 0;
  line_ = 1;
  inner_lines_ = 0;
  after_quotes_ = none;
  quoted_ = holding_ = overflowing_ = after_cr_ = false;
}

/// Whether the quote at `at` starts quoted text. It does so at the start of a record or after a
/// delimiter, with any spaces between. It also does so straight after a closing quote, because the
/// two then make a doubled quote inside the cell.
bool RecordReader::opens_cell(std::size_t at) const {
  if (at == after_quotes_) return true;
  const auto is_delimiter = [&](char c) {
    return c == delimiters_[0] || delimiters_.find(c) != std::string::npos;
  };
  while (at > start_ && text_[at - 1] == ' ' && !is_delimiter(' ')) --at;
  return at > start_ ? is_delimiter(text_[at - 1]) : !overflowing_;
}

/// Moves `scanned_` to the line end that closes the record, or to the end of the text.
void RecordReader::scan() {
  const std::string_view text = text_;
  const char quote = delimiters_.empty() ? '\n' : '"';
  for (std::size_t at = scanned_; at < text.size(); at += stretch_size) {
    for (std::uint64_t marks = marks_in(text.substr(at), '\n', '\r', quote); marks != 0;
         marks &= marks - 1) {
      const std::size_t mark = at + static_cast<std::size_t>(std::countr_zero(marks));
      if (text[mark] == '"') {
        if (quoted_) after_quotes_ = mark + 1;
        quoted_ = !quoted_ && opens_cell(mark);
      } else if (!quoted_) {
        scanned_ = mark;
        return;
      } else if (text[mark] == '\r' || mark == 0 || text[mark - 1] != '\r') {
        ++inner_lines_;
      }
    }
  }
  scanned_ = text.size();
}

bool RecordReader::next(Record& record) {
  const std::string_view text = text_;
  if (after_cr_ && start_ < text.size()) {
    after_cr_ = false;
    if (text[start_] == '\n') {
      record = {Record::Kind::line_feed, {}, "\n", line_};
      scanned_ = ++start_;
      return true;
    }
  }
  scan();
  const std::size_t size = scanned_ - start_;
  const bool ended = scanned_ < text.size() || at_end_;
  const bool over = overflowing_ || size > limit_;
  if (!ended && !over) return false;
  if (size == 0 && scanned_ == text.size() && !(overflowing_ && at_end_)) return false;

  record = {Record::Kind::whole, text.substr(start_, size), {}, line_, ended, inner_lines_};
  if (quoted_) record.kind = Record::Kind::unclosed;
  if (over) record.kind = overflowing_ ? Record::Kind::overflow : Record::Kind::too_long;
  overflowing_ = !ended;
  if (ended) {
    record.ending = text.substr(scanned_, text.substr(scanned_, 2) == "\r\n" ? 2 : 1);
    scanned_ += record.ending.size();
    after_cr_ = record.ending == "\r";
    line_ += 1 + std::exchange(inner_lines_, 0);
    quoted_ = false;
  }
  start_ = scanned_;
  return true;
}

}  // namespace converter
