// The `main` function for Catch2 2. Catch2 3 supplies its own.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
