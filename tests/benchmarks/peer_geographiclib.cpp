// The jobs done by GeographicLib, each through the lowest-level call that can do it.
#include <GeographicLib/DMS.hpp>
#include <GeographicLib/GARS.hpp>
#include <GeographicLib/Geocentric.hpp>
#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/Georef.hpp>
#include <GeographicLib/LocalCartesian.hpp>
#include <GeographicLib/MGRS.hpp>
#include <GeographicLib/PolarStereographic.hpp>
#include <GeographicLib/TransverseMercator.hpp>
#include <GeographicLib/UTMUPS.hpp>
#include <string>

#include "benchmark.hpp"

namespace bench {
namespace {

namespace gl = GeographicLib;

/// `where` is the central meridian, or which pole.
template <class Projection, class Where>
Convert planar(Way way, const Projection& projection, Where where, double x0, double y0) {
  return [=](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      if (way == Way::forward) {
        projection.Forward(where, in.a[i], in.b[i], out.a[i], out.b[i]);
        out.a[i] += x0;
        out.b[i] += y0;
      } else {
        projection.Reverse(where, in.a[i] - x0, in.b[i] - y0, out.a[i], out.b[i]);
      }
    }
  };
}

template <class Frame>
Convert solid(Way way, const Frame& frame) {
  return [=](const Table& in, Table& out) {
    for (std::size_t i = 0; i < in.size(); ++i) {
      if (way == Way::forward) {
        frame.Forward(in.a[i], in.b[i], in.c[i], out.a[i], out.b[i], out.c[i]);
      } else {
        frame.Reverse(in.a[i], in.b[i], in.c[i], out.a[i], out.b[i], out.c[i]);
      }
    }
  };
}

Convert world(Job job, Way way) {
  return [=](const Table& in, Table& out) {
    std::string text;
    for (std::size_t i = 0; i < in.size(); ++i) {
      int zone = in.zones[i].number();
      bool north = in.zones[i].hemisphere() == unigrid::Hemisphere::north;
      if (way == Way::forward) {
        gl::UTMUPS::Forward(in.a[i], in.b[i], zone, north, out.a[i], out.b[i]);
        if (job == Job::world) continue;
        gl::MGRS::Forward(zone, north, out.a[i], out.b[i], in.a[i], in.digits, text);
        text.copy(out.chars[i].data(), text.size());
      } else {
        double x = in.a[i];
        double y = in.b[i];
        int digits = 0;
        if (job == Job::mgrs) {
          gl::MGRS::Reverse(text.assign(in.views[i]), zone, north, x, y, digits);
        }
        gl::UTMUPS::Reverse(zone, north, x, y, out.a[i], out.b[i]);
      }
    }
  };
}

template <class System>
Convert graticule(Way way, int precision) {
  return [=](const Table& in, Table& out) {
    std::string text;
    for (std::size_t i = 0; i < in.size(); ++i) {
      if (way == Way::forward) {
        System::Forward(in.a[i], in.b[i], precision, text);
        text.copy(out.chars[i].data(), text.size());
      } else {
        int found = 0;
        System::Reverse(text.assign(in.views[i]), out.a[i], out.b[i], found);
      }
    }
  };
}

}  // namespace

Convert geographiclib_typed_angles() {
  return [](const Table& in, Table& out) {
    std::string lat;
    std::string lon;
    for (std::size_t i = 0; i < in.size(); ++i) {
      const std::size_t space = in.views[i].find(' ');
      gl::DMS::DecodeLatLon(lat.assign(in.views[i].substr(0, space)),
                            lon.assign(in.views[i].substr(space + 1)), out.a[i], out.b[i]);
    }
  };
}

Convert geographiclib_geodesics() {
  return [](const Table& in, Table& out) {
    for (std::size_t i = 0; i + 1 < in.size(); ++i) {
      gl::Geodesic::WGS84().Inverse(in.a[i], in.b[i], in.a[i + 1], in.b[i + 1], out.a[i], out.b[i],
                                    out.c[i]);
    }
  };
}

Convert geographiclib_gars(Way way, int precision) { return graticule<gl::GARS>(way, precision); }
Convert geographiclib_georef(Way way, int precision) {
  return graticule<gl::Georef>(way, precision);
}

Convert geographiclib_route(Job job, Way way) {
  const double a = gl::Constants::WGS84_a();
  const double f = gl::Constants::WGS84_f();
  switch (job) {
    case Job::utm:
      return planar(way, gl::TransverseMercator::UTM(), 6.0 * utm_number - 183, 5e5, 0);
    case Job::wide: return planar(way, gl::TransverseMercator(a, f, 1), 0.0, 0, 0);
    case Job::ups: return planar(way, gl::PolarStereographic::UPS(), true, 2e6, 2e6);
    case Job::polar: return planar(way, gl::PolarStereographic(a, f, polar_scale), true, 0, 0);
    case Job::geocentric: return solid(way, gl::Geocentric::WGS84());
    case Job::local:
      return solid(way,
                   gl::LocalCartesian(local_origin.lat, local_origin.lon, local_origin.height));
    default: return world(job, way);
  }
}

}  // namespace bench
