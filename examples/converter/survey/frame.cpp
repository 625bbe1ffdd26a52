#include <algorithm>
#include <utility>

#include "reading/sentences.hpp"
#include "survey/search.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

/// The fallback when no record shows a coordinate. It takes the record with the most cells as the
/// header, so that the error message can list those cells as the columns.
Frame widest_record(const Search& search) {
  Frame widest{{}, search.records.size()};
  for (std::size_t i = 0; i < search.top.size(); ++i) {
    for (const char delimiter : search.delimiters.empty() ? " " : search.delimiters) {
      Texts cells = texts_in(search.top[i], {delimiter});
      if (cells.size() <= widest.names.size() || trimmed(search.top[i]).empty()) continue;
      widest = {{cells.size() > 1 ? delimiter : '\0', false, cells.size()}, i, std::move(cells)};
    }
  }
  return widest;
}

std::optional<Frame> frame_unaided(const Search& search) {
  const Header header = best_header(search, {});
  if (header.support > 0 || (header.strength == Strength::pair && !header.frame.dialect.spaced))
    return header.frame;
  if (std::optional<Frame> frame =
          frame_by_rows(search, [&](const Texts& cells) { return search.holds_position(cells); })) {
    return frame;
  }
  // Packed angles, as in "4930.12,S,07030.34,W", are known only by the letters after them.
  const std::optional<Frame> packed = frame_by_rows(search, [](const Texts& cells) {
    return std::ranges::adjacent_find(cells,
                                      [](const std::string& number, const std::string& side) {
                                        return (side == "E" || side == "W") &&
                                               unigrid::parse_number(number).value_or({}).mark != 0;
                                      }) != cells.end() &&
           (std::ranges::count(cells, "N") + std::ranges::count(cells, "S")) > 0;
  });
  return packed || header.strength == Strength::none ? packed : header.frame;
}

}  // namespace

Frame find_frame(std::span<const std::string> records, const Settings& settings,
                 std::span<const std::string> wanted) {
  Search search(records, settings);
  const auto sentences = static_cast<std::size_t>(std::ranges::count_if(search.top, is_sentence));
  const auto asides =
      static_cast<std::size_t>(std::ranges::count_if(search.top, is_ruler_or_comment));
  if (wanted.empty() && sentences > 0 && sentences * 2 >= search.top.size() - asides) {
    const auto first = std::ranges::find_if(search.top, is_sentence);
    return {{.sentences = true}, static_cast<std::size_t>(first - search.top.begin())};
  }
  const bool by_number = std::ranges::all_of(wanted, is_all_digits);
  if (const Header header = by_number ? Header{} : best_header(search, wanted);
      header.strength != Strength::none) {
    return header.frame;
  }
  const auto has_wanted = [&](const Texts& cells) {
    return std::ranges::none_of(
        wanted, [&](const std::string& column) { return columns_called(column, cells).empty(); });
  };
  std::optional<Frame> frame = frame_unaided(search);
  if (by_number && !wanted.empty() && !(frame && has_wanted(Texts(frame->dialect.width)))) {
    const std::optional<Frame> other = frame_by_rows(search, [&](const Texts& cells) {
      if (!has_wanted(cells)) return false;
      const std::string& cell = cells[columns_called(wanted[0], cells)[0]];
      const Search::Worth worth = search.worth(cell);
      return has_digit(cell) && (!is_letter(cell[0]) || worth.axis || worth.whole);
    });
    if (other) frame = other;
  }
  // A rare delimiter is tried last, if over half of the lines have it and hold no position without.
  Frame found = frame ? *frame : widest_record(search);
  if (!search.may_be_spaced || settings.spaced_table ||
      (frame &&
       (found.dialect.width > 1 || std::ranges::any_of(search.top, [&](const std::string& line) {
          return search.worth(coordinate_text(line)).whole;
        }))))
    return found;
  for (const char rare : std::string_view(":~^@!*$/#&\\")) {
    const auto has_rare = [&](const std::string& line) {
      return line.find(rare) != std::string::npos;
    };
    search.delimiters = rare;
    frame = std::ranges::count_if(records, has_rare) * 2 > std::ssize(records)
                ? frame_unaided(search)
                : std::nullopt;
    if (frame && frame->dialect.delimiter == rare && frame->dialect.width > found.dialect.width)
      found = *frame;
  }
  return found;
}

}  // namespace converter
