#pragma once

#include "arrangement/arrangement.hpp"
#include "arrangement/face_walk.hpp"
#include "arrangement/noder.hpp"
#include "polygon/cover.hpp"
#include "polygon/operands.hpp"

namespace gnomon::polygon {

/// The arrangement of some operands, and who covers each of its faces: the engine behind every operation on areas.
///
/// Faces are labelled by winding numbers on the rounded graph itself, so any choice of them is a valid polygon. It
/// keeps its memory from one `build` to the next.
class LabelledArrangement {
 public:
  /// Borrows the operands.
  void build(const Operands& operands, const arrangement::NodingOptions& options, const Context& context);

  [[nodiscard]] const Operands& operands() const { return *operands_; }
  [[nodiscard]] const arrangement::Arrangement& arrangement() const { return arrangement_; }
  [[nodiscard]] const arrangement::Noder& noder() const { return noder_; }

  /// The noded paths' vertices, with Z and M if the operands have them and crossings are rounded.
  [[nodiscard]] Vertices vertices() const { return {arrangement_.paths().points, z_, m_}; }

  /// Calls `visit(face, owners)` once for each face, with the owners whose polygons cover it. O(n) besides the visits.
  template <class Visit>
  void for_each_face(Visit visit) {
    cover_.reset(*operands_);
    walk_.run(
        arrangement_, [&](Index path, int change) { cover_.wind(path, change); },
        [&](Index face) { visit(face, cover_.owners()); });
  }

 private:
  const Operands* operands_ = nullptr;
  arrangement::Noder noder_;
  arrangement::Arrangement arrangement_;
  arrangement::FaceWalk walk_;
  Cover cover_;
  Array<double> z_;
  Array<double> m_;
};

}  // namespace gnomon::polygon
