// Names for the errors whose messages tell the caller to use an option or another call. A program
// with options of its own can recognise each one, and word the advice for its own users:
//
//   if (result.error().is(unigrid::text_errors::no_zone)) ask_for_the_zone();
//
// That keeps working if a later release rewords the message. The comment on each error below is an
// example of a text that gives it.
#pragma once

#include "../core/error.hpp"

namespace unigrid::text_errors {

/// 120.5 31.2, read with the latitude first.
inline constexpr Error order_may_be_swapped{
    ErrorCode::latitude_out_of_range,
    "latitude is outside [-90, 90]; the order may be swapped: see AxisOrder::lon_first"};

/// POINT (-13.38 -176.19).
inline constexpr Error wkt_may_be_swapped{
    ErrorCode::latitude_out_of_range,
    "latitude is outside [-90, 90]; the order may be swapped: see "
    "AxisOrder::lat_first_even_in_wkt"};

/// 48 2 300, whose last number could be minutes or a height.
inline constexpr Error not_two_angles{
    ErrorCode::ambiguous,
    "the numbers do not make two angles: mark the minutes, or name their form if one is a height "
    "(parse_geodetic) or they are X Y Z (parse_geocentric)"};

/// 11S 481954 3768406.
inline constexpr Error band_s_or_south{
    ErrorCode::ambiguous,
    "S could be band S (32 to 40 degrees north) or the southern hemisphere (50 to 58 degrees "
    "south): set utm_letter to band or hemisphere"};

/// 31 448252 5411932.
inline constexpr Error no_hemisphere{
    ErrorCode::ambiguous,
    "the zone could be north or south: add its band letter or that word, or give "
    "ReadOptions::hemisphere"};

/// 448252.1 5411932.7.
inline constexpr Error no_zone{
    ErrorCode::bad_zone,
    "this looks like an easting and a northing, but has no zone: add it, or give "
    "ReadOptions::zone"};

/// 448252 5411932 50, read with both a hemisphere and a zone other than 50.
inline constexpr Error height_or_zone{
    ErrorCode::ambiguous,
    "the last number could be a height, or another zone than ReadOptions::zone: add its unit or "
    "its band letter, or leave out ReadOptions::hemisphere"};

/// WQ 593 274.
inline constexpr Error no_grid_zone{
    ErrorCode::ambiguous,
    "this looks like a short MGRS reference: add its grid zone, or give a point nearby with "
    "ReadOptions::vicinity"};

/// 593 274.
inline constexpr Error short_mgrs_or_metres{
    ErrorCode::ambiguous,
    "these are no angles: for a short MGRS reference give a point nearby with "
    "ReadOptions::vicinity, and for metres give ReadOptions::zone"};

/// A short reference that fits no cell within the radius of the `Vicinity`.
inline constexpr Error no_cell_nearby{
    ErrorCode::no_such_cell,
    "no cell nearby has this short reference: give more of it, or a larger Vicinity::radius"};

/// A short reference that fits two or more cells within that radius.
inline constexpr Error several_cells_nearby{
    ErrorCode::ambiguous,
    "more than one cell nearby has this short reference: give more of it, or a smaller "
    "Vicinity::radius"};

/// The word "NAME", which is also a cell of GEOREF.
inline constexpr Error word_or_cell{
    ErrorCode::ambiguous,
    "this could be a word, or a GEOREF or polar MGRS cell: name its form (parse_georef or "
    "parse_mgrs)"};

/// 33N.
inline constexpr Error grid_zone_or_angle{
    ErrorCode::ambiguous,
    "this could be a grid zone, or a lone latitude or longitude: name its form (parse_grid_zone)"};

}  // namespace unigrid::text_errors
