#pragma once

#include "causes/terms.hpp"
#include "subjects/subject.hpp"

namespace clipcheck {

/// `followed_terms`, by asking the subject.
std::optional<FollowedTerms> terms_followed_by(const Subject& subject, const Contract& given);

/// For a run that goes on under the given terms.
std::string remark_on(const FollowedTerms& terms);

}  // namespace clipcheck
