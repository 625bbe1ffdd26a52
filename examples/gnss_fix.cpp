// Converts a GNSS fix, with its covariance and true heading, to a fixed UTM zone and to a local
// frame whose origin is the first fix. This example uses Eigen.
#include <Eigen/Core>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <optional>

#include <unigrid/batch.hpp>
#include <unigrid/ostream.hpp>

namespace {

using namespace unigrid;

struct Fix {
  Geodetic position;
  Eigen::Matrix3d covariance;  ///< in square metres, along east, north and up at the position
  double heading = 0;          ///< degrees clockwise from true north
};

struct Pose {
  Eigen::Vector3d position;
  Eigen::Matrix3d covariance;
  double heading = 0;  ///< degrees clockwise from the Y axis
};

/// The pose of `fix` in another frame, where it lies at `position`. The matrix `turn` converts a
/// vector from east, north and up at the fix to that frame's axes.
Pose pose_of(const Fix& fix, const Eigen::Vector3d& position, const Eigen::Matrix3d& turn) {
  const double heading = radians_from_degrees(fix.heading);
  const Eigen::Vector3d ahead = turn * Eigen::Vector3d(std::sin(heading), std::cos(heading), 0);
  return {position, turn * fix.covariance * turn.transpose(),
          degrees_from_radians(std::atan2(ahead.x(), ahead.y()))};
}

Result<Pose> in_zone(const Fix& fix, Zone zone) {
  const Result<UtmUps> grid = to_utm_ups(fix.position.lat_lon(), zone);
  if (!grid) return grid.error();
  // The grid is stretched by the scale, and its north is turned by the convergence.
  const auto [scale, convergence] = *scale_convergence(fix.position.lat_lon(), zone);
  const double cos = scale * std::cos(radians_from_degrees(convergence));
  const double sin = scale * std::sin(radians_from_degrees(convergence));
  return pose_of(fix, {grid->easting, grid->northing, fix.position.height},
                 Eigen::Matrix3d{{cos, -sin, 0}, {sin, cos, 0}, {0, 0, 1}});
}

class Odometry {
 public:
  Result<Pose> update(const Fix& fix) {
    if (!frame_) {
      const Result<LocalCartesian<>> first = LocalCartesian<>::make({.origin = fix.position});
      if (!first) return first.error();
      frame_ = *first;
    }
    const Result<Local> local = frame_->forward(fix.position);
    if (!local) return local.error();
    const Rotation r = *frame_->rotation_from(fix.position);
    const Eigen::Matrix3d turn{
        {r[0][0], r[0][1], r[0][2]}, {r[1][0], r[1][1], r[1][2]}, {r[2][0], r[2][1], r[2][2]}};
    return pose_of(fix, {local->x, local->y, local->z}, turn);
  }

 private:
  std::optional<LocalCartesian<>> frame_;  // a frame cannot exist without its origin
};

void show(const char* name, const Result<Pose>& pose) {
  std::cout << name << ' ';
  if (pose) {
    std::cout << Local{pose->position.x(), pose->position.y(), pose->position.z()} << ", heading "
              << pose->heading << ", covariance of X and Y " << pose->covariance(0, 1) << '\n';
  } else {
    std::cout << pose.error() << '\n';
  }
}

}  // namespace

int main() {
  std::cout << std::fixed << std::setprecision(3);
  constexpr Zone zone = Zone::utm(32, Hemisphere::north);
  const Eigen::Matrix3d covariance{{1, 0, 0}, {0, 9, 0}, {0, 0, 16}};
  Odometry odometry;
  for (const Fix& fix : {Fix{{48, 11, 500}, covariance, 90}, Fix{{48, 12, 500}, covariance, 90}}) {
    show("zone", in_zone(fix, zone));
    show("local", odometry.update(fix));
  }

  // Each column of this matrix is a point: row 0 holds the latitudes, and row 1 the longitudes. The
  // batch call converts the two rows in place.
  Eigen::Matrix2Xd track{{48, 48}, {11, 12}};
  const auto row = [&](int index) {
    return batch::column(track.row(index).data(), track.cols(), track.row(index).innerStride());
  };
  if (!batch::to_utm_ups(row(0), row(1), zone, row(0), row(1))) return 1;
  std::cout << "track ends at " << GridPoint{track(0, 1), track(1, 1)} << '\n';
}
