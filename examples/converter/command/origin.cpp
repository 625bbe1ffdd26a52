#include "command/origin.hpp"

#include "command/flags.hpp"
#include "console/encoding.hpp"
#include "reading/datums.hpp"
#include "reading/heights.hpp"
#include "reading/messages.hpp"
#include "reading/text.hpp"

namespace converter {

using namespace unigrid;

LatLon range_origin(const std::string& typed, Settings& settings) {
  const std::string text = as_typed(typed);
  Settings any_form = settings;
  any_form.from.reset();
  any_form.from_grid.reset();
  any_form.reading.order = AxisOrder::lat_first;
  Result<Reading> found = read_text(any_form, text);
  const bool has_own_form = found.has_value();
  for (const std::optional<Format> form : {settings.from, std::optional(Format::geodetic)}) {
    any_form.from = form;
    any_form.from_grid = settings.from_grid;
    if (const Result<Reading> again = found ? found : read_text(any_form, text)) found = again;
  }
  if (!found) throw UsageError("--origin: " + describe(settings, found.error(), text));
  const Form form = found->coordinate.form;
  const bool is_on_wgs84 = form == Form::geo_uri || form == Form::nmea || form == Form::map_link;
  const Datum datum = found->datum != nullptr                ? *found->datum
                      : is_on_wgs84 && settings.states_datum ? Datum()
                                                             : settings.datum;
  const LatLon point =
      required(to_lat_lon(found->coordinate, Anchor::centre,
                          settings.shifts ? datum.ellipsoid() : settings.ellipsoid),
               "--origin");
  if (!settings.shifts) return point;
  if (has_own_form && settings.from_grid && found->datum == nullptr && datum != Datum()) {
    settings.warnings.push_back("--origin is taken on the input's datum, " + title_of(datum) +
                                "; for a GPS position, give it as geo:LAT,LON");
  }
  return required(shift_datum(point, datum, settings.to_datum, settings.outside), "--origin");
}

Geodetic frame_origin(const std::string& typed, const Datum& datum, Settings& settings) {
  const std::optional<HeightNote> note = height_note_in(typed);
  Geodetic origin = required(parse_geodetic(note ? note->before : typed), "--origin");
  const HeightKind kind = note ? note->kind : settings.height;
  settings.origin_height_is_unstated = kind == HeightKind::unstated && origin.height != 0;
  if (kind != HeightKind::sea_level) return origin;
  if (settings.geoid) {
    origin.height += required(sea_level_at(*settings.geoid, datum, origin.lat_lon()), "--origin");
  } else if (const std::string warning =
                 "the origin's height is above sea level, but is taken as above the ellipsoid; add "
                 "--geoid egm96";
             settings.warnings.empty() || settings.warnings.back() != warning) {
    settings.warnings.push_back(warning);
  }
  return origin;
}

}  // namespace converter
