#include "polygon/labelled_arrangement.hpp"

#include "arrangement/carry_over.hpp"

namespace gnomon::polygon {

void LabelledArrangement::build(const Operands& operands, const arrangement::NodingOptions& options,
                                const Context& context) {
  operands_ = &operands;
  arrangement_.build(noder_.node(operands.paths(), options, context), context);
  const Vertices given = options.is_exact ? Vertices{} : operands.vertices();
  carry_over(arrangement_, operands.paths(), given.z, z_);
  carry_over(arrangement_, operands.paths(), given.m, m_);
}

}  // namespace gnomon::polygon
