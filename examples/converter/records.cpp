#include "records.hpp"

#include <stdexcept>
#include <utility>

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
  if (raw_.starts_with("PK\3\4") || raw_.starts_with("\xD0\xCF\x11\xE0") ||
      raw_.starts_with("\x1F\x8B")) {
    throw std::runtime_error("the input is a workbook or an archive; save it as CSV or plain text");
  }
  if (raw_.starts_with("\xFF\xFE") || (raw_.size() > 1 && raw_[0] != 0 && raw_[1] == 0)) {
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
  state_ = State::cell_start;
  holding_ = overflowing_ = after_cr_ = false;
}

void RecordReader::scan_quoted(char c) {
  if (c == '"') state_ = State::quote_seen;
  if (c == '\r' || (c == '\n' && (scanned_ == 0 || text_[scanned_ - 1] != '\r'))) ++inner_lines_;
}

/// Moves `scanned_` to the line end that closes the record, or to the end of the text.
void RecordReader::scan() {
  if (delimiters_.empty()) {
    const std::string_view text = text_;
    std::size_t at = scanned_;
    while (at < text.size() && text[at] != '\n' && text[at] != '\r') ++at;
    scanned_ = at;
    return;
  }
  for (; scanned_ < text_.size(); ++scanned_) {
    const char c = text_[scanned_];
    if (state_ == State::quoted) {
      scan_quoted(c);
    } else if (c == '\n' || c == '\r') {
      return;
    } else if (c == delimiters_[0] ||
               (delimiters_.size() > 1 && delimiters_.find(c) != std::string::npos)) {
      state_ = State::cell_start;
    } else if (c == '"' && state_ != State::plain) {
      state_ = State::quoted;
    } else if (c != ' ' || state_ != State::cell_start) {
      state_ = State::plain;
    }
  }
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

  record = {Record::Kind::whole, text.substr(start_, size), {}, line_, ended};
  if (state_ == State::quoted) record.kind = Record::Kind::unclosed;
  if (over) record.kind = overflowing_ ? Record::Kind::overflow : Record::Kind::too_long;
  overflowing_ = !ended;
  if (ended) {
    record.ending = text.substr(scanned_, text.substr(scanned_, 2) == "\r\n" ? 2 : 1);
    scanned_ += record.ending.size();
    after_cr_ = record.ending == "\r";
    line_ += 1 + std::exchange(inner_lines_, 0);
    state_ = State::cell_start;
  }
  start_ = scanned_;
  return true;
}

void split_cells(std::string_view record, char delimiter, std::vector<std::string_view>& cells) {
  cells.clear();
  for (;;) {
    std::size_t at = delimiter == ' ' ? 0 : record.find_first_not_of(' ');
    while (at < record.size() && record[at] == '"') {  // a doubled quote closes and opens again
      at = record.find('"', at + 1);
      if (at != std::string_view::npos) ++at;
    }
    const std::size_t end = delimiter == 0 ? std::string_view::npos : record.find(delimiter, at);
    cells.push_back(record.substr(0, end));
    if (end == std::string_view::npos) return;
    record.remove_prefix(end + 1);
  }
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::string cell_value(std::string_view cell) {
  const std::string_view bare = trimmed(cell);
  if (bare.size() < 2 || bare.front() != '"' || bare.back() != '"') return as_utf8(cell);
  std::string value;
  for (std::size_t i = 1; i + 1 < bare.size(); ++i) {
    value += bare[i];
    if (bare[i] == '"' && bare[i + 1] == '"') ++i;
  }
  return as_utf8(value);
}

}  // namespace converter
