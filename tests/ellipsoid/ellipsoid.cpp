#include "support/examples.hpp"

// The values in section 2.3 of NGA.SIG.0012.
static_assert(is_near(international1924.f(), 0.00336700336700336700, 1e-18));
static_assert(is_near(international1924.e2(), 0.00672267002233332200, 2e-18));
static_assert(is_near(international1924.e(), 0.0819918899790297674, 3e-17));
static_assert(is_near(international1924.b(), 6356911.94612794613, nm));

TEST_CASE("2.1: every defining pair gives the same ellipsoid") {
  const double a = 6'378'137;
  for (const Result<Ellipsoid>& made :
       {Ellipsoid::from_axes(a, 6356752.3142451794976),
        Ellipsoid::from_flattening(a, 1 / 298.257223563),
        Ellipsoid::from_inverse_flattening(a, 298.257223563),
        Ellipsoid::from_eccentricity(a, 0.081819190842621494335),
        Ellipsoid::from_eccentricity_squared(a, 0.0066943799901413169961)}) {
    CHECK(gap(made->r4(), 6367449.1458234153093L) < nm);
    CHECK(gap(made->b(), 6356752.3142451794976L) < nm);
    CHECK(made->code().empty());
  }
}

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
