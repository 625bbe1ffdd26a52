// The keys and values of a PROJ string.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "../characters/scanner.hpp"
#include "../core/maybe.hpp"
#include "../text/tokens/number.hpp"
#include "proj_names.hpp"

namespace unigrid::detail {

enum class ProjKey : std::uint8_t {
  proj,
  zone,
  south,
  north,
  lat_0,
  lon_0,
  lat_ts,
  k_0,
  x_0,
  y_0,
  ellps,
  a,
  b,
  rf,
  f,
  radius,
  datum,
  towgs84,
  units,
  to_meter,
  axis,
  pm,
  nadgrids,
  init,
};

/// In the order of `ProjKey`.
inline constexpr std::array<std::string_view, 24> proj_keys{
    "proj",  "zone",    "south", "north",    "lat_0", "lon_0", "lat_ts",   "k_0",
    "x_0",   "y_0",     "ellps", "a",        "b",     "rf",    "f",        "R",
    "datum", "towgs84", "units", "to_meter", "axis",  "pm",    "nadgrids", "init"};

/// Keys that are accepted and skipped, because they change no easting or northing.
inline constexpr std::string_view idle_proj_keys =
    "no_defs type wktext title vunits vto_meter geoidgrids geoid_crs";

/// A number of degrees, perhaps with minutes, seconds and a hemisphere: -9.5, or 9d30'0"W.
UNIGRID_CONSTEXPR Maybe<double> take_proj_angle(Scanner& in) noexcept {
  const Result<Number> first = take_number(in);
  if (!first) return std::nullopt;
  double size = first->size;
  if (in.take('d') || in.take('D')) {
    for (const char mark : {'\'', '"'}) {
      if (!starts_unsigned_number(in)) break;
      const Result<Number> part = take_number(in, {.exponent = false});
      if (!part || part->size >= 60) return std::nullopt;
      size += part->size / (mark == '"' ? 3600 : 60);
      if (!in.take(mark)) break;
    }
  }
  const char side = upper(in.peek());
  if (first->sign == 0 && is_one_of(side, "NESW")) in.advance();
  return first->sign == '-' || is_one_of(side, "SW") ? -size : size;
}

/// A PROJ string, cut into its keys and values. The getters do not return errors. The object keeps
/// the first fault that is found in the string or in a value, so a caller can ask for all the
/// values and then call `fault` once.
class ProjWords {
 public:
  UNIGRID_CONSTEXPR explicit ProjWords(std::string_view text) noexcept {
    Scanner in(text);
    for (skip_blanks(in); !in.done(); skip_blanks(in)) {
      const bool has_plus = in.take('+');
      const std::size_t at = in.position();
      const std::string_view key = in.take_until("= \t\r\n");
      const bool has_value = in.take('=');
      add(key, {has_value ? in.take_until(" \t\r\n") : "", at, true, false});
      if (key == "title" && has_plus) skip_title(in);
      names_geoid_ = names_geoid_ || key == "geoidgrids";
    }
  }

  [[nodiscard]] UNIGRID_CONSTEXPR bool has(ProjKey key) const noexcept {
    return slots_[slot_of(key)].given;
  }

  /// Whether the string says that heights are above sea level.
  [[nodiscard]] UNIGRID_CONSTEXPR bool names_geoid() const noexcept { return names_geoid_; }

  /// Where the key starts in the string.
  [[nodiscard]] UNIGRID_CONSTEXPR std::size_t position(ProjKey key) const noexcept {
    return slots_[slot_of(key)].at;
  }

  [[nodiscard]] UNIGRID_CONSTEXPR bool is_unused(ProjKey key) const noexcept {
    return has(key) && !slots_[slot_of(key)].used;
  }

  /// The key's value, which from now on counts as used.
  UNIGRID_CONSTEXPR std::string_view text(ProjKey key) noexcept {
    slots_[slot_of(key)].used = true;
    return slots_[slot_of(key)].value;
  }

  /// Whether a key that takes no value is there.
  UNIGRID_CONSTEXPR bool flag(ProjKey key) noexcept {
    if (!text(key).empty()) fail(key, "this key takes no value", ErrorCode::syntax);
    return has(key);
  }

  UNIGRID_CONSTEXPR double number(ProjKey key, double otherwise) noexcept {
    if (!has(key)) return otherwise;
    Scanner in(text(key));
    const Result<Number> found = take_number(in);
    // A unit may be a fraction.
    const Result<Number> divisor =
        key == ProjKey::to_meter && in.take('/') ? take_number(in) : Number{.size = 1};
    if (found && divisor && divisor->size > 1e-9 && in.done())
      return found->value() / divisor->value();
    fail(key, "expected a number as this key's value", ErrorCode::syntax);
    return otherwise;
  }

  /// The key's value in degrees, or 0 if the key is not given. The value of `pm` may also be the
  /// name of a prime meridian, such as "paris".
  UNIGRID_CONSTEXPR double angle(ProjKey key) noexcept {
    if (!has(key)) return 0;
    const ProjText* const named =
        key == ProjKey::pm ? row_named(proj_meridians, text(key)) : nullptr;
    Scanner in(named != nullptr ? named->text : text(key));
    const Maybe<double> found = take_proj_angle(in);
    if (found && in.done() && within(*found, 360)) return *found;
    fail(key, "expected an angle of up to 360 degrees as this key's value", ErrorCode::syntax);
    return 0;
  }

  UNIGRID_CONSTEXPR void fail(ProjKey key, std::string_view message,
                              ErrorCode code = ErrorCode::bad_parameter) noexcept {
    fail({code, message, position(key)});
  }

  /// The first fault, or else a key that was given and never used, with the message `unused`.
  UNIGRID_CONSTEXPR Maybe<Error> fault(
      std::string_view unused = "this key does not belong to this projection") noexcept {
    for (const Slot& slot : slots_) {
      if (slot.given && !slot.used) fail({ErrorCode::bad_parameter, unused, slot.at});
    }
    return first_fault();
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Maybe<Error> first_fault() const noexcept {
    return fault_.message.empty() ? Maybe<Error>() : Maybe<Error>(fault_);
  }

 private:
  struct Slot {
    std::string_view value;
    std::size_t at = 0;  ///< of the key
    bool given = false;
    bool used = false;
  };

  UNIGRID_INLINE static constexpr std::size_t slot_of(ProjKey key) noexcept {
    return static_cast<std::size_t>(key);
  }

  UNIGRID_CONSTEXPR static void skip_blanks(Scanner& in) noexcept {
    while (is_one_of(in.peek(), " \t\r\n")) in.advance();
  }

  /// A title may have spaces. It ends before the next word that starts with + or has an =.
  UNIGRID_CONSTEXPR static void skip_title(Scanner& in) noexcept {
    for (Scanner ahead = in; !ahead.done(); in = ahead) {
      skip_blanks(ahead);
      if (ahead.peek() == '+') return;
      ahead.take_until("= \t\r\n");
      if (ahead.peek() == '=') return;
    }
  }

  UNIGRID_CONSTEXPR void fail(const Error& error) noexcept {
    if (fault_.message.empty()) fault_ = error;
  }

  UNIGRID_CONSTEXPR void add(std::string_view key, const Slot& slot) noexcept {
    if (is_listed(key, idle_proj_keys)) return;
    for (std::size_t i = 0; i < proj_keys.size(); ++i) {
      if (proj_keys[i] != (key == "k" ? "k_0" : key)) continue;
      if (slots_[i].given && slots_[i].value != slot.value) {
        return fail({ErrorCode::ambiguous, "this key is given twice, with two values", slot.at});
      }
      slots_[i] = slot;
      return;
    }
    const ProjText* const other = row_named(other_keys, key);
    fail({ErrorCode::bad_parameter,
          other != nullptr ? other->text : "this key is not supported, and could change the result",
          slot.at});
  }

  std::array<Slot, proj_keys.size()> slots_{};
  Error fault_{};
  bool names_geoid_ = false;
};

}  // namespace unigrid::detail
