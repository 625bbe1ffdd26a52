#include "support/support.hpp"

TEST_CASE("an ellipsoid that is too flat, prolate or of no size is refused") {
  CHECK(Ellipsoid::from_axes(150, 149));
  CHECK(Ellipsoid::sphere(1)->r4() == 1);
  for (const Result<Ellipsoid>& made :
       {Ellipsoid::from_inverse_flattening(6e6, 149.9), Ellipsoid::from_inverse_flattening(6e6, 0),
        Ellipsoid::from_axes(6e6, 6.1e6), Ellipsoid::from_axes(6e6, -6e6),
        Ellipsoid::from_flattening(6e6, nan()), Ellipsoid::from_eccentricity(6e6, -0.01),
        Ellipsoid::from_eccentricity_squared(6e6, -0.001), Ellipsoid::sphere(0),
        Ellipsoid::sphere(-1), Ellipsoid::sphere(endless()), find_ellipsoid("XX"),
        find_ellipsoid(""), find_ellipsoid("Everest")}) {
    CHECK(code_of(made) == ErrorCode::bad_ellipsoid);
  }
}
