#include "run/lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "convert/block.hpp"
#include "geojson/features.hpp"
#include "input/cells.hpp"
#include "input/records.hpp"
#include "reading/sentences.hpp"
#include "reading/text.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

using unigrid::Result;

/// The line is first read as it is, and is decoded into `decoded` and read again only if that
/// fails. This saves time, since bytes that are not UTF-8, and full-width characters, are rare.
Result<Reading> read_line(const Settings& settings, std::string_view line, std::string& decoded) {
  Result<Reading> reading = read_text(settings, line);
  if (reading) return reading;
  decoded = as_typed(line);
  if (decoded != line) reading = read_text(settings, decoded);
  return reading;
}

bool is_blank_line(std::string_view line) {
  return line.size() <= unigrid::max_coordinate_size &&
         line.find_first_not_of(" \t\x1A") == std::string_view::npos;
}

void write_feature(Block& block, std::size_t index, std::string_view text, FeatureWriter& features,
                   std::string& out) {
  std::string geometry;
  block.write(index, Format::geojson, geometry);
  features.write(geometry, std::array<std::string, 1>{"input"}, std::array{as_utf8(trimmed(text))},
                 out);
}

void write_forms(const Settings& settings, Block& block, std::size_t index, std::string& out) {
  const std::size_t start = out.size();
  for (const Format format : settings.to) {
    if (out.size() > start) out += " | ";
    if (!block.write(index, format, out)) {
      out.resize(start);
      return;
    }
  }
}

/// Puts lines into a block, and remembers whether a log of NMEA sentences has given a position.
class LineReader {
 public:
  LineReader(const Settings& settings, Log& log) : settings_(&settings), log_(&log) {}

  void add(const Record& record, Block& block) {
    const Result<Reading> reading = read_line(*settings_, record.text, decoded_);
    if (reading) {
      has_fix_ = has_fix_ || reading->coordinate.form == unigrid::Form::nmea;
      return block.add(reading, record.text, record);
    }
    const bool is_passed = pass_over_sentence(record.text, *log_);
    if (is_passed && first_passed_ == 0) first_passed_ = record.line;
    if (is_passed || is_blank_line(record.text)) return block.add_none("", record.line);
    block.add(reading, decoded_, record);
  }

  void finish() const {
    if (first_passed_ != 0 && !has_fix_) log_->fail(first_passed_, no_fix_in_log);
  }

 private:
  const Settings* settings_;
  Log* log_;
  std::string decoded_;
  std::uint64_t first_passed_ = 0;  // the line of the first NMEA sentence that was skipped, or 0
  bool has_fix_ = false;
};

bool names_a_file(const std::string& text) {
  constexpr std::array extensions{"csv", "tsv", "tab", "txt",  "dat",    "xlsx",
                                  "xls", "gpx", "kml", "json", "geojson"};
  const std::size_t dot = text.rfind('.');
  return is_plain_file(text) || (dot != std::string::npos &&
                                 std::ranges::count(extensions, plain_name(text.substr(dot))) > 0);
}

}  // namespace

void convert_one(const Settings& settings, const std::string& text, const Sink& sink, Log& log) {
  Block block(settings, log);
  std::string decoded = text;
  const Result<Reading> reading = read_line(settings, text, decoded);
  block.add(reading, decoded, {.text = text});
  block.convert();
  if (!block.check(0)) {
    if (names_a_file(text)) log.note("to convert a file as a table, write --csv before its name");
    return;
  }
  std::string out;
  if (settings.writes_geojson()) {
    FeatureWriter features;
    out = FeatureWriter::opening;
    write_feature(block, 0, text, features, out);
    sink(out.append(FeatureWriter::closing));
    return;
  }
  for (const Format format : settings.to) {
    std::string line = settings.to.size() > 1 ? fmt::format("{:7} ", info(format).name) : "";
    if (block.write(0, format, line)) out += line + '\n';
  }
  sink(out);
}

void LineWriter::write(Block& block, std::span<const std::string_view> texts, std::string& out) {
  block.convert();
  for (std::size_t i = 0; i < block.size(); ++i, out += '\n') {
    if (!block.check(i)) continue;
    if (settings_->writes_geojson()) {
      write_feature(block, i, texts[i], features_, out);
    } else {
      write_forms(*settings_, block, i, out);
    }
  }
  block.clear();
}

void convert_lines(const Settings& settings, const Input& input, const Sink& sink, Log& log) {
  RecordReader reader(input.read, unigrid::max_coordinate_size, "");
  Block block(settings, log);
  LineWriter writer(settings);
  std::vector<std::string_view> texts;
  std::string out(settings.writes_geojson() ? FeatureWriter::opening : "");
  LineReader lines(settings, log);
  const auto finish_block = [&] {
    writer.write(block, texts, out);
    texts.clear();
    if (out.size() > (1U << 16U)) sink(std::exchange(out, {}));
  };
  while (reader.fill()) {
    for (Record record; reader.next(record);) {
      if (record.kind == Record::Kind::overflow || record.kind == Record::Kind::line_feed) continue;
      lines.add(record, block);
      texts.push_back(record.text);
      if (block.size() == Block::capacity) finish_block();
    }
    finish_block();
    sink(out);
    out.clear();
    log.progress(reader.lines());
    if (log.holds_back_warning() && !input.is_flowing()) log.report_outside();
  }
  lines.finish();
  if (settings.writes_geojson()) sink(FeatureWriter::closing);
}

}  // namespace converter
