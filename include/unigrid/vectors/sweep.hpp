// The loop for a long batch, which shares the points out among a kernel's routes (see job.hpp).
//
// One route is the "lead". It runs straight over the caller's arrays, and puts the points that it
// cannot take in a queue. When the queue is full or the batch ends, the other routes convert the
// queued points a block at a time. A few unusual points therefore do not slow down the rest. The
// route that took the most points then becomes the lead.
//
// Each route is compiled only once, and the same code runs on the arrays and on the queue. A
// point's result therefore never depends on its place in the batch or on its neighbours.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <utility>

#include "job.hpp"
#include "pack.hpp"
#include "pass.hpp"

#ifdef UNIGRID_GNU_VECTORS

namespace unigrid::detail {

/// A kernel's routes, compiled for one instruction set.
template <Kernel K>
struct Passes {
  std::size_t block_size;
  std::array<void (*)(const K&, Stretch<K>&, Queue&) noexcept, K::routes> routes;
};

template <class P, Kernel K, std::size_t... R>
UNIGRID_INLINE Passes<K> passes_for(std::index_sequence<R...> /*routes*/) noexcept {
  return {P::size,
          {&P::InstructionSet::template enter<Pass<P, K, R>, const K, Stretch<K>, Queue>...}};
}

/// Converts the points in `queue` that belong to `route`, and moves the rest to `others`.
template <Kernel K>
UNIGRID_FUNCTION void convert_queued(const Job<K>& job, const Passes<K>& passes, std::size_t route,
                                     Queue& queue, Queue& others) noexcept {
  const std::size_t size = queue.size;
  const std::size_t padded = (size + passes.block_size - 1) & ~(passes.block_size - 1);
  Inputs<K::inputs> points = Inputs<K::inputs>::packed(padded);
  Outputs<K::outputs> results = Outputs<K::outputs>::packed(padded);
  for (std::size_t k = 0; k < K::inputs; ++k) {
    std::array<double, Queue::capacity>& column = queue.columns[k];
    for (std::size_t slot = size; slot < padded; ++slot) column[slot] = column[size - 1];
    points.start[k] = reinterpret_cast<const std::byte*>(column.data());
  }
  for (std::size_t k = 0; k < K::outputs; ++k) {
    results.start[k] = reinterpret_cast<std::byte*>(queue.columns[k].data());
  }
  others.size = 0;
  // NOLINTNEXTLINE(misc-const-correctness): the route advances it
  Stretch<K> stretch{&points, &results, 0};
  passes.routes[route](job.kernel, stretch, others);

  // Drop the copies of the last point that were added above to fill the last block.
  while (others.size > 0 && others.indices[others.size - 1] >= size) --others.size;
  for (std::size_t slot = 0; slot < others.size; ++slot) {
    others.indices[slot] = queue.indices[others.indices[slot]];
  }
  if (others.size == size) return;
  const Outputs<K::outputs> out = job.out;
  for (std::size_t slot = 0; slot < size; ++slot) {
    const std::size_t index = queue.indices[slot];
    std::memcpy(out.at(0, index), &queue.columns[0][slot], sizeof(double));
    std::memcpy(out.at(1, index), &queue.columns[1][slot], sizeof(double));
    if constexpr (K::outputs == 3) {
      std::memcpy(out.at(2, index), &queue.columns[2][slot], sizeof(double));
    }
  }
}

// NOLINTBEGIN(misc-no-recursion): see `Job::convert_one`
template <Kernel K>
UNIGRID_FUNCTION void sweep(const Job<K>& job, const Passes<K>& passes) noexcept {
  std::array<Queue, 2> queues;  // NOLINT(*-member-init): written before they are read
  Stretch<K> stretch{&job.in, &job.out, 0};
  const std::size_t count = job.in.shortest;
  for (std::size_t lead = 0; stretch.next < count;) {
    Queue* queue = &queues.front();
    Queue* others = &queues.back();
    queue->size = 0;
    const std::size_t first = stretch.next;
    passes.routes[lead](job.kernel, stretch, *queue);
    std::size_t most_taken = stretch.next - first - queue->size;
    // The route that need not see the queue, because it has already refused all of those points.
    std::size_t done = lead;
    if (const std::size_t tail = count - stretch.next;
        tail != 0 && tail < passes.block_size && queue->size + tail <= Queue::capacity) {
      for (; stretch.next < count; ++stretch.next) queue->push(job.in, stretch.next);
      done = K::routes;
    }
    for (std::size_t route = 0; route < K::routes && queue->size != 0; ++route) {
      if (route == done) continue;
      convert_queued(job, passes, route, *queue, *others);
      if (queue->size - others->size > most_taken) {
        most_taken = queue->size - others->size;
        lead = route;
      }
      std::swap(queue, others);
    }
    for (std::size_t slot = 0; slot < queue->size; ++slot) {
      std::array<double, K::inputs> point{};
      for (std::size_t k = 0; k < K::inputs; ++k) point[k] = queue->columns[k][slot];
      job.convert_one(queue->indices[slot], point, [&](const Job<K>& one) { sweep(one, passes); });
    }
  }
}
// NOLINTEND(misc-no-recursion)

}  // namespace unigrid::detail

#endif
