#include "topics.hpp"

#include <algorithm>

namespace gnomon::cli {

std::span<const Topic> topics() {
  static const std::vector<Topic> all{
      layers_topic(),          //
      booleans_topic(),        //
      hulls_topic(),           //
      triangulations_topic(),  //
      relations_topic(),       //
      subdivisions_topic(),    //
      buffers_topic(),         //
      segments_topic(),        //
      measures_topic(),        //
      orders_topic(),          //
      files_topic(),           //
      manual_topic(),          //
  };
  return all;
}

const Command* find_command(std::string_view name) {
  for (const Topic& topic : topics()) {
    for (const Command& command : topic.commands) {
      if (command.name == name || std::ranges::count(command.aliases, name) > 0) return &command;
    }
  }
  return nullptr;
}

std::vector<std::string> command_names() {
  std::vector<std::string> names;
  for (const Topic& topic : topics()) {
    for (const Command& command : topic.commands) {
      names.push_back(command.name);
      names.insert(names.end(), command.aliases.begin(), command.aliases.end());
    }
  }
  return names;
}

std::vector<std::string> topic_names() {
  std::vector<std::string> names;
  for (const Topic& topic : topics()) names.push_back(topic.name);
  return names;
}

}  // namespace gnomon::cli
