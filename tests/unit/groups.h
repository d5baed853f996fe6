/* Each runs the tests of one file, and gives the number that failed. */
#ifndef LPSTEP_TESTS_UNIT_GROUPS_H
#define LPSTEP_TESTS_UNIT_GROUPS_H

int test_calculus(void);
int test_giving_up(void);
int test_tables(void);
int test_parameters(void);
int test_integers(void);
int test_catalogues(void);
int test_cells(void);
int test_checker(void);
int test_class(void);
int test_conventions(void);
int test_course(void);
int test_engine(void);
int test_formats(void);
int test_found(void);
int test_handouts(void);
int test_interior(void);
int test_layers(void);
int test_layouts(void);
int test_mathprog(void);
int test_methods(void);
int test_nonlinear(void);
int test_numbers(void);
int test_reading(void);
int test_rules(void);
int test_sheets(void);
int test_shell(void);
int test_simplex(void);
int test_smooth(void);
int test_sparse(void);
int test_terminal(void);
int test_theory(void);
int test_transcripts(void);
int test_tutor(void);
int test_typed(void);

#endif
