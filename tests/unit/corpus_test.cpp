#include "audit/corpus.hpp"

#include "base/files.hpp"
#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

TEST(Corpus, HoldsTheAnswersOnWhichBothOraclesAgree) {
  const std::string text = read_file(CLIPCHECK_SOURCE "/corpus/cases.csv");
  EXPECT_EQ(refresh_corpus(clip_task(), "cases.csv", text), text);
}

TEST(Corpus, SaysWhyEachCaseIsThere) {
  for (const Task* task : all_tasks()) {
    ASSERT_FALSE(built_in_corpus(*task).empty());
    for (const CorpusEntry& entry : built_in_corpus(*task)) {
      EXPECT_FALSE(entry.origin.empty() || entry.reason.empty())
          << format_numbers(entry.input.all());
    }
  }
}

TEST(Corpus, HoldsTheRightAnswersOfPaths) {
  const std::string text = read_file(CLIPCHECK_SOURCE "/corpus/paths.jsonl");
  for (const char* task : {"polyline", "polygon"}) {
    EXPECT_EQ(refresh_corpus(task_named(task), "paths.jsonl", text), text);
  }
}

TEST(Corpus, RefreshMendsAnswersAndKeepsComments) {
  const auto with = [](const std::string& answer) {
    return corpus_head(clip_task()) + "# mine\n2,2,4,6,0,0,4,4," + answer +
           ",here,\"a, b\"\n# last\n";
  };
  EXPECT_EQ(refresh_corpus(clip_task(), "c.csv", with("none")), with("2 2 3 4"));
}

TEST(Corpus, ReadsItsTextUnderAnyLetterCaseAndOnlyAsUnicode) {
  const std::string head = "# clipcheck corpus format 1\nX1,Y1,X2,Y2,XMIN,YMIN,XMAX,YMAX,Reason\n";
  EXPECT_EQ(parse_corpus(clip_task(), "c.csv", head + "2,2,4,6,0,0,4,4,caf\xc3\xa9").at(0).reason,
            "caf\xc3\xa9");
  EXPECT_MENTIONS(
      refusal([&] { parse_corpus(clip_task(), "c.csv", head + "2,2,4,6,0,0,4,4,caf\xe9"); }),
      "c.csv:3: reason is \"caf\\xe9\", in an unknown code page");
}

TEST(Corpus, RefusesALaterFormat) {
  EXPECT_MENTIONS(
      refusal([] { parse_corpus(clip_task(), "c.csv", "# clipcheck corpus format 2\n"); }),
      "c.csv:1:");
}

}  // namespace
}  // namespace clipcheck
