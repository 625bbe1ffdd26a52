/* unigrid for C99, for C++ below C++20, and for other languages.
 *
 * Link the library unigrid-c, or compile one C++20 file that includes c_definitions.hpp.
 *
 * Angles are degrees, and lengths are metres unless a grid has another unit. Latitude and longitude
 * are on WGS 84, and heights are above its ellipsoid.
 *
 * Each conversion takes `count` points as columns. A column is a pointer and a stride, which is the
 * number of BYTES from one value to the next. For an array of doubles that is sizeof(double), and
 * for a member of an array of structs it is the size of the struct. An input's stride may be 0, to
 * use one value for every point. For one point, every stride may be 0:
 *
 *   double lat = 39.920766, lon = 32.85411;
 *   char text[UNIGRID_MGRS_SIZE];
 *   unigrid_report report;
 *   int code = unigrid_to_mgrs(1, &lat, 0, &lon, 0, 5, 0, text, 0, sizeof text, &report);
 *   puts(code == UNIGRID_OK ? text : report.message);
 *
 * A stride may be negative. You may convert in place: an output may have the pointer and stride of
 * an input. An output must not overlap a column in any other way, and that is not always detected.
 * A result may differ in its last bits between a call for one point and a call for many.
 *
 * A column of texts has a pointer, a stride and a `width`, which is the size of each text's buffer.
 * For `char names[N][16]` the stride and the width are both 16. A text that is read ends at a null,
 * or after `width` bytes. All `width` bytes must be readable, so for one C string pass
 * strlen(text). When a text is written, all `width` bytes are written: the text, and then nulls. A
 * point whose text leaves no room for a null fails with UNIGRID_SHORT_BUFFER.
 *
 * A conversion returns UNIGRID_OK, or the code of its first failure. A point that fails gives NaN,
 * the zone 0, the key 0 or empty text, and the other points are still converted. If the call itself
 * is wrong, as with a null pointer, only the report is written, and every point counts as failed.
 *
 * No call keeps any state, so threads may call at once, and may share a frame, a grid or a geoid.
 * Later releases only add to this header: no struct, number or function in it will change. */
#ifndef UNIGRID_C_H
#define UNIGRID_C_H

/* NOLINTBEGIN(modernize-*, readability-identifier-naming, performance-enum-size): this is C */
#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(UNIGRID_C_EXPORT)
#define UNIGRID_C_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define UNIGRID_C_API __attribute__((visibility("default")))
#else
#define UNIGRID_C_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The error codes. Later releases may add more, so treat any code but UNIGRID_OK as a failure. */
enum {
  UNIGRID_OK = 0,
  UNIGRID_NOT_FINITE = 1,            /* NaN or infinity */
  UNIGRID_LATITUDE_OUT_OF_RANGE = 2, /* past a pole */
  UNIGRID_OUTSIDE_DOMAIN = 3,        /* a real position that this system does not cover */
  UNIGRID_BAD_ZONE = 4,
  UNIGRID_BAD_ELLIPSOID = 5,
  UNIGRID_BAD_PARAMETER = 6, /* such as a flag, a stride or a count of digits */
  UNIGRID_NO_SUCH_CELL = 7,
  UNIGRID_OUTSIDE_BAND = 8, /* a band letter that does not fit the position */
  UNIGRID_SYNTAX = 9,
  UNIGRID_AMBIGUOUS = 10, /* text with more than one reading */
  UNIGRID_TOO_LONG = 11,
  UNIGRID_SIZE_MISMATCH = 12,    /* a geoid's file that is not as long as its header says */
  UNIGRID_OTHER_DATUM = 13,      /* a datum that is not shifted to WGS 84 */
  UNIGRID_MISSING_POSITION = 14, /* such as an NMEA sentence with no fix */
  UNIGRID_NULL_POINTER = 100,
  UNIGRID_SHORT_BUFFER = 101,
  UNIGRID_NO_MEMORY = 102
};

/* The flags, to be joined with |. The comment on each function says which flags it takes. A
 * function refuses any other flag. */
enum {
  UNIGRID_SPACED = 1,             /* write 04Q FJ 12345 67890 */
  UNIGRID_CORNER = 2,             /* give a cell's south-west corner, not its centre */
  UNIGRID_LON_FIRST = 4,          /* two angles with no letters are longitude, latitude */
  UNIGRID_NORTH_EAST_DOWN = 8,    /* x, y and z are north, east and down */
  UNIGRID_OWN_DATUM = 16,         /* latitude and longitude are on the grid's datum, not WGS 84 */
  UNIGRID_CHECK_AREA = 32,        /* a point far from where the grid is used fails */
  UNIGRID_BAND_LETTER = 64,       /* any letter after a UTM zone is a latitude band, even N */
  UNIGRID_HEMISPHERE_LETTER = 128 /* that letter must be N for north or S for south */
};

/* This width holds any MGRS reference. For up to 5 digits with no spaces, 16 is enough. */
enum { UNIGRID_MGRS_SIZE = 32 };

/* The outcome of a call. Every call fills in the report; pass NULL if you do not want a report. */
typedef struct unigrid_report {
  const char* message; /* the cause of the first failure, or ""; do not free it */
  size_t failed;       /* how many points failed */
  size_t index;        /* the index of the first of them, or 0 if none failed */
  size_t position;     /* the offset of the fault in that point's text, or SIZE_MAX */
  int32_t code;        /* what the call returns */
  int32_t reserved[7]; /* zeros, for later releases */
} unigrid_report;

/* The release, such as "1.2.0". */
UNIGRID_C_API const char* unigrid_version(void);

/* UTM and UPS. A zone is given by its EPSG code. For UTM that is 32600 plus the zone's number in
 * the north, and 32700 plus its number in the south. For UPS it is 32661 in the north and 32761 in
 * the south; the codes 5041 and 5042 are accepted for UPS too. */

/* `zone` is the zone for every point, or 0 to use each point's standard zone. A point is converted
 * even if it lies far outside the zone that you name. To have such points fail, pass the results to
 * unigrid_check_zone_limits. `zones` receives each point's zone, and may be NULL unless `zone` is
 * 0. */
UNIGRID_C_API int32_t unigrid_to_utm(size_t count, const double* lat, ptrdiff_t lat_stride,
                                     const double* lon, ptrdiff_t lon_stride, int32_t zone,
                                     int32_t* zones, ptrdiff_t zones_stride, double* easting,
                                     ptrdiff_t easting_stride, double* northing,
                                     ptrdiff_t northing_stride, unigrid_report* report);
UNIGRID_C_API int32_t unigrid_from_utm(size_t count, const int32_t* zones, ptrdiff_t zones_stride,
                                       const double* easting, ptrdiff_t easting_stride,
                                       const double* northing, ptrdiff_t northing_stride,
                                       double* lat, ptrdiff_t lat_stride, double* lon,
                                       ptrdiff_t lon_stride, unigrid_report* report);
/* Fails each point that GeographicLib's UTMUPS::Forward or UTMUPS::Reverse would refuse, and each
 * NaN. Call it after unigrid_to_utm, or before unigrid_from_utm. `codes` receives UNIGRID_OK or the
 * error code for each point, and may be NULL. A point on a limit is allowed. The limits are, in
 * kilometres:
 *
 *               easting          northing
 *   UTM north   0 to 1,000       -9,100 to 9,600
 *   UTM south   0 to 1,000       900 to 19,600
 *   UPS north   1,200 to 2,800   1,200 to 2,800
 *   UPS south   700 to 3,300     700 to 3,300 */
UNIGRID_C_API int32_t unigrid_check_zone_limits(size_t count, const int32_t* zones,
                                                ptrdiff_t zones_stride, const double* easting,
                                                ptrdiff_t easting_stride, const double* northing,
                                                ptrdiff_t northing_stride, int32_t* codes,
                                                ptrdiff_t codes_stride, unigrid_report* report);
/* Gives the point scale factor, and the convergence: the angle from true north clockwise to grid
 * north. `zone` means the same as in unigrid_to_utm. */
UNIGRID_C_API int32_t unigrid_utm_scale(size_t count, const double* lat, ptrdiff_t lat_stride,
                                        const double* lon, ptrdiff_t lon_stride, int32_t zone,
                                        double* scale, ptrdiff_t scale_stride, double* convergence,
                                        ptrdiff_t convergence_stride, unigrid_report* report);

/* MGRS references, with 0 to 11 `digits` for each axis. A key is a reference of up to 5 digits as
 * one integer, for databases. */

/* Takes the flag UNIGRID_SPACED. */
UNIGRID_C_API int32_t unigrid_to_mgrs(size_t count, const double* lat, ptrdiff_t lat_stride,
                                      const double* lon, ptrdiff_t lon_stride, int32_t digits,
                                      uint32_t flags, char* texts, ptrdiff_t texts_stride,
                                      size_t width, unigrid_report* report);
/* Takes the flag UNIGRID_CORNER. */
UNIGRID_C_API int32_t unigrid_from_mgrs(size_t count, const char* texts, ptrdiff_t texts_stride,
                                        size_t width, uint32_t flags, double* lat,
                                        ptrdiff_t lat_stride, double* lon, ptrdiff_t lon_stride,
                                        unigrid_report* report);
UNIGRID_C_API int32_t unigrid_to_keys(size_t count, const double* lat, ptrdiff_t lat_stride,
                                      const double* lon, ptrdiff_t lon_stride, int32_t digits,
                                      uint64_t* key, ptrdiff_t key_stride, unigrid_report* report);
/* Takes the flag UNIGRID_CORNER. */
UNIGRID_C_API int32_t unigrid_from_keys(size_t count, const uint64_t* key, ptrdiff_t key_stride,
                                        uint32_t flags, double* lat, ptrdiff_t lat_stride,
                                        double* lon, ptrdiff_t lon_stride, unigrid_report* report);
/* Takes the flag UNIGRID_SPACED. */
UNIGRID_C_API int32_t unigrid_keys_to_mgrs(size_t count, const uint64_t* key, ptrdiff_t key_stride,
                                           uint32_t flags, char* texts, ptrdiff_t texts_stride,
                                           size_t width, unigrid_report* report);
UNIGRID_C_API int32_t unigrid_mgrs_to_keys(size_t count, const char* texts, ptrdiff_t texts_stride,
                                           size_t width, uint64_t* key, ptrdiff_t key_stride,
                                           unigrid_report* report);

/* Reads UTF-8 text in any form that a person might type or paste: angles, UTM, MGRS, a map link and
 * so on. Text that names an area, such as an MGRS cell or a grid zone, gives the area's centre.
 * `height` receives the height in the text, or 0 if the text has none, and may be NULL. For an NMEA
 * GGA sentence the height is the sum of the sentence's altitude and geoid separation. If a note
 * such as MSL or HAE follows the height, the point fails with UNIGRID_OTHER_DATUM.
 *
 * Takes the flags UNIGRID_LON_FIRST and UNIGRID_CORNER, and three more. With UNIGRID_CHECK_AREA, a
 * UTM position over 1,000 km from its central meridian fails, which catches many swapped numbers.
 * In the text "11S 481954 3768406", the S could mean latitude band S or the southern hemisphere, so
 * that text fails unless you pass UNIGRID_BAND_LETTER or UNIGRID_HEMISPHERE_LETTER. Likewise
 * "33N" could be a grid zone or a lone latitude, and is a grid zone with UNIGRID_BAND_LETTER. */
UNIGRID_C_API int32_t unigrid_parse(size_t count, const char* texts, ptrdiff_t texts_stride,
                                    size_t width, uint32_t flags, double* lat, ptrdiff_t lat_stride,
                                    double* lon, ptrdiff_t lon_stride, double* height,
                                    ptrdiff_t height_stride, unigrid_report* report);

/* Geocentric coordinates: x, y and z are in metres from the Earth's centre. */
UNIGRID_C_API int32_t unigrid_to_geocentric(size_t count, const double* lat, ptrdiff_t lat_stride,
                                            const double* lon, ptrdiff_t lon_stride,
                                            const double* height, ptrdiff_t height_stride,
                                            double* x, ptrdiff_t x_stride, double* y,
                                            ptrdiff_t y_stride, double* z, ptrdiff_t z_stride,
                                            unigrid_report* report);
UNIGRID_C_API int32_t unigrid_from_geocentric(size_t count, const double* x, ptrdiff_t x_stride,
                                              const double* y, ptrdiff_t y_stride, const double* z,
                                              ptrdiff_t z_stride, double* lat, ptrdiff_t lat_stride,
                                              double* lon, ptrdiff_t lon_stride, double* height,
                                              ptrdiff_t height_stride, unigrid_report* report);

/* A frame, a grid or a geoid is made by its `_new` function, which returns NULL if it fails. It is
 * released by its `_free` function, which also accepts NULL. */

/* A local Cartesian frame: x, y and z are east, north and up from an origin. `orientation` is the
 * bearing of the north axis in degrees; pass 0 for true north. Takes the flag
 * UNIGRID_NORTH_EAST_DOWN. */
typedef struct unigrid_frame unigrid_frame;
UNIGRID_C_API unigrid_frame* unigrid_frame_new(double lat, double lon, double height,
                                               double orientation, uint32_t flags,
                                               unigrid_report* report);
UNIGRID_C_API void unigrid_frame_free(unigrid_frame* frame);
/* Gives the origin that was passed to unigrid_frame_new. Only `report` may be NULL. */
UNIGRID_C_API int32_t unigrid_frame_origin(const unigrid_frame* frame, double* lat, double* lon,
                                           double* height, unigrid_report* report);
UNIGRID_C_API int32_t unigrid_to_local(const unigrid_frame* frame, size_t count, const double* lat,
                                       ptrdiff_t lat_stride, const double* lon,
                                       ptrdiff_t lon_stride, const double* height,
                                       ptrdiff_t height_stride, double* x, ptrdiff_t x_stride,
                                       double* y, ptrdiff_t y_stride, double* z, ptrdiff_t z_stride,
                                       unigrid_report* report);
UNIGRID_C_API int32_t unigrid_from_local(const unigrid_frame* frame, size_t count, const double* x,
                                         ptrdiff_t x_stride, const double* y, ptrdiff_t y_stride,
                                         const double* z, ptrdiff_t z_stride, double* lat,
                                         ptrdiff_t lat_stride, double* lon, ptrdiff_t lon_stride,
                                         double* height, ptrdiff_t height_stride,
                                         unigrid_report* report);

/* A transverse Mercator or polar stereographic grid. `definition` is a null-terminated EPSG code,
 * such as "EPSG:27700", a PROJ string or WKT. The grid's conversions include the datum shift, which
 * is accurate to a few metres, or to tens of metres for some old datums. NAD 27, ED50 and a few
 * other datums have several regional shifts, and refuse a point outside the datum's region. If no
 * shift is known, unigrid_grid_new fails with UNIGRID_OTHER_DATUM. With the flag UNIGRID_OWN_DATUM
 * nothing is shifted, so the grid can be made even if no shift is known.
 *
 * The easting comes first, even where EPSG lists the northing first; only a PROJ string's +axis
 * changes that. Both are in the grid's own unit and directions, so in South Africa they are a
 * westing and a southing.
 *
 * Most grids convert points far outside their country unless you pass the flag UNIGRID_CHECK_AREA.
 * That flag catches many swapped numbers, and makes the conversions slower. A point then fails with
 * UNIGRID_OUTSIDE_DOMAIN if it is over 500 km from the area that EPSG gives the grid. For a UTM
 * zone, and for a transverse Mercator grid with no EPSG code, the limit to the east and west is
 * instead 1,000 km from the central meridian. A grid for a whole polar cap accepts points as far as
 * the equator. */
typedef struct unigrid_grid unigrid_grid;
UNIGRID_C_API unigrid_grid* unigrid_grid_new(const char* definition, uint32_t flags,
                                             unigrid_report* report);
UNIGRID_C_API void unigrid_grid_free(unigrid_grid* grid);
UNIGRID_C_API int32_t unigrid_to_grid(const unigrid_grid* grid, size_t count, const double* lat,
                                      ptrdiff_t lat_stride, const double* lon, ptrdiff_t lon_stride,
                                      double* easting, ptrdiff_t easting_stride, double* northing,
                                      ptrdiff_t northing_stride, unigrid_report* report);
UNIGRID_C_API int32_t unigrid_from_grid(const unigrid_grid* grid, size_t count,
                                        const double* easting, ptrdiff_t easting_stride,
                                        const double* northing, ptrdiff_t northing_stride,
                                        double* lat, ptrdiff_t lat_stride, double* lon,
                                        ptrdiff_t lon_stride, unigrid_report* report);

/* The shortest way from point 1 to point 2: its length, and its azimuth at point 1 in degrees
 * clockwise from true north. */
UNIGRID_C_API int32_t unigrid_geodesic(size_t count, const double* lat1, ptrdiff_t lat1_stride,
                                       const double* lon1, ptrdiff_t lon1_stride,
                                       const double* lat2, ptrdiff_t lat2_stride,
                                       const double* lon2, ptrdiff_t lon2_stride, double* distance,
                                       ptrdiff_t distance_stride, double* azimuth,
                                       ptrdiff_t azimuth_stride, unigrid_report* report);
/* The point reached from point 1 by going `distance` metres, setting out at `azimuth`. */
UNIGRID_C_API int32_t unigrid_destination(size_t count, const double* lat1, ptrdiff_t lat1_stride,
                                          const double* lon1, ptrdiff_t lon1_stride,
                                          const double* azimuth, ptrdiff_t azimuth_stride,
                                          const double* distance, ptrdiff_t distance_stride,
                                          double* lat2, ptrdiff_t lat2_stride, double* lon2,
                                          ptrdiff_t lon2_stride, unigrid_report* report);

/* A geoid, from the bytes of a GTX or PGM file. The bytes are not copied, so keep them until the
 * geoid is freed. */
typedef struct unigrid_geoid unigrid_geoid;
UNIGRID_C_API unigrid_geoid* unigrid_geoid_new(const void* bytes, size_t size,
                                               unigrid_report* report);
UNIGRID_C_API void unigrid_geoid_free(unigrid_geoid* geoid);
/* From a height above the ellipsoid to one above sea level. */
UNIGRID_C_API int32_t unigrid_to_sea_level(const unigrid_geoid* geoid, size_t count,
                                           const double* lat, ptrdiff_t lat_stride,
                                           const double* lon, ptrdiff_t lon_stride,
                                           const double* height, ptrdiff_t height_stride,
                                           double* result, ptrdiff_t result_stride,
                                           unigrid_report* report);
/* From a height above sea level to one above the ellipsoid. */
UNIGRID_C_API int32_t unigrid_from_sea_level(const unigrid_geoid* geoid, size_t count,
                                             const double* lat, ptrdiff_t lat_stride,
                                             const double* lon, ptrdiff_t lon_stride,
                                             const double* height, ptrdiff_t height_stride,
                                             double* result, ptrdiff_t result_stride,
                                             unigrid_report* report);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*, readability-identifier-naming, performance-enum-size) */
#endif
