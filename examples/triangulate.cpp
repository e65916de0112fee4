#include <iostream>

#include "gnomon/gnomon.hpp"

int main() {
  try {
    const gnomon::Layer cities = gnomon::read("examples/cities.csv");
    const gnomon::ConvexHull hull = gnomon::convex_hull(cities.points());
    const gnomon::Triangulation mesh = gnomon::delaunay(cities.points());
    std::cout << cities.size() << " cities, " << hull.vertices.size() << " on the hull, " << mesh.triangles.size()
              << " triangles\n";
    gnomon::write("cities.svg", mesh, {.underlay = cities});
  } catch (const gnomon::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
