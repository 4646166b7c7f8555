// The table of languages.
#include "languages/c/program.hpp"
#include "languages/javascript/dialect.hpp"
#include "languages/python/dialect.hpp"

namespace clipcheck {

Language language_of(const std::filesystem::path& path) {
  using enum Language;
  static const std::map<std::string, Language> by_extension{{".c", c},
                                                            {".cpp", cpp},
                                                            {".cc", cpp},
                                                            {".cxx", cpp},
                                                            {".c++", cpp},
                                                            {".C", cpp},
                                                            {".py", python},
                                                            {".js", javascript},
                                                            {".mjs", javascript},
                                                            {".cjs", javascript},
                                                            {".ts", typescript},
                                                            {".mts", typescript},
                                                            {".cts", typescript}};
  const auto found = by_extension.find(path.extension());
  return found == by_extension.end() ? other : found->second;
}

std::unique_ptr<Program> open_program(const ProgramOptions& options) {
  if (is_source_file(options.file)) return open_c_program(options);
  return open_script(options.file, language_of(options.file) == Language::python
                                       ? python_dialect
                                       : javascript_dialect);
}

}  // namespace clipcheck
