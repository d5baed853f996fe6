/* Finds the names of tokens in a table, hashing each name once and not at every mention. */
#ifndef LPSTEP_READ_LANGUAGE_NAME_MEMO_H
#define LPSTEP_READ_LANGUAGE_NAME_MEMO_H

#include "lpstep/base/name_table.h"
#include "lpstep/read/language/tokens.h"

/* Start with {0}, and use it with one table and the tokens of one text. It lives in that table's
 * arena. */
struct name_memo {
  uint32_t *numbers; /* by a token's `spelling`: its number in the table plus one, or 0 */
  size_t count;
};

/* As name_table_find and name_table_add, for the token's text. */
size_t name_memo_find(struct name_memo *memo, const struct name_table *table,
                      const struct token *token);
size_t name_memo_add(struct name_memo *memo, struct name_table *table, const struct token *token);

#endif
