// The one source file of the library unigrid::c.
#include <unigrid/c_definitions.hpp>
