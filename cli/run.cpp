#include "run.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <iostream>

#include "degrees.hpp"
#include "gnomon/core/error.hpp"
#include "gnomon/io/write.hpp"
#include "reporter.hpp"
#include "signals.hpp"

namespace gnomon::cli {
namespace {

namespace fs = std::filesystem;

Context context_for(const Request& request) {
  Context context{.threads = request.threads, .stop = signal_stop_token()};
  if (!request.quiet && can_show_progress()) context.progress = ProgressBar();
  context.warning = [quiet = request.quiet](std::string_view message) {
    if (!quiet) report(fmt::format("gnomon: warning: {}", message));
  };
  return context;
}

/// A mistyped folder should not cost a whole run.
void check_destination(const std::string& output) {
  if (output == pipe_name) return;
  std::error_code error;
  if (fs::is_directory(output, error)) throw FileError(output, "write", make_error_code(std::errc::is_a_directory));
  const fs::path folder = fs::path(output).parent_path();
  if (folder.empty() || fs::is_directory(folder, error)) return;
  throw FileError(output, "write", error ? error : make_error_code(std::errc::not_a_directory));
}

/// Reads the files of one run, and sees that they agree on a CRS.
class Reader {
 public:
  explicit Reader(const Context& context) : context_(context) {}

  Layer read_file(const std::string& file, const ReadOptions& options) {
    const bool is_pipe = file == pipe_name;
    const std::string name = is_pipe ? "standard input" : file;
    Layer layer = is_pipe ? read(std::cin, name, options, context_) : read(file, options, context_);
    if (crs_.empty()) {
      crs_ = layer.crs();
      crs_source_ = name;
    } else if (!layer.crs().empty() && layer.crs() != crs_) {
      throw InvalidInput(fmt::format("{} is in {}, but {} is in {}", name, layer.crs(), crs_source_, crs_));
    }
    return layer;
  }

 private:
  const Context& context_;
  std::string crs_;
  std::string crs_source_;
};

Call prepare(const Command& command, const Request& request) {
  Call call{request.values, {}, context_for(request)};
  Reader reader(call.context);
  for (const std::string& input : request.inputs) call.inputs.push_back(reader.read_file(input, request.reading));
  // `--from`, `--x` and `--y` describe the inputs, and a further file is seldom of their kind.
  for (const auto& [option, file] : request.files) call.set(option, reader.read_file(file, {}));
  if (command.inputs == Inputs::any && call.inputs.size() > 1) call.inputs = {concatenate(call.inputs)};
  for (const Layer& input : call.inputs) {
    if (command.measures && warn_of_degrees(input, call.context)) break;
  }
  return call;
}

/// All that was read, but for what the result shows anyway.
std::optional<Layer> underlay_of(const Layer& result, const Call& call, const Request& request) {
  std::vector<Layer> layers;
  layers.reserve(request.files.size() + call.inputs.size());
  for (const auto& file : request.files) layers.push_back(call[Option<Layer>{file.first}]);
  for (const Layer& input : call.inputs) {
    if (&input.array() != &result.array()) layers.push_back(input);
  }
  return layers.empty() ? std::nullopt : std::optional(concatenate(layers));
}

[[noreturn]] void fail_to_print(std::error_code cause) { throw FileError("standard output", "write", cause); }

void write_to_pipe(const Layer& layer, const WriteOptions& options, Context context) {
  // The bar would be drawn among the data, whether that goes to the terminal directly or through a pager.
  struct stat target{};
  if (fstat(STDOUT_FILENO, &target) != 0 || !S_ISREG(target.st_mode)) {
    context.progress = nullptr;
    erase_progress_bar();
  }
  try {
    write(std::cout, layer, options, context);
  } catch (const FileError& error) {
    fail_to_print(error.code());
  }
}

void write_to_file(const std::string& file, const Layer& layer, const WriteOptions& options, const Context& context) {
  // A device or a named pipe has no temporary file to remove, and may block for ever.
  std::optional<CleanStop> clean_stop;
  std::error_code ignored;
  if (!fs::is_other(file, ignored)) clean_stop.emplace();
  write(fs::path(file), layer, options, context);
}

void write_layer(const Layer& layer, const Call& call, const Request& request) {
  WriteOptions options{.format = request.format};
  if (request.format == Format::svg) options.underlay = underlay_of(layer, call, request);
  if (request.output == pipe_name) {
    write_to_pipe(layer, options, call.context);
  } else {
    write_to_file(request.output, layer, options, call.context);
  }
}

}  // namespace

void run(const Command& command, const Request& request) {
  check_destination(request.output);
  const Call call = prepare(command, request);
  Result result = command.run(call);
  if (command.output == Output::text) {
    print(std::get<std::string>(result.data));
  } else {
    write_layer(std::get<Layer>(result.data), call, request);
  }
  if (request.output != pipe_name) result.summary += fmt::format("; wrote {}", request.output);
  if (!request.quiet && !result.summary.empty()) report(result.summary);
}

void print(std::string_view text) {
  erase_progress_bar();
  errno = 0;
  if (!(std::cout << text << std::flush)) fail_to_print({errno != 0 ? errno : EIO, std::generic_category()});
}

}  // namespace gnomon::cli
