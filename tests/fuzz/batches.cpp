// A libFuzzer target for the batch readers: each line must be read as the call for one text reads
// it. Each text is alone in its allocation, so that AddressSanitizer sees a byte read past either
// end.
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include <unigrid/batch.hpp>

namespace {

using namespace unigrid;

void require(bool condition) {
  if (!condition) std::abort();
}

/// `many` reads all the texts, and `parse` one.
template <class Many, class Parse>
void compare(const std::vector<std::string_view>& texts, Anchor anchor, Many many, Parse parse) {
  std::vector<LatLon> points(texts.size());
  const batch::Report report = many(points);
  std::size_t failed = 0;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const Result<LatLon> wanted =
        parse(texts[i]).and_then([&](const auto& cell) { return to_lat_lon(cell, anchor); });
    if (wanted) {
      require(std::abs(points[i].lat - wanted->lat) < 1e-12 &&
              std::abs(std::remainder(points[i].lon - wanted->lon, 360)) < 1e-11);
    } else {
      require(std::isnan(points[i].lat) && std::isnan(points[i].lon));
      require(failed++ > 0 || (report.first_index == i && report.first_error == wanted.error()));
    }
  }
  require(report.failed == failed);
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::vector<std::vector<char>> lines;
  for (std::string_view rest(reinterpret_cast<const char*>(data), size); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    lines.emplace_back(line.begin(), line.end());
    rest.remove_prefix(line.size() + (line.size() < rest.size() ? 1 : 0));
  }
  std::vector<std::string_view> texts;
  texts.reserve(lines.size());
  for (const std::vector<char>& line : lines) texts.emplace_back(line.data(), line.size());

  // The input's size picks the options.
  const Anchor anchor = size % 2 == 0 ? Anchor::centre : Anchor::corner;
  const MgrsReading reading{size % 5 == 0 ? Lettering::al : Lettering::aa,
                            static_cast<BandCheck>(size % 7 % 3)};
  using enum batch::InstructionSet;
  for (const batch::InstructionSet cap : {portable, avx2, widest}) {
    compare(
        texts, anchor,
        [&](std::vector<LatLon>& out) {
          return batch::mgrs_to_lat_lon(texts, out, reading, anchor, wgs84, cap);
        },
        [&](std::string_view text) {
          const Result<Mgrs> cell = parse_mgrs(text, reading);
          // Trailing spaces make `parse_mgrs` use its general reader instead of its fast path.
          const Result<Mgrs> slowly = parse_mgrs(std::string(text).append(20, ' '), reading);
          require(cell ? slowly == *cell : !slowly);
          return cell;
        });
  }
  compare(
      texts, anchor,
      [&](std::vector<LatLon>& out) { return batch::gars_to_lat_lon(texts, out, anchor); },
      parse_gars);
  compare(
      texts, anchor,
      [&](std::vector<LatLon>& out) { return batch::georef_to_lat_lon(texts, out, anchor); },
      parse_georef);
  return 0;
}
