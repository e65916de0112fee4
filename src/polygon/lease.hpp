#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <utility>

namespace gnomon::polygon {

/// Lends a `Workspace` for one job. After a small job it goes back to its thread with its memory, so that the next one
/// allocates next to nothing. A workspace that has `capacity()` judges its own size, and is `clear()`ed for each job.
template <class Workspace>
class Lease {
 public:
  explicit Lease(std::size_t vertices = 0)
      : is_small_(vertices <= most_vertices_recycled),
        workspace_(is_small_ && idle() ? std::move(idle()) : std::make_unique<Workspace>()) {
    if constexpr (knows_its_size) workspace_->clear();
  }
  Lease(const Lease&) = delete;
  Lease(Lease&&) noexcept = default;
  Lease& operator=(const Lease&) = delete;
  Lease& operator=(Lease&&) = delete;
  ~Lease() {
    if (!workspace_) return;
    if constexpr (knows_its_size) is_small_ = workspace_->capacity() <= most_vertices_recycled;
    if (is_small_ && std::uncaught_exceptions() == 0) idle() = std::move(workspace_);
  }

  Workspace* operator->() const { return workspace_.get(); }

 private:
  static constexpr bool knows_its_size = requires(Workspace workspace) { workspace.capacity(); };
  static constexpr std::size_t most_vertices_recycled = 16384;

  static std::unique_ptr<Workspace>& idle() {
    thread_local std::unique_ptr<Workspace> workspace;
    return workspace;
  }

  bool is_small_;
  std::unique_ptr<Workspace> workspace_;
};

}  // namespace gnomon::polygon
