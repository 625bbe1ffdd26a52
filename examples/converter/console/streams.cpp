#include "console/streams.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#else
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace converter {
namespace {

/// Arguments are UTF-8 on Windows, and the system's own bytes elsewhere.
std::filesystem::path system_path(const std::string& path) {
  return std::u8string(path.begin(), path.end());
}

// fread would wait for a full buffer, so reading goes to the system's own call.
#ifdef _WIN32
long long read_some(std::FILE* file, std::span<char> buffer) {
  _setmode(_fileno(file), _O_BINARY);
  return _read(_fileno(file), buffer.data(), static_cast<unsigned>(buffer.size()));
}
bool has_more_soon(std::FILE* file) {  // the C runtime cannot look into a pipe
  struct _stat64 status{};
  return _fstat64(_fileno(file), &status) == 0 && (status.st_mode & _S_IFMT) == _S_IFREG;
}
bool reader_has_gone() { return errno == EPIPE || errno == EINVAL; }
bool is_terminal(std::FILE* file) { return _isatty(_fileno(file)) != 0; }
void prepare_output() {
  for (std::FILE* file : {stdout, stderr}) _setmode(_fileno(file), _O_BINARY);
}
std::FILE* open_file(const std::string& path) { return _wfopen(system_path(path).c_str(), L"rb"); }
bool is_also_output(std::FILE* /*file*/) { return false; }  // the C runtime gives files no identity
#else
long long read_some(std::FILE* file, std::span<char> buffer) {
  return read(fileno(file), buffer.data(), buffer.size());
}
bool has_more_soon(std::FILE* file) {
  constexpr int moment_in_ms = 200;
  pollfd waiting{fileno(file), POLLIN, 0};
  return poll(&waiting, 1, moment_in_ms) > 0;
}
bool reader_has_gone() { return errno == EPIPE; }
bool is_terminal(std::FILE* file) { return isatty(fileno(file)) != 0; }
void prepare_output() { static_cast<void>(std::signal(SIGPIPE, SIG_IGN)); }
std::FILE* open_file(const std::string& path) { return std::fopen(path.c_str(), "rb"); }
bool is_also_output(std::FILE* file) {
  struct stat in{};
  struct stat out{};
  return fstat(fileno(file), &in) == 0 && fstat(fileno(stdout), &out) == 0 && S_ISREG(in.st_mode) &&
         in.st_dev == out.st_dev && in.st_ino == out.st_ino;
}
#endif

std::string last_error() { return std::generic_category().message(errno); }

std::shared_ptr<std::FILE> open_shared(const std::string& path) {
  std::FILE* const opened = path == "-" ? stdin : open_file(path);
  if (opened == nullptr) throw UsageError(fmt::format("cannot open {}: {}", path, last_error()));
  return {opened, [](std::FILE* used) {
            if (used != stdin) static_cast<void>(std::fclose(used));
          }};
}

Source source_of(const std::shared_ptr<std::FILE>& file, const std::string& path) {
  return [file, path](std::span<char> buffer) {
    for (;;) {
      const long long count = read_some(file.get(), buffer);
      if (count >= 0) return static_cast<std::size_t>(count);
      if (errno != EINTR) {
        throw std::runtime_error(fmt::format("cannot read {}: {}", path, last_error()));
      }
    }
  };
}

}  // namespace

Input open_input(const std::string& path) {
  const std::shared_ptr<std::FILE> file = open_shared(path);
  if (is_also_output(file.get())) {
    throw UsageError("the input and the output are the same file: write to another file");
  }
  Input input;
  input.read = source_of(file, path);
  input.is_flowing = [file] { return has_more_soon(file.get()); };
  if (path != "-" && is_plain_file(path) && !path.starts_with("/dev/")) {
    input.reopen = [path] { return source_of(open_shared(path), path); };
  }
  return input;
}

bool is_plain_file(const std::string& path) {
  std::error_code unreadable;
  return std::filesystem::is_regular_file(system_path(path), unreadable);
}

Sink standard_output() {
  prepare_output();
  return [](std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() ||
        std::fflush(stdout) != 0) {
      if (reader_has_gone()) throw ClosedPipe();
      throw std::runtime_error("cannot write the output: " + last_error());
    }
  };
}

void to_standard_error(std::string_view text) noexcept {
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
  // Windows buffers standard error when it is a pipe.
  static_cast<void>(std::fflush(stderr));
}

bool output_is_terminal() { return is_terminal(stdout); }
bool error_is_terminal() { return is_terminal(stderr); }

}  // namespace converter
