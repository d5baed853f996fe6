/* Runs every group of tests, or those named on the command line. */
#include "groups.h"

#include "lpstep/base/text.h"

int main(int argc, char **argv) {
  static const struct {
    const char *name;
    int (*run)(void);
  } groups[] = {
      {"calculus", test_calculus},   {"giving_up", test_giving_up},
      {"tables", test_tables},       {"parameters", test_parameters},
      {"integers", test_integers},   {"catalogues", test_catalogues},
      {"cells", test_cells},         {"checker", test_checker},
      {"class", test_class},         {"conventions", test_conventions},
      {"course", test_course},       {"engine", test_engine},
      {"formats", test_formats},     {"found", test_found},
      {"handouts", test_handouts},   {"interior", test_interior},
      {"layers", test_layers},       {"layouts", test_layouts},
      {"mathprog", test_mathprog},   {"methods", test_methods},
      {"nonlinear", test_nonlinear}, {"numbers", test_numbers},
      {"reading", test_reading},     {"rules", test_rules},
      {"sheets", test_sheets},       {"shell", test_shell},
      {"simplex", test_simplex},     {"smooth", test_smooth},
      {"sparse", test_sparse},       {"terminal", test_terminal},
      {"theory", test_theory},       {"transcripts", test_transcripts},
      {"tutor", test_tutor},         {"typed", test_typed},
  };
  int failed = 0;
  for (size_t g = 0; g < COUNT_OF(groups); g++) {
    bool wanted = argc == 1;
    for (int i = 1; i < argc; i++)
      wanted = wanted || text_equal(argv[i], groups[g].name);
    failed += wanted ? groups[g].run() : 0;
  }
  return failed > 0;
}
