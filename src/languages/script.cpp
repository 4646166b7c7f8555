#include "languages/script.hpp"

#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/installation.hpp"
#include "base/text.hpp"
#include "hosts/line_protocol.hpp"
#include "task/text.hpp"

namespace clipcheck {
namespace {

using Json = nlohmann::json;

class Script final : public Program {
 public:
  Script(const ProgramOptions& options, const Dialect& dialect)
      : Program(options.file),
        file_(std::filesystem::absolute(options.file)),
        function_(options.function),
        dialect_(dialect) {}

  Definitions definitions(const Arities& functions) override {
    const Json answer =
        Json::parse(first_words(command({{"job", "definitions"}, {"arities", functions}})));
    bundle_ = answer.value("bundle", "");
    return {answer.at("functions"), answer.at("misdeclared"), answer.at("import")};
  }

  std::unique_ptr<Host> start(const HostSettings& settings) override {
    return starter(settings, Stream::Mode::runner, command(serving(settings)))();
  }

  Tracing trace(const HostSettings& settings, std::span<const Rows> sample) override {
    Json order = serving(settings);
    order["job"] = "sites";
    order["sample"] = Json::array();
    for (const Rows& input : sample)
      order["sample"].push_back(case_line(settings.task->shape, input));
    const Json answer = sites_for(order);
    ran_ = answer.at("ran");
    probed_ = answer.value("probed", Json::object());
    const Json texts = answer.value("texts", Json::object());
    for (const auto& text : texts.items()) sources.supply(text.key(), text.value());
    const Json more{{"traced", ran_}, {"copies", answer.value("copies", Json::object())}};
    return {sites_in(answer),
            starter(settings, Stream::Mode::traced, serving_command(settings, more))};
  }

  Tracing trace_edited(const HostSettings& settings, const Confinement& confinement,
                       const Editable& editable, std::span<const Edit> edits) override {
    const Json copies = kept(edited_texts(editable, edits, {}, {}));
    const Json answer = sites_for({{"job", "sites of copies"}, {"ran", ran_}, {"copies", copies}});
    const Json more{{"traced", ran_}, {"copies", answer.value("copies", copies)}};
    return {sites_in(answer), starter(settings, Stream::Mode::traced,
                                      confinement.around(serving_command(settings, more)))};
  }

  std::vector<Stepped> step_through(const HostSettings& settings,
                                    std::span<const Rows> cases) override {
    const std::filesystem::path log = scratch_.new_path();
    const Json steps{{"paths", ran_},
                     {"probes", probed_.value("probes", "")},
                     {"log", log},
                     {"most", Trace::most_events}};
    const auto host = starter(
        settings, Stream::Mode::runner,
        serving_command(settings,
                        {{"steps", steps}, {"copies", probed_.value("copies", Json::object())}}))();
    std::vector<Stepped> runs;
    for (const Rows& input : cases) {
      std::filesystem::remove(log);
      Reply reply = patient_answer(*host, input);
      runs.push_back({std::move(reply), exists(log)
                                            ? trace_in(Json::parse(read_file(log), nullptr, false))
                                            : Trace{}});
    }
    return runs;
  }

  Editable editable(const std::set<SourceLine>& lines) override {
    Json order{{"job", "tokens"}, {"ran", ran_}, {"lines", Json::object()}};
    for (const SourceLine& line : lines) order["lines"][sources.path_of(line.file)] += line.line;
    Editable found;
    add_parsed(found, first_words(command(order)), dialect_.syntax, sources);
    return found;
  }

  HostStarter edited(const HostSettings& settings, const Confinement& confinement,
                     const Editable& editable, std::span<const Edit> fixed,
                     std::span<const Edit> choices) override {
    const auto write = [&](std::size_t spot, const std::string& original,
                           std::span<const Choice> some, std::string_view indent) {
      return dialect_.write_choice(editable.spots[spot], original, some, indent);
    };
    const Json copies = kept(edited_texts(editable, fixed, choices, write));
    const Json more{{"copies", copies}, {"choosing", !choices.empty()}};
    return starter(settings, choices.empty() ? Stream::Mode::runner : Stream::Mode::choosing,
                   confinement.around(serving_command(settings, more)));
  }

 private:
  /// The path of a copy of each text, by the file that it stands for.
  Json kept(const std::map<std::string, std::string>& texts) {
    Json copies = Json::object();
    for (const auto& [path, text] : texts) copies[path] = scratch_.keep(text);
    return copies;
  }

  Json sites_for(const Json& order) {
    Json answer = Json::parse(first_words(command(order)));
    if (answer.contains("error")) throw RunError(answer["error"].get<std::string>());
    return answer;
  }

  std::vector<Site> sites_in(const Json& answer) {
    std::vector<Site> sites;
    for (const Json& listed : answer.at("sites")) {
      Site& site = sites.emplace_back(Site{{}, listed.at("entry")});
      for (const unsigned number : listed.at("lines")) {
        if (auto line = sources.line(listed.at("path"), number)) site.lines.push_back(*line);
      }
    }
    return sites;
  }

  /// A runner's log has its `events`, and the `probes` at which they happened.
  Trace trace_in(const Json& log) {
    if (log.is_discarded()) return {};
    Trace trace{{}, log.at("events").size() == Trace::most_events};
    for (const Json& noted : log["events"]) {
      const std::uint64_t place = noted.at("probe");
      const Json& probe = log.at("probes").at(std::to_string(place));
      const std::string code = probe.at("text");
      const std::string text = fmt::to_string(fmt::join(split_words(code, " \t\r\n"), " "));
      Event& event = trace.events.emplace_back(Event{
          named<Event::Sort>(noted.at("sort").get<std::string>()).value(),
          {sources.name_of(probe.at("path")), probe.at("line"), printable(text.substr(0, 200))},
          probe.at("operation")});
      for (const Json& value : noted.at("values"))
        event.values.push_back(Operand::from_text(value.get<std::string>()));
      if (noted.at("result").is_boolean()) event.result = noted["result"].get<bool>();
      event.place = place;
      event.way = event.result == true ? 1 : 0;
      event.is_minor = probe.value("minor", false);
    }
    return trace;
  }

  [[nodiscard]] Json serving(const HostSettings& settings) const {
    const Task& task = *settings.task;
    constexpr std::array forms{"numbers", "whole", "flag", "paths", "rings", "points", "pieces"};
    Json fields = Json::array();
    for (const Field& field : task.shape.fields) {
      fields.push_back({field.key, forms.at(static_cast<int>(field.form())), field.width});
    }
    return {{"job", "serve"},
            {"arities", {{function_.empty() ? function_name(task) : function_, fields.size()}}},
            {"fields", fields},
            {"axes", task.shape.fields[0].axes},
            {"reply", task.reply == Form::rings ? "paths"
                      : task.reply_numbers == 1 ? "number"
                                                : forms.at(static_cast<int>(task.reply))},
            {"whole", settings.type == Type::i32}};
  }

  std::vector<std::string> command(Json order) {
    order["file"] = file_;
    order["scratch"] = scratch_.path();
    order.emplace("bundle", bundle_);
    const char* chosen = std::getenv(language_of(file_)->interpreter_variable);
    return {chosen != nullptr && *chosen != '\0' ? chosen : dialect_.interpreter,
            helper_program(dialect_.runner),
            scratch_.keep(order.dump(-1, ' ', false, Json::error_handler_t::replace))};
  }

  std::vector<std::string> serving_command(const HostSettings& settings, const Json& more) {
    Json order = serving(settings);
    order.update(more);
    // It is made now, since an edited copy may start no program and write no file.
    if (!bundle_.empty() && order.contains("copies")) {
      Json request = order;
      request["job"] = "bundle";
      order["bundle"] = Json::parse(first_words(command(request))).at("bundle");
    }
    return command(order);
  }

  static HostStarter starter(const HostSettings& settings, Stream::Mode mode,
                             std::vector<std::string> runner) {
    return [settings, stream = Stream{std::move(runner), mode}] {
      return host_stream(*settings.task, stream, settings.limits, settings.known);
    };
  }

  std::filesystem::path file_;
  std::string function_;
  std::string
      bundle_;  ///< The subject and all that it imports, if its runner cannot load it as it is.
  const Dialect& dialect_;
  ScratchFolder scratch_;
  Json ran_ = Json::array();  ///< The files in which the traced sample ran.
  Json probed_;  ///< Their `copies` with `probes`, if the runner cannot add those as it loads them.
};

}  // namespace

std::unique_ptr<Program> open_script(const ProgramOptions& options, const Dialect& dialect) {
  return std::make_unique<Script>(options, dialect);
}

}  // namespace clipcheck
