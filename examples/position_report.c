/* The MGRS reference of a position, through the C interface. It builds as C99 and as C++11. */
#include <stdio.h>

#include <unigrid/c.h>

int main(void) {
  const double lat = 39.920766;
  const double lon = 32.85411;
  char text[UNIGRID_MGRS_SIZE];
  unigrid_report report;
  /* There is one point, so the strides are 0. Ask for 5 digits for each axis, with no flags. */
  if (unigrid_to_mgrs(1, &lat, 0, &lon, 0, 5, 0, text, 0, sizeof text, &report) != UNIGRID_OK) {
    (void)fprintf(stderr, "%s\n", report.message);
    return 1;
  }
  puts(text);
  return 0;
}
