#include "groups.h"
#include "support.h"

#include "lpstep/number/digits.h"
#include "lpstep/number/exact_quotient.h"
#include "lpstep/number/normal_equations.h"
#include "lpstep/number/systems.h"

static void digits_are_read_exactly(void **state) {
  static const char *const cases[][2] = {
      {"0.1", "1/10"},           {".5", "1/2"},      {"12.", "12"},
      {"1e-6", "1/1000000"},     {"2.5E+3", "2500"}, {"007", "7"},
      {"1e999999999999", "none"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++)
    assert_fraction(*state, digits_read(*state, cases[i][0]), cases[i][1]);
}

static void decimals_say_when_they_are_rounded(void **state) {
  static const struct {
    const char *value, *decimal;
    bool rounded;
  } cases[] = {
      {"1/4", "0.25", false},          {"-19/3", "-6.3333", true}, {"2/3", "0.6667", true},
      {"4600", "4600", false},         {"0", "0", false},          {"1/30000", "0.00003333", true},
      {"99999/100000", "1.0000", true}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    bool rounded = false;
    assert_string_equal(digits_decimal(*state, fraction(*state, cases[i].value), 4, &rounded),
                        cases[i].decimal);
    assert_int_equal(rounded, cases[i].rounded);
  }
}

static void outside_text_loses_its_control_characters(void **state) {
  static const char bytes[] = "a\033[2J\xC2\x9B\xFF\0é\n";
  assert_string_equal(text_printable(*state, bytes, sizeof bytes - 1),
                      "a\uFFFD[2J\uFFFD\uFFFD\uFFFDé\n");
}

/* Of either sign, with long runs of ones and zeros, which try the carries. */
static void set_random(bignum *value, uint64_t *seed, long most_pieces) {
  static const unsigned long pieces[] = {0, 0xFFFF, 0x8000, 1, 0x5A3C};
  mpz_set_ui(value, 0);
  for (long k = random_between(seed, 0, most_pieces); k > 0; k--) {
    mpz_mul_2exp(value, value, 16);
    mpz_add_ui(value, value, pieces[random_between(seed, 0, 4)]);
  }
  mpz_mul_si(value, value, random_between(seed, 0, 1) ? 1 : -1);
}

/* With keep = divisor + take × c and b = c × a + divisor × d, the quotient is a − take × d. */
static void exact_quotients_follow_from_their_low_limbs(void **state) {
  enum { COUNT = 20 };
  bignum *a = wholes_new(*state, COUNT), *b = wholes_new(*state, COUNT),
         *wanted = wholes_new(*state, COUNT);
  bignum *keep = wholes_new(*state, 5), *take = keep + 1, *divisor = keep + 2, *c = keep + 3,
         *d = keep + 4;
  uint64_t seed = 22;
  for (long trial = 0; trial < 300; trial++) {
    const long size = trial % 10 == 0 ? 300 : 1 + trial % 40;
    set_random(take, &seed, size);
    set_random(c, &seed, size);
    set_random(divisor, &seed, size);
    mpz_abs(divisor, divisor);
    mpz_add_ui(divisor, divisor, mpz_sgn(divisor) == 0 ? 1 : 0);
    mpz_set(keep, divisor);
    mpz_addmul(keep, take, c);
    for (size_t k = 0; k < COUNT; k++) {
      set_random(&a[k], &seed, size);
      set_random(d, &seed, size);
      mpz_mul(&b[k], c, &a[k]);
      mpz_addmul(&b[k], divisor, d);
      mpz_set(&wanted[k], &a[k]);
      mpz_submul(&wanted[k], take, d);
    }
    exact_quotients(a, b, COUNT, keep, take, divisor);
    for (size_t k = 0; k < COUNT; k++)
      assert_int_equal(mpz_cmp(&a[k], &wanted[k]), 0);
  }
}

/* The columns are scaled as near the end of an interior method. */
static void the_normal_equations_project_as_gram_schmidt_does(void **state) {
  enum { ROWS = 18, COLUMNS = 40 };
  struct arena *arena = *state;
  const struct reals b = reals_new(arena, ROWS, COLUMNS), g = reals_new(arena, COLUMNS, 1);
  uint64_t seed = 5;
  for (size_t j = 0; j < COLUMNS; j++) {
    const real scale = real_tens(-(int)random_between(&seed, 0, 12));
    g.at[j] = real_int(random_between(&seed, -9, 9));
    *reals_cell(b, j % ROWS, j) = scale;
    *reals_cell(b, (size_t)random_between(&seed, 0, ROWS - 1), j) =
        real_mul(scale, real_int(random_between(&seed, 2, 9)));
  }
  assert_non_null(
      normal_factorise(arena, b, reals_filled(arena, COLUMNS, real_int(1)), PRECISION_USUAL));
  const struct reals difference =
      reals_sub(arena, projected_sparsely(arena, b, g, PRECISION_USUAL), projected(arena, b, g));
  assert_true(real_less(reals_largest(difference), real_tens(-22)));
  reals_paste(reals_row(b, 0), 0, 0, reals_row(b, 1));
  assert_null(
      normal_factorise(arena, b, reals_filled(arena, COLUMNS, real_int(1)), PRECISION_USUAL));
}

int test_numbers(void) {
  const struct CMUnitTest tests[] = {
      TEST(digits_are_read_exactly), TEST(exact_quotients_follow_from_their_low_limbs),
      TEST(the_normal_equations_project_as_gram_schmidt_does),
      TEST(decimals_say_when_they_are_rounded), TEST(outside_text_loses_its_control_characters)};
  return cmocka_run_group_tests_name("numbers", tests, NULL, NULL);
}
