// Cases and replies as lines of the line protocol, without the line end.
#pragma once

#include "task/reply.hpp"

namespace clipcheck {

std::string case_line(const Shape& shape, const Rows& input);
std::string answer_line(const Task& task, const Rows& answer);

/// One field of a case, for people, and as a value of JSON.
std::string field_text(const Shape& shape, const Field& field, const Rows& input);
std::string field_json(const Shape& shape, const Field& field, const Rows& input);

/// Of a script's function, with commas.
std::string parameters_of(const Shape& shape);

/// Of the number at that place in the case, as in "the window's xmin" or "the y of vertex 3".
std::string number_name(const Shape& shape, const Rows& input, std::size_t place);

/// An answer or `skip`. Nothing if the line is neither.
std::optional<Reply> parse_reply(const Task& task, std::string_view line);

/// What a reply looks like, for a message.
std::string reply_syntax(const Task& task);

/// The start of a line that is too long for people, and how long it is.
std::string abridged(std::string line);

}  // namespace clipcheck
