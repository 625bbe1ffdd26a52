// A program of its own: it replaces operator new, and is small enough to run under ThreadSanitizer.
#include <cstdio>
#include <cstdlib>
#include <new>
#include <thread>
#include <vector>

#include <unigrid/batch.hpp>

namespace {

thread_local std::size_t allocations = 0;  // NOLINT(*-avoid-non-const-global-variables)

struct Work {
  std::vector<unigrid::LatLon> points = std::vector<unigrid::LatLon>(5000);
  std::vector<unigrid::MgrsText> texts = std::vector<unigrid::MgrsText>(5000);
  std::vector<std::string_view> views = std::vector<std::string_view>(5000);
  std::size_t allocated = 0;
  bool converted = false;

  void run() {
    const std::size_t before = allocations;
    for (std::size_t i = 0; i < points.size(); ++i) {
      points[i] = {static_cast<double>(i % 181) - 90, static_cast<double>(i) * 0.37};
    }
    converted = static_cast<bool>(unigrid::batch::to_mgrs_text(points, texts));
    for (std::size_t i = 0; i < points.size(); ++i) views[i] = texts[i];
    converted = converted && unigrid::batch::mgrs_to_lat_lon(views, points) &&
                unigrid::parse_coordinate("48 51 29.9 N 2 17 40.2 W") &&
                unigrid::neighbours(*unigrid::parse_mgrs(views[1]));
    allocated = allocations - before;
  }
};

}  // namespace

// Out of line, or GCC sees malloc() or free() paired with the other operator, and warns.
// NOLINTBEGIN(*-no-malloc, *-owning-memory, *-inconsistent-declaration-parameter-name)
[[gnu::noinline]] void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size)) return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}
// NOLINTEND(*-no-malloc, *-owning-memory, *-inconsistent-declaration-parameter-name)

int main() {
  std::vector<Work> works(4);
  std::vector<std::thread> threads;
  threads.reserve(works.size());
  for (Work& work : works) threads.emplace_back([&work] { work.run(); });
  for (std::thread& thread : threads) thread.join();
  // This proves that the replaced operator new does count allocations.
  bool good = allocations > 0;
  for (const Work& work : works) {
    good = good && work.converted && work.allocated == 0 && work.points == works[0].points;
  }
  std::puts(good ? "four threads agree, and allocate nothing"
                 : "a call failed, differed or allocated");
  return good ? 0 : 1;
}
