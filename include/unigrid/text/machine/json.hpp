// Reading a JSON object that names its latitude and longitude, or a GeoJSON point.
//
// Other fields are passed over, unless their names say that they could change the position. The
// properties of a GeoJSON feature cannot, whatever their names.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "../notes/find.hpp"
#include "../notes/names.hpp"
#include "../typed/lat_lon.hpp"

namespace unigrid::detail {

/// What a word in a field's name says that the field holds. If the words of a name have several
/// roles, the role that is listed last here wins.
enum class FieldRole : std::uint8_t {
  none,
  height,
  latitude,
  longitude,
  coordinates,
  modifier,
  datum,
  quality
};

struct FieldWords {
  FieldRole role;
  std::string_view words;
};

inline constexpr std::array<FieldWords, 7> field_words{{
    {FieldRole::height, "alt altitude ele elev elevation height"},
    {FieldRole::latitude, "lat latitude"},
    {FieldRole::longitude, "lon lng long longitude"},
    {FieldRole::coordinates, "coordinates"},
    {FieldRole::modifier, "hemisphere ns ew min minutes sec seconds unit units radians projection"},
    {FieldRole::datum, "datum crs srs srid epsg wkid"},
    {FieldRole::quality, "accuracy error delta precision sigma uncertainty"},
}};

/// Words that leave a name's meaning as it is, and words for feet.
inline constexpr std::string_view filler_words = "gps decimal deg degrees dd m metres meters";
inline constexpr std::string_view feet_words = "ft feet";

struct FieldName {
  FieldRole role = FieldRole::none;
  bool feet = false;
};

/// Splits a field's name into words, and finds its role. "decimalLatitude" and "gps_lat" are
/// latitudes, because their other words are fillers. "latitudeRef" could change a latitude, and
/// "end_lat" could be a second latitude, so both get the role `modifier`.
UNIGRID_CONSTEXPR FieldName field_name(std::string_view name) noexcept {
  FieldName field;
  int meaningful = 0;
  bool is_angle = false;
  for (std::size_t start = 0, end = 0; start < name.size(); start = end) {
    end = start + 1;
    if (!is_letter(name[start]) && !is_digit(name[start])) continue;
    while (end < name.size() && is_letter(name[end]) &&
           (is_lower(name[end]) || !is_lower(name[end - 1]))) {
      ++end;
    }
    std::string_view word{name.data() + start, end - start};
    if (word.size() > 3 && word.starts_with("GPS")) word.remove_prefix(3);
    field.feet = field.feet || is_listed(word, feet_words);
    if (is_listed(word, filler_words) || is_listed(word, feet_words)) continue;
    ++meaningful;
    for (const FieldWords& known : field_words) {
      if (!is_listed(word, known.words)) continue;
      is_angle =
          is_angle || known.role == FieldRole::latitude || known.role == FieldRole::longitude;
      field.role = known.role > field.role ? known.role : field.role;
    }
  }
  if (meaningful > 1 && field.role <= FieldRole::modifier) {
    field.role = is_angle ? FieldRole::modifier : FieldRole::none;
  }
  return field;
}

/// Whether `name` is one that GeoJSON's `crs` has for longitude and latitude on WGS 84: a code such
/// as EPSG:4326, or OGC's URN or URL for it. A position has the longitude first under each of them.
UNIGRID_CONSTEXPR bool names_wgs84_angles(std::string_view name) noexcept {
  Scanner in(name);
  if (!in.take("urn:ogc:def:crs:") && !in.take("http://www.opengis.net/def/crs/")) {
    in.take("https://www.opengis.net/def/crs/");
  }
  const bool is_epsg = in.take("EPSG");
  if (!is_epsg) in.take("OGC");
  // The version between the authority and its code may be any, or empty.
  const std::size_t mark = in.rest().find_last_of(":/");
  if (mark != std::string_view::npos) {
    if (in.rest().find_first_not_of(":/.0123456789") < mark) return false;
    in.advance(mark + 1);
  }
  return is_listed(in.rest(), is_epsg || in.position() == 0 ? "4326 4979 CRS84" : "CRS84 CRS84h");
}

class JsonReader {
 public:
  UNIGRID_CONSTEXPR explicit JsonReader(const Request& request) noexcept
      : in_(start_of(request.text)), ellipsoid_(request.ellipsoid) {}

  UNIGRID_CONSTEXPR Result<Coordinate> run() noexcept {
    const std::size_t start = in_.position();
    if (const Maybe<Error> fault = walk()) return *fault;
    in_.skip_spaces();
    if (!in_.done()) return syntax_error("unexpected text after the object", in_.position());
    if (!lat_ || !lon_ || lat_->object != lon_->object) {
      return Error{ErrorCode::missing_position,
                   "the object has no pair of fields named as a latitude and a longitude", start};
    }
    const Result<Coordinate> point = found_as(
        Form::json, typed_point({lat_->value, lon_->value}, lat_->position, lon_->position));
    return height_ && height_->object == lat_->object ? with_height(point, height_->value) : point;
  }

 private:
  struct Field {
    double value;
    std::size_t position;
    std::size_t object;  ///< the offset of the object that holds it
  };

  /// Goes through the outer object, and hands each named value to `take_member`.
  UNIGRID_CONSTEXPR Maybe<Error> walk() noexcept {
    std::array<std::size_t, 16> open{};  // the offsets of the brackets around the cursor
    std::size_t depth = 0;
    for (; !in_.done(); in_.skip_spaces()) {
      if (is_one_of(in_.peek(), "{[")) {
        if (depth == open.size()) {
          return syntax_error("the object is nested too deeply", in_.position());
        }
        open[depth++] = in_.position();
        in_.advance();
      } else if (in_.take('}') || in_.take(']')) {
        if (--depth == 0) return std::nullopt;
      } else if (!in_.take(',')) {
        const std::size_t name_at = in_.position();
        const std::string_view name = take_value();
        in_.skip_spaces();
        if (!in_.take(':')) {
          if (in_.position() == name_at) return syntax_error("unexpected character", name_at);
          continue;
        }
        in_.skip_spaces();
        if (const Maybe<Error> fault = take_member(name, name_at, open[depth - 1])) return fault;
      }
    }
    return syntax_error("the object is never closed", in_.position());
  }

  /// Takes a string, and gives it without its quotes, which may be single quotes as Python prints
  /// them. Otherwise it takes a number or a word.
  UNIGRID_CONSTEXPR std::string_view take_value() noexcept {
    const char quote = in_.peek();
    if (!is_one_of(quote, "\"'")) return in_.take_until(",:{}[] \t\r\n");
    in_.advance();
    const std::string_view rest = in_.rest();
    std::size_t size = 0;
    while (size < rest.size() && rest[size] != quote) {
      size += rest[size] == '\\' && size + 1 < rest.size() ? 2U : 1U;
    }
    in_.advance(size);
    in_.take(quote);
    return first_bytes(rest, size);
  }

  /// Takes the object that comes next, and calls `visit` with each name and value in it.
  template <std::invocable<std::string_view> Visit>
  UNIGRID_CONSTEXPR void pass_over_object(Visit visit) noexcept {
    for (int depth = 0; !in_.done(); in_.skip_spaces()) {
      if (in_.take('{') || in_.take('[')) {
        ++depth;
      } else if (in_.take('}') || in_.take(']')) {
        if (--depth == 0) return;
      } else if (!in_.take(',') && !in_.take(':')) {
        const std::size_t at = in_.position();
        visit(take_value());
        if (in_.position() == at) return;
      }
    }
  }

  /// Takes the value of the member `name`, if it bears on the position.
  UNIGRID_CONSTEXPR Maybe<Error> take_member(std::string_view name, std::size_t name_at,
                                             std::size_t object) noexcept {
    if (in_.peek() == '{' && name == "crs") return take_crs();
    if (in_.peek() == '{' && name == "properties" && is_geojson_point_ && has_coordinates_) {
      pass_over_object([](std::string_view /*value*/) {});
      return std::nullopt;
    }
    return take_field(field_name(name), name_at, object);
  }

  /// GeoJSON's {"type": "name", "properties": {"name": ...}}, or its older form with a code.
  UNIGRID_CONSTEXPR Maybe<Error> take_crs() noexcept {
    const std::size_t at = in_.position();
    bool has_wgs84 = false;
    bool has_other = false;
    pass_over_object([&](std::string_view word) {
      if (is_listed(word, "type name properties code urn EPSG OGC")) return;
      (names_wgs84_angles(word) ? has_wgs84 : has_other) = true;
    });
    if (has_wgs84 && !has_other) return datum_fault(datum_names[0], *ellipsoid_, at);
    return Error{ErrorCode::other_datum, "the crs is not longitude and latitude on WGS 84", at};
  }

  /// Whether the value just taken is the field's whole value. It is not if a comma and a digit
  /// follow, as when 48 was taken from 48,8611.
  UNIGRID_CONSTEXPR bool ends_field() noexcept {
    in_.skip_spaces();
    Scanner ahead = in_;
    if (!ahead.take(',')) return ahead.peek() == '}';
    ahead.skip_spaces();
    return !is_digit(ahead.peek());
  }

  UNIGRID_CONSTEXPR Maybe<Error> take_field(FieldName name, std::size_t name_at,
                                            std::size_t object) noexcept {
    const std::size_t at = in_.position();
    if (name.role == FieldRole::none || name.role == FieldRole::quality || in_.take("null") ||
        in_.take("None")) {
      return std::nullopt;
    }
    if (name.role == FieldRole::modifier) {
      return Error{ErrorCode::ambiguous, "this field could change the position, and is not read",
                   name_at};
    }
    if (name.role == FieldRole::coordinates) {
      return in_.peek() == '[' ? take_position(object) : std::nullopt;
    }
    const std::string_view text = take_value();
    if (name.role == FieldRole::datum) return fault_of_datum(text, at);
    if (!ends_field()) return syntax_error("expected one number as the field's value", at);
    if (name.role == FieldRole::height) {
      const Result<double> length = parse_length(text);
      if (!length) return error_at(at, length.error());
      return keep(height_, {*length * (name.feet ? metres_per_foot : 1), at, object});
    }
    const bool is_lat = name.role == FieldRole::latitude;
    const Result<double> angle = is_lat ? parse_latitude(text) : parse_longitude(text);
    if (!angle) return error_at(at, angle.error());
    return keep(is_lat ? lat_ : lon_, {*angle, at, object});
  }

  [[nodiscard]] UNIGRID_CONSTEXPR Maybe<Error> fault_of_datum(std::string_view name,
                                                              std::size_t at) const noexcept {
    if (names_wgs84_angles(name)) return datum_fault(datum_names[0], *ellipsoid_, at);
    Scanner in(name);
    const DatumNames* datum = take_datum_name(in);
    if (datum == nullptr || (datum->passes_for_wgs84() && !closes_text(in))) {
      return unknown_datum(at);
    }
    return datum_fault(*datum, *ellipsoid_, at);
  }

  /// GeoJSON's [longitude, latitude], with or without a height. Only GeoJSON fixes that order.
  UNIGRID_CONSTEXPR Maybe<Error> take_position(std::size_t object) noexcept {
    if (!is_geojson_point_) {
      return Error{ErrorCode::ambiguous,
                   "a list of coordinates is read only in a GeoJSON Point, which fixes their order",
                   in_.position()};
    }
    in_.advance();
    for (Maybe<Field>* field : {&lon_, &lat_, &height_}) {
      in_.skip_spaces();
      const Result<Number> number = take_number(in_);
      if (!number) return number.error();
      const Result<double> value = length_of(*number);
      if (!value) return value.error();
      if (const Maybe<Error> fault = keep(*field, {*value, number->position, object})) return fault;
      in_.skip_spaces();
      if (!in_.take(',')) break;
    }
    if (!in_.take(']')) return syntax_error("expected two or three numbers", in_.position());
    return std::nullopt;
  }

  UNIGRID_CONSTEXPR static Maybe<Error> keep(Maybe<Field>& kept, const Field& field) noexcept {
    if (kept && kept->value != field.value) {
      return Error{ErrorCode::ambiguous, "the object holds more than one position", field.position};
    }
    if (!kept) kept = field;
    return std::nullopt;
  }

  Scanner in_;
  const Ellipsoid* ellipsoid_;
  bool is_geojson_point_ = in_.rest().find("\"Point\"") != std::string_view::npos;
  bool has_coordinates_ = in_.rest().find("\"coordinates\"") != std::string_view::npos;
  Maybe<Field> lat_;
  Maybe<Field> lon_;
  Maybe<Field> height_;
};

UNIGRID_CONSTEXPR Verdict read_json(const Request& request) noexcept {
  Scanner in = start_of(request.text);
  if (!in.take('{')) return std::nullopt;
  in.skip_spaces();
  if (!is_one_of(in.peek(), "\"'")) return std::nullopt;
  return JsonReader(request).run();
}

}  // namespace unigrid::detail
