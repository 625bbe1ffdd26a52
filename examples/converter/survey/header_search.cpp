#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "input/spaces.hpp"
#include "reading/numbers.hpp"
#include "survey/names.hpp"
#include "survey/search.hpp"
#include "words/spelling.hpp"

namespace converter {
namespace {

constexpr std::size_t rows_to_weigh = 20;

struct Contender : Header {
  std::vector<std::size_t> axes{};    // the columns that are named as one axis
  std::vector<std::size_t> wholes{};  // the columns that are named as a whole coordinate
  std::size_t same_width = 0;         // how many of the next rows have as many cells as the header
};

void weigh_names(Contender& header) {
  const Texts& names = header.frame.names;
  std::map<Role, std::vector<std::size_t>> columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const Name name = name_from(names[i]);
    if (header.frame.dialect.spaced && name.words.size() == 1 && name.has(Sense::prose)) return;
    const bool is_angle = name.role >= Role::eastward && !name.words.empty() &&
                          is_digit(name.words[0][0]);  // a value such as 62°18'S, not a name
    if (!is_angle) columns[name.role].push_back(i);
  }
  for (const Role role : {Role::text, Role::place}) {
    for (const std::size_t i : columns[role]) {
      header.wholes.push_back(i);
      header.strength = std::max(header.strength,
                                 name_from(names[i]).is_bare() ? Strength::exact : Strength::hint);
    }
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
}

/// Whether a header of words separated by spaces, such as "lat lon", may be only a caption over
/// lines that each hold a coordinate. "lat1 lon1" may not, as it would be read as one of them.
bool describes_lines(const Texts& texts) {
  const auto role = [&](std::size_t from_end) {
    return name_from(texts[texts.size() - from_end]).role;
  };
  return (role(2) != Role::northing || role(1) != Role::easting) &&
         std::ranges::all_of(texts, [&](const std::string& text) {
           const Name name = name_from(text);
           const bool is_part = (name.role >= Role::lat && name.role <= Role::northing) ||
                                name.role == Role::height || name.role == Role::zone;
           if (plain_name(text) == "lat1" && texts[0].back() == texts[1].back()) return false;
           return is_part && name.grid.datum_name.empty() && name.length_unit <= Unit::metres &&
                  name.angle_unit == Unit::none && !name.has(Sense::south) &&
                  !name.has(Sense::west);
         });
}

bool is_year(const std::string& name) {
  return name.size() == 4 && is_all_digits(name) && name >= "1700" && name <= "2100";
}

class HeaderSearch {
 public:
  HeaderSearch(const Search& search, std::span<const std::string> wanted)
      : search_(&search), wanted_(wanted) {}

  [[nodiscard]] Header best() const {
    // A title can look like a header. But it is seldom confirmed by as many rows as the real
    // header, and seldom has such strong names or so many of them.
    const auto rank = [&](const Contender& header) {
      const Texts& names = header.frame.names;
      const bool is_comment = starts_like_comment(search_->top[header.frame.first]);
      return std::tuple(header.support > 0, header.strength == Strength::pair && !is_comment,
                        header.strength, header.support,
                        names.size() - static_cast<std::size_t>(std::ranges::count(names, "")));
    };
    Contender best;
    for (std::size_t i = 0; i < search_->top.size() && !bears_out(search_->top[i], best); ++i) {
      if (search_->top[i].find("PROJCS[") != std::string::npos) continue;  // it has "false_easting"
      Contender header = in_best_dialect(i);
      if (header.strength != Strength::none &&
          (best.strength == Strength::none || rank(header) >= rank(best))) {
        best = std::move(header);
      }
    }
    return {best.frame, best.strength, best.support};
  }

 private:
  [[nodiscard]] bool bears_out(std::string_view row, const Contender& header) const {
    if (header.strength == Strength::none) return false;
    const Dialect& dialect = header.frame.dialect;
    const Texts cells = texts_in(row, dialect);
    const bool overflows = cells.size() > dialect.width && !cells.back().empty();
    if (dialect.spaced ? cells.size() != dialect.width : overflows) return false;
    const auto is_axis = [&](std::size_t i) {
      // Between gutters, an angle's parts may be aligned too, as in "41   8  8.230".
      return i < cells.size() &&
             (any_number(cells[i]) || search_->worth(cells[i]).axis ||
              unigrid::parse_easting(cells[i]) || unigrid::parse_northing(cells[i]) ||
              (!dialect.gutters.empty() && unigrid::parse_longitude(cells[i]) &&
               is_digit(cells[i].back())));
    };
    const auto is_whole = [&](std::size_t i) {
      return i < cells.size() && search_->worth(cells[i]).whole;
    };
    return std::ranges::count_if(header.axes, is_axis) >= 2 ||
           std::ranges::any_of(header.wholes, is_whole);
  }

  /// Reads `record` as a header in `dialect`, and judges its strength from its names. Its support
  /// from the rows is left for `score_by_rows` to count.
  [[nodiscard]] Contender score_by_names(std::size_t index, std::string_view record,
                                         Dialect dialect) const {
    Texts names = texts_in(record, dialect);
    if (dialect.width != 0 && names.size() != dialect.width) return {};
    if ((names.size() > 1) != (dialect.delimiter != 0)) return {};
    dialect.width = names.size();
    Contender header{{{std::move(dialect), index, std::move(names)}}};
    for (const std::string& wanted : wanted_) {
      const std::vector<std::size_t> columns = columns_called(wanted, header.frame.names);
      if (columns.empty()) return {};
      (wanted_.size() == 1 ? header.wholes : header.axes).push_back(columns[0]);
      header.strength = Strength::pair;
    }
    if (wanted_.empty()) weigh_names(header);
    const bool is_weak = header.strength != Strength::none && header.strength != Strength::pair;
    // A weak header is rejected if its own cells hold a position. If it names two axes, cells such
    // as 2019 and 2020 are taken as the names of more columns, and not as metres.
    Texts others = header.frame.names;
    if (!header.axes.empty()) std::erase_if(others, is_year);
    return is_weak &&
                   (search_->holds_position(others) ||
                    (header.frame.names.size() == 1 && search_->holds_position(words_in(record))))
               ? Contender{}
               : header;
  }

  [[nodiscard]] Contender score_by_rows(std::size_t index, std::string_view record,
                                        const Dialect& dialect) const {
    Contender header = score_by_names(index, record, dialect);
    if (header.strength == Strength::none) return header;
    const std::vector<std::string_view> rows = search_->rows_below(index, rows_to_weigh);
    const auto has_width = [&](std::string_view row) {
      return texts_in(row, header.frame.dialect).size() == header.frame.dialect.width;
    };
    for (const std::string_view row : rows) {
      header.support += bears_out(row, header) ? 1U : 0U;
      header.same_width += has_width(row) ? 1U : 0U;
    }
    // Weak names, which do not make a pair of axes, lose their support if the first row below them
    // has no position and they also look like a title: they are in a comment, a blank line follows
    // them, or that row has another number of cells.
    const bool is_comment =
        starts_like_comment(search_->top[index]) && header.strength != Strength::pair;
    if (header.support > 0 && header.strength != Strength::pair && !bears_out(rows[0], header) &&
        (is_comment || !has_width(rows[0]) || trimmed(search_->records[index + 1]).empty())) {
      header.support = 0;
    }
    return is_comment && header.strength == Strength::hint ? Contender{} : header;
  }

  [[nodiscard]] Contender score_split_at_spaces(std::size_t index) const {
    std::string record = search_->top[index];
    if (wanted_.empty() && score_by_names(index, record, {' ', true, 0}).strength == Strength::none)
      return {};
    const std::vector<std::string_view> rows = search_->rows_below(index, search_->records.size());
    Contender header = score_by_rows(index, record, spaced_dialect(record, rows));
    // A leading comment mark may be the name of the first column, as in "# lat lon" above
    // "1 44.5 -110.2". It may also just stand before the names. If the first reading does not fit
    // the rows, blank out the mark and try again.
    if (starts_like_comment(record) &&
        (header.support == 0 || texts_in(rows[0], header.frame.dialect)[0].empty())) {
      const std::size_t mark = record.find_first_not_of(" \t\r\n");
      const std::size_t length =
          std::min(record.find_first_not_of(record[mark], mark), record.size()) - mark;
      std::fill_n(&record[mark], length, ' ');
      header = score_by_rows(index, record, spaced_dialect(record, rows));
    }
    const bool is_list =
        header.support > 0 && !search_->settings->spaced_table && wanted_.size() < 2 &&
        describes_lines(header.frame.names) &&
        std::ranges::any_of(
            rows, [&](std::string_view row) { return search_->worth(coordinate_text(row)).whole; });
    return is_list ? Contender{} : header;
  }

  [[nodiscard]] Contender in_best_dialect(std::size_t index) const {
    const std::string& record = search_->top[index];
    Contender best;
    const auto consider = [&](Contender header) {
      const auto merit = [](const Contender& c) {
        return std::tuple(c.support, c.same_width, c.frame.names.size());
      };
      if (header.strength != Strength::none &&
          (best.strength == Strength::none || merit(header) > merit(best))) {
        best = std::move(header);
      }
    };
    const bool is_cut = search_->is_cut(record);
    for (const char delimiter : search_->delimiters)
      consider(score_by_rows(index, record, {delimiter, false, 0}));
    if (search_->may_be_spaced) {
      Contender header = score_split_at_spaces(index);
      const bool stands_alone = !is_cut && header.strength == Strength::pair &&
                                header.frame.names.size() > 2 && !starts_like_comment(record);
      // Many cells contain spaces, so splitting at spaces must fit more than twice as many rows as
      // the best delimiter does.
      if (header.support > 2 * best.support || (best.strength == Strength::none && stands_alone))
        best = std::move(header);
    }
    const bool is_aligned = looks_uncut(trimmed(record)) && words_in(record).size() > 2;
    if (!is_cut && !is_aligned && best.support == 0 && !search_->settings->spaced_table) {
      Contender single = score_by_rows(index, record, {});
      if (single.support > 0 || best.strength == Strength::none) best = std::move(single);
    }
    return best;
  }

  const Search* search_;
  std::span<const std::string> wanted_;
};

}  // namespace

Header best_header(const Search& search, std::span<const std::string> names) {
  return HeaderSearch(search, names).best();
}

}  // namespace converter
