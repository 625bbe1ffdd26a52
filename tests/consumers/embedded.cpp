// A position report on a microcontroller: no heap, no exceptions. The volatiles stand for devices.
#ifdef BOTH_WAYS
#include <unigrid/text.hpp>
#else
#include <unigrid/mgrs.hpp>
#endif

namespace {
// NOLINTBEGIN(*-avoid-non-const-global-variables)
volatile double received = 39.920766;
volatile char sent = 0;
// NOLINTEND(*-avoid-non-const-global-variables)

}  // namespace

int main() {
  const auto cell = unigrid::to_mgrs(unigrid::LatLon{received, received});
  if (!cell) return 1;
  const unigrid::MgrsText text = to_text(*cell);
  for (const char c : text) sent = c;
#ifdef BOTH_WAYS
  const auto typed = unigrid::parse_coordinate(text);
  if (!typed) return 1;
  received = to_lat_lon(*typed).value_or({}).lat;
#endif
}
