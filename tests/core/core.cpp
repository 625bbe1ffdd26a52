#include <numbers>

#include "support/support.hpp"

TEST_CASE("Result holds a value or an error, and chains") {
  const Result<int> good = 4;
  const Result<int> bad = Error{ErrorCode::syntax, "cause", 3};
  CHECK(good.value() == 4);
  CHECK(good.transform([](int x) { return x * 0.5; }) == 2.0);
  CHECK(good.and_then([&](int /*x*/) { return bad; }).error().position == 3);
  CHECK(bad.transform([](int x) { return x; }).error().message == "cause");
  CHECK(bad.value_or(7) == 7);
  CHECK_FALSE(bad == 4);
}

namespace {

template <int Lat>
constexpr bool converts_at_compile_time =
    requires { typename std::bool_constant<(to_utm_ups(LatLon{Lat, 0})->easting > 0)>; };

// Reading the value of an error is no constant expression.
static_assert(converts_at_compile_time<90> && !converts_at_compile_time<91>);

}  // namespace

TEST_CASE("fixed text is null-terminated and compares with string_view") {
  const MgrsText text = to_text("4QFJ"_mgrs);
  CHECK(text == "04QFJ");
  CHECK(std::string(text.c_str()) == "04QFJ");
  CHECK(std::string(text.begin(), text.end()) == "04QFJ");
  CHECK(MgrsText().empty());
}

TEST_CASE("right angles survive the helpers for radians") {
  CHECK(degrees_from_radians(std::numbers::pi / 2) == 90);
  CHECK(degrees_from_radians(-std::numbers::pi) == -180);
  CHECK(radians_from_degrees(180) == std::numbers::pi);
}
