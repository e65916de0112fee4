#pragma once

#include <nanobind/ndarray.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>

#include "gnomon/core/array.hpp"
#include "gnomon/core/point.hpp"
#include "module.hpp"

// NumPy arrays to spans and back, without copies.

namespace gnomon::python {

/// A `bool` that an `Array` does not pack into bits.
struct Flag {
  bool value;
};

/// What NumPy takes an element to be made of. An element of several numbers is a row of a matrix.
template <class T>
struct Layout : std::type_identity<T> {};
template <>
struct Layout<Index> : std::type_identity<std::int32_t> {};  // so that `no_index` reads -1
template <>
struct Layout<Flag> : std::type_identity<bool> {};
template <>
struct Layout<Point> : std::type_identity<double> {};
template <>
struct Layout<Point3> : std::type_identity<double> {};
template <class T, std::size_t N>
struct Layout<std::array<T, N>> : Layout<T> {};

template <class T>
using ScalarOf = Layout<T>::type;

template <class T>
inline constexpr std::size_t width_of = sizeof(T) / sizeof(ScalarOf<T>);  // NOLINT(bugprone-sizeof-expression)

/// An argument that holds elements of type `T`.
template <class T>
using Input = nb::ndarray<const ScalarOf<T>, nb::c_contig, nb::device::cpu,
                          std::conditional_t<width_of<T> == 1, nb::shape<-1>, nb::shape<-1, width_of<T>>>>;

template <class T>
std::span<const T> span_of(const Input<T>& array) {
  return {reinterpret_cast<const T*>(array.data()), array.shape(0)};
}

/// A NumPy array over memory that `owner` keeps alive. It is read-only if `T` is const.
template <class T>
nb::object array_over(std::span<T> elements, nb::handle owner) {
  using Element = std::remove_const_t<T>;
  using Scalar = std::conditional_t<std::is_const_v<T>, const ScalarOf<Element>, ScalarOf<Element>>;
  // NumPy takes a null address, which an empty vector may have, as a request for memory of its own.
  static Element nothing{};
  const std::array shape{elements.size(), width_of<Element>};
  return nb::ndarray<nb::numpy, Scalar>(elements.empty() ? &nothing : elements.data(), width_of<Element> == 1 ? 1 : 2,
                                        shape.data(), owner)
      .cast();
}

/// A read-only view of what a bound object holds. Native code trusts those values, so Python must not change them.
template <class Elements, class Owner>
nb::object view(const Elements& elements, const Owner& owner) {
  return array_over(std::span<const typename Elements::value_type>(elements), nb::find(owner));
}

/// A property that is a `view` of a member.
template <class Owner, class Elements>
auto view_of(Elements Owner::* member) {
  return [member](const Owner& owner) { return view(owner.*member, owner); };
}

/// Gives an array away to NumPy.
template <class T>
nb::object to_numpy(Array<T> elements) {
  auto owned = std::make_unique<Array<T>>(std::move(elements));
  const nb::capsule owner(owned.get(),
                          [](void* array) noexcept { std::default_delete<Array<T>>()(static_cast<Array<T>*>(array)); });
  return array_over(std::span(*owned.release()), owner);
}

}  // namespace gnomon::python
