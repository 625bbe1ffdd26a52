#include "run/geotrans_file.hpp"

#include <fmt/format.h>

#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

#include "convert/block.hpp"
#include "input/records.hpp"
#include "reading/geotrans.hpp"
#include "run/lines.hpp"

namespace converter {
namespace {

/// The bytes that were read in the search for a header, kept so that they can be read again.
struct Replay {
  Source source;
  std::string bytes{};
  std::size_t given = 0;
  bool ended = false;
};

/// Whether the input starts with a complete header. It stops at the first line that cannot be part
/// of one. Until it has seen an entry of a header, it does not wait for more input, so that a
/// coordinate typed at a terminal is answered at once.
bool finds_header(const Source& source, const Input& input) {
  constexpr std::uint64_t most_lines = 1000;
  RecordReader reader(source, unigrid::max_coordinate_size, "");
  bool has_entry = false;
  while (reader.fill()) {
    for (Record record; reader.next(record);) {
      const std::string_view content = geotrans_content(record.text);
      const HeaderLine kind = kind_of_header_line(content);
      if (kind == HeaderLine::end) return true;
      // After a first entry, a line with an unknown key still counts as part of the header, which
      // will report it later. But a line that reads as a position, such as "Coordinates: 48 11",
      // shows that this is not a header.
      const bool may_be_entry = has_entry && content.find(':') != std::string_view::npos;
      if ((kind == HeaderLine::none && !content.empty() && !may_be_entry) ||
          record.line > most_lines || unigrid::parse_coordinate(content)) {
        return false;
      }
      has_entry = has_entry || kind != HeaderLine::none;
    }
    if (!has_entry && reader.lines() > 0 && !input.is_flowing()) return false;
  }
  return false;
}

/// Converts a GEOTRANS file line by line. Each header starts a section, whose rows are read with
/// that header's settings.
class Sections {
 public:
  Sections(const Settings& options, Log& log)
      : options_(&options),
        log_(&log),
        writer_(options),
        settings_(options),
        block_(std::make_unique<Block>(settings_, log)) {}

  void add(const Record& record, std::string& out) {
    const std::string_view content = geotrans_content(record.text);
    const HeaderLine kind = kind_of_header_line(content);
    in_header_ = in_header_ || kind != HeaderLine::none;
    if (in_header_ && !content.empty()) header_.take(content);
    if (kind == HeaderLine::end) start_section(record.line, out);
    texts_.push_back(record.text);
    if (in_header_ || kind == HeaderLine::end || content.empty())
      return block().add_none("", record.line);
    if (refused_at_ != 0) {
      return block().add_none(
          fmt::format("the header that ends on line {} is refused", refused_at_), record.line);
    }
    block().add(read_geotrans_row(settings_, is_ups_, content), content, record);
  }

  [[nodiscard]] bool is_full() const { return texts_.size() == Block::capacity; }

  void write(std::string& out) {
    writer_.write(block(), texts_, out);
    texts_.clear();
  }

  [[nodiscard]] bool is_in_header() const { return in_header_; }

 private:
  Block& block() { return *block_; }

  void start_section(std::uint64_t line, std::string& out) {
    write(out);
    in_header_ = false;
    refused_at_ = 0;
    try {
      settings_ = header_.applied_to(*options_);
      for (const std::string& warning : settings_.warnings) log_->warn(line, warning);
      is_ups_ = header_.is_ups();
      block_ = std::make_unique<Block>(settings_, *log_);
    } catch (const std::runtime_error& error) {
      log_->fail(line, error.what());
      refused_at_ = line;
    }
  }

  const Settings* options_;
  Log* log_;
  LineWriter writer_;
  GeotransHeader header_;
  Settings settings_;
  std::unique_ptr<Block> block_;
  std::vector<std::string_view> texts_;
  std::uint64_t refused_at_ = 0;
  bool in_header_ = true;
  bool is_ups_ = false;
};

}  // namespace

bool starts_with_geotrans_header(Input& input) {
  const auto replay = std::make_shared<Replay>(Replay{input.read});
  const bool found = finds_header(
      [&](std::span<char> buffer) {
        const std::size_t size = replay->source(buffer);
        replay->bytes.append(buffer.data(), size);
        replay->ended = size == 0;
        return size;
      },
      input);
  input.read = [replay](std::span<char> buffer) {
    const std::size_t size = replay->bytes.copy(buffer.data(), buffer.size(), replay->given);
    replay->given += size;
    return size > 0 || replay->ended ? size : replay->source(buffer);
  };
  input.is_flowing = [replay, is_flowing = input.is_flowing] {
    return replay->given < replay->bytes.size() || replay->ended || is_flowing();
  };
  return found;
}

void convert_geotrans_file(const Settings& settings, const Source& source, const Sink& sink,
                           Log& log) {
  if (settings.from || settings.datum != unigrid::Datum() || settings.ignores_datum ||
      !settings.columns.empty()) {
    throw UsageError(
        "the input is a GEOTRANS file, whose header names its form and datum; leave out --from, "
        "--datum, --ellipsoid, --ignore-datum and --columns");
  }
  RecordReader reader(source, unigrid::max_coordinate_size, "");
  Sections sections(settings, log);
  std::string out(settings.writes_geojson() ? FeatureWriter::opening : "");
  while (reader.fill()) {
    for (Record record; reader.next(record);) {
      if (record.kind == Record::Kind::overflow || record.kind == Record::Kind::line_feed) continue;
      sections.add(record, out);
      if (sections.is_full()) sections.write(out);
    }
    sections.write(out);
    sink(std::exchange(out, {}));
    log.progress(reader.lines());
  }
  if (sections.is_in_header())
    log.fail(reader.lines(), "the last header has no END OF HEADER, so no row after it was read");
  if (settings.writes_geojson()) sink(FeatureWriter::closing);
}

}  // namespace converter
