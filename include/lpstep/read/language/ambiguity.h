/* Tokens whose meaning depends on the rest of the model: x1x2, X1, 2e1 and units. */
#ifndef LPSTEP_READ_LANGUAGE_AMBIGUITY_H
#define LPSTEP_READ_LANGUAGE_AMBIGUITY_H

#include "lpstep/base/name_table.h"
#include "lpstep/read/language/lexer.h"

/* Whether the token is a variable whose name is open to interpretation: one that is not quoted. */
bool is_variable(const struct tokens *tokens, size_t at);
struct name_table variables_of(struct arena *arena, const struct tokens *tokens);
/* One letter, with any number and primes: x, A1, y'. */
bool is_short_name(const char *name);
/* Whether it stands last in a statement, after the number on the right, as a unit would. */
bool stands_as_unit(const struct tokens *tokens, size_t at);

/* The name cut before every letter, if that gives two variables or more; else no words. */
struct words letters_as_factors(struct arena *arena, const struct name_table *variables,
                                const char *name);

/* Each of these three notes what it did. */
/* Gives one spelling to names that differ only in case, unless they are one letter. */
void merge_case(struct arena *arena, struct tokens *tokens, const struct name_table *variables,
                struct words *notes);
/* Takes out the "hours" of "x <= 40 hours". */
void drop_units(struct arena *arena, struct tokens *tokens, struct words *notes);
/* Splits names such as x1x2 where their parts are variables, and those of `products`, such as xy.
 * Keeps `variables` up to date. */
void split_products(struct arena *arena, struct tokens *tokens, struct name_table *variables,
                    const struct words *products, struct words *notes);

/* Refuses 2e1 where the model has a variable e1. */
bool check_exponents(struct arena *arena, const struct tokens *tokens,
                     const struct name_table *variables, const struct source *source,
                     struct words *notes, struct diagnostic *diagnostic);

#endif
