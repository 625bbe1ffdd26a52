#include <memory>
#include <vector>

#include "support/support.hpp"

namespace {

template <int Lat>
constexpr bool converts_at_compile_time =
    requires { typename std::bool_constant<(to_utm_ups(LatLon{Lat, 0})->easting > 0)>; };

// Reading the value of a `Result` that holds an error is not a constant expression.
static_assert(converts_at_compile_time<90> && !converts_at_compile_time<91>);

}  // namespace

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

TEST_CASE("Result holds a type that owns something, and is trivial only for a trivial type") {
  STATIC_REQUIRE(std::is_trivially_copyable_v<Result<Mgrs>>);
  STATIC_REQUIRE(std::is_trivially_copyable_v<Result<void>>);
  STATIC_REQUIRE(std::is_nothrow_move_constructible_v<Result<std::string>>);
  STATIC_REQUIRE(!std::is_copy_constructible_v<Result<std::unique_ptr<int>>>);
  STATIC_REQUIRE(!std::is_default_constructible_v<Result<LatLon>>);
  const auto name = [](Mgrs cell) { return to_text(cell).str(); };
  Result<std::string> text = to_mgrs(LatLon{39.920766, 32.85411}).transform(name);
  CHECK(text == "36SVK8753218973");
  const Result<std::string> copy = text;
  text = to_mgrs(LatLon{91, 0}).transform(name);
  CHECK(text.error().code == ErrorCode::latitude_out_of_range);
  CHECK(text.value_or("none") == "none");
  CHECK(copy->size() == 15);

  const auto shared = std::make_shared<int>(1);
  Result<std::shared_ptr<int>> holder = shared;
  CHECK(shared.use_count() == 2);
  holder = text.error();
  CHECK(shared.use_count() == 1);
}

// NOLINTBEGIN(clang-analyzer-cplusplus.NewDeleteLeaks): it does not follow std::optional's
// destructor
TEST_CASE("a temporary Result moves its value") {
  const auto boxed = [](int x) -> Result<std::unique_ptr<int>> { return std::make_unique<int>(x); };
  const auto same = [](std::unique_ptr<int> box) { return box; };
  CHECK(**boxed(1) == 1);
  CHECK(*boxed(2).value_or(nullptr) == 2);
  CHECK(**boxed(3).transform(same) == 3);
  Result<std::vector<int>> list = std::vector<int>(3);
  const int* const storage = list->data();
  const Result<std::vector<int>> kept = std::move(list).transform_error([](Error e) { return e; });
  CHECK(kept->data() == storage);
  CHECK(**boxed(5).transform([](auto&& box) { return std::forward<decltype(box)>(box); }) == 5);
  CHECK(boxed(6).transform([](auto& box) { return *box; }) == 6);
  CHECK(boxed(4).and_then([](std::unique_ptr<int> box) { return Result<int>(*box); }) == 4);
}

// NOLINTEND(clang-analyzer-cplusplus.NewDeleteLeaks)

TEST_CASE("Result recovers, compares, and takes members and functions that give nothing") {
  constexpr Error cause{ErrorCode::syntax, "cause"};
  constexpr Error other{ErrorCode::too_long, "other"};
  constexpr Result<int> good = 4;
  constexpr Result<int> bad = cause;
  constexpr auto recover = [](const Error& error) { return Result<int>(error.message[0]); };
  STATIC_REQUIRE((bad.or_else(recover) == 'c' && good.or_else(recover) == 4));
  STATIC_REQUIRE(bad.transform_error([&](Error /*was*/) { return other; }).error() == other);
  STATIC_REQUIRE((bad.error_or(other) == cause && good.error_or(other) == other));
  STATIC_REQUIRE((good == Result<int>(4) && good != Result<int>(5) && good != bad));
  STATIC_REQUIRE((bad == Result<int>(cause) && bad != Result<int>(other)));
  STATIC_REQUIRE(parse_mgrs("4QFJ16").transform(&Mgrs::digits) == 1);
  STATIC_REQUIRE(Result(LatLon{1, 2}).transform(&LatLon::lon) == 2);

  int sum = 0;
  const auto add = [&](int x) { sum += x; };
  CHECK(good.transform(add).transform([] { return 7; }) == 7);
  CHECK(bad.transform(add).error() == cause);
  CHECK(sum == 4);
}
