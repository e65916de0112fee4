#include <iostream>

#include "gnomon/gnomon.hpp"

int main() {
  try {
    const gnomon::Layer cities = gnomon::read("examples/cities.csv");
    gnomon::write("cities.geojson", cities);
    gnomon::write("mesh.svg", gnomon::delaunay(cities.points()), {.underlay = cities});
  } catch (const gnomon::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
