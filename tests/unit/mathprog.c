/* MathProg, LINGO, gzip, and telling a file's format. */
#include "groups.h"
#include "support.h"

#include "lpstep/base/child.h"
#include "lpstep/base/file.h"
#include "lpstep/base/interrupt.h"
#include "lpstep/base/limits.h"
#include "lpstep/model/spelling.h"
#include "lpstep/number/digits.h"
#include "lpstep/read/formats/dialect.h"
#include "lpstep/read/gzip.h"
#include "lpstep/read/mathprog/doubles.h"
#include "lpstep/read/mathprog/translator.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

#define SMALL "var x >= 0;\nmaximize z: x;\ns.t. c: x <= 4;\n"
#define SMALL_READ "max z = x; c: x <= 4; x >= 0 | "
#define SHIPPING                                                                                   \
  "set I;\nparam cost{I};\nvar x{I, 1..1} >= 0;\nminimize total: sum{i in I} cost[i] * x[i,1];\n"  \
  "need{i in I}: x[i,1] >= 1;\n"
#define SHIPPING_DATA "set I := Lyon Nice;\nparam cost := Lyon 2 Nice 0.1;\n"

struct example {
  const char *name, *text, *expected;
};

/* The model on one line, then its notes; or the error. */
static const char *outcome(struct arena *arena, const char *name, const char *text) {
  const struct source source = source_new(arena, text, (struct place){name, 1});
  struct diagnostic diagnostic = {.arena = arena};
  struct reading reading;
  if (!read_dialect(arena, &reading, &source, DIALECT_AUTO, COMMA_AUTO, &diagnostic))
    return diagnostic_heading(&diagnostic);
  struct words lines = text_lines(arena, spell_model(arena, &reading.model));
  for (size_t i = 0; i < lines.count; i++)
    lines.items[i] = text_skip_blanks(lines.items[i]);
  return arena_format(arena, "%s | %s", words_join(arena, &lines, "; "),
                      words_join(arena, &reading.notes, " "));
}

static void assert_outcomes(struct arena *arena, const struct example *examples, size_t count) {
  for (size_t k = 0; k < count; k++)
    assert_contains(outcome(arena, examples[k].name, examples[k].text), examples[k].expected);
}

static const char *written(struct arena *arena, const char *folder, const char *name,
                           const char *text) {
  const char *path = arena_format(arena, "%s/%s", folder, name);
  assert_true(file_write(path, text));
  return path;
}

#ifdef GLPK_LIBRARY

static void mathprog_is_read(void **state) {
  static const struct example examples[] = {
      {"f", SMALL, SMALL_READ "Read in the format MathProg."},
      {"f", "var x; minimize z: x + 7; c: x >= -5;",
       "min z = x + 7; c: x >= -5; x free | In MathProg a variable"},
      {"f", "var b binary; var n integer, <= 3; maximize z: b + n;",
       "bound 0 <= b <= 1; integer b; n free; bound n <= 3; integer n"},
      {"f", "var x >= 0; maximize z: x/3; c: 1 <= (0.1 + 0.2) * x <= 100.1 - 100 + 1;",
       "max z = 1/3 x; c: 1 <= 3/10 x <= 11/10; x >= 0 | MathProg computes in floating point"},
      {"f", "var x >= 0; maximize z: x; c: x <= 0.33333333333333;",
       "x <= 33333333333333/100000000000000"},
      {"f", "var x >= 0; maximize z: x; c: x <= sqrt(2);",
       "1.4142135623730951, are near no simple"},
      {"f", "param n := 2;\ndisplay n;", "min 0 | This file declares no variable"},
      {"f", SMALL "minimize other: x;", SMALL_READ "Of the model's objectives the first, z,"},
      {"f", "reset;\noption solver cplex;\n" SMALL "solve;\ndisplay x;\nexpand c;", SMALL_READ},
      {"f", SMALL "for {i in 1..2} {printf \"};\";}\nfor {1..2} {}\nd: x <= 3;", "d: x <= 3"},
      {"f", SMALL "option: x <= 3;\nlet{i in 1..1}: x <= 2;", "option: x <= 3; "},
      {"f", "param n = 5;\nvar x >= 0;\nvar gain = 2 * x;\nmaximize z: gain;\nc: x <= n;",
       "gain_definition"},
      {"f", "param n;\n" SMALL "data;\nparam n := 1;\nsolve;\nlet n := 2;\nsolve;",
       SMALL_READ "This is the model at its first solve"},
      {"f", SHIPPING "data;\n" SHIPPING_DATA "end;", "x[Nice,1]"},
  };
  assert_outcomes(*state, examples, COUNT_OF(examples));
}

static void the_translators_faults_have_their_line(void **state) {
  static const struct example examples[] = {
      {"f", "display 1,\n 2;\nvar x;\nminimize z: y;",
       "f:4:1: MathProg's translator stops here: y not defined"},
      {"f", "var x;\nminimize z: x * x;", "f:2:1: this is not linear"},
      {"f", "var x;\nminimize z: x^2;", "f:2:1: this is not linear"},
      {"f", "var x;\nminimize z: x;\nc: x ≥ 1;", "f:3:1: MathProg takes only ASCII"},
      {"f", SMALL "check 1 > 2;", "f:4:1: MathProg's translator stops here: check failed"},
      {"f", SHIPPING, "I has no value, for the model has no data"},
  };
  assert_outcomes(*state, examples, COUNT_OF(examples));
}

static void data_come_from_a_second_file(void **state) {
  struct arena *arena = *state;
  const char *folder = scratch_folder(arena),
             *model = written(arena, folder, "m.mod", SHIPPING "data m.dat\nsolve;\n");
  const char *data = written(arena, folder, "m.dat", SHIPPING_DATA);
  const char *wrong = written(arena, folder, "wrong.dat", "set I := Lyon;\nparam price := 3;\n");
  struct session *session = session_new(arena);
  type_well(session, arena_format(arena,
                                  "load %s %s\nsolve\nexpect objective = 21/10\ndrop "
                                  "need[Lyon]\nsolve\nexpect objective = 1/10",
                                  model, data));
  assert_contains(type(session, arena_format(arena, "load %s %s", model, wrong)),
                  "wrong.dat:2:1: ");
  assert_contains(type(session, arena_format(arena, "load %s", data)), "declares no variable");
  assert_contains(type(session, arena_format(arena, "load %s %s",
                                             written(arena, folder, "m.lps", "max x"), data)),
                  "only a MathProg model");
}

static void loading_writes_no_file(void **state) {
  struct arena *arena = *state;
  const char *path = arena_format(arena, "%s/out", scratch_folder(arena));
  const char *text =
      arena_format(arena,
                   SMALL "printf \"a\" > \"%s\";\nfor {i in 1..2} printf \"a\" >> \"%s\";\n"
                         "table t {i in 1..2} OUT \"CSV\" \"%s\": i;\nsolve;",
                   path, path, path);
  assert_contains(outcome(arena, "f", text), SMALL_READ);
  assert_false(file_exists(path));
}

static void a_translation_is_bounded(void **state) {
  const char *endless = "var x; minimize z: x * sum{i in 1..1e4, j in 1..1e4, k in 1..1e4} 1;";
  assert_int_equal(translate_mathprog(*state, endless, NULL, 1).end, TRANSLATION_TOO_SLOW);
  interrupted = 1;
  const enum translation_end end =
      translate_mathprog(*state, endless, NULL, LIMIT_MATHPROG_SECONDS).end;
  interrupted = 0;
  assert_int_equal(end, TRANSLATION_INTERRUPTED);
}

#else

static void mathprog_needs_glpk(void **state) {
  assert_contains(outcome(*state, "f", SMALL), "GLPK's library");
}

#endif

static void what_cannot_be_obeyed_is_refused(void **state) {
  static const struct example examples[] = {
      {"f", "set I;\ntable t IN \"CSV\" \"a.csv\": I <- [i];\n" SMALL, "f:2:1: table IN reads"},
      {"f", SMALL "fix x := 2;\nsolve;", "f:4:1: AMPL's command fix"},
      {"f", SMALL "for {i in 1..2} {\n  let x := i;\n}", "f:5:3: AMPL's command let"},
      {"f", SMALL "display x\nd: x <= 1;", "f:4:1: this display statement runs on"},
      {"f", SMALL "data plan.dat;", "f:4:1: a model opens no other file"},
      {"f", "model plan.mod;\nsolve;", "f:1:1: AMPL's command model"},
  };
  assert_outcomes(*state, examples, COUNT_OF(examples));
}

static void copy_first_input(const char *const *paths, struct text *output) {
  if (!file_read(output, paths[0]))
    _exit(EXIT_FAILURE);
  child_forbid_files();
  text_add(output, file_read(output, paths[1]) ? "opened" : "refused");
}

static void a_child_gets_long_inputs_and_then_opens_nothing(void **state) {
  struct text input = {.arena = *state}, output = {.arena = *state};
  text_add_repeated(&input, "more than a pipe holds\n", 20000);
  const struct child_job job = {copy_first_input, {input.bytes, input.bytes}, 10};
  assert_int_equal(child_run(&job, &output), CHILD_DONE);
  text_add(&input, "refused");
  assert_string_equal(output.bytes, input.bytes);
}

static void fractions_survive_floating_point(void **state) {
  struct arena *arena = *state;
  struct recovery recovery = recovery_new(arena, arena, "");
  uint64_t seed = 14;
  for (int trial = 0; trial < 2000; trial++) {
    const long p = random_between(&seed, -9999, 9999), q = random_between(&seed, 1, 999);
    const long r = random_between(&seed, 1, 99);
    const rational *exact = rat_div(arena, rat_int(arena, p * r), rat_int(arena, q * 100));
    assert_true(mpq_equal(recovered(&recovery, (double)p / (double)q * ((double)r / 100)), exact));
    const char *decimal = arena_format(arena, "%ld.%06lde%ld", labs(p), q * r, r - 50);
    assert_true(
        mpq_equal(recovered(&recovery, strtod(decimal, NULL)), digits_read(arena, decimal)));
  }
  assert_null(recovery.first_rounded);
}

static void lingo_is_read(void **state) {
  static const struct example examples[] = {
      {"f",
       "MODEL:\nTITLE Wood, 2 kinds;\n! plan;\n[gain] MAX = 3*x + 2*(Y - 1);\n[c2] X + y < 4;\nx > "
       "y/2;\nEND",
       "max gain = 3 x + 2 Y - 2; c2: x + Y <= 4; c3: x - 1/2 Y >= 0; x, Y >= 0 | Read in the "
       "format LINGO."},
      {"f", "min = a + b;\n@free(a); @BIN(b);", "a free; b free; bound 0 <= b <= 1; integer b"},
      {"f", "min = a;\n@BND(-2, a, 1e1); @FREE(a); @GIN(a);", "bound -2 <= a <= 10; integer a"},
      {"f", "min = 1 - x^2 + @exp(y);\nx*y >= 1;", "c1: x*y >= 1; x, y >= 0"},
      {"f", "max = x;\n! wood\nx <= 1;\nx <= 2;",
       "c1: x <= 2; x >= 0 | In LINGO a comment runs to its semicolon, so the one on line 2"},
      {"f", "max = -x^2;", "f:1:7: LINGO reads -x^2"},
      {"f", "max = 3 x;", "f:1:9: something is missing before 'x'"},
      {"f", "max = x;\nx/0 <= 1;", "f:2:2: this divides by zero"},
      {"f", "max = x;\n1 <= x <= 2;", "f:2:8: LINGO needs ';'"},
      {"f", "max = x;\n[a] x <= 1;\n[A] x <= 2;", "f:3:2: an earlier constraint"},
      {"f", "SETS:\n P /1..2/: x;\nENDSETS\n", "f:1:1: LINGO's SETS is not read"},
      {"f", "MAX = @SUM(P: x);", "f:1:7: LINGO's @SUM is not read"},
  };
  assert_outcomes(*state, examples, COUNT_OF(examples));
}

static void each_format_is_told_or_named(void **state) {
  static const struct example examples[] = {
      {"f.LP.gz", "max: x;\nc: x + y <= 1;", "format lp_solve LP."},
      {"f.ltx", "max x\nst\nx < 1\nend", "format LINDO."},
      {"f", "max x\nst\nx < 9\nend\nsub x 1", "format LINDO."},
      {"f.mod", "# var x;\nmax x\nx <= 1", "max x; c1: x <= 1"},
      {"f.py", "max x\nx <= 1", "max x; c1: x <= 1"},
      {"f", "Positive Variables x;\nobj.. z =e= x;", "written in GAMS"},
      {"f.mod", "dvar float+ x;\nmaximize x;\nsubject to { x <= 1; }", "written in OPL"},
      {"f", "import pulp\np = pulp.LpProblem()", "written in Python (PuLP)"},
      {"f", "g3 1 1 0\n 2 1 1 0 0", "written in AMPL NL"},
      {"f.zpl", "var x;\nmaximize z: x;\nsubto c: x <= 1;", "written in ZIMPL"},
  };
  assert_outcomes(*state, examples, COUNT_OF(examples));
  for (size_t k = 1; dialect_names[k]; k++)
    assert_int_not_equal(dialect_named(dialect_names[k]), DIALECT_AUTO);
}

static void a_solvers_line_is_no_command(void **state) {
  const char *path = written(*state, scratch_folder(*state), "a.mps",
                             "ROWS\n N z\nCOLUMNS\n x z 1\nRANGES\n ranges c9 2\nENDATA\n");
  assert_contains(type(session_new(*state), arena_format(*state, "load %s", path)), "no row c9");
}

static void add_gzipped(struct text *packed, const char *text, size_t length) {
  z_stream stream = {.next_in = (const Bytef *)text, .avail_in = (uInt)length};
  assert_int_equal(deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY),
                   Z_OK);
  stream.avail_out = (uInt)deflateBound(&stream, length);
  char *block = NEW(packed->arena, char, stream.avail_out);
  stream.next_out = (Bytef *)block;
  assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
  text_add_bytes(packed, block, stream.total_out);
  deflateEnd(&stream);
}

static void gzip_is_unpacked_whole_or_refused(void **state) {
  struct text packed = {.arena = *state};
  add_gzipped(&packed, "max x\n", strlen("max x\n"));
  const size_t first_member = packed.length;
  add_gzipped(&packed, "x <= 1\n", strlen("x <= 1\n"));
  struct text bytes = packed;
  assert_null(gunzip(&bytes, "f"));
  assert_string_equal(bytes.bytes, "max x\nx <= 1\n");
  for (size_t length = 2; length < packed.length; length++) {
    bytes = packed;
    bytes.length = length;
    if (length != first_member)
      assert_contains(gunzip(&bytes, "f"), "damaged or cut short");
  }
}

static void gzip_is_bounded(void **state) {
  enum { MEBIBYTE = 1024 * 1024 };
  struct text member = {.arena = *state}, packed = {.arena = *state};
  add_gzipped(&member, NEW(*state, char, MEBIBYTE), MEBIBYTE);
  for (size_t k = 0; k <= LIMIT_FILE_BYTES / MEBIBYTE; k++)
    text_add_bytes(&packed, member.bytes, member.length);
  assert_contains(gunzip(&packed, "f"), "more than 64 MiB");
}

static void binary_files_are_named(void **state) {
  static const char *const files[][2] = {{"%PDF-1.4", "format PDF"},
                                         {"PK\3\4 xl/workbook.xml", "format Excel"},
                                         {"PK\3\4", "packed with zip"},
                                         {"BZh91AY&SY", "packed with bzip2"}};
  const char *folder = scratch_folder(*state);
  for (size_t k = 0; k < COUNT_OF(files); k++)
    assert_contains(
        type(session_new(*state),
             arena_format(*state, "load %s", written(*state, folder, "f", files[k][0]))),
        files[k][1]);
}

int test_mathprog(void) {
  const struct CMUnitTest tests[] = {
#ifdef GLPK_LIBRARY
      TEST(mathprog_is_read),
      TEST(the_translators_faults_have_their_line),
      TEST(data_come_from_a_second_file),
      TEST(loading_writes_no_file),
      TEST(a_translation_is_bounded),
#else
      TEST(mathprog_needs_glpk),
#endif
      TEST(what_cannot_be_obeyed_is_refused),
      TEST(a_child_gets_long_inputs_and_then_opens_nothing),
      TEST(fractions_survive_floating_point),
      TEST(lingo_is_read),
      TEST(each_format_is_told_or_named),
      TEST(a_solvers_line_is_no_command),
      TEST(gzip_is_unpacked_whole_or_refused),
      TEST(gzip_is_bounded),
      TEST(binary_files_are_named),
  };
  return cmocka_run_group_tests_name("mathprog", tests, NULL, NULL);
}
