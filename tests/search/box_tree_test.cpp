#include "search/box_tree.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "search/work_budget.hpp"
#include "support/point_sets.hpp"

namespace gnomon::test {
namespace {

/// The boxes of neighbours in x, with some flat and some empty ones among them.
std::vector<Box> boxes_on(const Points& given) {
  Points points = given;
  std::ranges::sort(points);
  std::vector<Box> boxes;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Point a = points[i];
    const Point b = points[std::min(i + i % 4, points.size() - 1)];
    boxes.push_back(i % 13 == 12 ? Box{} : Box{{a.x, std::min(a.y, b.y)}, {b.x, std::max(a.y, b.y)}});
  }
  return boxes;
}

std::vector<Index> meeting_by_brute_force(const std::vector<Box>& boxes, const Box& box) {
  std::vector<Index> items;
  for (Index i = 0; i < boxes.size(); ++i) {
    if (std::max(boxes[i].min.x, box.min.x) <= std::min(boxes[i].max.x, box.max.x) &&
        std::max(boxes[i].min.y, box.min.y) <= std::min(boxes[i].max.y, box.max.y))
      items.push_back(i);
  }
  return items;
}

TEST(BoxTree, FindsEachBoxThatMeetsAQueryOnce) {
  search::BoxTree tree;
  for_each_point_set({530, 7, 8, 9, 64, 65}, [&](const Points& points) {
    const std::vector<Box> boxes = boxes_on(points);
    tree.build(boxes, {});
    for (std::size_t i = 0; i < boxes.size(); i += 7) {
      std::vector<Index> found;
      tree.for_each_meeting(boxes[i], [&](Index item) { found.push_back(item); });
      std::ranges::sort(found);
      ASSERT_EQ(found, meeting_by_brute_force(boxes, boxes[i]));
    }
  });
}

TEST(BoxTree, FindsEachPairThatMeetsOnce) {
  for_each_point_set({8, 9, 65, 200}, [](const Points& points) {
    const std::vector<Box> boxes = boxes_on(points);
    const search::BoxTree tree(boxes, {});
    std::vector<std::vector<Index>> partners(boxes.size());
    for (std::size_t leaf = 0; leaf < tree.leaves(); ++leaf) {
      tree.for_each_pair_of(leaf, [&](Index a, Index b) {
        partners[a].push_back(b);
        partners[b].push_back(a);
      });
    }
    for (Index i = 0; i < boxes.size(); ++i) {
      std::vector<Index> expected = meeting_by_brute_force(boxes, boxes[i]);
      std::erase(expected, i);
      std::ranges::sort(partners[i]);
      ASSERT_EQ(partners[i], expected);
    }
  });
}

TEST(WorkBudget, IsSpentOnlyByTestsWithoutResults) {
  search::WorkBudget budget(1000);
  search::WorkBudget::Account fruitful(budget);
  search::WorkBudget::Account fruitless(budget);
  for (int i = 0; i < 100'000; ++i) fruitful.charge(100, 1);
  for (int i = 0; i < 1000; ++i) fruitless.charge(100, 0);
  EXPECT_FALSE(budget.is_spent());
  for (int i = 0; i < 1000; ++i) fruitless.charge(100, 0);
  EXPECT_TRUE(budget.is_spent());
}

}  // namespace
}  // namespace gnomon::test
