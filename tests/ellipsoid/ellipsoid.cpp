#include "support/oracle.hpp"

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

TEST_CASE("an ellipsoid's name is found in any case and spacing") {
  CHECK(find_ellipsoid("wgs84")->code() == "WE");
  CHECK(find_ellipsoid("clarke-1880 ign")->code() == "CG");
  CHECK(find_ellipsoid("Bessel1841")->code() == "BR");
  CHECK(find_ellipsoid("cc") == clarke1866);
  CHECK(find_ellipsoid("sphere")->f() == 0);
}

TEST_CASE("11.4: a Clarke ellipsoid of one's own is lettered AL too") {
  CHECK(lettering_of(*Ellipsoid::from_axes(6378206.4, 6356583.8)) == Lettering::al);
}

TEST_CASE("2.6 to 2.9: the auxiliary latitudes follow their definitions, both ways") {
  for (const Ellipsoid& e : {wgs84, *Ellipsoid::from_inverse_flattening(1, 150)}) {
    Worst worst;
    for (int step = -899; step <= 899; ++step) {
      const double lat = step * 0.1;
      const auto psi =
          static_cast<double>(std::atan((1 - e.e2()) * std::tan(lat * degree)) / degree);
      const auto chi =
          static_cast<double>(std::atan(std::sinh(Oracle(e).isometric(lat * degree))) / degree);
      worst.add(std::max(
          {gap(*geocentric_latitude(lat, e), psi), gap(*latitude_from_geocentric(psi, e), lat),
           gap(*conformal_latitude(lat, e), chi), gap(*latitude_from_conformal(chi, e), lat)}));
    }
    CHECK(worst.value() < 3e-14);
  }
  CHECK(geocentric_latitude(90) == 90.0);
  CHECK(latitude_from_conformal(-90) == -90.0);
  CHECK(code_of(conformal_latitude(90.1)) == ErrorCode::latitude_out_of_range);
  CHECK(code_of(latitude_from_geocentric(nan())) == ErrorCode::not_finite);
}
