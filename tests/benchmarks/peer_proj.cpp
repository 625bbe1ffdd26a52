// PROJ, by bare projections in radians: no CRS, no axis swap, no unit conversion.
#include <fmt/core.h>
#include <proj.h>

#include <memory>
#include <string>

#include "benchmark.hpp"

namespace bench {
namespace {

using Projection = std::shared_ptr<PJ>;

Projection create(const std::string& definition) {
  return {proj_create(PJ_DEFAULT_CTX, (definition + " +ellps=WGS84").c_str()), proj_destroy};
}

Projection for_zone(unigrid::Zone zone) {
  const char* south = zone.hemisphere() == unigrid::Hemisphere::south ? " +south" : "";
  if (zone.is_polar()) return create(fmt::format("+proj=ups{}", south));
  return create(fmt::format("+proj=utm +zone={}{}", zone.number(), south));
}

/// `pick` gives each point's projection.
template <class Pick>
Convert each(Way way, const Pick& pick) {
  return [=](const Table& in, Table& out) {
    const bool ahead = way == Way::forward;
    for (std::size_t i = 0; i < in.size(); ++i) {
      const PJ_COORD from{{ahead ? in.b[i] : in.a[i], ahead ? in.a[i] : in.b[i], in.c[i], 0}};
      const PJ_COORD to = proj_trans(pick(in, i), ahead ? PJ_FWD : PJ_INV, from);
      out.a[i] = to.v[ahead ? 0 : 1];
      out.b[i] = to.v[ahead ? 1 : 0];
      out.c[i] = to.v[2];
    }
  };
}

Convert with(Way way, const Projection& projection) {
  return each(way,
              [projection](const Table& /*in*/, std::size_t /*i*/) { return projection.get(); });
}

}  // namespace

Convert proj_route(Job job, Way way) {
  switch (job) {
    case Job::utm: return with(way, create(fmt::format("+proj=utm +zone={}", utm_number)));
    case Job::wide: return with(way, create("+proj=tmerc"));
    case Job::ups: return with(way, create("+proj=ups"));
    case Job::polar:
      return with(way, create(fmt::format("+proj=stere +lat_0=90 +k_0={}", polar_scale)));
    case Job::geocentric: return with(way, create("+proj=cart"));
    case Job::local:
      return with(way,
                  create(fmt::format("+proj=pipeline +step +proj=cart +ellps=WGS84 +step "
                                     "+proj=topocentric +lat_0={} +lon_0={} +h_0={}",
                                     local_origin.lat, local_origin.lon, local_origin.height)));
    case Job::mgrs: return {};
    case Job::world: break;
  }
  // PROJ cannot choose a zone, so it is given each point's zone, and finding the zone is not timed.
  std::vector<Projection> zones(162);
  for (int code = 32600; code < 32762; ++code) {
    if (const auto zone = unigrid::Zone::from_epsg(code)) {
      zones[static_cast<std::size_t>(code - 32600)] = for_zone(*zone);
    }
  }
  return each(way, [zones](const Table& in, std::size_t i) {
    return zones[static_cast<std::size_t>(in.zones[i].epsg() - 32600)].get();
  });
}

std::string proj_geoid_path() {
  const PJ_GRID_INFO grid = proj_grid_info("egm96_15.gtx");
  return std::data(grid.filename);
}

Convert proj_geoid_heights() {
  const Projection shift{
      proj_create(PJ_DEFAULT_CTX, "+proj=vgridshift +grids=egm96_15.gtx +multiplier=1"),
      proj_destroy};
  return [shift](const Table& in, Table& out) {
    out.a = in.b;
    out.b = in.a;
    std::fill(out.c.begin(), out.c.end(), 0.0);
    constexpr std::size_t step = sizeof(double);
    const std::size_t size = in.size();
    proj_trans_generic(shift.get(), PJ_FWD, out.a.data(), step, size, out.b.data(), step, size,
                       out.c.data(), step, size, nullptr, 0, 0);
  };
}

Convert proj_british_grid() {
  const char* const steps =
      "+proj=pipeline +step +proj=cart +ellps=WGS84 +step +inv +proj=helmert "
      "+convention=position_vector "
      "+x=446.448 +y=-125.157 +z=542.06 +rx=0.15 +ry=0.247 +rz=0.842 +s=-20.489 +step +inv "
      "+proj=cart +ellps=airy "
      "+step +proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy";
  return with(Way::forward, {proj_create(PJ_DEFAULT_CTX, steps), proj_destroy});
}

Convert proj_datum_shift() {
  const char* const steps =
      "+proj=pipeline +step +proj=cart +ellps=airy +step +proj=helmert "
      "+convention=coordinate_frame +x=446 +y=-99 "
      "+z=544 +rx=-0.945 +ry=-0.261 +rz=-0.435 +s=-20.8927 +step +inv +proj=cart +ellps=WGS84";
  const Convert shift = with(Way::forward, {proj_create(PJ_DEFAULT_CTX, steps), proj_destroy});
  return [shift](const Table& in, Table& out) {
    shift(in, out);
    out.a.swap(out.b);  // it gives the longitude first
  };
}

}  // namespace bench
