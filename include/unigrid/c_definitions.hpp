// The definitions of the functions that c.h declares. Include this in exactly one C++20 file of a
// program or a library. The static library unigrid::c compiles each header of c/ by itself instead,
// so that a program takes only the topics that it calls.
//
// It also gives the C++ library, with grids.hpp, and so the EPSG data that grid/epsg/NOTICE
// describes.
#pragma once

#include "batch.hpp"
#include "c/cartesian.hpp"
#include "c/geodesics.hpp"
#include "c/geoid.hpp"
#include "c/grids.hpp"
#include "c/keys.hpp"
#include "c/mgrs.hpp"
#include "c/parse.hpp"
#include "c/utm_ups.hpp"
#include "c/version.hpp"
#include "geodesics.hpp"
#include "geoid.hpp"
