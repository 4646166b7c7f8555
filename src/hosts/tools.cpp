#include "hosts/tools.hpp"

#include <unistd.h>

#include <cstdlib>

#include "base/error.hpp"
#include "base/text.hpp"
#include "hosts/process.hpp"

namespace clipcheck {
namespace {

[[noreturn]] void fail_for_lack_of(std::string_view missing, std::string_view need,
                                   std::string_view packages) {
  fail("{}, and {} is not installed. On Debian or Ubuntu: sudo apt-get install {}", need, missing,
       packages);
}

}  // namespace

void require_tool(const std::string& program, std::string_view need, std::string_view packages) {
  const char* path = std::getenv("PATH");
  for (const std::string_view folder : split_words(path != nullptr ? path : "/bin:/usr/bin", ":")) {
    if (access(fmt::format("{}/{}", folder, program).c_str(), X_OK) == 0) return;
  }
  fail_for_lack_of(program, need, packages);
}

void require_libraries(std::vector<std::string> command, std::string_view need,
                       std::string_view packages) {
  command.insert(command.begin(), "env");
  constexpr int status_of_the_loader = 127;
  if (const Output run = run_for_output(command); run.status == status_of_the_loader)
    fail_for_lack_of(fmt::format("a library ({})", printable(run.text)), need, packages);
}

std::string library_path_with(const std::string& folder) {
  const char* own = std::getenv("LD_LIBRARY_PATH");
  return own != nullptr && *own != '\0' ? fmt::format("LD_LIBRARY_PATH={}:{}", own, folder)
                                        : "LD_LIBRARY_PATH=" + folder;
}

}  // namespace clipcheck
