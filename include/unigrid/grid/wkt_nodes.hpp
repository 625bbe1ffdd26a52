// The syntax of a system's well-known text (WKT): nodes such as UNIT["metre",1], nested in
// brackets.
#pragma once

#include <cstddef>
#include <string_view>

#include "../characters/scanner.hpp"
#include "../core/maybe.hpp"
#include "../math/elementary.hpp"
#include "../text/tokens/number.hpp"

namespace unigrid {

/// The longest definition of a system that is read, in bytes. EPSG's longest WKT has about 5,000.
inline constexpr std::size_t max_definition_size = 32'768;

namespace detail {

/// Real WKT is at most 8 brackets deep.
inline constexpr int max_wkt_depth = 16;

UNIGRID_CONSTEXPR std::string_view take_wkt_keyword(Scanner& in) noexcept {
  const std::string_view rest = in.rest();
  const std::size_t start = in.position();
  while (is_letter(in.peek()) || is_digit(in.peek()) || in.peek() == '_') in.advance();
  return first_bytes(rest, in.position() - start);
}

/// Takes a quoted text, in which two quotes stand for one. False if it has no end.
UNIGRID_CONSTEXPR bool take_wkt_quoted(Scanner& in) noexcept {
  while (in.take('"')) {
    in.take_until("\"");
    if (!in.take('"')) return false;
  }
  return true;
}

/// The first fault in the brackets, quotes and commas of `text`. `WktNode` relies on this check.
UNIGRID_CONSTEXPR Maybe<Error> wkt_syntax_fault(std::string_view text) noexcept {
  Scanner in(text);
  for (int depth = 0;;) {
    in.skip_spaces();
    const std::size_t start = in.position();
    if (in.peek() == '"') {
      if (!take_wkt_quoted(in))
        return Error{ErrorCode::syntax, "this quote is never closed", start};
    } else if (in.take_until("[](),\" \t\r\n").empty()) {
      return Error{ErrorCode::syntax, "expected a value or a keyword of WKT", start};
    }
    in.skip_spaces();
    if (text[start] != '"' && (in.take('[') || in.take('('))) {
      if (++depth > max_wkt_depth)
        return Error{ErrorCode::too_long, "the WKT is nested more than 16 deep", start};
      continue;
    }
    for (; depth > 0 && (in.take(']') || in.take(')')); --depth) in.skip_spaces();
    if (in.done() && depth == 0) return std::nullopt;
    if (!in.take(',')) {
      return Error{ErrorCode::syntax,
                   in.done()    ? "the WKT ends before its brackets are closed"
                   : depth == 0 ? "unexpected text after the WKT"
                                : "expected a comma or a closing bracket",
                   in.position()};
    }
  }
}

/// One item of a list in WKT: a node with its own list, or a plain value. It is a view of the text,
/// and copies nothing. A search that finds no item gives a `WktNode` that converts to false and has
/// no items of its own.
class WktNode {
 public:
  UNIGRID_CONSTEXPR WktNode() noexcept = default;
  /// The item that starts at offset `at` of `text`.
  UNIGRID_CONSTEXPR WktNode(std::string_view text, std::size_t at) noexcept : text_(text) {
    Scanner in(text, at);
    in.skip_spaces();
    at_ = in.position();
    keyword_ = take_wkt_keyword(in);
    in.skip_spaces();
    if (in.take('[') || in.take('(')) list_at_ = in.position();
  }

  UNIGRID_CONSTEXPR explicit operator bool() const noexcept { return !text_.empty(); }
  [[nodiscard]] UNIGRID_CONSTEXPR std::size_t position() const noexcept { return at_; }

  /// Whether it is a node with one of `keywords`, which have spaces between them. Case does not
  /// matter.
  [[nodiscard]] UNIGRID_CONSTEXPR bool is(std::string_view keywords) const noexcept {
    return list_at_ != 0 && is_listed(keyword_, keywords);
  }

  /// The item after this one in the list that holds both.
  [[nodiscard]] UNIGRID_CONSTEXPR WktNode next() const noexcept {
    int depth = 0;
    bool is_quoted = false;
    for (std::size_t i = at_; i < text_.size() && depth >= 0; ++i) {
      const char c = text_[i];
      is_quoted = is_quoted != (c == '"');
      if (is_quoted) continue;
      if (c == ',' && depth == 0) return {text_, i + 1};
      depth += static_cast<int>(c == '[' || c == '(') - static_cast<int>(c == ']' || c == ')');
    }
    return {};
  }

  /// The item of its list at `index`, from 0.
  [[nodiscard]] UNIGRID_CONSTEXPR WktNode item(int index) const noexcept {
    WktNode found = list_at_ == 0 ? WktNode() : WktNode(text_, list_at_);
    for (; index > 0; --index) found = found.next();
    return found;
  }

  /// This item or the first after it that `is` one of `keywords`.
  [[nodiscard]] UNIGRID_CONSTEXPR WktNode onward_to(std::string_view keywords) const noexcept {
    WktNode found = *this;
    while (found && !found.is(keywords)) found = found.next();
    return found;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR WktNode child(std::string_view keywords) const noexcept {
    return item(0).onward_to(keywords);
  }

  /// A plain value, without its quotes.
  [[nodiscard]] UNIGRID_CONSTEXPR std::string_view value() const noexcept {
    Scanner in(text_, at_);
    return in.take('"') ? in.take_until("\"") : in.take_until("[](), \t\r\n");
  }

  [[nodiscard]] UNIGRID_CONSTEXPR std::string_view name() const noexcept { return item(0).value(); }

  /// The number at `index` of its list.
  UNIGRID_CONSTEXPR Result<double> number(int index) const noexcept {
    Scanner in(item(index).value());
    const Result<Number> found = take_number(in);
    if (found && in.done()) return found->value();
    return fault("expected a number in this node of the WKT", ErrorCode::syntax);
  }

  /// The code in its AUTHORITY or ID, if that is EPSG's; otherwise 0.
  [[nodiscard]] UNIGRID_CONSTEXPR int epsg_code() const noexcept {
    const WktNode id = child("AUTHORITY ID");
    const double code = same_word(id.name(), "EPSG") ? id.number(1).value_or(0) : 0;
    return within(code, 1e6) ? static_cast<int>(code) : 0;
  }

  /// The error for the first child node whose keyword is not among `keywords`. Nodes that only
  /// describe the system, such as REMARK, are always allowed. Any other node is refused because
  /// ignoring it could change the result.
  [[nodiscard]] UNIGRID_CONSTEXPR Maybe<Error> unknown_child(
      std::string_view keywords) const noexcept {
    for (WktNode node = item(1); node; node = node.next()) {
      if (!node.is(keywords) &&
          !node.is("AUTHORITY ID USAGE SCOPE AREA BBOX REMARK VERTICALEXTENT TIMEEXTENT")) {
        return node.fault("this part of the WKT is not supported, and could change the result");
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Error
  fault(std::string_view message, ErrorCode code = ErrorCode::bad_parameter) const noexcept {
    return {code, message, at_};
  }

 private:
  std::string_view text_;
  std::string_view keyword_;
  std::size_t at_ = 0;
  std::size_t list_at_ = 0;  // after its opening bracket; 0 for a plain value
};

/// The size of the unit that `node` names, in metres or radians; or `otherwise` if it names none.
UNIGRID_CONSTEXPR Result<double> wkt_unit(const WktNode& node,
                                          const Result<double>& otherwise) noexcept {
  const WktNode unit = node.child("UNIT LENGTHUNIT ANGLEUNIT SCALEUNIT");
  if (!unit) return otherwise;
  const Result<double> size = unit.number(1);
  if (size && (*size < 1e-9 || *size > 1e9)) return unit.fault("a unit must be from 1e-9 to 1e9");
  return size;
}

/// The degrees in an angular unit whose size is `radians`. Programs round the sizes of the degree
/// and the grad to as few as six digits, so a size that is close to either counts as exactly that
/// unit.
UNIGRID_CONSTEXPR double degrees_in_unit(double radians) noexcept {
  for (const double exact : {1.0, 0.9}) {
    if (absolute(radians * radian - exact) < 1e-5) return exact;
  }
  return radians * radian;
}

}  // namespace detail
}  // namespace unigrid
