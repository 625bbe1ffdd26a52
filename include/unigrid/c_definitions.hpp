// The definitions of the functions that c.h declares. Include this in exactly one C++20 file of a
// program or a library; the CMake target unigrid::c is that file.
//
// It includes grids.hpp, and so the EPSG data that grid/epsg/NOTICE describes.
#pragma once

#include "c/cartesian.hpp"
#include "c/grids.hpp"
#include "c/navigation.hpp"
#include "c/texts.hpp"
#include "c/utm_ups.hpp"
