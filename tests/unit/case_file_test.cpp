#include "shapes/segment/case_file.hpp"

#include "tests/unit/cases.hpp"

namespace clipcheck {
namespace {

std::vector<Case> read_cases(const std::string& text, Type type = Type::f64, char mark = 0) {
  CaseFile file(Lines::from_text("in.csv", text), {type, mark});
  std::vector<Case> cases;
  while (const auto c = file.next()) cases.push_back(case_of(*c));
  return cases;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string utf16(std::string_view ascii, bool big_endian) {
  std::string bytes;
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

const std::string header = "x1,y1,x2,y2,xmin,ymin,xmax,ymax\n";
const std::string first = "2,2.5,4,6,0,0,4,4\n";
const std::string second = "-0.25,1,1500,3,0,-1,2,8\n";
const std::string clean = header + first + second;

TEST(CaseFile, ReadsEveryWayOfSavingTheSameCases) {
  const std::vector<Case> cases{{piece(2, 2.5, 4, 6), square},
                                {piece(-0.25, 1, 1500, 3), {0, -1, 2, 8}}};
  const std::string semicolons = replaced(clean, ",", ";");
  const std::pair<const char*, std::string> forms[] = {
      {"commas", clean},
      {"no header", first + second},
      {"semicolons", semicolons},
      {"decimal commas", replaced(semicolons, ".", ",")},
      {"decimal commas, no header", replaced(replaced(first + second, ",", ";"), ".", ",")},
      {"tabs", replaced(clean, ",", "\t")},
      {"tabs and decimal commas", replaced(replaced(clean, ",", "\t"), ".", ",")},
      {"spaces", replaced(clean, ",", "   ")},
      {"spaces after commas", replaced(clean, ",", ", ")},
      {"another order and case",
       "XMax,YMAX,X_Min,y min,X1,Y1,X2,Y2\n4,4,0,0,2,2.5,4,6\n2,8,0,-1,-0.25,1,1500,3\n"},
      {"extra columns", "id," + replaced(header, "\n", ",note\n") + "7," +
                            replaced(first, "\n", ",\"a, b\"\n") + "8," + second},
      {"a note over two lines",
       replaced(header, "\n", ",note\n") + replaced(first, "\n", ",\"a\nb\"\n") + second},
      {"quotes", "\"" + replaced(replaced(clean, ",", "\",\""), "\n", "\"\n\"") + "\""},
      {"quoted decimal commas", header + "2,\"2,5\",4,6,0,0,4,4\n\"-0,25\",1,1500,3,0,-1,2,8\n"},
      {"a title", "Clipping cases of 3 May\n" + clean},
      {"a title and no header", "Clipping cases\n" + first + second},
      {"Excel's separator line", "sep=;\n" + semicolons},
      {"comments",
       "# one\n" + header + first + "  // two\n" + replaced(second, "\n", " # three\n")},
      {"a header in a comment",
       "# xmin ymin xmax ymax x1 y1 x2 y2\n0 0 4 4 2 2.5 4 6\n0 -1 2 8 -0.25 1 1500 3\n"},
      {"a case commented out", first + "#1,1,2,3,0,0,4,4\n# was 1 1 2 3 0 0 4 4\n" + second},
      {"empty rows", "\n" + header + ",,,,,,,\n" + first + "\n \t\n" + second + "\n"},
      {"trailing separators", replaced(clean, "\n", ",,\n")},
      {"joined files", header + first + "\xef\xbb\xbf" + header + second},
      {"no last line end", clean.substr(0, clean.size() - 1)},
      {"CRLF", replaced(clean, "\n", "\r\n")},
      {"CR", replaced(clean, "\n", "\r")},
      {"a byte-order mark", "\xef\xbb\xbf" + clean},
      {"UTF-16 LE", "\xff\xfe" + utf16(replaced(clean, "\n", "\r\n"), false)},
      {"UTF-16 BE", "\xfe\xff" + utf16(clean, true)},
      {"UTF-32", utf16(utf16(clean, false), false)},
      {"UTF-16 without a mark", utf16(clean, false)},
      {"a Latin-1 title", "Fen\xeatre\n" + clean},
      {"exponents", "+2,25e-1,4.,6E0,0,0,4,4\n-.25,1,1.5E+03,3,0,-1,2,8\n"},
      {"hex floats", "0x1p1,0x1.4p+1,4,6,0,0,4,4\n-0X1P-2,1,1500,3,0,-1,2,8\n"},
      {"typographic minus", replaced(clean, "-", "\xe2\x88\x92")}};
  for (const auto& [name, text] : forms) {
    SCOPED_TRACE(name);
    EXPECT_NO_THROW(EXPECT_EQ(read_cases(text), cases));
  }
}

TEST(CaseFile, RefusesWithThePlaceAndTheCause) {
  const std::pair<std::string, const char*> files[] = {
      {clean + "nan,1,2,3,0,0,4,4\n",
       "in.csv:4: x1 is \"nan\", but every coordinate must be finite"},
      {"1,1,2,-inf,0,0,4,4\n", "in.csv:1: y2 is \"-inf\""},
      {first + "1,1,2,1e999,0,0,4,4\n", "in.csv:2: y2 is \"1e999\", which is beyond the range"},
      {first + "1,1,2,1e-999,0,0,4,4\n", "in.csv:2: y2 is \"1e-999\", which is beyond the range"},
      {clean + "1,1,2,3,0,0,4\n", "in.csv:4: the row has 7 of the 8 fields"},
      {"1,1,2,3,0,0,4\n" + first, "in.csv:1: cannot read eight numbers"},
      {first + "1,,2,3,0,0,4,4\n", "in.csv:2: y1 is \"\", which is not a number"},
      {first + "1,1px,2,3,0,0,4,4\n", "in.csv:2: y1 is \"1px\", which is not a number"},
      {first + "\n1,1,2,3,5,0,4,4\n", "in.csv:3: xmin 5 is greater than xmax 4"},
      {"2,2,5,4,6,0,0,4,4\n", "in.csv:1: the row has 9 fields, not 8"},
      {header + "2,2,5,4,6,0,0,4,4\n", "in.csv:2: the row has 9 fields, not 8"},
      {"x1,y1,x2,y2,xmin,ymin,xmax\n" + first, "in.csv:1: the header has no column ymax"},
      {"a,b,c,d,e,f,g,h\n" + first, "in.csv:1: this looks like a header with unknown"},
      {"1;1.500;2;3;0;0;4;4\n", "in.csv:1: \"1.500\" is ambiguous"},
      {"1\t1,500\t2\t3\t0\t0\t4\t4\n", "in.csv:1: \"1,500\" is ambiguous"},
      {"1;1,5;2;3;0;0;4;4\n1;1.500;2;3;0;0;4;4\n", "in.csv:2: \"1.500\" has a '.'"},
      {first + "1,1,2,3,0,0,4,4,\"note\n" + second, "in.csv:2: a quote opens here"},
      {std::string("PK\3\4\x14\0\0\0", 8), "in.csv:1: this is not text"},
      {first + "#DIV/0!,1,2,3,0,0,4,4\n", "in.csv:2: \"#DIV/0!,1,2,3,0,0,4,4\" may be a comment"},
      {"id," + header + "#12," + first, "in.csv:2: \"#12,2,2.5,4,6,0,0,4,4\" may be a comment"},
      {utf16(first, false) + "1", "in.csv:2: the file ends in the middle of a character"},
      {"only words\n", "in.csv:1: found text but no case"},
      {first + std::string(max_line_bytes + 1, '1'),
       "in.csv:2: the line is longer than the limit"}};
  for (const auto& file : files)
    EXPECT_MENTIONS(refusal([&] { read_cases(file.first); }), file.second);
}

TEST(CaseFile, ADeclaredMarkSettlesAnAmbiguousNumber) {
  EXPECT_EQ(read_cases("1;1.500;2;3;0;0;4;4\n", Type::f64, '.').at(0).segment.a.y, 1.5);
}

TEST(CaseFile, RefusesValuesThatDoNotFitTheType) {
  EXPECT_MENTIONS(refusal([] { read_cases(clean, Type::i32); }),
                  "in.csv:2: y1 is 2.5, which does not fit --type i32");
  EXPECT_MENTIONS(refusal([] { read_cases("2147483648 0 0 0 0 0 4 4", Type::i32); }),
                  "does not fit");
  EXPECT_MENTIONS(refusal([] { read_cases("1e39 0 0 0 0 0 4 4", Type::f32); }), "does not fit");
}

std::vector<std::string> warnings_on(const std::string& text, Type type) {
  std::vector<std::string> warnings;
  CaseFile file(
      Lines::from_text("in.csv", text),
      {.type = type, .warn = [&](const std::string& warning) { warnings.push_back(warning); }});
  while (file.next()) {
  }
  return warnings;
}

TEST(CaseFile, ReadsADecimalAsTheNearestFloatAndSaysSoOnce) {
  const std::string text = "0.1 0 0 0 0 0 4 4\n0.2 0.3 0 0 0 0 4 4\n";
  EXPECT_EQ(read_cases(text, Type::f32).at(0).segment.a.x, double{0.1F});
  ASSERT_EQ(warnings_on(text, Type::f32).size(), 1U);
  EXPECT_MENTIONS(warnings_on(text, Type::f32)[0], "in.csv:1: 0.1 is read as the nearest float");
}

TEST(CaseFile, ALoneNumberInBracketsMayBeNegativeAndIsRefused) {
  EXPECT_MENTIONS(refusal([] { read_cases("2,2,4,6,0,0,4,4\n2,(1),4,6,0,0,4,4"); }),
                  "in.csv:2: the groups");
  EXPECT_MENTIONS(refusal([] { read_cases("( 1.5 ) 2 4 6 0 0 4 4"); }), "in.csv:1");
  EXPECT_EQ(read_cases("{float(1), 2, 4, 6}, {0, 0, 4, 4}").at(0).segment.a.x, 1);
}

TEST(CaseFile, RefusesPastedCodeWhoseWordsGiveAnotherOrder) {
  for (const char* text :
       {"{x1: 2, x2: 4, y1: 2, y2: 6}, (0, 0, 4, 4)", "{y: 2, x: 2}, (4, 6), (0, 0, 4, 4)",
        "(2, 2, 4, 6), Rect(x=0, y=0, width=4, height=4)", "(2, 2, 4, - 6), (0, 0, 4, 4)"})
    EXPECT_MENTIONS(refusal([&] { read_cases(text); }), "in.csv:1: pasted code is read");
}

TEST(CaseFile, ReadsCasesAsTheyArePasted) {
  for (const char* text : {"[2, 2.5, 4, 6], [0, 0, 4, 4]", "{{2, 2.5}, {4, 6}}, {0, 0, 4, 4},",
                           "((2, 2.5), (4, 6)) (0, 0, 4, 4)",
                           "s = [{x: 2, y: 2.5}, (np.float64(4), np.float64(6))], w = (0, 0, 4, 4)",
                           "2.0f, 2.5f, 4.f, 6.0F, 0, 0, 4, 4", "LINESTRING(2 2.5, 4 6) 0 0 4 4",
                           "x1,y1,x2,y2,x,y,width,height\n2,2.5,4,6,0,0,4,4",
                           "x1,y1,x2,y2,left,top,right,bottom\n2,2.5,4,6,0,0,4,4",
                           "x1,y1,x2,y2,left,top,right,bottom\n2,2.5,4,6,0,4,4,0"}) {
    SCOPED_TRACE(text);
    EXPECT_NO_THROW(
        EXPECT_EQ(read_cases(text), (std::vector<Case>{{piece(2, 2.5, 4, 6), square}})));
  }
  EXPECT_EQ(read_cases("x1,y1,x2,y2,x,y,width,height\n0,0,0,0,1,2,3,4").at(0).window,
            (Window<double>{1, 2, 4, 6}));
}

TEST(CaseFile, WarnsOfDroppedCoordinatesByName) {
  const auto warnings = warnings_on("z1,zmin,x3,note," + header + "1,2,3,a," + first, Type::f64);
  ASSERT_EQ(warnings.size(), 1U);
  for (const char* name : {"z1", "zmin", "x3"}) EXPECT_MENTIONS(warnings[0], name);
}

TEST(CaseFile, ReadsBackEveryDoubleThatIsWritten) {
  const auto cases = sample_cases({.range = Range::full}, 50);
  std::string text;
  for (const Case& c : cases) text += format_case(c) + '\n';
  EXPECT_EQ(read_cases(text), cases);
}

}  // namespace
}  // namespace clipcheck
