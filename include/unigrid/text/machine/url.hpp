// The parts of a link that can hold a position. Nothing here is ever looked up.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "../typed/angle_pair.hpp"

namespace unigrid::detail {

/// The value of the first parameter of the query or fragment whose name is one of `names`, and
/// which is not empty.
UNIGRID_CONSTEXPR Maybe<TextPart> url_parameter(std::string_view link,
                                                std::string_view names) noexcept {
  Scanner in(link);
  for (in.take_until("?&#"); !in.done(); in.take_until("?&#")) {
    in.advance();
    in.take("amp;");  // as copied from a page's source
    if (!is_listed(in.take_until("=?&#"), names) || !in.take('=')) continue;
    if (const TextPart value = in.take_part("&#"); !value.text.empty()) return value;
  }
  return std::nullopt;
}

/// A part with its escapes undone: %2C is a comma, and a plus is a space.
class DecodedUrlPart {
 public:
  UNIGRID_CONSTEXPR explicit DecodedUrlPart(std::string_view text) noexcept {
    for (Scanner in(text); !in.done(); in.advance()) {
      char c = in.peek() == '+' ? ' ' : in.peek();
      if (c == '%' && hex_value(in.peek(1)) >= 0 && hex_value(in.peek(2)) >= 0) {
        c = static_cast<char>(hex_value(in.peek(1)) * 16 + hex_value(in.peek(2)));
        in.advance(2);
      }
      chars_.push_back(c);
    }
  }

  [[nodiscard]] UNIGRID_CONSTEXPR std::string_view view() const noexcept {
    return {chars_.begin(), chars_.size()};
  }

 private:
  FixedVector<char, max_coordinate_size> chars_;
};

/// The position in a part of a link, as a value of `form`. It may have a label, as in
/// "48.8,2.3(Mill)" or "Mill@48.8,2.3". Nothing, if the part is words that would need looking up.
UNIGRID_CONSTEXPR Verdict read_url_position(Form form, const TextPart& part) noexcept {
  const DecodedUrlPart decoded(part.text);
  Scanner in = start_of(decoded.view());
  in.take("loc:");
  Scanner past_label = in;
  past_label.take_until("@(");
  if (past_label.take('@')) in = past_label;
  in.skip_spaces();
  in.take('(');
  const std::string_view angles = in.take_until("()");
  const Result<Coordinate> found = read_pair(angles, AxisOrder::lat_first);
  if (found) return Coordinate{form, found->value};
  for (const char c : angles) {
    if (!is_digit(c) && !is_one_of(c, " ,.+-")) return std::nullopt;
  }
  // Two or more numbers with no words were meant as a position, so their error is reported. A
  // single number could be a postcode, which is a name to look up.
  if (Scanner numbers(trimmed_end(angles));
      numbers.take_until(", ").size() == trimmed_end(angles).size())
    return std::nullopt;
  return error_at(part.position, found.error());
}

UNIGRID_CONSTEXPR Error place_in_words(std::size_t position) noexcept {
  return {ErrorCode::missing_position,
          "the link holds no position for its place, only a name, and nothing is looked up",
          position};
}

}  // namespace unigrid::detail
