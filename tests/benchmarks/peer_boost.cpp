// Boost.Geometry, with each projection fixed at compile time. It has no MGRS or geocentric form.
#include <boost/geometry.hpp>
#include <boost/geometry/srs/projection.hpp>

#include "benchmark.hpp"

namespace bench {
namespace {

namespace geometry = boost::geometry;
namespace spar = geometry::srs::spar;

template <class... Parameters>
Convert with(Way way, const Parameters&... parameters) {
  using Globe = geometry::model::point<double, 2, geometry::cs::geographic<geometry::radian>>;
  using Plane = geometry::model::point<double, 2, geometry::cs::cartesian>;
  using All = spar::parameters<spar::ellps_wgs84, Parameters...>;
  const geometry::srs::projection<All> projection(All(spar::ellps_wgs84(), parameters...));
  return [=](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      if (way == Way::forward) {
        Plane plane(0, 0);
        projection.forward(Globe(in.b[i], in.a[i]), plane);
        out.a[i] = plane.get<0>();
        out.b[i] = plane.get<1>();
      } else {
        Globe globe(0, 0);
        projection.inverse(Plane(in.a[i], in.b[i]), globe);
        out.a[i] = globe.get<1>();
        out.b[i] = globe.get<0>();
      }
    }
  };
}

}  // namespace

Convert boost_route(Job job, Way way) {
  switch (job) {
    case Job::utm: return with(way, spar::proj_utm(), spar::zone<utm_number>());
    case Job::wide: return with(way, spar::proj_etmerc());
    case Job::ups: return with(way, spar::proj_ups());
    case Job::polar:
      return with(way, spar::proj_stere(), spar::lat_0<>(90), spar::k_0<>(polar_scale));
    default: return {};
  }
}

}  // namespace bench
