// Section 4: transverse Mercator on the other ellipsoids.
#include "03_basic_transverse_mercator.hpp"

namespace standard {

TEST_CASE("4: R4, the coefficients and the lettering of all 25 ellipsoids") {
  for (const Row& row : read_table("standard-ellipsoids", 25)) {
    INFO(row.text("name"));
    const Ellipsoid ellipsoid = *find_ellipsoid(row.text("code"));
    CHECK(ellipsoid.name() == row.text("name"));
    CHECK(find_ellipsoid(row.text("name")) == ellipsoid);
    CHECK(ellipsoid.a() == row["a"]);
    CHECK(gap(ellipsoid.f() * row.exact("inverse_flattening"), 1) < 3e-16);
    CHECK(gap(ellipsoid.r4(), row.exact("R4")) < nm);
    CHECK(shown(lettering_of(ellipsoid)) == row.text("mgrs_lettering"));
    for (std::size_t k = 0; k < 6; ++k) {
      const std::string order = std::to_string(2 * k + 2);
      CHECK(gap(ellipsoid.a_coefficients()[k] / row.exact("a" + order), 1) < 2e-15);
      // The standard's last two digits of b12 are off.
      CHECK(gap(ellipsoid.b_coefficients()[k] / row.exact("b" + order), 1) <
            (k == 5 ? 1e-12 : 2e-15));
    }
  }
}

TEST_CASE("4.1, 4.3 to 4.21: the semi-minor axis and the eccentricity of each ellipsoid") {
  struct Case {
    std::string_view code;
    Real b;
    Real e;
    Real e2;
  };
  for (const auto& [code, b, e, e2] : std::vector<Case>{
           {"EC", 6356100.2283681013106L, 0.081472980982652689208L, 0.0066378466301996867553L},
           {"AA", 6356256.9092372851202L, 0.081673373874141892673L, 0.0066705399999853634746L},
           {"AM", 6356034.4479385342568L, 0.081673373874141892673L, 0.0066705399999853634746L},
           {"BR", 6356078.9628181880963L, 0.081696831222527503120L, 0.0066743722318021446801L},
           {"BN", 6356165.3829663254699L, 0.081696831222527503120L, 0.0066743722318021446801L},
           {"KA", 6356863.018773047267L, 0.081813334016931147358L, 0.0066934216229659432280L},
           {"HE", 6356818.1696278913845L, 0.081813334016931147358L, 0.0066934216229659432280L},
           {"FA", 6356773.3204827355012L, 0.081813334016931147358L, 0.0066934216229659432280L},
           {"WD", 6356750.5L, 0.081818848890064648207L, 0.0066943240336952331159L},
           {"WE", 6356752.3142451794976L, 0.081819190842621494335L, 0.0066943799901413169961L},
           {"RF", 6356752.3141403558479L, 0.081819191042815790146L, 0.0066943800229007876254L},
           {"SA", 6356774.7191953059514L, 0.081820179996059878869L, 0.0066945418545876371598L},
           {"AN", 6356774.7191953059514L, 0.081820179996059878869L, 0.0066945418545876371598L},
           {"ID", 6356774.5040855398378L, 0.081820590809460040025L, 0.0066946090804090967678L},
           {"IN", 6356911.9461279461279L, 0.081991889979029767433L, 0.0067226700223333219966L},
           {"HO", 6356794.3434343434343L, 0.081991889979029767433L, 0.0067226700223333219966L},
           {"WO", 6356752.2672297297297L, 0.082130039061778500016L, 0.0067453433162892622352L},
           {"CC", 6356583.8L, 0.082271854223003258770L, 0.0067686579972910991438L},
           {"CG", 6356514.9999634416278L, 0.082483256832670385055L, 0.0068034876577242657616L},
           {"CD", 6356514.8695497759528L, 0.082483400044185038061L, 0.0068035112828490643388L}}) {
    INFO(code);
    const Ellipsoid ellipsoid = *find_ellipsoid(code);
    CHECK(gap(ellipsoid.b(), b) < 2 * nm);
    CHECK(gap(ellipsoid.e(), e) < 3e-17);
    CHECK(gap(ellipsoid.e2(), e2) < 3e-18);
  }
}

TEST_CASE("4.2: the Everest ellipsoids differ only in size") {
  struct Case {
    std::string_view code;
    double b;
    double r4;
  };
  for (const auto& [code, b, r4] : std::vector<Case>{{"EA", 6356075.413140, 6366680.291494},
                                                     {"EB", 6356097.550301, 6366702.465590},
                                                     {"EC", 6356100.228368, 6366705.148125},
                                                     {"ED", 6356094.667915, 6366699.578395},
                                                     {"EE", 6356103.038993, 6366707.963440},
                                                     {"EF", 6356108.570542, 6366713.504218}}) {
    INFO(code);
    const Ellipsoid ellipsoid = *find_ellipsoid(code);
    CHECK(gap(ellipsoid.b(), b) < 5.1e-7);
    CHECK(gap(ellipsoid.r4(), r4) < 5.1e-7);
    CHECK(gap(ellipsoid.r4(), 0.99833846724957337010L * ellipsoid.a()) < 2 * nm);
  }
}

TEST_CASE("4.22: on each ellipsoid the projection follows section 3, over the same region") {
  for (const auto& [ellipsoid, c] : listed_ellipsoids()) {
    INFO(ellipsoid);
    mercator::check_basic_form(ellipsoid, c, 100);
  }
}

TEST_CASE("4.23: on a sphere the series vanishes") {
  CHECK(mean_sphere.r4() == mean_sphere.a());
  CHECK(mean_sphere.a_coefficients() == std::array<double, 6>{});
  const GridPoint point = *BasicTransverseMercator<mean_sphere>().forward({40, 50});
  CHECK(gap(point.easting,
            mean_sphere.a() * std::atanh(std::cos(40 * degree) * std::sin(50 * degree))) < 3 * nm);
  CHECK(gap(point.northing,
            mean_sphere.a() * std::atan(std::tan(40 * degree) / std::cos(50 * degree))) < 3 * nm);
}

}  // namespace standard
