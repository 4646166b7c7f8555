#include "hosts/confinement.hpp"

#include "base/error.hpp"
#include "base/installation.hpp"
#include "hosts/process.hpp"

namespace clipcheck {

Confinement::Confinement() {
  if (const Output trial = run_for_output(around({})); trial.status != 0)
    fail("an edited copy could not be kept from changing your files: {}", trial.text);
}

std::vector<std::string> Confinement::around(std::vector<std::string> command) const {
  command.insert(command.begin(), {helper_program("confine"), folder()});
  return command;
}

}  // namespace clipcheck
