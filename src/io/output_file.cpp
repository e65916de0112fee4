#include "io/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <tuple>
#include <utility>

#include "gnomon/core/error.hpp"

namespace gnomon::io {
namespace {

namespace fs = std::filesystem;

/// Whether the path stands for a descriptor that is already open. Its owner would not see a file put in its place.
bool names_descriptor(const fs::path& path) {
  std::error_code ignored;
  const std::string folder = fs::canonical(path.parent_path(), ignored).string();
  return folder == "/dev/fd" || (folder.starts_with("/proc/") && folder.ends_with("/fd"));
}

/// Unlike `canonical`, this also follows a link to a file that does not exist yet.
fs::path follow_links(fs::path path) {
  constexpr int most_links = 40;
  for (int i = 0; i < most_links && !names_descriptor(path); ++i) {
    std::error_code no_link;
    const fs::path next = fs::read_symlink(path, no_link);
    if (no_link) break;
    path = path.parent_path() / next;
  }
  return path;
}

int open_to_write(const fs::path& path, int flags, unsigned permissions) {
  return ::open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, permissions);
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)), target_(follow_links(path_)) {
  struct stat existing{};
  if (::stat(path_.c_str(), &existing) != 0) {
    if (errno != ENOENT) fail();
    create_aside(0666);
  } else if (!S_ISREG(existing.st_mode) || names_descriptor(target_)) {
    descriptor_ = open_to_write(path_, O_APPEND, 0);
    if (descriptor_ < 0) fail();
  } else {
    // Renaming would replace a file that its owner has protected.
    if (::access(path_.c_str(), W_OK) != 0) fail();
    create_aside(0600);
    // Not every user may give a file away, and not every file system has permissions.
    std::ignore = ::fchown(descriptor_, existing.st_uid, existing.st_gid);
    std::ignore = ::fchmod(descriptor_, existing.st_mode & 0777U);
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!aside_.empty()) ::unlink(aside_.c_str());
}

void OutputFile::create_aside(unsigned permissions) {
  for (unsigned attempt = 0; descriptor_ < 0; ++attempt) {
    aside_ = target_.parent_path() / fmt::format(".gnomon-{}-{}.tmp", ::getpid(), attempt);
    descriptor_ = open_to_write(aside_, O_CREAT | O_EXCL, permissions);
    if (descriptor_ < 0 && errno != EEXIST) fail();
  }
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
}

void OutputFile::commit() {
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
  if (!aside_.empty() && std::rename(aside_.c_str(), target_.c_str()) != 0) fail();
  aside_.clear();
}

void OutputFile::fail() const {
  const std::error_code code(errno, std::generic_category());
  throw FileError(path_.string(), "write", code);
}

}  // namespace gnomon::io
