// PROJ's objects, for the tests that compare with it.
#pragma once

#include <proj.h>

#include <memory>

namespace test {

using Object = std::unique_ptr<PJ, PJ* (*)(PJ*)>;

inline Object owned(PJ* object) { return {object, proj_destroy}; }

}  // namespace test
