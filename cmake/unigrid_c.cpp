// The one source file of the shared library unigrid::c.
#include <unigrid/c_definitions.hpp>
