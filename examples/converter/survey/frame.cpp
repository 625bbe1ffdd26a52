#include "survey/frame.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <tuple>
#include <utility>

#include "input/spaces.hpp"
#include "reading/numbers.hpp"
#include "reading/text.hpp"
#include "survey/names.hpp"
#include "survey/values.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// A header is sought among this many records, and only so many of a record's cells are weighed.
constexpr std::size_t records_to_search = 100;
constexpr std::size_t cells_to_weigh = 256;

using Texts = std::vector<std::string>;

/// How surely a record is a header, by its names alone.
enum class Strength : std::uint8_t { none, hint, exact, pair };

struct Header {
  Frame frame{};
  Strength strength = Strength::none;
  std::vector<std::size_t> axes{};   // the columns whose names gave the strength
  std::vector<std::size_t> texts{};  // those named as a whole coordinate
  bool has_rows = false;             // a record below it has values in those columns

  /// A title can look like a header, but is seldom as strong or as wide.
  [[nodiscard]] auto rank() const {
    return std::pair(strength,
                     std::count_if(frame.names.begin(), frame.names.end(),
                                   [](const std::string& name) { return !name.empty(); }));
  }
};

bool is_filler_record(std::string_view record) {
  return trimmed(record).empty() || is_ruler(record) || starts_like_comment(record);
}

/// Whether every comma is a decimal mark, as in "A 44,53 -110,27".
bool has_only_decimal_commas(std::span<const std::string> records) {
  std::size_t most = 0;
  for (const std::string& record : records) {
    if (is_filler_record(record)) continue;
    std::size_t numbers = 0;
    for (const std::string& cell : texts_in(record, {.spaced = true, .width = 0})) {
      if (cell.find(',') == std::string::npos) continue;
      if (!plain_number(cell)) return false;
      ++numbers;
    }
    most = std::max(most, numbers);
  }
  return most > 1;
}

class FrameFinder {
 public:
  FrameFinder(std::span<const std::string> records, const Settings& settings,
              std::span<const std::string> wanted)
      : all_(records),
        records_(records.first(std::min(records.size(), records_to_search))),
        settings_(&settings),
        wanted_(wanted),
        by_number_(std::all_of(wanted.begin(), wanted.end(), is_all_digits)) {
    const std::string first = records.empty() ? "" : cell_value(records[0]);
    if (settings.delimiter != 0) {
      delimiters_ = settings.delimiter;
    } else if (first.size() >= 5 && plain_name(first.substr(0, 3)) == "sep" && first[3] == '=') {
      delimiters_ = first[4];
    } else if (!settings.spaced_table) {
      delimiters_ = has_only_decimal_commas(records_) ? "\t;|" : "\t;,|";
    }
  }

  [[nodiscard]] Frame find() const {
    const Header delimited = settings_->spaced_table ? Header{} : best_header(false);
    if (delimited.has_rows && delimited.frame.dialect.delimiter != 0) return delimited.frame;
    const Header spaced = may_be_spaced() ? best_header(true) : Header{};
    if (spaced.has_rows && !is_one_coordinate_a_line(spaced.frame)) return spaced.frame;
    if (delimited.has_rows || delimited.strength == Strength::pair) return delimited.frame;
    if (std::optional<Frame> frame = frame_by_cells()) return *frame;
    if (spaced.strength == Strength::pair && delimited.frame.dialect.delimiter == 0) {
      return spaced.frame;
    }
    return delimited.strength != Strength::none ? delimited.frame : widest_record();
  }

 private:
  [[nodiscard]] bool may_be_spaced() const { return delimiters_.size() != 1; }

  [[nodiscard]] Dialect spaced_from(std::size_t index, std::string_view first) const {
    std::vector<std::string_view> rows;
    for (const std::string& record : all_.subspan(index + 1)) {
      if (!is_filler_record(record)) rows.emplace_back(record);
    }
    return spaced_dialect(first, rows);
  }

  /// Whether the cells hold a coordinate, or two numbers that could make one.
  [[nodiscard]] bool holds_values(const Texts& cells) const {
    const auto has_values = [&](const std::string& cell) {
      const Values values = values_of(std::span(&cell, 1), *settings_);
      if (values.any(Trait::coordinate)) return 2;
      const bool is_length = settings_->from >= Format::ecef || values.largest >= 1e4;
      return values.any(Trait::latitude) || values.any(Trait::longitude) ||
                     (values.any(Trait::number) && is_length) || values.any(Trait::easting)
                 ? 1
                 : 0;
    };
    if (by_number_ && !wanted_.empty()) {
      const std::vector<std::size_t> first = columns_called(wanted_[0], cells);
      return !first.empty() && has_digit(cells[first[0]]) &&
             (!is_letter(cells[first[0]][0]) || has_values(cells[first[0]]) > 0);
    }
    int count = 0;
    for (std::size_t i = 0; i < std::min(cells.size(), cells_to_weigh) && count < 2; ++i) {
      if (has_digit(cells[i])) count += has_values(cells[i]);
    }
    return count >= 2;
  }

  [[nodiscard]] Header header_by_wanted(Header header) const {
    for (const std::string& wanted : wanted_) {
      const std::vector<std::size_t> columns = columns_called(wanted, header.frame.names);
      if (columns.empty()) return {};
      if (header.axes.empty()) header.axes = {columns[0]};
    }
    header.strength = Strength::pair;
    return header;
  }

  [[nodiscard]] Header header_from(std::size_t index, std::string_view record,
                                   Dialect dialect) const {
    Texts names = texts_in(record, dialect);
    if (dialect.spaced && names.size() != dialect.width) return {};
    dialect.width = names.size();
    Header header{{std::move(dialect), index, std::move(names)}};
    if (!by_number_) return header_by_wanted(std::move(header));
    std::map<Role, std::vector<std::size_t>> columns;
    for (std::size_t i = 0; i < header.frame.names.size(); ++i) {
      const Name name = name_from(header.frame.names[i]);
      if (name.is_guessed) continue;
      columns[name.role].push_back(i);
      if (name.role < Role::text) continue;
      header.texts.push_back(i);
      header.strength =
          std::max(header.strength, name.is_bare() ? Strength::exact : Strength::hint);
    }
    for (const auto& [first, second, strength] :
         {std::tuple(Role::lat, Role::lon, Strength::pair),
          std::tuple(Role::easting, Role::northing, Strength::pair),
          std::tuple(Role::x, Role::y, Strength::exact),
          std::tuple(Role::eastward, Role::northward, Strength::exact)}) {
      if (columns[first].empty() || columns[second].empty()) continue;
      header.strength = std::max(header.strength, strength);
      for (const Role role : {first, second}) {
        header.axes.insert(header.axes.end(), columns[role].begin(), columns[role].end());
      }
    }
    const bool is_weak = header.strength != Strength::none && header.strength != Strength::pair;
    const bool has_wanted = std::none_of(wanted_.begin(), wanted_.end(), [&](const auto& wanted) {
      return columns_called(wanted, header.frame.names).empty();
    });
    return !has_wanted || (is_weak && holds_values(header.frame.names)) ? Header{} : header;
  }

  /// The record as a header, with the delimiter that gives the next records its width.
  [[nodiscard]] Header delimited_header(std::size_t index) const {
    constexpr std::size_t records_to_compare = 20;
    const auto below =
        all_.subspan(index + 1).first(std::min(records_to_compare, all_.size() - index - 1));
    Header best;
    std::pair<std::ptrdiff_t, std::size_t> best_fit{};
    Cells cells;
    for (const char delimiter : delimiters_) {
      const auto width_of = [&](std::string_view record) {
        split_cells(record, {delimiter}, cells);
        return cells.size();
      };
      const std::size_t width = width_of(records_[index]);
      const std::pair fit(std::count_if(below.begin(), below.end(),
                                        [&](const auto& row) { return width_of(row) == width; }),
                          width);
      if (width < 2 || fit <= best_fit) continue;
      best_fit = fit;
      Header header = header_from(index, records_[index], {delimiter});
      if (header.strength != Strength::none || fit.first > 0) best = std::move(header);
    }
    return best_fit.second > 1 ? best : header_from(index, records_[index], {});
  }

  [[nodiscard]] Header spaced_header(std::size_t index) const {
    std::string record = records_[index];
    const Dialect by_words{.spaced = true,
                           .width = texts_in(record, {.spaced = true, .width = 0}).size()};
    if (by_words.width < 2 ||
        (by_number_ && header_from(index, record, by_words).strength == Strength::none)) {
      return {};
    }
    Header header = header_from(index, record, spaced_from(index, record));
    // The mark of a comment may stand before the names, or be the name of a column.
    const auto next = std::find_if_not(all_.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                                       all_.end(), is_filler_record);
    if (!starts_like_comment(record) || (next != all_.end() && has_row(header, *next) &&
                                         !texts_in(*next, header.frame.dialect)[0].empty())) {
      return header;
    }
    const std::size_t mark = record.find_first_not_of(" \t");
    for (std::size_t i = mark; i < record.size() && record[i] == records_[index][mark]; ++i) {
      record[i] = ' ';
    }
    return header_from(index, record, spaced_from(index, record));
  }

  [[nodiscard]] bool has_row(const Header& header, std::string_view record) const {
    if (header.strength == Strength::none) return false;
    const Dialect& dialect = header.frame.dialect;
    const Texts cells = texts_in(record, dialect);
    if (dialect.spaced && cells.size() != dialect.width) return false;
    const auto numbers = std::count_if(header.axes.begin(), header.axes.end(), [&](std::size_t i) {
      return i < cells.size() && has_digit(cells[i]) && !cells[i].ends_with(',') &&
             (!is_letter(cells[i][0]) || cells[i].size() < 2 || !is_letter(cells[i][1]) ||
              read_text(*settings_, cells[i]));
    });
    return numbers >= (by_number_ ? 2 : 1) ||
           std::any_of(header.texts.begin(), header.texts.end(), [&](std::size_t i) {
             return i < cells.size() &&
                    values_of(std::span(&cells[i], 1), *settings_).any(Trait::coordinate);
           });
  }

  /// The best above the first row of data; of equals, the last.
  [[nodiscard]] Header best_header(bool spaced) const {
    Header best;
    for (std::size_t i = 0; i < records_.size() && !best.has_rows; ++i) {
      best.has_rows = has_row(best, records_[i]);
      if (best.has_rows || trimmed(records_[i]).empty()) continue;
      Header header = spaced ? spaced_header(i) : delimited_header(i);
      const bool only_comments_on =
          best.strength != Strength::none && starts_like_comment(records_[i]) &&
          !starts_like_comment(records_[best.frame.first]) && header.strength <= best.strength;
      const bool follows_comment = !starts_like_comment(records_[i]) &&
                                   starts_like_comment(records_[best.frame.first]) &&
                                   header.strength >= best.strength;
      if (header.strength != Strength::none && !only_comments_on &&
          (follows_comment || header.rank() >= best.rank())) {
        best = std::move(header);
      }
    }
    return best;
  }

  /// Whether the words of a spaced header, such as "lat lon", only describe a list of coordinates.
  [[nodiscard]] bool is_one_coordinate_a_line(const Frame& frame) const {
    if (settings_->spaced_table || wanted_.size() > 1) return false;
    const bool plain = std::all_of(frame.names.begin(), frame.names.end(), [](const auto& text) {
      const Name name = name_from(text);
      return (name.role == Role::lat || name.role == Role::lon || name.role == Role::height ||
              name.role == Role::zone || name.role == Role::easting ||
              name.role == Role::northing) &&
             name.words.size() <= 2 && name.datum.empty() && name.length_unit <= Unit::metres &&
             name.angle_unit == Unit::none && !name.has(Sense::south) && !name.has(Sense::west) &&
             !name.has(Sense::minutes);
    });
    const auto rows = records_.subspan(frame.first + 1);
    const bool northing_first =
        name_from(frame.names[frame.names.size() - 2]).role == Role::northing &&
        name_from(frame.names.back()).role == Role::easting;
    return plain && !northing_first && std::any_of(rows.begin(), rows.end(), [&](const auto& row) {
             const std::string line = coordinate_text(row);
             return values_of(std::span(&line, 1), *settings_).any(Trait::coordinate);
           });
  }

  /// The first full row above the data is its header if it has words where the data has numbers,
  /// and is otherwise a bad row.
  [[nodiscard]] Frame with_header_above(Frame frame) const {
    const Texts row = texts_in(records_[frame.first], frame.dialect);
    for (std::size_t i = 0; i < frame.first; ++i) {
      const Texts cells = texts_in(records_[i], frame.dialect);
      if (cells.size() != row.size() || records_[i].starts_with("sep=") ||
          is_filler_record(records_[i])) {
        continue;
      }
      std::size_t words = 0;
      std::size_t numbers = 0;
      for (std::size_t column = 0; column < row.size(); ++column) {
        if (!has_digit(row[column]) || cells[column].empty()) continue;
        ++(cells[column].find_first_of("+-0123456789") == 0 ? numbers : words);
      }
      if (words + numbers == 0 || (words == 1 && row.size() > 2 && !cells[0].empty() &&
                                   std::count(cells.begin(), cells.end(), "") + 1 ==
                                       static_cast<std::ptrdiff_t>(cells.size()))) {
        continue;  // a title
      }
      return {frame.dialect, i, words > numbers ? cells : Texts{}};
    }
    return frame;
  }

  /// With the dialect in which the most records hold values and have one width.
  [[nodiscard]] std::optional<Frame> frame_by_cells() const {
    std::optional<Frame> best;
    std::size_t most = 0;
    const auto weigh = [&](const Dialect& dialect) {
      std::map<std::size_t, std::size_t> widths;
      std::optional<Frame> frame;
      for (std::size_t i = 0; i < records_.size(); ++i) {
        const Texts cells = texts_in(records_[i], dialect);
        if ((cells.size() > 1) != (dialect.delimiter != 0) || !holds_values(cells)) continue;
        if (!frame ||
            (starts_like_comment(records_[frame->first]) && cells.size() != frame->dialect.width)) {
          frame = {dialect, i};
          if (dialect.gutters.empty()) frame->dialect.width = cells.size();
        }
        if (++widths[cells.size()] > most) {
          most = widths[cells.size()];
          best = frame;
        }
      }
      return frame;
    };
    for (const char delimiter : delimiters_) weigh({delimiter});
    if (!settings_->spaced_table) weigh({});
    if (may_be_spaced() && !best) {
      if (const std::optional<Frame> rough =
              weigh({.delimiter = ' ', .spaced = true, .width = 0})) {
        best = {spaced_from(rough->first, records_[rough->first]), rough->first};
      }
    }
    return best ? std::optional(with_header_above(*best)) : std::nullopt;
  }

  /// For the message that no coordinate was found.
  [[nodiscard]] Frame widest_record() const {
    Frame widest{{}, all_.size()};
    for (std::size_t i = 0; i < records_.size(); ++i) {
      for (const char delimiter : delimiters_.empty() ? " " : delimiters_) {
        Texts cells = texts_in(records_[i], {delimiter});
        if (cells.size() <= widest.names.size() || trimmed(records_[i]).empty()) continue;
        widest = {{cells.size() > 1 ? delimiter : '\0', false, cells.size()}, i, std::move(cells)};
      }
    }
    return widest;
  }

  std::span<const std::string> all_;
  std::span<const std::string> records_;  // those in which the header is sought
  const Settings* settings_;
  std::span<const std::string> wanted_;
  bool by_number_;  // no column is wanted by its name
  std::string delimiters_;
};

}  // namespace

Frame find_frame(std::span<const std::string> records, const Settings& settings,
                 std::span<const std::string> wanted) {
  return FrameFinder(records, settings, wanted).find();
}

std::vector<std::size_t> columns_called(const std::string& wanted,
                                        std::span<const std::string> names) {
  std::size_t number = 0;
  const char* const end = wanted.data() + wanted.size();
  if (std::from_chars(wanted.data(), end, number).ptr == end && number > 0) {
    return number <= names.size() ? std::vector{number - 1} : std::vector<std::size_t>{};
  }
  const bool verbatim = std::find(names.begin(), names.end(), wanted) != names.end();
  const std::string plain = plain_name(wanted);
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (verbatim ? names[i] == wanted : plain_name(names[i]) == plain) columns.push_back(i);
  }
  return columns;
}

std::vector<std::string> texts_in(std::string_view record, const Dialect& dialect) {
  Cells cells;
  split_cells(record, dialect, cells);
  std::vector<std::string> texts;
  texts.reserve(cells.size());
  for (const std::string_view cell : cells) texts.push_back(coordinate_text(cell));
  return texts;
}

}  // namespace converter
